import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { DEFAULT_PROTOCOL } from '@planfront/cohort';
import { csvOf, syntheticPlans } from '@planfront/cohort/testing';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli';

const PLANS = csvOf(syntheticPlans(12));
const onPosix = test.skipIf(process.platform === 'win32');

function withInputs() {
  const folder = scratch();
  mkdirSync(folder.at('in'));
  folder.write('in/plans.csv', PLANS);
  return { ...folder, read: (name) => readFileSync(folder.at(name), 'utf8') };
}

onPosix('no output replaces an input or the other output, by whatever path it is named', () => {
  const { run, at, write, read } = withInputs();
  const protocol = JSON.stringify(DEFAULT_PROTOCOL);
  write('protocol.json', protocol);
  symlinkSync(at('in'), at('linked'));
  linkSync(at('in', 'plans.csv'), at('hard.csv'));
  write('notes.csv', 'Not a key');
  for (const args of [
    ['--out', 'in/plans.csv'],
    ['--out', 'linked/plans.csv'],
    ['--out', 'hard.csv'],
    ['--out', 'x.csv', '--pseudonyms', 'in/../in/plans.csv'],
    ['--out', 'x.csv', '--protocol', 'protocol.json', '--pseudonyms', './protocol.json'],
    ['--out', 'x.csv', '--pseudonyms', 'notes.csv'],
    ['--out', 'x.csv', '--pseudonyms', './x.csv'],
    ['--out', 'in/x.csv', '--pseudonyms', 'linked/X.csv'],
  ])
    expect(run('report', 'in', ...args), args.join(' ')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('overwrite'),
    });
  expect([read('in/plans.csv'), read('protocol.json'), read('notes.csv')]).toEqual([
    PLANS,
    protocol,
    'Not a key',
  ]);
  expect(existsSync(at('x.csv'))).toBe(false);
});

test("last month's key is kept, and the same key may be written again", () => {
  const { run, write, read } = withInputs();
  const report = () => run('report', 'in', '--out', 'x.csv', '--pseudonyms', 'key.csv');
  expect([report().status, report().status]).toEqual([0, 0]);
  const before = [read('key.csv'), read('x.csv')];
  write('in/plans.csv', csvOf(syntheticPlans(13)));
  for (const refused of [report(), run('report', 'in', '--out', 'key.csv')])
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('key.csv is the key') });
  expect([read('key.csv'), read('x.csv')]).toEqual(before);
});

onPosix('a save keeps the permissions of a file, and a link to it', () => {
  const { run, at, write, read } = withInputs();
  chmodSync(write('private.csv', 'Old'), 0o660);
  symlinkSync(at('private.csv'), at('link.csv'));
  expect(run('report', 'in', '--out', 'link.csv').status).toBe(0);
  expect([statSync(at('private.csv')).mode & 0o777, lstatSync(at('link.csv')).isSymbolicLink()]).toEqual([
    0o660,
    true,
  ]);
  expect(read('private.csv')).toContain('P001');
});
