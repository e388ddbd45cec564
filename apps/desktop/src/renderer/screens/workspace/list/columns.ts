import type { Protocol } from '@planfront/cohort';
import {
  compared,
  fixed,
  formatQuantity,
  formatValue,
  gainHeadingOf,
  headingOf,
  printedDifference,
} from '@planfront/present/words';
import type { PlanRow } from '@planfront/service/client';
import { shownValue } from '../../../lib/numbers';

/** A column of figures in the list. */
export interface Column {
  readonly label: string;
  /** What a click on its heading orders by, if anything. */
  readonly sort?: string;
  readonly width: number;
  /** It gives way in a narrow window, since the panel has it too. */
  readonly isExtra?: boolean;
  /** It holds a name, which may take two lines. */
  readonly isName?: boolean;
  /** Undefined where the plan has no such figure. */
  readonly text: (row: PlanRow) => string | undefined;
  readonly below?: (row: PlanRow) => string;
}

/** More of a plan's coverage and anatomy than this would crowd out its message. */
const MAX_CONTEXT_COLUMNS = 2;

/** With several inputs, a row's figures are of the one that stands out most, so each has its unit and the row names it. */
export function columnsOf(
  protocol: Protocol,
  { showsPaper, isPaperOrder }: Record<'showsPaper' | 'isPaperOrder', boolean>,
): Column[] {
  const inputs = compared(protocol, 'input');
  const only = inputs.length === 1 ? inputs[0] : undefined;
  const heading = (label: string): string => (only ? headingOf({ ...only, label }) : label);
  const print = ({ figures }: PlanRow, amount: number | null | undefined): string | undefined =>
    amount === null || amount === undefined
      ? undefined
      : (only ? formatValue : formatQuantity)(amount, figures.input);

  const dose: Column[] = [
    ...(only
      ? []
      : [
          {
            label: 'Dose shown',
            width: 108,
            isName: true,
            isExtra: true,
            text: (row: PlanRow) => row.figures.input.label,
          },
        ]),
    {
      label: heading(only?.label ?? 'This plan'),
      sort: only && `value:${only.key}`,
      width: only ? 92 : 72,
      isExtra: true,
      text: (row) => print(row, row.figures.value),
    },
  ];
  if (showsPaper) {
    const gain = ({ assessed, figures }: PlanRow): number | null =>
      assessed && printedDifference(figures.value!, assessed.attainable, figures.input);
    return [
      ...dose,
      {
        label: heading('Best'),
        sort: only && 'attainable',
        width: 68,
        isExtra: true,
        text: (row) => print(row, row.assessed?.attainable),
      },
      {
        label: only ? gainHeadingOf(only) : 'To gain',
        sort: 'gain',
        width: 68,
        text: (row) => print(row, gain(row)),
      },
      {
        label: 'Uncertainty needed (%)',
        sort: 'uncertainty',
        width: 96,
        isExtra: !isPaperOrder,
        text: ({ assessed, ceilingLimited }) =>
          assessed ? `${ceilingLimited ? '† ' : ''}${fixed(assessed.uncertainty, 2)}` : undefined,
        below: ({ assessed, status }) => (assessed ? status : ''),
      },
    ];
  }
  const all = protocol.variables.filter(({ role }) => role !== 'input');
  const context =
    [all, compared(protocol, 'output')].find(({ length }) => length <= MAX_CONTEXT_COLUMNS) ?? [];
  return [
    ...dose,
    {
      label: heading('Usual'),
      width: 68,
      isExtra: true,
      text: (row) => print(row, row.figures.usual?.value),
    },
    ...context.map((variable): Column => ({
      label: headingOf(variable),
      sort: `value:${variable.key}`,
      width: 76,
      isExtra: true,
      text: ({ values }) => shownValue(values, variable),
    })),
  ];
}
