import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { UserError } from '@planfront/cohort';
import { cohortOf, plan, syntheticPlans } from '@planfront/cohort/testing';
import { seededRandom } from '@planfront/solver/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readStoredCohort } from './stored-cohort';
import { department } from './testing';

const SEEDS = Number(process.env.PLANFRONT_SEEDS ?? 10);
const STEPS = 80;
const USERS = ['ann', 'bob', 'cat'];
const DAY_MS = 86_400_000;

/** Three PCs and one share, on the real disk. tests/service has the same with real processes, and so real kills. */
test.each(Array.from({ length: SEEDS }, (_, index) => index + 1))(
  'every acknowledged change ends in the history on every PC, and all agree (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const upTo = (limit) => Math.floor(random.between(0, limit));
    const pick = (items) => items[upTo(items.length)];
    const { root, share, pc, unplug, plugIn } = department();
    const pcs = USERS.map((user) => ({
      user,
      library: pc(user),
      clock: 1.8e12 + random.between(-400, 400) * DAY_MS,
    }));
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const { path } = pcs[0].library.create({ ...cohortOf(syntheticPlans(6, seed)), name: 'Audit' });
    for (const { library } of pcs) library.open(path);

    const acknowledged = new Set();
    const oldFiles = [readFileSync(path)];
    const nightly = join(root, 'nightly');
    cpSync(share, nightly, { recursive: true });
    let isAway = false;
    const disk = () => (isAway ? `${share}-away` : share);
    const filesOnDisk = () =>
      readdirSync(disk(), { recursive: true })
        .filter((name) => /\.planfront(\.bak)?$/.test(name))
        .sort();

    const work = (own) => {
      const open = own.library.open(path);
      const { id } = pick(open.cohort.plans) ?? { id: 'P001' };
      try {
        pick([
          () => open.edit({ kind: 'decide', id, choice: pick(['replan', 'accept', 'undecided']) }),
          () => open.edit({ kind: 'decide', id, note: `Note ${upTo(99)}` }),
          () => open.edit({ kind: 'correct', id, values: { rectumGeud: 50 + upTo(20) } }),
          () => open.edit({ kind: 'leave-out', id, reason: pick(['Spacer', null]) }),
          () => open.edit({ kind: pick(['remove', 'decide']), id }),
          () => open.add({ plans: [plan(`N${upTo(9)}`, 50 + upTo(20), 71, 9)], skipped: [], notices: [] }),
          () => open.undo(),
          () => open.redo(),
          () => open.setRemoved(upTo(3) === 0),
        ])();
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
      for (const change of open.history.changes)
        if (change.by?.user === own.user) acknowledged.add(change.id);
    };
    const mishaps = [
      function kill(own) {
        // What a process leaves that dies while saving: its lock, a temporary file, and half a line of its journal.
        writeFileSync(join(disk(), 'Audit.planfront.lock'), `${process.pid} ${hostname()} dead`);
        writeFileSync(join(disk(), '.planfront-0123456789ab.tmp'), '{"form');
        const journals = join(root, own.user, 'journals');
        for (const name of readdirSync(journals))
          if (name.endsWith('.jsonl')) appendFileSync(join(journals, name), '\n{"id":"12');
        own.library = pc(own.user);
      },
      function outage() {
        (isAway ? plugIn : unplug)();
        isAway = !isAway;
      },
      function damage() {
        for (const name of filesOnDisk().filter(() => upTo(3) > 0)) {
          const bytes = readFileSync(join(disk(), name));
          const at = 40 + upTo(bytes.length - 40);
          writeFileSync(
            join(disk(), name),
            pick([
              bytes.subarray(0, at),
              Buffer.alloc(0),
              bytes.map((byte, index) => (index === at ? byte ^ 1 : byte)),
            ]),
          );
        }
      },
      function olderFile() {
        writeFileSync(
          join(
            disk(),
            pick(['Audit.planfront', 'Audit.planfront.bak', `Audit (conflict ${upTo(3)}).planfront`]),
          ),
          pick(oldFiles),
        );
      },
      function deletion() {
        for (const name of filesOnDisk().filter(() => upTo(2) > 0)) rmSync(join(disk(), name));
      },
      function restoreOfTheShare() {
        rmSync(disk(), { recursive: true });
        mkdirSync(disk());
        cpSync(nightly, disk(), { recursive: true });
      },
      function backUp() {
        rmSync(nightly, { recursive: true });
        cpSync(disk(), nightly, { recursive: true });
        if (existsSync(path)) oldFiles.push(readFileSync(path));
      },
      (own) => own.library.list(),
    ];

    for (let step = 0; step < STEPS; step++) {
      const own = pick(pcs);
      vi.setSystemTime((own.clock += upTo(60_000)));
      if (upTo(3) > 0) work(own);
      else pick(mishaps)(own);
    }

    if (isAway) plugIn();
    for (const user of USERS) pc(user).open(path).setRemoved(false);
    // Each PC is started twice: once to give what it has, and once to take what the others gave.
    const opened = [...USERS, ...USERS].map((user) => pc(user).open(path)).slice(USERS.length);

    const stored = readStoredCohort(opened[0].path);
    expect([...acknowledged].filter((id) => !stored.history.find(id))).toEqual([]);
    expect(acknowledged.size).toBeGreaterThan(15);
    for (const open of opened) {
      expect(open.unsaved).toBeNull();
      expect(open.history.changes).toEqual(stored.history.changes);
      expect(open.cohort).toEqual(stored.cohort);
    }
    expect(
      pc('dan')
        .list()
        .cohorts.filter(({ summary }) => summary),
    ).toHaveLength(1);
  },
);
