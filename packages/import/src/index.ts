export { Batch, type BatchOptions, type BatchReading } from './batch/batch';
export type { FileFailure } from './batch/sort-files';
export type * from './exports/types';
export { fileFromBytes, type InputFile, type OnProgress } from './input-file';
export type * from './table/types';

/** Phantoms with closed-form answers. Loaded on demand, like the readers that they test. */
export async function loadPhantoms(): Promise<ReturnType<typeof import('./exports').verificationPhantoms>> {
  return (await import('./exports')).verificationPhantoms();
}
