import { mkdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { listOf, mergeEdits, UserError, type Cohort } from '@planfront/cohort';
import { freePath, keepAside, readIfThere, whyFailed, writeAtomically } from './disk';
import { COHORT_EXTENSION, decodeCohort, encodeCohort, isDamage, sha256 } from './cohort-file';
import { withLock } from './lock';
import type { RescueFolder } from './rescue';
import { backupOf, readStoredCohort } from './stored-cohort';

const MAX_UNDO = 100;
/** A share that is away can be slow to say so, so a failed save is not tried again at once. */
const RETRY_MS = 2000;

interface Step {
  readonly cohort: Cohort;
  readonly what: string;
}

/** A cohort that is being worked on. Each change is saved at once; a save that fails loses nothing. */
export class OpenCohort {
  /** Why the cohort's file lacks the last change; null when it has it. */
  unsaved: string | null = null;
  /** Not even the rescue copy could be written. */
  isOnlyInMemory = false;
  readonly events: string[] = [];
  private past: Step[] = [];
  private future: Step[] = [];
  /** Of the file as it was last read or written. The stamp only saves reading it when nothing has changed. */
  private hash: string | null = null;
  private stamp: string | null = null;
  private lastTried = 0;

  private constructor(
    readonly path: string,
    private current: Cohort,
    /** What the file held then. */
    private base: Cohort | null,
    private readonly rescue: RescueFolder,
  ) {}

  static create(path: string, cohort: Cohort, rescue: RescueFolder): OpenCohort {
    const created = new OpenCohort(path, cohort, null, rescue);
    created.save();
    return created;
  }

  static open(path: string, rescue: RescueFolder): OpenCohort {
    const rescued = rescue.find(path);
    if (rescued && rescued !== 'damaged') {
      const resumed = new OpenCohort(path, rescued.cohort, rescued.base, rescue);
      resumed.save();
      if (!resumed.unsaved)
        resumed.events.push('Changes that could not be saved earlier have now been saved.');
      return resumed;
    }
    const stamp = stampOf(path);
    const { cohort, hash, isFromBackup } = readStoredCohort(path);
    const opened = new OpenCohort(path, cohort, cohort, rescue);
    if (rescued)
      opened.events.push(
        'Changes that were waiting on this PC to be saved cannot be read. This is the cohort as last saved.',
      );
    if (isFromBackup) {
      opened.events.push(
        `${basename(path)} was damaged, so the cohort was opened from its backup copy. Check your last change.`,
      );
      opened.save();
    } else [opened.hash, opened.stamp] = [hash, stamp];
    return opened;
  }

  get cohort(): Cohort {
    return this.current;
  }

  get undoable(): string | null {
    return this.past.at(-1)?.what ?? null;
  }

  get redoable(): string | null {
    return this.future.at(-1)?.what ?? null;
  }

  change(cohort: Cohort, what: string): void {
    this.past = [...this.past.slice(1 - MAX_UNDO), { cohort: this.current, what }];
    this.future = [];
    this.current = cohort;
    this.save();
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  /** Saves what is still unsaved, or takes in what a colleague has saved. Any other trouble is left for the next save. */
  refresh(): void {
    if (this.unsaved && Date.now() - this.lastTried > RETRY_MS) this.save();
    const stamp = stampOf(this.path);
    if (this.unsaved || stamp === null || stamp === this.stamp) return;
    try {
      const { cohort, hash, isFromBackup } = readStoredCohort(this.path);
      if (isFromBackup) return this.save();
      if (hash !== this.hash) this.join(cohort);
      [this.hash, this.stamp] = [hash, stamp];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }

  save(): void {
    try {
      if (!this.base) mkdirSync(dirname(this.path), { recursive: true });
      withLock(this.path, () => {
        this.takeInDisk();
        const content = encodeCohort(this.current);
        writeAtomically(this.path, content);
        [this.base, this.hash, this.stamp] = [this.current, sha256(content), stampOf(this.path)];
        writeAtomically(backupOf(this.path), content);
      });
      this.rescue.drop(this.path);
      [this.unsaved, this.isOnlyInMemory] = [null, false];
    } catch (error) {
      this.keepElsewhere(`${basename(this.path)} could not be saved: ${whyFailed(error)}.`);
      this.lastTried = Date.now();
    }
  }

  private step(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    to.push({ cohort: this.current, what: step.what });
    this.current = step.cohort;
    this.save();
  }

  /** Nothing on disk is overwritten unread. A file from a newer version stops the save. */
  private takeInDisk(): void {
    const bytes = readIfThere(this.path);
    const hash = bytes && sha256(bytes);
    if (!bytes || hash === this.hash) return;
    try {
      this.join(decodeCohort(bytes, 'it').cohort);
      this.hash = hash;
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.events.push(`The damaged file has been replaced, and kept as ${keepAside(this.path)}.`);
    }
  }

  private join(theirs: Cohort): void {
    if (this.base && JSON.stringify(theirs) === JSON.stringify(this.base)) return;
    const { cohort, conflicts } = this.base
      ? mergeEdits(this.base, this.current, theirs)
      : { cohort: this.current, conflicts: ['the cohort'] };
    let event =
      'Someone else changed this cohort while you had it open. You now see their changes with yours.';
    if (conflicts.length) {
      const copy = freePath(
        `${this.path.slice(0, -COHORT_EXTENSION.length)} (other version)`,
        COHORT_EXTENSION,
      );
      writeAtomically(copy, encodeCohort({ ...theirs, name: `${theirs.name} (other version)` }));
      event += ` You both changed ${listOf(conflicts)}: yours is kept here, and theirs in ${basename(copy)}.`;
    }
    this.events.push(event);
    // Going back to an earlier state would take their changes away too.
    [this.current, this.base, this.past, this.future] = [cohort, theirs, [], []];
  }

  private keepElsewhere(fault: string): void {
    try {
      this.rescue.keep(this.path, this.current, this.base);
      this.isOnlyInMemory = false;
      this.unsaved = `${fault} Your changes are kept on this PC, and will be saved when that is possible again.`;
    } catch (error) {
      this.isOnlyInMemory = true;
      this.unsaved = `${fault} Nor could your changes be kept on this PC (${whyFailed(error)}). Do not close Planfront: save a copy elsewhere.`;
    }
  }
}

export function stampOf(path: string): string | null {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return null;
  }
}
