import { fileName, UserError } from '@planfront/cohort';
import type { Limit } from './findings';

const MEGABYTE = 1024 * 1024;

export const MAX_PLANS = 250_000;
export const MAX_FILE_BYTES = 128 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 256 * MEGABYTE;
/** Above `MAX_PLANS`, since a long layout takes several rows for each plan. */
export const MAX_ROWS = 2_000_000;
/** Memory follows the number of cells, and a cell can take a single byte of the file. */
export const MAX_TEXT_CELLS = 12_000_000;
export const MAX_WORKBOOK_CELLS = 6_000_000;
export const MAX_COLUMNS = 16_384;

/** Call it before the file is read into memory. */
export function refuseLargeFile(file: string, size: number): void {
  if (size > MAX_FILE_BYTES) throw tooMany(file, MAX_FILE_BYTES, 'bytes');
}

export function tooMany(file: string, limit: number, of: Limit): UserError {
  return new UserError({ code: 'too-large/table', file: fileName(file), of, limit });
}
