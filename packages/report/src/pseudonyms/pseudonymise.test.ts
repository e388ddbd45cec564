import {
  applyEdit,
  createAct,
  editAct,
  History,
  historyEntries,
  planName,
  type Cohort,
} from '@planfront/cohort';
import { cohortOf, syntheticPlans } from '@planfront/cohort/testing';
import { say } from '@planfront/present';
import { analyse, checkPlans, fingerprint } from '@planfront/review';
import { loadSolver } from '@planfront/solver';
import { getDocumentProxy, getMeta } from 'unpdf';
import { expect, test } from 'vitest';
import { CFB } from 'xlsx';
import { cohortReport } from '../cohort/cohort-report';
import { exportCsv, exportWorkbook } from '../export/workbook';
import { planSheet } from '../sheet/plan-sheet';
import { eventfulCohort, EVERYTHING, LETTERHEAD, pagesOf } from '../testing';
import { pseudonymise, pseudonymiseHistory } from './pseudonymise';

const solver = await loadSolver();
const SECRET = /zq/i;
const ALIAS = /\b[A-Z]{2}\w-\w{3}\b|(?:Person|File|Sheet) \w{3}/g;

/** Every ID, and every name that could hold one, has "ZQ" in it. */
function revealingCohort(): Cohort {
  const cohort = eventfulCohort((id) => `ZQ${id}`, 'Same anatomy as zqp007; see ZQP555, which has left.');
  const file = 'C:\\Patients\\ZQ folder\\ZQ list.xlsx';
  const plans = cohort.plans.map((plan) => ({ ...plan, source: { file, sheet: 'ZQ sheet', row: 2 } }));
  return {
    ...cohort,
    name: 'ZQ cohort',
    lastImport: { by: 'Zqa Zqb', at: '2026-03-04T10:00:00+01:00', ids: ['ZQ-typo'] },
    plans: [
      ...plans,
      {
        id: 'ZQ-typo',
        values: { rectumGeud: 45, ptvD95: 71, overlap: 9 },
        planner: 'Zqa Zqb',
        technique: 'as for ZQP010',
        decision: {
          choice: 'accept',
          date: '2026-03-04',
          by: 'Zqa Zqb',
          note: 'Asked Zqa Zqb; zqb agrees. See ZQ list.',
        },
      },
      { id: 'ZQ-orphan', replanOf: 'ZQ-gone', values: { rectumGeud: 61, ptvD95: 71, overlap: 9 } },
      { id: 'ZQ-unusable', values: { rectumGeud: 6100, ptvD95: 71 } },
    ],
    skipped: [
      { file, sheet: 'ZQ sheet', row: 9, id: 'ZQ-twice', reason: 'ZQ-TWICE is also in ZQ list.xlsx.' },
    ],
    notices: [
      {
        code: 'units',
        file,
        message: `${file}, sheet "ZQ sheet": the doses of zqp001 in ZQ folder were read as cGy.`,
      },
    ],
  };
}

const original = analyse(solver, revealingCohort());
const disguised = (of, plans = []) => {
  const result = pseudonymise(of, plans);
  return { ...result, analysis: analyse(solver, result.cohort) };
};
const { analysis, pseudonymOf, key, ...rest } = disguised(original, [
  { id: 'ZQ-new', values: { rectumGeud: 63, ptvD95: 71, overlap: 9 } },
]);
const checked = checkPlans(solver, analysis, rest.checked);

test('no ID, file, folder or cohort name remains in the analysis', () => {
  expect(original.warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['suspect-benchmark', 'no-overlap', 'unknown-original', 'units']),
  );
  const [all] =
    JSON.stringify([analysis, checked])
      .replace(ALIAS, '')
      .match(/.{0,30}zq.{0,30}/i) ?? [];
  expect(all).toBeUndefined();
  expect(say(analysis.warnings.at(-1))).toContain('withheld');
});

test('nor in the text, bookmarks or metadata of any file, which all use the same pseudonyms', async () => {
  const pdfs = [
    await cohortReport(solver, analysis, LETTERHEAD, { ...EVERYTHING, trends: true, planners: true }),
    await planSheet(solver, analysis, checked[0]!, LETTERHEAD),
  ];
  const printed = await Promise.all(
    pdfs.map(async (pdf) => {
      const opened = await getDocumentProxy(pdf.bytes.slice());
      return JSON.stringify([await pagesOf(pdf), await getMeta(opened), await opened.getOutline()]);
    }),
  );
  const parts = CFB.read(Buffer.from(exportWorkbook(analysis, LETTERHEAD)), { type: 'buffer' }).FileIndex;
  const workbook = parts
    .map(({ content }: { content?: Uint8Array }) => Buffer.from(content ?? []).toString())
    .join();
  const csv = new TextDecoder().decode(exportCsv(analysis));
  for (const text of [...printed, workbook, csv]) expect(text.replace(ALIAS, '')).not.toMatch(SECRET);
  for (const text of [printed[0], workbook, csv])
    expect(text).toContain(`Same anatomy as ${pseudonymOf.get('ZQP007')}`);
  expect(printed[1]).toContain(`Plan ${pseudonymOf.get('ZQ-new')}`);
});

test('the results and the fingerprint are unchanged', () => {
  expect(fingerprint(analysis)).toBe(fingerprint(original));
  const twins = new Map(analysis.plans.map((result) => [result.plan.id, result]));
  for (const { plan, verdict, gain, excess, flags, deciding } of original.plans) {
    expect(twins.get(pseudonymOf.get(plan.id)!)).toMatchObject({
      verdict,
      flags,
      gain: expect.closeTo(gain, 7),
      excess: excess && expect.closeTo(excess, 7),
      deciding: { minUncertainty: expect.closeTo(deciding.minUncertainty, 7) },
    });
  }
  expect(analysis.replans[0]!.replan).toBe(twins.get(pseudonymOf.get('ZQP002b')!));
});

