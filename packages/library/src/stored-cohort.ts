import { fileName, History, UserError, type Change, type Cohort } from '@planfront/cohort';
import { ChangeLines } from './change-lines';
import { backupOf, creationIn, damaged, decodeCohort, encodeCohort, type Copy } from './cohort-file';
import { readIfThere, stampOf, writeAtomically } from './disk';
import { unlessFault, unreadable } from './faults';

/** Reads and writes the files of one cohort, and reads none again that has not changed. */
export class CohortFiles {
  readonly lines = new ChangeLines();
  private readonly copies = new Map<string, { stamp: string | null; copy: Copy }>();

  /** Null if there is no such file. A share may give a stale stamp, so a file that will be replaced is read afresh. */
  read(path: string, afresh = false): Copy | null {
    const [stamp, held] = [stampOf(path), this.copies.get(path)];
    if (!afresh && stamp !== null && held?.stamp === stamp) return held.copy;
    const bytes = readIfThere(path);
    const copy = bytes && decodeCohort(bytes, path, this.lines);
    if (copy) this.copies.set(path, { stamp, copy });
    return copy;
  }

  readBackup(path: string): Copy | null {
    return unlessFault(() => this.read(backupOf(path))) ?? null;
  }

  /** The cohort's ID and sound changes, from its file and its backup together. */
  readBoth(path: string): { file: Copy; id: string | null; changes: Change[] } {
    let file: Copy | null;
    try {
      file = this.read(path);
    } catch (error) {
      throw error instanceof UserError ? error : unreadable(path, error);
    }
    if (!file) throw new UserError({ code: 'no-such-cohort', file: fileName(path) });
    // The backup of a sound file of format 1 can add nothing.
    const backup = file.isFormat1 && !file.damage ? null : this.readBackup(path);
    const isOwn = backup && (backup.id === file.id || (file.damage && !creationIn(file.changes)));
    if (!isOwn) return { file, id: file.id, changes: [...file.changes] };
    return {
      file,
      id: backup.id ?? file.id,
      changes: [...(file.id === backup.id ? file.changes : []), ...backup.changes],
    };
  }

  write(path: string, history: History, options: { like?: string; confirm: () => void }): void {
    const content = encodeCohort(history, this.lines);
    const { id, changes } = history;
    const copy = { id, changes, count: changes.length, damage: null, isFormat1: false };
    writeAtomically(path, content, options);
    this.copies.set(path, { stamp: stampOf(path), copy });
    // The save stands without its backup, which the next save brings up to date.
    unlessFault(() => {
      writeAtomically(backupOf(path), content, { ...options, like: path });
      this.copies.set(backupOf(path), { stamp: stampOf(backupOf(path)), copy });
    });
  }
}

export interface StoredCohort {
  readonly cohort: Cohort;
  readonly history: History;
  /** The file is damaged, and the cohort comes from its backup. */
  readonly isFromBackup: boolean;
}

/** Reads a cohort's file, completed by its backup. Changes nothing on disk, and never gives a part for the whole. */
export function readStoredCohort(path: string, files = new CohortFiles()): StoredCohort {
  const { file, changes } = files.readBoth(path);
  if (file.damage) {
    const isComplete = new Set(changes).size >= file.count && files.readBackup(path)?.damage === null;
    if (!isComplete) throw damaged(path, file.damage);
  }
  const history = new History(changes);
  return { cohort: history.cohort, history, isFromBackup: file.damage !== null };
}
