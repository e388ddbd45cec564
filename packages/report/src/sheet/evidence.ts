import type { Plan, Protocol, Variable } from '@planfront/cohort';
import { goalNotes, type GoalNote } from '@planfront/present';
import { environmentOf, type PlanResult } from '@planfront/review';
import { figureColumn, idColumn, valueCell, variableColumn, verdictCell } from '../parts/cells';
import { heading } from '../parts/section';
import { paragraph, stack, type Box, type Space } from '../pdf/box';
import { table, wholeTable, type Row } from '../pdf/table';
import { SMALL } from '../pdf/theme';
import { SUSPECT_REMARK } from '../words/suspects';

const SHEET_TABLE = { size: 8.5, padding: 2.4 };

/** An organ's dose, with the coverage and the overlap that bear on it. */
export function variablesAround(protocol: Protocol, input: Variable): Variable[] {
  const outputs = protocol.variables.filter(({ role }) => role === 'output');
  return [input, ...outputs, ...environmentOf(protocol, input)];
}

/** The real plans that are most like this one, under its own values. */
export function nearestTable(
  space: Space,
  variables: readonly Variable[],
  own: Pick<Plan, 'values'> & { readonly label: string },
  nearest: readonly PlanResult[],
  title = 'The nearest real plans',
): Box {
  const valuesOf = ({ values }: Pick<Plan, 'values'>): string[] =>
    variables.map((variable) => valueCell(values[variable.key], variable));
  const rows: Row[] = [
    { cells: [own.label, ...valuesOf(own), ''].map((text) => ({ text, bold: true })) },
    ...nearest.map((result) => ({
      cells: [{ text: result.plan.id, bold: false }, ...valuesOf(result.plan), verdictCell(result, false)],
      remark: result.flags.includes('suspect-benchmark') ? SUSPECT_REMARK : undefined,
    })),
  ];
  const columns = [idColumn('Plan', 2), ...variables.map(variableColumn), { heading: 'Verdict' }];
  return stack([heading(space, title), wholeTable(table(space, columns, rows, SHEET_TABLE))]);
}

/** Each clinical goal that the plan has a value for, as met or missed. Null if it has none. */
export function goalTable(plan: Plan, protocol: Protocol): ((space: Space) => Box) | null {
  const goals = goalNotes({ plan }, protocol);
  if (goals.length === 0) return null;
  const rows = goals.map(({ label, limit, value, isMet }) => ({
    cells: [`${label}, ${limit}`, value, isMet ? 'Met' : 'Missed'].map((text) => ({ text, bold: !isMet })),
  }));
  const columns = [{ heading: 'Goal', wrapAt: 170, maxLines: 3 }, figureColumn('This plan'), { heading: '' }];
  return (space) =>
    stack(
      [
        stack([heading(space, 'Clinical goals'), wholeTable(table(space, columns, rows, SHEET_TABLE))]),
        sourcesOf(space, goals),
      ],
      3,
    );
}

export function sourcesOf(space: Space, goals: readonly Pick<GoalNote, 'source'>[]): Box | null {
  const sources = [...new Set(goals.flatMap(({ source }) => source ?? []))];
  return sources.length > 0
    ? paragraph(space, `Source: ${sources.join('; ')}`, { ...SMALL, size: 6.5 }, 4)
    : null;
}
