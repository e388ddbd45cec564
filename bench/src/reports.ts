import { cohortOf, syntheticPlans } from '@planfront/cohort/testing';
import { count } from '@planfront/present';
import {
  cohortReport,
  exportWorkbook,
  pseudonymise,
  type Contents,
  type Letterhead,
} from '@planfront/report';
import { analyse, type Analysis } from '@planfront/review';
import type { Solver } from '@planfront/solver';
import { duration, liveBytes, medianMs, type Row } from './measuring';

interface Cost {
  readonly pages: number;
  readonly seconds: number;
  readonly megabytes: number;
}

const SIZES = [1_000, 10_000] as const;
const CONTENTS: Contents = { charts: true, replans: true, allPlans: true, method: true, planSheets: false };
/** What a page may cost more in the larger report, for the noise of a shared machine. */
const SLACK = 1.25;
const MEMORY_SAMPLES = 6;

export async function benchReports(solver: Solver, fontFolder: string): Promise<Row[]> {
  const letterhead: Letterhead = {
    version: '0',
    date: '2026-01-01',
    department: 'Benchmark',
    logo: null,
    paper: 'A4',
    fontFolder,
  };
  const analysed = (size: number): Analysis => analyse(solver, cohortOf(syntheticPlans(size)));
  await cohortReport(solver, analysed(100), letterhead, CONTENTS);

  const lines: Row[] = [];
  const costs: Cost[] = [];
  for (const size of SIZES) {
    const analysis = analysed(size);
    const cost = await measure(solver, analysis, letterhead);
    costs.push(cost);
    const plans = count(size, 'plan');
    lines.push(
      {
        what: `Cohort report, ${plans}`,
        result: `${count(cost.pages, 'page')}, ${cost.seconds.toFixed(2)} s, ${cost.megabytes.toFixed(0)} MB`,
      },
      {
        what: `Workbook, ${plans}`,
        result: duration(await medianMs(() => exportWorkbook(analysis, letterhead), 1)),
      },
      { what: `Pseudonyms, ${plans}`, result: duration(await medianMs(() => pseudonymise(analysis), 1)) },
    );
  }
  const [small, large] = costs as [Cost, Cost];
  const growth = (key: keyof Cost): number => large[key] / small[key];
  const against = (what: string, key: keyof Cost): Row => ({
    what: `Growth of a report's ${what}, ${SIZES.map((size) => size.toLocaleString('en-GB')).join(' to ')} plans`,
    result: `${growth(key).toFixed(1)} times, for ${growth('pages').toFixed(1)} times the pages`,
    goal: `at most ${SLACK} times the growth in pages`,
    met: growth(key) <= SLACK * growth('pages'),
  });
  return [...lines, against('time', 'seconds'), against('memory', 'megabytes')];
}

/** Memory is the most that is held at once, sampled in a second run because collecting garbage takes time. */
async function measure(solver: Solver, analysis: Analysis, letterhead: Letterhead): Promise<Cost> {
  const before = liveBytes();
  const start = performance.now();
  const { pages } = await cohortReport(solver, analysis, letterhead, CONTENTS);
  const seconds = (performance.now() - start) / 1000;

  let peak = before;
  const onProgress = (_stage: string, done: number, total: number): void => {
    if (done % Math.ceil(total / MEMORY_SAMPLES) === 0 || done >= total - 1)
      peak = Math.max(peak, liveBytes());
  };
  await cohortReport(solver, analysis, { ...letterhead, onProgress }, CONTENTS);
  return { pages, seconds, megabytes: (peak - before) / 1e6 };
}
