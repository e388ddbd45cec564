import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  fileName,
  History,
  timeStamp,
  type Act,
  type Author,
  type Change,
  type Finding,
} from '@planfront/cohort';
import { backupOf, creationIn, type Copy } from './cohort-file';
import { deleteIfThere, keepAside } from './disk';
import { faultOf, unlessFault } from './faults';
import { Journal } from './journal';
import { withLock } from './lock';
import { newsOf } from './news';
import { removedFolder, vacantPath, type Shelves } from './shelves';
import type { CohortFiles } from './stored-cohort';
import { removalIn, survey, type Found, type Survey } from './survey';

export interface Beginning {
  readonly path: string;
  readonly history: History;
  readonly files: CohortFiles;
  readonly journal: Journal;
  /** Whether the cohort's file is known to lack some of these changes. */
  readonly isUnsent: boolean;
  readonly isProvisional: boolean;
}

/**
 * This PC's copy of a cohort's history, and the one way in which it meets the library: take in every change that
 * any file holds, and write the union back. No file is ever believed to be right, so none can take a change away.
 */
export class Replica {
  /** Where the file belongs in the library, even while it lies among the removed. */
  path: string;
  history: History;
  readonly files: CohortFiles;
  /** Why the file lacks some change; null when it has them all. */
  unsaved: Finding | null = null;
  /** Not even the journal could be written. */
  isOnlyInMemory = false;
  /** What has happened to the cohort's file, for the user to be told. */
  readonly events: Finding[] = [];
  private journal: Journal;
  private isUnsent: boolean;
  private isProvisional: boolean;
  /** What colleagues did before the cohort was opened is no news. */
  private isOpening = true;

  constructor(
    beginning: Beginning,
    private readonly shelves: Shelves,
  ) {
    ({ path: this.path, history: this.history, files: this.files, journal: this.journal } = beginning);
    ({ isUnsent: this.isUnsent, isProvisional: this.isProvisional } = beginning);
  }

  /** The change is kept by the next `sync`. */
  record(act: Act, by: Author | null): Change {
    const change = this.files.lines.seal({ ...this.history.next, by, at: timeStamp(), act });
    this.history.add([change]);
    this.isUnsent = true;
    return change;
  }

  /** Takes in changes from outside the library. */
  take(changes: readonly Change[]): void {
    if (this.history.add(changes).length > 0) this.isUnsent = true;
  }

  /** For work that the user is not looking at. Its news is kept in the journal, until `recallNews`. */
  unattended(work: () => void): void {
    const told = this.events.length;
    work();
    if (this.events.length > told)
      unlessFault(() => {
        this.journal.keepNews(this.events.slice(told));
        this.events.length = told;
      });
  }

  recallNews(): void {
    this.events.push(...this.journal.takeNews());
  }

  /** Returns why the library could not be brought up to date, or null. Whatever happens, the journal is. */
  sync(): Finding | null {
    let fault = this.meetLibrary();
    if (fault && this.followLibrary()) fault = this.meetLibrary();
    const notKept = this.keepInJournal();
    const why = this.isUnsent ? fault : null;
    this.unsaved = why && { code: 'not-saved/cohort', file: fileName(basename(this.path)), why, notKept };
    [this.isOnlyInMemory, this.isOpening] = [why !== null && notKept !== null, false];
    return fault;
  }

  private meetLibrary(): Finding | null {
    try {
      const inJournal = this.journal.readNew(this.files.lines);
      if (this.history.add(inJournal).length > 0)
        this.isUnsent ||= this.journal.whereabouts?.isUnsent ?? false;
      if (!this.shelves.reach(dirname(this.path))) return { code: 'disk', fault: 'no-folder', system: '' };
      if (this.isUnsent || !this.isInOrder(this.takeIn(false)))
        withLock(this.path, (confirm) => this.putInOrder(this.takeIn(true), confirm));
      return null;
    } catch (error) {
      return faultOf(error);
    }
  }

  /** The library may have moved, as to a new server. A cohort follows only if its own file is there already. */
  private followLibrary(): boolean {
    const { libraryFolder } = this.shelves;
    if (dirname(this.path) === libraryFolder) return false;
    const [file] = this.shelves.filesOf(this.history.id, libraryFolder);
    if (file !== undefined) this.path = join(libraryFolder, basename(file));
    return file !== undefined;
  }

  private takeIn(afresh: boolean): Survey {
    const look = (): Survey => survey(this.history.id, this.path, this.shelves, this.files, afresh);
    let found = look();
    if (found.stranger && this.continuesFrom(found.stranger)) found = look();
    const { inLibrary, inRemoved, leftBehind } = found;
    const all = [...inLibrary, ...inRemoved];
    this.isProvisional &&= all.every(({ copy }) => copy.isFormat1 || copy.id === null);

    const failedBefore = new Set(this.history.ineffective.keys());
    const arrived = this.history.add([...leftBehind, ...all.flatMap(({ changes }) => changes)]);
    this.events.push(...newsOf(this.history, arrived, failedBefore, this.isOpening));

    // A file that was moved by hand, into or out of the folder of removed cohorts, stays where it was put.
    const { removal } = this.history;
    if (removal && inLibrary.some((each) => removalIn(each) === removal))
      this.record({ kind: 'restore-cohort' }, null);
    else if (
      !removal &&
      inLibrary.length === 0 &&
      inRemoved.some((each) => !each.copy.damage && !removalIn(each))
    )
      this.record({ kind: 'remove-cohort' }, null);

    const place =
      inLibrary[0]?.path ?? (found.stranger && !this.history.removal ? vacantPath(this.path) : this.path);
    if (place !== this.path && found.stranger)
      this.events.push({
        code: 'file/displaced',
        file: fileName(basename(this.path)),
        now: fileName(basename(place)),
      });
    this.path = place;
    return found;
  }

