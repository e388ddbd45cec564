import { count, UserError } from '@planfront/cohort';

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

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}

/** `excess` completes "it …". */
export function tooLarge(file: string, excess: string): UserError {
  return new UserError(
    'too-large',
    `${file} is too large: it ${excess}. Split it, or save only the plans and columns that you need as CSV.`,
  );
}

export function tooMany(file: string, limit: number, noun: string): UserError {
  return tooLarge(file, `has more than ${count(limit, noun)}`);
}
