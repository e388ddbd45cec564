import { UserError } from '@planfront/cohort';
import type { ReadingContext } from '../context';
import { columnLetter, type Cell, type Row } from '../grid';

export function refuseUnsaved(
  { place }: ReadingContext,
  row: Row,
  number: number,
  used: readonly number[],
): void {
  const index = used.find((at) => isUnsaved(row[at]));
  if (index !== undefined)
    throw new UserError({ code: 'formula-without-value', ...place, cell: `${columnLetter(index)}${number}` });
}

export function isUnsaved(cell: Cell): boolean {
  return typeof cell === 'object' && cell.kind === 'unsaved';
}
