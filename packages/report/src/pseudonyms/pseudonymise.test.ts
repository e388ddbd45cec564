import { applyEdit, type Cohort } from '@planfront/cohort';
import { cohortOf, syntheticPlans } from '@planfront/cohort/testing';
import { analyse, checkPlans, fingerprint } from '@planfront/review';
import { loadSolver } from '@planfront/solver';
import { getDocumentProxy, getMeta } from 'unpdf';
import { expect, test } from 'vitest';
import { CFB } from 'xlsx';
import { cohortReport } from '../cohort/cohort-report';
import { exportCsv, exportWorkbook } from '../export/workbook';
import { planSheet } from '../sheet/plan-sheet';
import { eventfulCohort, EVERYTHING, LETTERHEAD, pagesOf } from '../testing';
import { pseudonymise } from './pseudonymise';

const solver = await loadSolver();
const SECRET = /zq/i;

/** Every ID, and every name that could hold one, has "ZQ" in it. */
function revealingCohort(): Cohort {
  const cohort = eventfulCohort((id) => `ZQ${id}`, 'Same anatomy as zqp007; see ZQP555, which has left.');
  const file = 'C:\\Patients\\ZQ folder\\ZQ list.xlsx';
  const plans = cohort.plans.map((plan) => ({ ...plan, source: { file, sheet: 'ZQ sheet', row: 2 } }));
  return {
    ...cohort,
    name: 'ZQ cohort',
    plans: [
      ...plans,
      { id: 'ZQ-typo', values: { rectumGeud: 45, ptvD95: 71, overlap: 9 }, planner: 'as for ZQP010' },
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
const newPlans = checkPlans(solver, original, [
  { id: 'ZQ-new', values: { rectumGeud: 63, ptvD95: 71, overlap: 9 } },
]);
const { analysis, checked, pseudonymOf, key } = pseudonymise(original, newPlans);

test('no ID, file, folder or cohort name remains in the analysis', () => {
  expect(original.warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['suspect-benchmark', 'no-overlap', 'unknown-original', 'units']),
  );
  const [all] =
    JSON.stringify([analysis, checked])
      .replace(/\b[A-Z]{2}\w-\w{3}\b/g, '')
      .match(/.{0,30}zq.{0,30}/i) ?? [];
  expect(all).toBeUndefined();
  expect(analysis.warnings.at(-1)!.message).toContain(
    `the doses of ${pseudonymOf.get('ZQP001')} in a folder were read as cGy.`,
  );
});

test('nor in the text, bookmarks or metadata of any file, which all use the same pseudonyms', async () => {
  const pdfs = [
    await cohortReport(solver, analysis, LETTERHEAD, EVERYTHING),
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
  for (const text of [...printed, workbook, csv])
    expect(text.replace(/\b[A-Z]{2}\w-\w{3}\b/g, '')).not.toMatch(SECRET);
  for (const text of [printed[0], workbook, csv])
    expect(text).toContain(`Same anatomy as ${pseudonymOf.get('ZQP007')}`);
  expect(printed[1]).toContain(`Plan ${pseudonymOf.get('ZQ-new')}`);
});

test('the results and the fingerprint are unchanged, and ranked as the pseudonymised cohort would be', () => {
  expect(fingerprint(analysis)).toBe(fingerprint(original));
  const twins = new Map(analysis.plans.map((result) => [result.plan.id, result]));
  for (const { plan, verdict, gain, deciding } of original.plans) {
    const peers = deciding.peers.map(({ id, weight }) => ({ id: pseudonymOf.get(id), weight }));
    expect(twins.get(pseudonymOf.get(plan.id)!)).toMatchObject({
      verdict,
      gain,
      deciding: { ...deciding, peers },
    });
  }
  expect(analysis.replans[0]!.replan).toBe(twins.get(pseudonymOf.get('ZQP002b')!));
  expect([...twins.keys()]).toEqual(analyse(solver, analysis.cohort).plans.map(({ plan }) => plan.id));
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
  const result = pseudonymise(numbered);
  const messageOf = (code: string, { warnings } = result.analysis) =>
    warnings.find((warning) => warning.code === code)!.message;
  expect(messageOf('small-cohort')).toBe(messageOf('small-cohort', numbered));
  expect(messageOf('no-overlap')).toMatch(/^(\w{3}-\w{3},? ){5}and 2 more were assessed without overlap/);
});

test('the plans and files that a notice concerns get their pseudonyms, or are withheld if the cohort lacks them', () => {
  const plans = syntheticPlans(9).map((plan, at) => ({ ...plan, id: String(at + 1) }));
  const message =
    'It is cut off. This concerns 5 cases: 3 (4 % of PTV, twice), family name/dose file, 7 and 2 more.';
  const result = pseudonymise(analyse(solver, { ...cohortOf(plans), notices: [{ code: 'cut', message }] }));
  const [three, seven] = ['3', '7'].map((id) => result.pseudonymOf.get(id));
  expect(result.analysis.warnings.at(-1)!.message).toBe(
    `It is cut off. This concerns 5 cases: ${three} (4 % of PTV, twice), [withheld], ${seven} and 2 more.`,
  );
});
