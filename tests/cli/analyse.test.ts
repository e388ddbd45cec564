import { readFileSync } from 'node:fs';
import { csvOf, syntheticPlans } from '@planfront/cohort/testing';
import { expect, test } from 'vitest';
import { byId, example1, scratch } from '../support/cli';
import { HEADINGS, SAMPLE_CSV, SAMPLE_XLSX } from '../support/project';

const near = (value) => expect.closeTo(value, 9);

test("the paper's Example 1 comes out in rank order, with peers and targets", () => {
  const folder = scratch();
  const { plans } = folder.json('analyse', ...example1(folder));
  expect(plans.map(({ id, rank }) => `${rank}${id}`)).toEqual(['1F', '2E', '3A', '4B', '5C', '6D']);
  expect(plans[0].withoutOverlap).toMatchObject({ score: near(5 / 18), minUncertainty: near(17 / 14) });
  expect(plans[1]).toMatchObject({
    verdict: 'review',
    flags: [],
    values: { x: 8, y: 5 },
    withOverlap: null,
    withoutOverlap: {
      score: near(13 / 24),
      minUncertainty: near(11 / 14),
      status: 'capable',
      ceilingLimited: false,
      superEfficiency: near(13 / 24),
      peers: [
        { id: 'B', weight: near(2 / 3) },
        { id: 'C', weight: near(1 / 3) },
      ],
      targets: { x: near(13 / 3), y: 5 },
    },
  });
  expect(byId(plans).D).toMatchObject({ flags: ['unmatched'], withoutOverlap: { superEfficiency: null } });
});

test('the stepwise method takes a step and a cap', () => {
  const folder = scratch();
  const stepwise = (...flags) =>
    byId(folder.json('analyze', ...example1(folder), '--method', 'stepwise', ...flags).plans);
  expect([stepwise().E, stepwise().F].map((plan) => plan.withoutOverlap.minUncertainty)).toEqual([
    0.79, 1.22,
  ]);
  const coarse = stepwise('--step', '0.3', '--cap', '1');
  expect(coarse.E.withoutOverlap).toMatchObject({ minUncertainty: 0.9, status: 'capable' });
  expect(coarse.F).toMatchObject({
    verdict: 'replan',
    withoutOverlap: { minUncertainty: near(17 / 14), status: 'incapable' },
  });
});

test('--sigma adds the robust score', () => {
  const folder = scratch();
  const { E } = byId(folder.json('analyse', ...example1(folder), '--sigma', '0.5').plans);
  // E moves to (7.5, 5.5), and BC to (3.5, 3.5)–(7.5, 6.5), which reaches 5.5 at x = 37/6.
  expect(E.withoutOverlap.robustScore).toBeCloseTo(37 / 6 / 7.5, 9);
});

test('explain prints the peers, the DEA distance and the deciding facet', () => {
  const folder = scratch();
  const { stdout } = folder.run('explain', ...example1(folder), '--plan', 'E');
  expect(stdout).toMatch(/B +0\.667/);
  expect(stdout).toContain('DEA distance: 3.6667, to the facet through B and C');
  const { decidingFacets, facets, robustCurve } = folder.json(
    'explain',
    ...example1(folder),
    '--plan',
    'F',
  ).withoutOverlap;
  expect(decidingFacets.score).toMatchObject({ members: ['A', 'B'], deaDistance: near(13 / 3) });
  expect(decidingFacets.uncertainty).toMatchObject({ members: ['B', 'C'], uncertainty: near(17 / 14) });
  expect(facets).toHaveLength(5);
  expect([robustCurve.points[0], robustCurve.points.at(-1)]).toEqual([
    { sigma: 0, score: near(5 / 18) },
    { sigma: 3.6, score: 1 },
  ]);
});

test('the sample gives the same as a CSV file and as a workbook: 37 plans and 5 replans', () => {
  const { json } = scratch();
  const [csv, workbook] = [SAMPLE_CSV, SAMPLE_XLSX].map((file) => json('analyse', file));
  const withoutSource = ({ plans }) => plans.map((plan) => ({ ...plan, source: null }));
  expect(withoutSource(workbook)).toEqual(withoutSource(csv));
  expect([csv.plans.length, csv.replans.length, csv.skipped, csv.warnings]).toEqual([42, 5, [], []]);
});

