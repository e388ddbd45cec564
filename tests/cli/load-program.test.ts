import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadProgram } from '../../apps/cli/src/load-program';
import { makeFolder } from '../support/project';

const sourceWith = (dose) => `exports.dose = () => ${dose}; exports.part = () => require('./part.cjs');`;

/** A folder with a program that has run once and been kept compiled. */
function kept() {
  const folder = makeFolder();
  onTestFinished(folder.remove);
  folder.write('program.cjs', sourceWith(74));
  folder.write('part.cjs', "exports.program = require('./program.cjs');");
  const first = loadProgram(folder.path);
  expect([first.wasKept, first.exports.dose()]).toEqual([false, 74]);
  first.keepCompiled();
  return folder;
}

test('a program starts from its compiled form, and a part that it loads later shares its state', () => {
  const { wasKept, exports } = loadProgram(kept().path);
  expect([wasKept, exports.dose()]).toEqual([true, 74]);
  expect(exports.part().program).toBe(exports);
});

test('so does a part of a program that is reached through a link', () => {
  const [folder, elsewhere] = [kept(), kept()];
  symlinkSync(folder.path, elsewhere.at('link'), 'junction');
  const { exports } = loadProgram(elsewhere.at('link'));
  expect(exports.part().program).toBe(exports);
});

test('the compiled form does not name the folder in which it was made', () => {
  const folder = kept();
  expect(readFileSync(folder.at('program.compiled')).includes(basename(folder.path))).toBe(false);
});

test('a source that has changed, even to the same length, is what runs', () => {
  const folder = kept();
  folder.write('program.cjs', sourceWith(78));
  const { wasKept, exports } = loadProgram(folder.path);
  expect([wasKept, exports.dose()]).toEqual([false, 78]);
});

test.for([
  ['cut short', (bytes) => bytes.subarray(0, -1)],
  ['empty', (bytes) => bytes.subarray(0, 0)],
  ['changed in one byte', (bytes) => bytes.map((byte, at) => (at === bytes.length - 20 ? byte ^ 1 : byte))],
])('a compiled form that is %s is passed over', ([, damage]) => {
  const folder = kept();
  writeFileSync(folder.at('program.compiled'), damage(readFileSync(folder.at('program.compiled'))));
  const { wasKept, exports } = loadProgram(folder.path);
  expect([wasKept, exports.dose()]).toEqual([false, 74]);
});
