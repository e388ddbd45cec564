import { listOf, UserError } from '@planfront/cohort';
import { entryFor, type Context } from '../context';
import { folded, quoted } from '../grid';
import type { Column } from '../headings/column';
import { NO_COLUMN, ROW_NUMBERS, type Option, type TableQuestion } from '../types';

/** The column for one field, and why; or the question that stands in its way. */
export interface ColumnPick {
  readonly column: Column | null;
  readonly why: string;
  readonly question?: TableQuestion;
  readonly isChosen?: boolean;
  /** The heading is the variable's own key, label or heading. */
  readonly isExact?: boolean;
}

const NONE = new Set([NO_COLUMN, ROW_NUMBERS, '', 'none', 'row numbers']);

/** What the user has chosen for a field, now or for a file with the same headings; null if nothing. */
export function chosenPick(context: Context, columns: readonly Column[], key: string): ColumnPick | null {
  const given = entryFor(context.choices.columns, key);
  const wanted = given === undefined ? entryFor(context.recalled.columns, key) : given;
  if (wanted === undefined) return null;
  const why = given === undefined ? 'As confirmed for a file with these headings.' : 'As you chose.';
  const column = wanted === null ? undefined : findColumn(columns, wanted);
  if (column && !column.isPersonal) return { column, why, isChosen: true };
  if (!column && (wanted === null || NONE.has(folded(wanted)))) return { column: null, why, isChosen: true };
  if (given === undefined) return null;
  if (column) {
    throw new UserError(
      'personal-column',
      `${context.place}: ${quoted(column.heading)} holds names or birth dates, which Planfront never keeps. Choose another column.`,
    );
  }
  throw new UserError(
    'no-such-column',
    `${context.place} has no column ${quoted(wanted!)}. Choose among ${listOf(headingsOf(choosable(columns)), 40)}.`,
  );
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

export function headingsOf(columns: readonly Column[]): string[] {
  return columns.map(({ heading }) => quoted(heading));
}

export const NO_COLUMN_OPTION: Option = { value: NO_COLUMN, label: 'None of these' };

export function askColumn(key: string, text: string, columns: readonly Column[], last?: Option): ColumnPick {
  const options = columns.map(({ heading }) => ({ value: heading, label: heading }));
  return {
    column: null,
    why: text,
    question: { choice: 'columns', key, text, options: last ? [...options, last] : options },
  };
}