test('the table speaks in Gy, and an ID cannot steer the terminal', () => {
  const { run, write } = scratch();
  const { stdout } = run(
    'analyse',
    write('plans.csv', `${HEADINGS}\nbest,58,72,10\n"a\x1b[2Jb",61.5,71,9\n`),
  );
  expect(stdout).toMatch(/1 +a.?\[2Jb +Review +61\.5 +58\.0 +3\.5 +71\.0 +9\.0/);
  expect(stdout).not.toContain('\x1b');
});

test('a row set aside is named on standard error and in the JSON, and fails --strict', () => {
  const { run, json, write } = scratch();
  const file = write('audit.csv', `${csvOf(syntheticPlans(12))}P900,6100,71,9\n`);
  expect(json('analyse', file).skipped).toEqual([
    { file: 'audit.csv', row: 14, id: 'P900', reason: expect.stringContaining('cGy') },
  ]);
  const strict = run('analyse', file, '--strict');
  expect(strict.status).toBe(1);
  expect(strict.stderr).toContain('audit.csv, row 14 (P900)');
});

test('a question becomes an error that names the flag, and the flag answers it', () => {
  const { run, json, write } = scratch();
  const file = write('two.csv', 'Plan,Rectum gEUD,PTV1 D95,PTV2 D95\nA,60,71,73\nB,61,72,74\n');
  expect(run('analyse', file)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--column "ptvD95=PTV2 D95"'),
  });
  expect(byId(json('analyse', file, '--column', 'ptvD95=PTV2 D95').plans).A.values.ptvD95).toBe(73);
});

test('a cohort of another prescription is refused with the protocol that fits it', () => {
  const { run, json, write } = scratch();
  const file = write('sixty.csv', `${HEADINGS}\nA,48,58.2,9\nB,49,58.6,12\nC,50,57.9,8\n`);
  expect(run('analyse', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Prostate 60 Gy'),
  });
  expect(json('analyse', file, '--protocol', '60').plans).toHaveLength(3);
});

test('a protocol saved by Notepad is read, and a faulty one is refused at its place', () => {
  const folder = scratch();
  const [file, , protocol] = example1(folder);
  const text = readFileSync(protocol, 'utf8');
  folder.write('wide.json', Buffer.from(`\ufeff${text}`, 'utf16le'));
  expect(folder.json('analyse', file, '--protocol', 'wide.json').plans).toHaveLength(6);
  folder.write('typo.json', text.replace('"role":"output"', '"role":"output","refrence":2'));
  expect(folder.run('analyse', file, '--protocol', 'typo.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/typo\.json: variable 2 .*"refrence"/),
  });
});

test.each([
  [2, 'frobnicate'],
  [2, 'analyse'],
  [2, 'analyse SAMPLE --no-such-flag'],
  [2, 'analyse SAMPLE --method guess'],
  [2, 'analyse SAMPLE --step 0.1'],
  [2, 'analyse SAMPLE --sigma lots'],
  [2, 'analyse SAMPLE --protocol lung'],
  [2, 'report SAMPLE'],
  [2, 'report SAMPLE --out report.docx'],
  [2, 'explain SAMPLE'],
  [2, 'check SAMPLE --value rectum=60'],
  [2, 'serve --port 99999'],
  [1, 'analyse missing.csv'],
  [1, 'analyse SAMPLE --protocol missing.json'],
  [1, 'explain SAMPLE --plan nobody'],
  [1, 'report SAMPLE --out no/such/folder/report.pdf'],
  [1, 'measure SAMPLE'],
])('exit code %i, a message and no stack trace: %s', (code, line) => {
  const { status, stdout, stderr } = scratch().run(
    ...line.split(' ').map((word) => (word === 'SAMPLE' ? SAMPLE_CSV : word)),
  );
  expect([status, stdout]).toEqual([code, '']);
  expect(stderr).toMatch(/\w+.*\.\n$/);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a goal is checked against a column that spells its metric in another way', () => {
  const { write, json } = scratch();
  const protocol = {
    name: 'Own',
    maxUncertainty: 3.6,
    geudExponent: 8,
    variables: [{ key: 'x', role: 'input', unit: 'Gy', structure: 'Rectum', metric: 'gEUD' }],
    goals: [{ structure: 'Rectum', metric: 'gEUD(8)', max: 60 }],
  };
  const files = [write('own.csv', 'plan,x\nA,55\nB,62\n'), write('own.json', JSON.stringify(protocol))];
  const { A, B } = byId(json('analyse', files[0], '--protocol', files[1]).plans);
  expect([A.goals, B.goals]).toMatchObject([[{ value: 55, isMet: true }], [{ value: 62, isMet: false }]]);
});
