import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { expect, test } from 'vitest';
import { loadProgram } from '../../apps/cli/src/load-program';
import { CODE, ROOT } from '../support/project';

const codeOf = (name) => readFileSync(join(CODE, name), 'utf8');
const importsOf = (name) =>
  [...codeOf(name).matchAll(/^(?:import|export) (?:.* from )?["']([^"']+)["'];$/gm)].map(([, path]) => path);

test('the preload is one CommonJS file that requires only electron', () => {
  const folder = join(ROOT, 'out', 'preload');
  expect(readdirSync(folder)).toEqual(['index.cjs']);
  const code = readFileSync(join(folder, 'index.cjs'), 'utf8');
  expect(() => new Script(code)).not.toThrow();
  expect(code.match(/require\([^)]*\)/g)).toEqual(['require("electron")']);
});

test('a release cannot be pointed at a development server', () => {
  expect(codeOf('index.js')).not.toContain('ELECTRON_RENDERER_URL');
});

test('the files that package.json names exist', () => {
  const { main, bin } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect([main, bin.planfront].map((path) => existsSync(join(ROOT, path)))).toEqual([true, true]);
});

test('the bundle needs no package, only main imports electron, and no chunk starts an entry', () => {
  for (const name of readdirSync(CODE).filter((file) => file.endsWith('.js'))) {
    const foreign = importsOf(name).filter((path) => !isBuiltin(path) && !/^\.\/.+-[\w-]{8}\.js$/.test(path));
    expect(foreign, name).toEqual(name === 'index.js' ? ['electron'] : []);
  }
});

test('analyse loads neither the PDF, the workbook nor the DICOM library until it needs them', () => {
  const library = /node_modules\/(pdfkit|@e965\/xlsx|dicom-parser)\//;
  const parts = readdirSync(CODE).filter((name) => name.startsWith('program-'));
  expect(parts.some((name) => library.test(codeOf(name)))).toBe(true);
  expect(library.test(codeOf('program.cjs'))).toBe(false);
  expect(codeOf('program.cjs').match(/^(const \w+ = )?require\("\..*/m)).toBeNull();
});

test('the commands start from compiled code, and use no import(), which that cannot serve', () => {
  expect(loadProgram(CODE).wasKept).toBe(true);
  expect(codeOf('program.cjs').match(/\bimport\(["'`].*/)).toBeNull();
});
