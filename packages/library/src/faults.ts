import { fileName, UserError, type Finding } from '@planfront/cohort';
import type { DiskFault } from './findings';

const FAULTS: Readonly<Record<string, DiskFault>> = {
  ENOSPC: 'full',
  EDQUOT: 'full',
  EFBIG: 'full',
  EROFS: 'read-only',
  EACCES: 'read-only',
  EBUSY: 'in-use',
  // Windows gives this for both.
  EPERM: 'in-use-or-read-only',
  EISDIR: 'is-folder',
  ENOENT: 'no-folder',
  ENOTDIR: 'no-folder',
  EEXIST: 'no-folder',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Why reading or writing failed, to follow "…could not be saved: ". Any other error is thrown on. */
export function faultOf(error: unknown): Finding {
  if (error instanceof UserError) return error.finding;
  const system = errorCode(error);
  if (system === undefined || !/^(E[A-Z]+|UNKNOWN)$/.test(system)) throw error;
  return { code: 'disk', fault: FAULTS[system] ?? 'other', system };
}

/** For work that may fail without harm. A fault of our own is still thrown. */
export function unlessFault<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    faultOf(error);
    return undefined;
  }
}

export function unreadable(path: string, error: unknown): UserError {
  const system = errorCode(error) ?? '';
  const fault = ({ ENOENT: 'no-file', EACCES: 'closed' } as const)[system];
  const why: Finding = fault ? { code: 'disk', fault, system } : faultOf(error);
  return new UserError({ code: 'unreadable/disk', file: fileName(path), why });
}
