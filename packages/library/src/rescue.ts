import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Cohort } from '@planfront/cohort';
import { keepAside, writeAtomically } from './disk';
import { decodeCohort, encodeCohort, sha256 } from './cohort-file';

export interface Rescued {
  readonly path: string;
  readonly cohort: Cohort;
  readonly savedAt: string;
  /** What the file held when it was last read; null if it was never written. */
  readonly base: Cohort | null;
}

/** Holds on this PC the changes that could not be written to a cohort's own file, until they can. */
export class RescueFolder {
  constructor(private readonly folder: string) {}

  keep(path: string, cohort: Cohort, base: Cohort | null): void {
    mkdirSync(this.folder, { recursive: true });
    writeAtomically(
      this.fileFor(path),
      JSON.stringify({ path, cohort: encodeCohort(cohort), base: base && encodeCohort(base) }),
    );
  }

  has(path: string): boolean {
    return existsSync(this.fileFor(path));
  }

  /** `damaged` if there are changes, but they cannot be read. That file is then kept under another name. */
  find(path: string): Rescued | 'damaged' | null {
    if (!this.has(path)) return null;
    const rescued = read(this.fileFor(path));
    if (!rescued) keepAside(this.fileFor(path));
    return rescued ?? 'damaged';
  }

  all(): Rescued[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    return names
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => read(join(this.folder, name)) ?? []);
  }

  drop(path: string): void {
    if (this.has(path)) rmSync(this.fileFor(path));
  }

  private fileFor(path: string): string {
    return join(this.folder, `${sha256(path).slice(0, 16)}.json`);
  }
}

function read(file: string): Rescued | null {
  try {
    const { path, cohort, base } = JSON.parse(readFileSync(file, 'utf8')) as {
      path: string;
      cohort: string;
      base: string | null;
    };
    const decode = (text: string): ReturnType<typeof decodeCohort> => decodeCohort(Buffer.from(text), file);
    return { path, ...decode(cohort), base: base === null ? null : decode(base).cohort };
  } catch {
    return null;
  }
}
