import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { csvOf, syntheticPlans } from '@planfront/cohort/testing';
import { seededRandom } from '@planfront/solver/testing';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli';

const PLANS = csvOf(syntheticPlans(200));

/** Real processes, each with a data folder of its own, on one library. */
async function department(...clocks) {
  const folder = scratch();
  const share = folder.at('share');
  mkdirSync(share);
  const start = async (name, skewMs = 0) => {
    const clock = folder.write(
      `${name}.cjs`,
      `const Real = Date; globalThis.Date = class extends Real {
        constructor(...given) { super(...(given.length ? given : [Real.now() + ${skewMs}])); }
        static now() { return Real.now() + ${skewMs}; }
      };`,
    );
    return folder.serve({ home: name, env: { NODE_OPTIONS: `--require ${JSON.stringify(clock)}` } });
  };
  const pcs = await Promise.all(clocks.map((skewMs, index) => start(`pc${index}`, skewMs)));
  for (const [index, pc] of pcs.entries())
    await pc.ask('savePreferences', { libraryFolder: share, displayName: `User ${index}` });
  const cohort = await pcs[0].importText(PLANS);
  for (const pc of pcs) await pc.overview(cohort);
  return { ...folder, share, start, pcs, cohort };
}

/** Read without any of Planfront's code. */
function decidedIn(path) {
  const { changes } = JSON.parse(readFileSync(path, 'utf8'));
  return changes.flatMap(({ change }) => change.act.decisions?.map(({ id }) => id) ?? []).sort();
}

test("repairing a damaged file keeps a colleague's decision, as do an older file and a conflict copy", async () => {
  const { pcs, cohort, at } = await department(0, 0);
  const [first, second] = pcs;
  const older = readFileSync(cohort);
  await second.decide(cohort, 'P001', 'replan');
  writeFileSync(cohort, readFileSync(cohort).subarray(0, 5000));
  expect((await first.overview(cohort)).events.join(' ')).toContain('was damaged');
  expect([decidedIn(cohort), decidedIn(`${cohort}.bak`)]).toEqual([['P001'], ['P001']]);

  for (const path of [cohort, `${cohort}.bak`]) writeFileSync(path, older);
  expect((await first.overview(cohort)).events.at(-1)).toContain('lacked 1 change');
  expect(decidedIn(cohort)).toEqual(['P001']);

  // A sync tool sets the second PC's save aside, and brings the earlier one back.
  const before = readFileSync(cohort);
  await second.decide(cohort, 'P002', 'accept');
  await second.stop();
  copyFileSync(cohort, at('share', 'Audit (conflicted copy).planfront'));
  for (const path of [cohort, `${cohort}.bak`]) writeFileSync(path, before);
  expect((await first.ask('home')).cohorts).toMatchObject([{ path: cohort, summary: { decided: 2 } }]);
  expect(decidedIn(cohort)).toEqual(['P001', 'P002']);
});

test('a cohort that is created while the share is away does not make the folder anew', async () => {
  const { pcs, cohort, share, start } = await department(0);
  renameSync(share, `${share}-away`);
  await pcs[0].decide(cohort, 'P001', 'replan');
  const created = await pcs[0].importText(PLANS);
  await pcs[0].decide(created, 'P002', 'accept');
  expect((await pcs[0].overview(created)).unsaved).toContain('kept on this PC');
  expect(existsSync(share)).toBe(false);
  await pcs[0].stop('SIGKILL');

  renameSync(`${share}-away`, share);
  expect((await (await start('pc0')).ask('home')).cohorts).toMatchObject([
    { problem: null },
    { problem: null },
  ]);
  expect([decidedIn(cohort), decidedIn(created)]).toEqual([['P001'], ['P002']]);
});

