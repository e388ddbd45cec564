import { closeSync, fsyncSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change, Finding } from '@planfront/cohort';
import { z } from 'zod';
import { UnknownChange, type ChangeLines } from './change-lines';
import { deleteIfThere, makeFolder, readIfThere, stampOf, writeAtomically } from './disk';
import { unlessFault } from './faults';

const NEWLINE = Buffer.from('\n');

const whereaboutsSchema = z.object({
  /** Where the cohort's file belongs in the library. */
  path: z.string(),
  /** A script or a second window may still ask for it by one of these. */
  formerPaths: z.array(z.string()).default([]),
  isRemoved: z.boolean(),
  /** The file lacks some of this PC's changes. */
  isUnsent: z.boolean(),
  /** The cohort comes from format 1, and has not yet been seen in a file of format 2. */
  isProvisional: z.boolean(),
});

const newsSchema = z.array(z.looseObject({ code: z.string() }));

export type Whereabouts = z.infer<typeof whereaboutsSchema>;

/**
 * Every change to one cohort that this PC has made or seen. Lines are only ever added, so a file in the library
 * that is damaged, older or the loser of a race can always be completed from here.
 */
export class Journal {
  private readonly path: string;
  private readonly held = new Set<Change>();
  private readStamp: string | null = null;

  constructor(
    private readonly folder: string,
    readonly id: string,
  ) {
    this.path = join(folder, `${id}.jsonl`);
  }

  static allIn(folder: string): { journal: Journal; whereabouts: Whereabouts }[] {
    return (unlessFault(() => readdirSync(folder)) ?? []).flatMap((name) => {
      const journal = /^[0-9a-f]+\.json$/.test(name) && new Journal(folder, name.replace('.json', ''));
      const whereabouts = journal && journal.whereabouts;
      return whereabouts ? [{ journal, whereabouts }] : [];
    });
  }

  /** Null if this PC has never held the cohort. */
  get stamp(): string | null {
    return stampOf(this.path);
  }

  get whereabouts(): Whereabouts | null {
    try {
      return whereaboutsSchema.parse(JSON.parse(readFileSync(this.notePath, 'utf8')));
    } catch {
      return null;
    }
  }

  private get notePath(): string {
    return join(this.folder, `${this.id}.json`);
  }

  private get newsPath(): string {
    return join(this.folder, `${this.id}.news.json`);
  }

  /** Nothing if it is as it was last read. Another Planfront on this PC may have added to it. */
  readNew(lines: ChangeLines): Change[] {
    const { stamp } = this;
    if (stamp === this.readStamp) return [];
    let changes: Change[] = [];
    try {
      changes = lines.read(unlessFault(() => readIfThere(this.path)) ?? Buffer.alloc(0));
    } catch (error) {
      // What a newer Planfront has added stays here for it.
      if (!(error instanceof UnknownChange)) throw error;
    }
    this.readStamp = stamp;
    this.held.clear();
    for (const change of changes) this.held.add(change);
    return changes;
  }

  keep(changes: readonly Change[], lines: ChangeLines, whereabouts: Omit<Whereabouts, 'formerPaths'>): void {
    makeFolder(this.folder);
    const lacking = changes.filter((change) => !this.held.has(change));
    if (lacking.length > 0) {
      const wasRead = this.stamp === this.readStamp;
      // Each line begins on a new one, in case the last was cut off.
      append(this.path, Buffer.concat(lacking.flatMap((change) => [NEWLINE, lines.lineOf(change)])));
      for (const change of lacking) this.held.add(change);
      if (wasRead) this.readStamp = this.stamp;
    }
    const last = this.whereabouts;
    const formerPaths = last
      ? [...last.formerPaths, last.path].filter((path) => path !== whereabouts.path)
      : [];
    const note = JSON.stringify(whereaboutsSchema.parse({ ...whereabouts, formerPaths }));
    if (note !== JSON.stringify(last)) writeAtomically(this.notePath, note);
  }

  /** Keeps what the user must be told until the cohort is opened, which may be after a restart. */
  keepNews(news: readonly Finding[]): void {
    makeFolder(this.folder);
    writeAtomically(this.newsPath, JSON.stringify([...this.readNews(), ...news]));
  }

  /** What `keepNews` has kept, given once. */
  takeNews(): Finding[] {
    const news = this.readNews();
    if (news.length > 0) unlessFault(() => deleteIfThere(this.newsPath));
    return news;
  }

  private readNews(): Finding[] {
    try {
      return newsSchema.parse(JSON.parse(readFileSync(this.newsPath, 'utf8'))) as Finding[];
    } catch {
      return [];
    }
  }

  /** Only for a journal whose changes have all gone into another. */
  discard(): void {
    for (const path of [this.notePath, this.path]) deleteIfThere(path);
  }
}

function append(path: string, bytes: Buffer): void {
  const descriptor = openSync(path, 'a', 0o600);
  try {
    writeFileSync(descriptor, bytes);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
