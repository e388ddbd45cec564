import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { History, UserError, type Change } from '@planfront/cohort';
import { creationIn, damaged } from './cohort-file';
import { Journal, type Whereabouts } from './journal';
import type { Beginning } from './replica';
import { isRemovedPath, removedFolder, type Shelves } from './shelves';
import { CohortFiles } from './stored-cohort';

/**
 * What this PC knows of the cohort at a path, before it has met the library. The file says which cohort that is.
 * The journals do where the file cannot, or where this PC has changes for that path which are still waiting.
 */
export function beginAt(path: string, shelves: Shelves, files = new CohortFiles()): Beginning {
  const home = isRemovedPath(path) ? join(dirname(dirname(path)), basename(path)) : path;
  const journals = Journal.allIn(shelves.journalFolder)
    .filter(({ whereabouts }) => whereabouts.path === path || whereabouts.formerPaths.includes(path))
    .sort((a, b) => Number(a.whereabouts.isRemoved) - Number(b.whereabouts.isRemoved));
  const firstOf = (among: typeof journals): Beginning | undefined => {
    for (const { journal, whereabouts } of among) {
      const beginning = beginFromJournal(journal, whereabouts, files);
      if (beginning) return beginning;
    }
    return undefined;
  };
  const isWaiting = ({ isUnsent, isRemoved, path: own }: Whereabouts): boolean =>
    isUnsent && !isRemoved && own === path;
  const waiting = firstOf(journals.filter(({ whereabouts }) => isWaiting(whereabouts)));
  if (waiting) return waiting;

  try {
    const removed = join(removedFolder(dirname(path)), basename(path));
    const isRemoved = !existsSync(path) && journals.length === 0 && existsSync(removed);
    return { ...beginFromFile(isRemoved ? removed : path, shelves, files), path: home };
  } catch (error) {
    const known = error instanceof UserError && error.code !== 'newer-version' && firstOf(journals);
    if (!known) throw error;
    return known;
  }
}

export function beginFromJournal(
  journal: Journal,
  { path, isUnsent, isProvisional }: Whereabouts,
  files = new CohortFiles(),
): Beginning | null {
  const changes = journal.readNew(files.lines);
  return creationIn(changes)
    ? { path, history: new History(changes), files, journal, isUnsent, isProvisional }
    : null;
}

/** A cohort that no file in the library holds yet. */
export function beginAnew(
  path: string,
  changes: readonly Change[],
  shelves: Shelves,
  files: CohortFiles,
): Beginning {
  const history = new History(changes);
  const journal = new Journal(shelves.journalFolder, history.id);
  return { path, history, files, journal, isUnsent: true, isProvisional: false };
}

function beginFromFile(path: string, shelves: Shelves, files: CohortFiles): Beginning {
  const { file, id, changes } = files.readBoth(path);
  const journal = id === null ? null : new Journal(shelves.journalFolder, id);
  const held = journal?.readNew(files.lines) ?? [];
  const isKnown = creationIn(held) !== undefined;
  if (!journal || !(isKnown || creationIn(changes))) throw damaged(path, file.damage ?? 'garbled');
  return {
    path,
    // Starting from the journal alone lets the first sync tell what is new to this PC.
    history: new History(isKnown ? held : [...changes, ...held]),
    files,
    journal,
    isUnsent: journal.whereabouts?.isUnsent ?? false,
    isProvisional: file.isFormat1 && (journal.whereabouts?.isProvisional ?? true),
  };
}
