import { EXPORT_HEADINGS, listOf } from '@planfront/cohort';
import type { Context, Frame } from '../context';
import { textOf } from '../grid';
import { withRole, type Column } from '../headings/column';
import { ID_ROLES } from '../headings/roles';
import { ROW_NUMBERS } from '../types';
import { askColumn, choosable, chosenPick, headingsOf, NO_COLUMN_OPTION, type ColumnPick } from './pick';

export const DETAIL_LABELS = {
  date: 'Plan date',
  planner: 'Planner',
  technique: 'Technique',
  prescription: 'Prescription',
  replanOf: 'Replan of',
} as const;

export type Detail = keyof typeof DETAIL_LABELS;
export const DETAILS = Object.keys(DETAIL_LABELS) as Detail[];

const BY_ROW = { value: ROW_NUMBERS, label: 'Number the plans by their rows' };

/** `taken` are the columns of the variables. */
export function pickId(context: Context, { columns, rows }: Frame, taken: readonly Column[]): ColumnPick {
  const chosen = chosenPick(context, columns, 'id');
  if (chosen)
    return chosen.column ? chosen : { ...chosen, why: `Plans are numbered by their rows. ${chosen.why}` };
  const free = choosable(columns).filter((column) => !taken.includes(column));
  const ranked = ID_ROLES.flatMap((role) => withRole(free, role));
  const [best] = ranked;
  if (!best)
    return askColumn(
      'id',
      "No heading means the plan's ID. Which column tells the plans apart?",
      free,
      BY_ROW,
    );
  // Planning systems give many patients' plans the same plan ID.
  const variety = ({ index }: Column): number =>
    new Set(rows.slice(0, 1000).map((row) => textOf(row[index]))).size;
  const isRival = (column: Column): boolean =>
    column.role === best.role || variety(column) * 0.8 > variety(best);
  const rivals = context.isOwnExport ? [] : ranked.slice(1).filter(isRival);
  if (rivals.length === 0) return { column: best, why: 'The heading means an ID.' };
  const candidates = [best, ...rivals];
  const text = `${listOf(headingsOf(candidates))} could each be the plan's ID. Which tells the plans apart?`;
  return askColumn('id', text, candidates, BY_ROW);
}

export function pickDetail(
  context: Context,
  columns: readonly Column[],
  key: Detail,
  taken: readonly Column[],
): ColumnPick {
  const isVariable = context.protocol.variables.some((variable) => variable.key === key);
  const chosen = isVariable ? null : chosenPick(context, columns, key);
  if (chosen) return chosen;
  const name = DETAIL_LABELS[key].toLowerCase();
  const all = withRole(columns, key).filter((column) => !isVariable && !taken.includes(column));
  const preferred = [
    all.filter(({ text }) => text === EXPORT_HEADINGS[key]),
    all.filter(({ wording }) =>
      wording.tokens.some((token) => ['plan', 'planned', 'prescription'].includes(token)),
    ),
    all,
  ];
  const candidates = preferred.find(({ length }) => length > 0) ?? [];
  if (candidates.length === 0) return { column: null, why: 'The file has no such column. It is optional.' };
  if (candidates.length === 1) return { column: candidates[0]!, why: `The heading means "${name}".` };
  return askColumn(
    key,
    `${listOf(headingsOf(candidates))} could each be the ${name}. Which is it?`,
    candidates,
    NO_COLUMN_OPTION,
  );
}
