import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { isDecided, UserError, type Cohort } from '@planfront/cohort';
import { errorCode, freePath, safeFileName, TEMPORARY_FILE, whyFailed } from './disk';
import type { CohortEntry } from './entry';
import { COHORT_EXTENSION, type Stored } from './cohort-file';
import { OpenCohort, stampOf } from './open-cohort';
import { RescueFolder } from './rescue';
import { backupOf, readStoredCohort } from './stored-cohort';

/** Two, for two browser tabs. One with changes that exist nowhere else stays open beyond that. */
const MAX_OPEN = 2;
const DAY_MS = 86_400_000;

/** The folder of cohorts, and those of them that are open. */
export class Library {
  private readonly rescue: RescueFolder;
  private readonly opened = new Map<string, OpenCohort>();
  private readonly entries = new Map<string, { stamp: string | null; entry: CohortEntry }>();

  constructor(
    private readonly dataFolder: string,
    private readonly chosenFolder: () => string | null,
  ) {
    this.rescue = new RescueFolder(join(dataFolder, 'unsaved'));
  }

  get folder(): string {
    return this.chosenFolder() ?? join(this.dataFolder, 'cohorts');
  }

  /** Whether ending the worker now would lose a change. */
  get holdsUnsaved(): boolean {
    return [...this.opened.values()].some(({ isOnlyInMemory }) => isOnlyInMemory);
  }

  open(path: string): OpenCohort {
    return this.hold(this.opened.get(path) ?? OpenCohort.open(path, this.rescue));
  }

  create(cohort: Cohort): OpenCohort {
    const isTaken = (path: string): boolean =>
      existsSync(path) || this.rescue.has(path) || this.opened.has(path);
    const stem = join(this.folder, safeFileName(cohort.name));
    const path = freePath(stem, COHORT_EXTENSION, isTaken);
    // A second cohort of the same name takes its file's number, so that the list tells them apart.
    const name = cohort.name + path.slice(stem.length, -COHORT_EXTENSION.length);
    return this.hold(OpenCohort.create(path, { ...cohort, name }, this.rescue));
  }

  /** Nothing is deleted: the file goes into a folder beside the others. */
  remove(path: string): void {
    if (this.rescue.has(path) || this.opened.get(path)?.unsaved) {
      throw new UserError(
        'not-removed',
        `${basename(path)} has changes that are not saved yet. Open it and save it first.`,
      );
    }
    try {
      const removed = join(dirname(path), 'Removed');
      mkdirSync(removed, { recursive: true });
      const target = freePath(join(removed, basename(path, COHORT_EXTENSION)), COHORT_EXTENSION);
      renameSync(path, target);
      if (existsSync(backupOf(path))) renameSync(backupOf(path), backupOf(target));
    } catch (error) {
      throw new UserError('not-removed', `${basename(path)} could not be removed: ${whyFailed(error)}.`);
    }
    this.opened.delete(path);
  }

  /** The latest first. */
  list(): { cohorts: CohortEntry[]; problem: string | null } {
    const { folder } = this;
    let names: string[] = [];
    let problem: string | null = null;
    try {
      names = readdirSync(folder);
    } catch (error) {
      const isUnused = errorCode(error) === 'ENOENT' && this.chosenFolder() === null;
      if (!isUnused)
        problem = `The library folder ${folder} cannot be read. Connect its drive, or choose another folder in Settings.`;
    }
    for (const name of names) if (TEMPORARY_FILE.test(name)) sweep(join(folder, name));

    const paths = names
      .filter((name) => name.toLowerCase().endsWith(COHORT_EXTENSION))
      .map((name) => join(folder, name));
    const entries = new Map(paths.map((path) => [path, this.entry(path)]));
    for (const rescued of this.rescue.all())
      entries.set(rescued.path, entryOf(rescued.path, rescued, 'Has changes that are kept on this PC only.'));
    for (const { path, cohort, isOnlyInMemory } of this.opened.values()) {
      if (isOnlyInMemory)
        entries.set(
          path,
          entryOf(
            path,
            { cohort, savedAt: new Date().toISOString() },
            'Has changes that are not saved anywhere.',
          ),
        );
    }
    const savedAt = ({ summary }: CohortEntry): string => summary?.savedAt ?? '';
    return { cohorts: [...entries.values()].sort((a, b) => savedAt(b).localeCompare(savedAt(a))), problem };
  }

  private entry(path: string): CohortEntry {
    const stamp = stampOf(path);
    const known = this.entries.get(path);
    if (known?.stamp === stamp && known.entry.summary) return known.entry;
    let entry: CohortEntry;
    try {
      entry = entryOf(path, readStoredCohort(path), null);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      entry = { path, name: basename(path, COHORT_EXTENSION), summary: null, problem: error.message };
    }
    this.entries.set(path, { stamp, entry });
    return entry;
  }

  private hold(open: OpenCohort): OpenCohort {
    this.opened.delete(open.path);
    this.opened.set(open.path, open);
    for (const { path, isOnlyInMemory } of [...this.opened.values()].slice(0, -MAX_OPEN)) {
      if (!isOnlyInMemory) this.opened.delete(path);
    }
    return open;
  }
}

/** Throws unless the folder is there, or can be made. */
export function checkLibraryFolder(folder: string): void {
  if (!isAbsolute(folder))
    throw new UserError(
      'bad-folder',
      `"${folder}" is not the full path of a folder. Start with its drive or server.`,
    );
  try {
    if (!existsSync(folder)) mkdirSync(folder);
    readdirSync(folder);
  } catch (error) {
    throw new UserError(
      'bad-folder',
      `${folder} cannot hold the library: ${whyFailed(error)}. Choose another folder.`,
    );
  }
}

function entryOf(path: string, { cohort, savedAt }: Stored, problem: string | null): CohortEntry {
  const decided = cohort.plans.filter((plan) => isDecided({ plan })).length;
  return {
    path,
    name: cohort.name,
    summary: { plans: cohort.plans.length, decided, protocol: cohort.protocol.name, savedAt },
    problem,
  };
}

/** Removes what a killed save left behind. */
function sweep(temporary: string): void {
  try {
    if (Date.now() - statSync(temporary).mtimeMs > DAY_MS) rmSync(temporary);
  } catch {
    // On a read-only share it does no harm where it is.
  }
}
