import { openBook } from './open/open-book';
import { readTable } from './read-table';
import type { Table } from './types';

export { MAX_FILE_BYTES, MAX_PLANS, MAX_UNPACKED_BYTES } from './limits';
export * from './types';

/** Knows the kind of file by its content. Throws `UserError` for one that holds no cells to read. */
export async function openTable(file: string, bytes: Uint8Array): Promise<Table> {
  const source = await openBook(file, bytes);
  return { read: (options) => readTable(file, source, options) };
}
export { megabytes, tooLarge } from './limits';
export type { TableFindings } from './findings';
