import { EXPORT_HEADINGS, type Finding } from '@planfront/cohort';
import { because, inTurn, type HeadedRows, type ReadingContext } from '../context';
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
export function pickId(
  context: ReadingContext,
  { columns, rows }: HeadedRows,
  taken: readonly Column[],
): ColumnPick {
  const chosen = chosenPick(context, columns, 'id');
  if (chosen) return chosen.column ? chosen : { ...chosen, why: inTurn(because('row-numbers'), chosen.why) };
  const free = choosable(columns).filter((column) => !taken.includes(column));
  const ranked = ID_ROLES.flatMap((role) => withRole(free, role));
  const [best] = ranked;
  if (!best) return askColumn('id', { code: 'ask/no-id' }, free, BY_ROW);
  // Planning systems give many patients' plans the same plan ID.
  const variety = ({ index }: Column): number =>
    new Set(rows.slice(0, 1000).map((row) => textOf(row[index]))).size;
  const isRival = (column: Column): boolean =>
    column.role === best.role || variety(column) * 0.8 > variety(best);
  const rivals = context.isOwnExport ? [] : ranked.slice(1).filter(isRival);
  if (rivals.length === 0) return { column: best, why: because('id-heading') };
  const candidates = [best, ...rivals];
  const text: Finding = { code: 'ask/which-id', headings: headingsOf(candidates) };
  return askColumn('id', text, candidates, BY_ROW);
}

export function pickDetail(
  context: ReadingContext,
  columns: readonly Column[],
  key: Detail,
  taken: readonly Column[],
): ColumnPick {
  const isVariable = context.protocol.variables.some((variable) => variable.key === key);
  const chosen = isVariable ? null : chosenPick(context, columns, key);
  if (chosen) return chosen;
  const label = DETAIL_LABELS[key];
  const all = withRole(columns, key).filter((column) => !isVariable && !taken.includes(column));
  const preferred = [
    all.filter(({ text }) => text === EXPORT_HEADINGS[key]),
    all.filter(({ meaning }) =>
      meaning.tokens.some((token) => ['plan', 'planned', 'prescription'].includes(token)),
    ),
    all,
  ];
  const candidates = preferred.find(({ length }) => length > 0) ?? [];
  if (candidates.length === 0) return { column: null, why: because('no-column') };
  if (candidates.length === 1) return { column: candidates[0]!, why: { code: 'why/detail-heading', label } };
  return askColumn(
    key,
    { code: 'ask/which-detail', headings: headingsOf(candidates), label },
    candidates,
    NO_COLUMN_OPTION,
  );
}
