import type { Note } from '../notes';
import type { DvhTable } from './table';

/** More than this many is a damaged file, not a slip. */
const MAX_MENDED = 2;

/**
 * Restores a dose that is out of order on an otherwise even axis, where its neighbours leave no doubt.
 * Tables that have been through a spreadsheet can have such a slip.
 */
export function mendAxis(table: DvhTable): { table: DvhTable; notes: Note[] } {
  const stated = table.doseGy;
  const isStray = (i: number): boolean => {
    if (stated[i]! >= stated[i - 1]! && stated[i]! <= stated[i + 1]!) return false;
    const step = (stated[i + 1]! - stated[i - 1]!) / 2;
    const outer = [stated[i - 1]! - stated[i - 2]!, stated[i + 2]! - stated[i + 1]!];
    return outer.every((each) => Math.abs(each - step) < 0.02 * step);
  };
  const strays = [...stated.keys()].filter(isStray);
  if (strays.length === 0 || strays.length > MAX_MENDED) return { table, notes: [] };
  const doseGy = stated.map((dose, i) => (strays.includes(i) ? (stated[i - 1]! + stated[i + 1]!) / 2 : dose));
  const notes = strays.map((i): Note => ({ code: 'stray-dose', detail: { line: table.lines[i]! } }));
  return { table: { ...table, doseGy }, notes };
}
