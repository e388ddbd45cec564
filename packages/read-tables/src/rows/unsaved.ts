import { UserError } from '@planfront/cohort';
import type { Context } from '../context';
import { columnLetter, type Cell, type Row } from '../grid';

export function refuseUnsaved({ place }: Context, row: Row, number: number, used: readonly number[]): void {
  const index = used.find((at) => isUnsaved(row[at]));
  if (index !== undefined) throw unsavedFormula(`${place}, cell ${columnLetter(index)}${number}`);
}

export function isUnsaved(cell: Cell): boolean {
  return typeof cell === 'object' && cell.kind === 'unsaved';
}

export function unsavedFormula(place: string): UserError {
  return new UserError(
    'formula-without-value',
    `${place} holds a formula with no saved value. Open the file in Excel or LibreOffice, let it calculate, and save it again.`,
  );
}
