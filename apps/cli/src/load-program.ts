import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const DIGEST_BYTES = 32;

export interface LoadedProgram<Exports> {
  readonly exports: Exports;
  /** False if it had to be compiled from its source. */
  readonly wasKept: boolean;
  /** Keeps every function that has run so far compiled, for later starts. */
  keepCompiled(): void;
}

/**
 * Loads `program.cjs` as `require` would, but from its compiled form where that fits, which saves a third of a short run.
 * Another version of V8 refuses that form by itself. It would not notice damage, or an edit that keeps the source's
 * length, so a digest of both files comes first.
 */
export function loadProgram<Exports>(folder: string): LoadedProgram<Exports> {
  const [filename, compiledPath] = [join(folder, 'program.cjs'), join(folder, 'program.compiled')];
  const source = readFileSync(filename);
  const digestWith = (code: Buffer): Buffer => createHash('sha256').update(source).update(code).digest();

  const kept = readIfThere(compiledPath);
  const code = kept.subarray(DIGEST_BYTES);
  const script = new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, {
    // The compiled form keeps this name, and must not carry the folder in which it was built.
    filename: 'program.cjs',
    cachedData: digestWith(code).equals(kept.subarray(0, DIGEST_BYTES)) ? code : undefined,
  });

  const require = createRequire(filename);
  // The parts that are loaded later require this one, and must get this very copy.
  const module = (require.cache[require.resolve(filename)] = new Module(filename));
  script.runInThisContext()(module.exports, require, module, filename, folder);
  module.loaded = true;
  return {
    exports: module.exports,
    wasKept: script.cachedDataRejected === false,
    keepCompiled() {
      const compiled = script.createCachedData();
      writeFileSync(compiledPath, Buffer.concat([digestWith(compiled), compiled]));
    },
  };
}

function readIfThere(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    return Buffer.alloc(0);
  }
}
