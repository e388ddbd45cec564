import { readFileSync } from 'node:fs';
import { csvOf, syntheticPlans } from '@planfront/cohort/testing';
import { Service, startInstalledWorker } from '@planfront/service';
import { createClient } from '@planfront/service/client';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../support/cli';
import { conveniences } from '../support/host';
import { CODE, HEADINGS } from '../support/project';

const LARGE = csvOf(syntheticPlans(40_000));

function start() {
  const folder = scratch();
  const workers = [];
  const service = new Service({ codeFolder: CODE, dataFolder: folder.path }, (data) => {
    workers.push(startInstalledWorker(data));
    return workers.at(-1);
  });
  onTestFinished(() => service.close());
  const log = () => readFileSync(folder.at('planfront.log'), 'utf8');
  return { service, workers, log, ...conveniences(createClient((message) => service.exchange(message))) };
}

test('a request that breaks the contract is refused as a value', async () => {
  const { call, service } = start();
  expect(await call('overview', { cohort: 'settings.json', ignoreOverlap: false })).toMatchObject({
    ok: false,
    code: 'bad-request',
  });
  expect(await call('constructor', {})).toMatchObject({ ok: false, code: 'bad-request' });
  expect((await service.exchange(null)).outcome.code).toBe('bad-request');
});

test('a long analysis reports progress, can be cancelled, and runs again', async () => {
  const { call, importText, overview } = start();
  const cohort = await importText(LARGE);
  const controller = new AbortController();
  const seen = [];
  const onProgress = (progress) => seen.push(progress) && controller.abort();
  expect(
    await call('overview', { cohort, ignoreOverlap: false }, { signal: controller.signal, onProgress }),
  ).toMatchObject({ code: 'cancelled' });
  expect(seen[0]).toMatchObject({ stage: 'Comparing plans', total: 80_000 });
  expect((await overview(cohort)).plans).toBe(40_000);
});

test('a newer request supersedes an older one, but never a change', async () => {
  const { call, importText, decisionOf } = start();
  const cohort = await importText(csvOf(syntheticPlans(3000)));
  const decide = (id) => call('edit', { cohort, edit: { kind: 'decide', id, choice: 'accept', note: '' } });
  const overview = (ignoreOverlap) => call('overview', { cohort, ignoreOverlap });
  const outcomes = await Promise.all([
    overview(false),
    decide('P001'),
    decide('P002'),
    overview(false),
    overview(true),
  ]);
  expect(outcomes.map(({ ok, code }) => ok || code)).toEqual(['superseded', true, true, 'superseded', true]);
  expect([await decisionOf(cohort, 'P001'), await decisionOf(cohort, 'P002')]).toEqual(['accept', 'accept']);
});

test('a worker that dies is restarted with a message, and the cohort is intact', async () => {
  const { call, importText, decide, decisionOf, workers } = start();
  const cohort = await importText(LARGE);
  await decide(cohort, 'P007', 'replan');
  const outcome = await call(
    'overview',
    { cohort, ignoreOverlap: false },
    { onProgress: () => workers[0].terminate() },
  );
  expect(outcome).toMatchObject({ code: 'worker-died', message: expect.stringContaining('restarted') });
  expect(await decisionOf(cohort, 'P007')).toBe('replan');
  expect(workers).toHaveLength(2);
});

test('the list is grouped, searched, ordered and read a page at a time', async () => {
  const { ask, importText } = start();
  const cohort = await importText(
    `${HEADINGS}\nbest,55,72,5\nhard,60,72,15\nP10,59,70.4,5\nP9,61,71.9,5\nfine,60.2,71.9,15\n`,
  );
  const query = { ignoreOverlap: false, search: '', filter: 'all', sort: 'uncertainty', descending: true };
  const list = async (changes, offset = 0, limit = 20) =>
    (await ask('list', { cohort, query: { ...query, ...changes }, offset, limit })).rows.map(
      (row) => row.id ?? row.group,
    );
  expect(await list({})).toEqual(['review', 'P10', 'P9', 'unassessed', 'hard', 'none', 'fine', 'best']);
  expect(await list({ sort: 'gain' }, 1, 2)).toEqual(['P9', 'P10']);
  expect(await list({ sort: 'id', descending: false, search: ' p' })).toEqual(['review', 'P9', 'P10']);
  // Nothing can be said of a plan that has no comparison, so anatomy does not explain "hard".
  expect(await list({ filter: 'anatomy' })).toEqual(['none', 'fine']);
  expect(await list({ filter: 'shortlist', ignoreOverlap: true, sort: 'gain' })).toEqual([
    'review',
    'P9',
    'fine',
    'hard',
    'P10',
  ]);
});

test('a file that can no longer be read is a failure that names it', async () => {
  const { ask } = start();
  const [protocol] = (await ask('home')).builtInProtocols;
  const request = {
    batch: 'a',
    files: [{ name: 'gone.csv', size: 90 }],
    target: { kind: 'new', protocol },
    tables: [],
    structures: { names: {}, picks: [] },
  };
  const { failures } = await ask('readFiles', request, { readFile: () => Promise.reject(new Error('gone')) });
  expect(failures).toMatchObject([{ code: 'unreadable', message: expect.stringContaining('gone.csv') }]);
});

test('the log tells what failed, and nothing of the plans', async () => {
  const { call, importText, log } = start();
  const cohort = await importText(`${HEADINGS}\nSECRET-1,55,72,5\n`, 'SECRET.csv');
  const refused = await call('edit', {
    cohort,
    edit: { kind: 'link', id: 'SECRET-1', original: 'SECRET-2' },
  });
  expect(refused.message).toContain('SECRET-2');
  expect(log()).toContain('edit failed: bad-edit');
  expect(log()).not.toMatch(/SECRET|Audit/);
});

test('an overview brings the rows asked for, and a brief plan lacks only the details for the physicist', async () => {
  const { ask, importText, overview } = start();
  const cohort = await importText(csvOf(syntheticPlans(60)));
  const query = { ignoreOverlap: false, search: '', filter: 'all', sort: 'uncertainty', descending: true };
  const rows = { query, offset: 0, limit: 10 };
  const { id } = (await ask('list', { cohort, ...rows })).rows[1];
  await ask('edit', { cohort, edit: { kind: 'decide', id, choice: 'accept' } });

  const { list, ...rest } = await ask('overview', { cohort, ignoreOverlap: false, list: rows });
  expect(list.rows[1]).toMatchObject({ id, decision: { choice: 'accept' } });
  expect(list).toEqual(await ask('list', { cohort, ...rows }));
  expect(rest).toEqual(await overview(cohort));

  const whole = await ask('plan', { cohort, id, ignoreOverlap: false });
  expect(whole.scoreCurve).not.toBeNull();
  expect(await ask('plan', { cohort, id, ignoreOverlap: false, isBrief: true })).toEqual({
    ...whole,
    isBrief: true,
    scoreCurve: null,
    models: whole.models.map((model) => ({ ...model, facet: null })),
  });
});
