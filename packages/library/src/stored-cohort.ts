import { basename } from 'node:path';
import { UserError } from '@planfront/cohort';
import { readIfThere, whyFailed } from './disk';
import { decodeCohort, isDamage, sha256, type Stored } from './cohort-file';

/** A second copy of the same save, so that damage to one file loses nothing. */
export function backupOf(path: string): string {
  return `${path}.bak`;
}

export interface Found extends Stored {
  /** Of the bytes in the cohort's own file. */
  readonly hash: string;
  /** The file is damaged, and the cohort comes from its backup. */
  readonly isFromBackup: boolean;
}

/** Reads a cohort's file, or its backup if that is damaged. Changes nothing on disk. */
export function readStoredCohort(path: string): Found {
  const name = basename(path);
  const read = (from: string): Buffer | null => {
    try {
      return readIfThere(from);
    } catch (error) {
      throw new UserError('unreadable', `${name} cannot be opened: ${whyFailed(error)}.`);
    }
  };
  const bytes = read(path);
  if (!bytes)
    throw new UserError(
      'no-such-cohort',
      `${path} is not there. It may have been moved, or its drive may not be connected.`,
    );
  try {
    return { ...decodeCohort(bytes, name), hash: sha256(bytes), isFromBackup: false };
  } catch (error) {
    const backup = isDamage(error) && read(backupOf(path));
    if (!backup) throw error;
    try {
      return { ...decodeCohort(backup, name), hash: sha256(bytes), isFromBackup: true };
    } catch (second) {
      throw isDamage(second) ? error : second;
    }
  }
}