test('a clock that is two minutes fast breaks no lock, and a lock dated in the future is cleared', async () => {
  const { pcs, cohort } = await department(0, 120_000);
  writeFileSync(`${cohort}.lock`, '4242 a-pc-that-went-down');
  utimesSync(`${cohort}.lock`, new Date('2099-01-01'), new Date('2099-01-01'));
  await pcs[0].decide(cohort, 'P001', 'accept');
  expect(decidedIn(cohort)).toEqual(['P001']);
  await Promise.all(
    pcs.map(async (pc, index) => {
      for (let id = 100 + 30 * index; id < 130 + 30 * index; id++)
        await pc.decide(cohort, `P${id}`, 'accept');
    }),
  );
  expect(decidedIn(cohort)).toHaveLength(61);
  const times = JSON.parse(readFileSync(cohort, 'utf8')).changes.map(({ change }) => Date.parse(change.at));
  expect(Math.max(...times) - Date.now()).toBeGreaterThan(60_000);
});

test('a cohort that is removed while open elsewhere stays removed, with all its decisions', async () => {
  const { pcs, cohort, at } = await department(0, 0);
  const [first, second] = pcs;
  await first.decide(cohort, 'P001', 'replan');
  await first.ask('removeCohort', { cohort });
  const namesake = await first.importText(PLANS);
  await second.decide(cohort, 'P002', 'accept');
  expect([decidedIn(namesake), decidedIn(at('share', 'Removed', 'Audit.planfront'))]).toEqual([
    [],
    ['P001', 'P002'],
  ]);
  expect((await second.ask('storage', { cohort })).removed).toContain('removed from the library by User 0');
  expect((await second.ask('home')).cohorts).toMatchObject([{ name: 'Audit', path: namesake }]);

  await second.ask('restoreCohort', { cohort });
  expect([decidedIn(cohort), readdirSync(at('share', 'Removed'))]).toEqual([['P001', 'P002'], []]);
});

test('three PCs that decide at once through kills, outages, damage and restores lose nothing', async () => {
  const clocks = [0, 120_000, -86_400_000];
  const { pcs, cohort, share, start } = await department(...clocks);
  const random = seededRandom(Number(process.env.PLANFRONT_SEEDS ?? 1));
  const older = readFileSync(cohort);
  const acknowledged = [];
  let [next, isOver] = [0, false];
  const working = clocks.map(async (skewMs, index) => {
    while (!isOver) {
      const id = `P${String((next++ % 200) + 1).padStart(3, '0')}`;
      const note = `Note ${next}`;
      const edit = { kind: 'decide', id, note };
      const outcome = await pcs[index].call('edit', { cohort, edit }).catch(() => ({ ok: false }));
      if (outcome.ok) acknowledged.push(note);
      else pcs[index] = await pcs[index].stop('SIGKILL').then(() => start(`pc${index}`, skewMs));
      await sleep(10);
    }
  });
  const mishaps = [
    () => pcs[Math.floor(random.between(0, 3))].stop('SIGKILL'),
    () => writeFileSync(cohort, older.subarray(0, random.between(0, older.length))),
    () => [cohort, `${cohort}.bak`].forEach((path) => writeFileSync(path, older)),
    // Windows refuses to rename a folder in which a file is open.
    async () => {
      if (process.platform === 'win32') return;
      renameSync(share, `${share}-away`);
      await sleep(100);
      renameSync(`${share}-away`, share);
    },
  ];
  for (let round = 0; round < 12; round++) {
    await sleep(random.between(50, 250));
    await mishaps[round % mishaps.length]();
  }
  isOver = true;
  await Promise.all(working);

  const restarted = await Promise.all(
    pcs.map((pc, index) => pc.stop('SIGKILL').then(() => start(`pc${index}`))),
  );
  for (const pc of restarted) await pc.ask('home');
  const copies = [];
  for (const pc of restarted)
    copies.push(Buffer.from((await pc.ask('cohortCopy', { cohort })).base64, 'base64').toString());
  expect(new Set(copies)).toEqual(new Set([readFileSync(cohort, 'utf8')]));
  expect(acknowledged.length).toBeGreaterThan(10);
  expect(acknowledged.filter((note) => !copies[0].includes(`"note":"${note}"`))).toEqual([]);
});
