import { DECISION_LABELS, formatDate } from '@planfront/present';
import type { Analysis } from '@planfront/review';
import { idColumn, valueCell } from '../parts/cells';
import { tableSection } from '../parts/section';
import type { Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { table, type Column, type Row } from '../pdf/table';

const PROSE = 420;

/** What people decided, changed and left out. */
export function recordSections(space: Space, { plans: results, cohort }: Analysis): Block[] {
  const plans = results.map(({ plan }) => plan);
  const section = (title: string, columns: Column[], rows: Row[], introduction?: string): Block[] =>
    tableSection(space, title, table(space, columns, rows, { size: 8 }), introduction);

  const decisions = plans.flatMap(({ id, decision }) =>
    decision
      ? {
          cells: [id, DECISION_LABELS[decision.choice], formatDate(decision.date), decision.note],
          remark: decision.beforeChange && 'Its values have changed since',
        }
      : [],
  );
  const corrected = plans.flatMap(({ id, values, uncorrected = {} }) =>
    cohort.protocol.variables
      .filter(({ key }) => uncorrected[key] !== undefined)
      .map((variable) => {
        const { key, label, unit } = variable;
        const stated = (value: number | null | undefined): string =>
          typeof value === 'number'
            ? `${Number(value.toPrecision(6))} ${unit ?? ''}`.trim()
            : valueCell(value, variable);
        return { cells: [id, label, stated(uncorrected[key]), stated(values[key])] };
      }),
  );
  const leftOut = plans.flatMap(({ id, leftOut: why }) => (why === undefined ? [] : { cells: [id, why] }));
  return [
    ...section(
      'Decisions',
      [idColumn(), { heading: 'Decision' }, { heading: 'Date' }, { heading: 'Note', wrapAt: PROSE }],
      decisions,
    ),
    ...section(
      'Corrected values',
      [idColumn(), { heading: 'Value', wrapAt: 200 }, { heading: 'Imported' }, { heading: 'Used' }],
      corrected,
    ),
    ...section(
      'Plans left out',
      [idColumn(), { heading: 'Why', wrapAt: PROSE }],
      leftOut,
      'These plans are scored, but no other plan is compared with them.',
    ),
  ];
}
