import { cellText, UserError, type CellText, type Finding } from '@planfront/cohort';
import { because, entryFor, type ReadingContext } from '../context';
import { folded } from '../grid';
import type { Column } from '../headings/column';
import { NO_COLUMN, ROW_NUMBERS, type Option, type TableQuestion } from '../types';

/** The column for one field, and why; or the question that stands in its way. */
export interface ColumnPick {
  readonly column: Column | null;
  readonly why: Finding;
  readonly question?: TableQuestion;
  readonly isChosen?: boolean;
  /** The heading is the variable's own key, label or heading. */
  readonly isExact?: boolean;
}

const NONE = new Set([NO_COLUMN, ROW_NUMBERS, '', 'none', 'row numbers']);

/** What the user has chosen for a field, now or for a file with the same headings; null if nothing. */
export function chosenPick(
  context: ReadingContext,
  columns: readonly Column[],
  key: string,
): ColumnPick | null {
  const given = entryFor(context.choices.columns, key);
  const wanted = given === undefined ? entryFor(context.recalled.columns, key) : given;
  if (wanted === undefined) return null;
  const why = because(given === undefined ? 'recalled' : 'chosen');
  const column = wanted === null ? undefined : findColumn(columns, wanted);
  if (column && !column.isPersonal) return { column, why, isChosen: true };
  if (!column && (wanted === null || NONE.has(folded(wanted)))) return { column: null, why, isChosen: true };
  if (given === undefined) return null;
  if (column) {
    throw new UserError({ code: 'personal-column', ...context.place, heading: cellText(column.heading) });
  }
  throw new UserError({
    code: 'no-such-column',
    ...context.place,
    wanted: cellText(wanted ?? ''),
    headings: headingsOf(choosable(columns)),
  });
}

export function findColumn(columns: readonly Column[], wanted: string): Column | undefined {
  const exact = columns.find(({ heading }) => heading === wanted);
  const alike = columns.filter(({ heading }) => folded(heading) === folded(wanted));
  if (exact || alike.length > 0) return exact ?? (alike.length === 1 ? alike[0] : undefined);
  return columns.find(({ letter }) => letter === wanted.trim().toUpperCase());
}

export function choosable(columns: readonly Column[]): Column[] {
  return columns.filter(({ isPersonal }) => !isPersonal);
}

export function headingsOf(columns: readonly Column[]): CellText[] {
  return columns.map(({ heading }) => cellText(heading));
}

export const NO_COLUMN_OPTION: Option = { value: NO_COLUMN, label: 'None of these' };

export function askColumn(key: string, text: Finding, columns: readonly Column[], last?: Option): ColumnPick {
  const options = columns.map(({ heading }) => ({ value: heading, label: heading }));
  return {
    column: null,
    why: text,
    question: { choice: 'columns', key, text, options: last ? [...options, last] : options },
  };
}