  /**
   * Format 1 has no IDs, so a cohort's depends on the very save from which it was migrated. Until that has been
   * written in format 2, a colleague may still save another. Our changes then go on from theirs.
   */
  private continuesFrom({ changes }: Copy): boolean {
    const creation = creationIn(changes);
    if (!this.isProvisional || creation?.act.kind !== 'create' || creation.act.salt !== null) return false;
    const ours = new Set(this.history.cohort.plans.map(({ id }) => id));
    if (!creation.act.cohort.plans.some(({ id }) => ours.has(id))) return false;
    const earlier = this.journal;
    this.journal = new Journal(this.shelves.journalFolder, creation.id);
    this.history = new History([
      creation,
      ...this.history.changes.slice(1),
      ...this.journal.readNew(this.files.lines),
    ]);
    if (this.keepInJournal() === null) unlessFault(() => earlier.discard());
    if (!this.isOpening) this.events.push({ code: 'file/joined' });
    return true;
  }

  private homeIn({ inLibrary, inRemoved }: Survey): Found | undefined {
    return this.history.removal ? inRemoved[0] : inLibrary[0];
  }

  private lackingIn(home: Found | undefined): number {
    return this.history.changes.length - (home && !home.copy.damage ? home.copy.changes.length : 0);
  }

  private isInOrder(found: Survey): boolean {
    const files = found.inLibrary.length + found.inRemoved.length;
    // Someone has cleared out the removed cohorts.
    if (files === 0 && this.history.removal && !this.isUnsent) return true;
    return files === 1 && this.lackingIn(this.homeIn(found)) === 0;
  }

  private putInOrder(found: Survey, confirm: () => void): void {
    const home = this.homeIn(found);
    const others = [...found.inLibrary, ...found.inRemoved].filter((each) => each !== home);
    if (this.lackingIn(home) > 0) {
      const wasUnsent = this.isUnsent;
      this.isUnsent = true;
      this.write(home, others[0]?.path, confirm);
      const file = fileName(basename(this.path));
      if (wasUnsent && this.isOpening && home) this.events.push({ code: 'file/caught-up' });
      else if (!wasUnsent && others.length === 0 && !home?.copy.damage && !found.stranger)
        this.events.push({ code: 'file/completed', file, changes: home ? this.lackingIn(home) : null });
    }
    this.isUnsent = false;
    for (const other of others) unlessFault(() => this.retire(other));
  }

  private write(home: Found | undefined, like: string | undefined, confirm: () => void): void {
    const removed = removedFolder(dirname(this.path));
    if (this.history.removal && !existsSync(removed)) mkdirSync(removed);
    const path =
      home?.path ?? (this.history.removal ? this.placeAt(join(removed, basename(this.path))) : this.path);
    const backup = this.files.readBackup(path);
    if (backup?.id && !backup.isFormat1 && backup.id !== this.history.id) keepAside(backupOf(path), '.other');
    const keptAs = home?.copy.damage ? keepAside(path) : null;
    if (home && keptAs !== null) {
      const count = Math.max(home.copy.count, backup?.id === this.history.id ? backup.count : 0);
      const lost = Math.max(0, count - this.history.changes.length);
      this.events.push({
        code: 'file/repaired',
        file: fileName(basename(path)),
        keptAs: fileName(keptAs),
        lost,
      });
    }
    const model = keptAs === null ? (home?.path ?? like) : join(dirname(path), keptAs);
    this.files.write(path, this.history, { like: model, confirm });
    this.isProvisional = false;
  }

  /** The cohort's own backup, left behind when its file was moved by hand, does not stand in its way. */
  private placeAt(path: string): string {
    return !existsSync(path) && this.files.readBackup(path)?.id === this.history.id ? path : vacantPath(path);
  }

  /** All that the file holds is now in the cohort's own. */
  private retire({ path, copy }: Found): void {
    const wasMoved =
      dirname(path) === dirname(this.path) ? this.history.removal !== null : !this.history.removal;
    if (wasMoved && !copy.damage) deleteIfThere(path);
    else
      this.events.push({
        code: 'file/copy-joined',
        file: fileName(basename(path)),
        keptAs: fileName(keepAside(path, '.joined')),
      });
    deleteIfThere(backupOf(path));
  }

  private keepInJournal(): Finding | null {
    const { path, history, isUnsent, isProvisional } = this;
    // Nothing has happened to a cohort of format 1 that its file does not hold.
    if (isProvisional && !isUnsent) return null;
    try {
      const isRemoved = history.removal !== null;
      this.journal.keep(history.changes, this.files.lines, { path, isRemoved, isUnsent, isProvisional });
      return null;
    } catch (error) {
      return faultOf(error);
    }
  }
}
