import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusalOf } from '@planfront/present/testing';
import { expect, test } from 'vitest';
import { withLock } from './lock';
import { department } from './testing';

test("a holder whose lock was taken from it learns so before it writes, and leaves the other's lock", () => {
  const path = join(department().share, 'a');
  const refusal = refusalOf(() =>
    withLock(path, (confirm) => {
      writeFileSync(`${path}.lock`, '1 other-pc');
      confirm();
    }),
  );
  expect([refusal, readFileSync(`${path}.lock`, 'utf8')]).toEqual([
    expect.stringContaining('someone else'),
    '1 other-pc',
  ]);
});

test('a lock that cannot be deleted ends the wait', () => {
  const path = join(department().share, 'a');
  mkdirSync(`${path}.lock`);
  let hasSaved = false;
  expect(() => withLock(path, () => (hasSaved = true))).toThrow(/EISDIR|EPERM/);
  expect([hasSaved, existsSync(`${path}.lock`)]).toEqual([false, true]);
});
