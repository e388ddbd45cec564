import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// With no separator at its end: on Windows, a backslash there would escape the quotation mark around an argument.
export const ROOT = resolve(fileURLToPath(new URL('../..', import.meta.url)));
export const CODE = join(ROOT, 'out', 'main');
export const CLI = join(CODE, 'cli.js');
export const SAMPLE_CSV = join(ROOT, 'resources', 'sample', 'synthetic-prostate.csv');
export const SAMPLE_XLSX = join(ROOT, 'resources', 'sample', 'synthetic-prostate.xlsx');
export const HEADINGS = 'Plan ID,Rectum gEUD (Gy),Prostate D95 (Gy),Overlap (%)';

export function makeFolder() {
  const path = realpathSync.native(mkdtempSync(join(tmpdir(), 'planfront-test-')));
  return {
    path,
    at: (...names) => join(path, ...names),
    write(name, content) {
      writeFileSync(join(path, name), content);
      return join(path, name);
    },
    remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }),
  };
}
