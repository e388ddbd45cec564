import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ViewStateStore } from './view-state';

function dataFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'planfront-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('each cohort has its own state, less any part that a request would refuse', () => {
  const store = new ViewStateStore(dataFolder());
  store.write('a.planfront', { selected: 'P1', scope: { kind: 'quarter' }, check: { overlap: 12 } });
  expect(store.read('a.planfront')).toEqual({ selected: 'P1', check: { overlap: 12 } });
  expect(store.read('b.planfront')).toEqual({});
});

test('a damaged file, or a folder that cannot be made, loses the state and nothing else', () => {
  const folder = dataFolder();
  const [store, views] = [new ViewStateStore(folder), join(folder, 'views')];
  store.write('a.planfront', { selected: 'P1' });
  writeFileSync(join(views, readdirSync(views)[0]), '{"selec');
  expect(store.read('a.planfront')).toEqual({});

  rmSync(views, { recursive: true });
  writeFileSync(views, 'in the way');
  store.write('a.planfront', { selected: 'P1' });
  expect(store.read('a.planfront')).toEqual({});
});
