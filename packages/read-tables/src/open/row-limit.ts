import { textOf, type Row } from '../grid';
import { meaningOf } from '../headings/meaning';
import { roleOf } from '../headings/roles';
import { MAX_PLANS, tooMany } from '../limits';

export const ROWS_TO_PEEK = 300;

/** Leaves room for titles, repeated headings and statistics; the exact count comes after reading. */
export const SURELY_TOO_MANY_ROWS = MAX_PLANS * 1.1;

/** For a file with that many rows of values: only several rows for each plan could keep it in the limit. */
export function refuseUnlessLong(file: string, firstRows: readonly Row[]): void {
  const isLayoutHeading = (text: string): boolean =>
    /^(structure|metric)$/.test(roleOf(meaningOf(text)) ?? '');
  if (!firstRows.some((row) => row.some((cell) => isLayoutHeading(textOf(cell)))))
    throw tooMany(file, MAX_PLANS, 'plan');
}