test('the key pairs each pseudonym with its ID, in an order unlike that of the IDs', () => {
  const [headings, ...rows] = new TextDecoder().decode(key).trim().split('\r\n');
  expect(headings).toBe('Pseudonym,Plan ID');
  const pairs = rows.map((row) => row.split(',') as [string, string]);
  expect(new Map(pairs.map(([code, id]) => [id, code]))).toEqual(pseudonymOf);
  expect(new Set(pseudonymOf.values()).size).toBe(pseudonymOf.size);
  const ids = pairs.map(([, id]) => id);
  expect(ids).not.toEqual(ids.toSorted());
});

test('pseudonyms survive reordering, decisions and corrections, but differ between cohorts', () => {
  const cohort = cohortOf(syntheticPlans(12));
  const codesOf = (one: Cohort) => pseudonymise(analyse(solver, one)).pseudonymOf;
  const corrected = applyEdit(
    cohort,
    { kind: 'correct', id: 'P003', values: { rectumGeud: 60 } },
    '2026-03-04',
  );
  const decided = applyEdit(
    corrected,
    { kind: 'decide', id: 'P004', choice: 'accept', note: '' },
    '2026-03-04',
  );
  expect(codesOf({ ...decided, plans: decided.plans.toReversed() })).toEqual(codesOf(cohort));
  expect(codesOf(cohortOf(syntheticPlans(12, 2))).get('P001')).not.toBe(codesOf(cohort).get('P001'));
});

test('where IDs are small numbers, warnings name the pseudonyms and keep their counts', () => {
  const plans = syntheticPlans(9).map((plan, at) => ({ ...plan, id: String(at + 1) }));
  for (const plan of plans.slice(1, 8)) delete plan.values.overlap;
  const numbered = analyse(solver, cohortOf(plans));
  const result = disguised(numbered);
  const messageOf = (code: string, { warnings } = result.analysis) =>
    say(warnings.find((warning) => warning.code === code));
  expect(messageOf('small-cohort')).toBe(messageOf('small-cohort', numbered));
  expect(messageOf('no-overlap')).toMatch(/^(\w{3}-\w{3},? ){5}and 2 more were assessed without overlap/);
});

test('the plans that a finding names get pseudonyms, in their order and not that of the IDs', () => {
  const ids = ['P001', 'P002', 'P003', 'P004', 'P005', 'never imported'];
  const notices = [{ code: 'similar-id', plans: ids.map(planName) }];
  const result = pseudonymise(analyse(solver, { ...cohortOf(syntheticPlans(9)), notices }));
  const codes = ids.map((id) => result.pseudonymOf.get(id));
  expect(codes).not.toEqual(codes.toSorted());
  expect(result.cohort.notices[0].plans.map(({ text }) => text)).toEqual(codes.toSorted());
});

test('a person has one alias, as planner, as author and in a note', () => {
  const { planner, decision } = analysis.cohort.plans.find(({ id }) => id === pseudonymOf.get('ZQ-typo'));
  expect(planner).toMatch(/^Person \w{3}$/);
  expect(decision).toMatchObject({
    by: planner,
    note: `Asked ${planner}; [withheld] agrees. See [withheld].`,
  });
  expect(analysis.cohort.lastImport).toMatchObject({ by: planner, ids: [pseudonymOf.get('ZQ-typo')] });
});

test('a history has the pseudonyms of the reports, and names no plan, person or file', () => {
  const by = { user: 'zquser', name: 'Zqa Zqb' };
  const { lastImport, ...cohort } = revealingCohort();
  const history = new History([
    { id: '0', counter: 0, after: [], by, at: '2026-03-04', act: createAct(cohort, 's') },
  ]);
  for (const edit of [
    { kind: 'decide', id: 'ZQP001', choice: 'replan', note: 'Like ZQP002, says zquser' },
    { kind: 'rename', name: 'ZQ renamed' },
    { kind: 'link', id: 'ZQP004', original: 'ZQP003' },
  ])
    history.add([
      { id: edit.kind, ...history.next, by, at: '2026-03-05', act: editAct(history.cohort, edit) },
    ]);
  const { entries } = pseudonymiseHistory(history.cohort, historyEntries(history));
  expect(JSON.stringify(entries).replace(ALIAS, '')).not.toMatch(SECRET);
  expect(entries.find(({ change }) => change === '2').plan).toBe(pseudonymOf.get('ZQP001'));
});

test('the warning that two IDs are alike is kept, though their pseudonyms are not', () => {
  const plans = syntheticPlans(9).map((plan, at) => ({ ...plan, id: ['0012345', '12345'][at] ?? plan.id }));
  const result = disguised(analyse(solver, cohortOf(plans)));
  const warning = say(result.analysis.warnings.find(({ code }) => code === 'similar-id'));
  expect(warning).toContain(result.pseudonymOf.get('0012345'));
  expect(warning).not.toContain('12345');
});

test('more people than there are short codes each get an alias of their own', () => {
  const plans = syntheticPlans(10_000).map((plan, at) => ({ ...plan, planner: `planner ${at}` }));
  const { cohort } = pseudonymise({ cohort: cohortOf(plans), warnings: [] });
  expect(new Set(cohort.plans.map(({ planner }) => planner)).size).toBe(10_000);
});
