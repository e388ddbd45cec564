import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { keyAt, unlessFault } from '@planfront/library';
import { UsageError } from './arguments';

/** Refuses outputs that would replace an input or each other, by whatever path, link or letter case they are named. */
export function checkNothingIsLost(out: string, key: string | undefined, inputs: readonly string[]): void {
  if (key !== undefined && identityOf(key) === identityOf(out))
    throw new UsageError(
      `--out and --pseudonyms both name ${out}, so the one would overwrite the other. Choose another name.`,
    );
  const existing = [out, key].flatMap((path) =>
    path !== undefined && sizeOf(path) !== undefined ? path : [],
  );
  const read = existing.length > 0 ? identitiesUnder(inputs) : new Set();
  const named = new Set(inputs.map(identityOf));
  for (const path of existing) {
    // Last month's report may lie in a folder of inputs without being one.
    const isInput =
      named.has(identityOf(path)) || (read.has(identityOf(path)) && !(path === out && isPdf(path)));
    if (isInput)
      throw new UsageError(
        `Writing ${path} would overwrite another file of this command. Choose another name.`,
      );
  }
  if (key !== undefined && (sizeOf(key) ?? 0) > 0 && keyAt(key) === null)
    throw new UsageError(`Writing the key would overwrite ${key}, which is not a key. Choose another name.`);
}

/** Undefined unless it is a file. */
function sizeOf(path: string): number | undefined {
  const stats = unlessFault(() => statSync(path));
  return stats?.isFile() ? stats.size : undefined;
}

/** The same for all paths to one file. Some network drives give every file the number 0. */
function identityOf(path: string): string {
  const stats = unlessFault(() => statSync(path, { bigint: true }));
  if (stats?.ino) return `${stats.dev} ${stats.ino}`;
  const real = (each: string): string | undefined => unlessFault(() => realpathSync.native(each));
  return (real(path) ?? join(real(dirname(path)) ?? resolve(dirname(path)), basename(path))).toLowerCase();
}

function identitiesUnder(paths: readonly string[], found = new Set<string>()): Set<string> {
  for (const path of paths) {
    const identity = identityOf(path);
    if (found.has(identity)) continue;
    found.add(identity);
    const names = unlessFault(() => readdirSync(path)) ?? [];
    identitiesUnder(
      names.map((name) => join(path, name)),
      found,
    );
  }
  return found;
}

function isPdf(path: string): boolean {
  return unlessFault(() => readFileSync(path).toString('latin1', 0, 5)) === '%PDF-';
}
