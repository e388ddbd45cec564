import { cohortOf, syntheticPlans } from '@planfront/cohort/testing';
import { frontierChart, Narrator } from '@planfront/present';
import { analyse, checkPlans, isShortlisted, type Analysis, type Judged } from '@planfront/review';
import { loadSolver } from '@planfront/solver';
import { expect, test } from 'vitest';
import { cohortReport } from '../cohort/cohort-report';
import { eventfulCohort, LEAST, LETTERHEAD, misplacedText, pagesOf } from '../testing';
import { planSheet } from './plan-sheet';
import { SheetCharts } from './sheet-charts';

const solver = await loadSolver();
const analysis = analyse(solver, eventfulCohort());
const narrator = new Narrator(analysis.cohort.protocol);
const resultOf = (id: string, among = analysis) => among.plans.find(({ plan }) => plan.id === id)!;

async function print(result: Judged, among: Analysis = analysis) {
  const pdf = await planSheet(solver, among, result, LETTERHEAD);
  const pages = await pagesOf(pdf);
  expect(pages).toHaveLength(1);
  expect(await misplacedText(pdf)).toEqual([]);
  return { pdf, text: pages[0]! };
}

test("a sheet gives the plan's values, sentences, peers, charts, note and settings", async () => {
  const result = resultOf('P001');
  const { plan, deciding, gain } = result;
  const { text } = await print(result);
  const target = deciding.targets.rectumGeud!.toFixed(1);
  for (const words of [
    `Rectum gEUD (Gy) ${plan.values.rectumGeud!.toFixed(1)} ${target}`,
    `Allowing for overlap ${target} ${gain.toFixed(1)} ${deciding.score.toFixed(3)} ${deciding.minUncertainty.toFixed(2)}`,
    narrator.comparison(result),
    ...deciding.peers.map(
      ({ id, weight }) =>
        `${id} ${(100 * weight).toFixed(0)} ${resultOf(id).plan.values.rectumGeud!.toFixed(1)}`,
    ),
    'imported as 36.4 Gy',
    'Rectum gEUD against prostate D95',
    'Dose–volume histogram',
    'Decision: Accept, 1 Feb 2026 Hip prosthesis limits the beam angles.',
    'reference 70.3 Gy',
    'Reviewed by',
  ]) {
    expect(text).toContain(words);
  }
});

test('flags, exclusions, a missing overlap and a replan are spelled out', async () => {
  expect((await print(resultOf('P005'))).text).toContain(narrator.flags(resultOf('P005'))[0]!.message);
  expect((await print(resultOf('P003'))).text).toContain('No plan is compared with this one: Hip prosthesis');
  expect((await print(resultOf('P004'))).text).toContain('Assessed without overlap');
  expect((await print(resultOf('P002'))).text).toContain(
    `Replanned ${narrator.replan(analysis.replans[0]!)}`,
  );
});

test('an unmatched plan is called unassessed, and gets no score', async () => {
  const { text } = await print(analysis.plans.find(({ flags }) => flags.includes('unmatched'))!);
  expect(text).toContain('Allowing for overlap – – – – Not assessed');
});

test('a checked plan is not mistaken for the plan of the cohort that has its ID', async () => {
  const peer = resultOf(resultOf('P009').deciding.peers[0]!.id).plan;
  const [checked] = checkPlans(solver, analysis, [
    { id: peer.id, values: { ...peer.values, rectumGeud: peer.values.rectumGeud! + 3 } },
  ]);
  const { text } = await print(checked!);
  expect(text).toContain('Not in the cohort');
  expect(text).toContain(`${peer.id} 100 ${peer.values.rectumGeud!.toFixed(1)}`);
});

test('a long note is printed whole while it fits, and is then cut with a notice', async () => {
  const withNote = async (note: string) => {
    const noted = analyse(solver, eventfulCohort(undefined, note));
    return (await print(resultOf('P001', noted), noted)).text;
  };
  const note = `${'The bowel lies close. '.repeat(22)}The end.`;
  expect(await withNote(note)).toContain(`${note} Results are`);
  for (const endless of ['Word. '.repeat(5000), 'x'.repeat(20_000), 'Line\n'.repeat(500)]) {
    expect(await withNote(endless)).toContain('The note is cut short here');
  }
});

test('the cohort report appends one sheet for each shortlisted plan', async () => {
  const pages = await pagesOf(
    await cohortReport(solver, analysis, LETTERHEAD, { ...LEAST, planSheets: true }),
  );
  const ids = analysis.plans.filter(isShortlisted).map(({ plan }) => plan.id);
  expect(pages.slice(-ids.length).map((page) => /Plan (\S+) Cohort/.exec(page)?.[1])).toEqual(ids);
});

test("in a large cohort a sheet's chart keeps the axes, lines and caption of the one on screen", () => {
  const large = analyse(solver, cohortOf(syntheticPlans(2500)));
  const result = large.plans[1200]!;
  const { x, y, lines, caption, shade } = frontierChart(solver, large, result)!;
  expect(new SheetCharts(solver, large).of(result, [])[0]).toMatchObject({ x, y, lines, caption, shade });
});
