import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { byId, scratch } from '../support/cli';

const data = process.env.PLANFRONT_SHARED_DATA;
const at = (...names) => join(data, ...names);
const namesIn = (...folder) => (data ? readdirSync(at(...folder)) : ['any']);

/** Each heading of an expected file is a path into the JSON. */
function expectResults(plans, name) {
  const [[, ...paths], ...rows] = readFileSync(at('dea', `${name}.expected.csv`), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const found = byId(plans);
  expect(plans).toHaveLength(rows.length);
  for (const [id, ...cells] of rows) {
    cells.forEach((cell, index) => {
      const value = paths[index].split('.').reduce((part, key) => part[key], found[id]);
      const place = `${id} ${paths[index]}`;
      if (Number.isNaN(Number(cell))) expect(String(value ?? 'infeasible'), place).toBe(cell);
      else
        expect(Math.abs((value ?? NaN) - Number(cell)), place).toBeLessThanOrEqual(
          1e-6 * Math.max(1, Math.abs(Number(cell))),
        );
    });
  }
}

describe.skipIf(!data)(`reference data${data ? '' : ' (skipped: PLANFRONT_SHARED_DATA is not set)'}`, () => {
  const sets = namesIn('dea').flatMap((name) =>
    data ? (/^(.*)\.expected\.csv$/.exec(name)?.[1] ?? []) : name,
  );
  const analyseSet = (name) =>
    scratch().json('analyse', at('dea', `${name}.csv`), '--protocol', at('dea', `${name}.protocol.json`));
  const trouble = (name) => scratch().json('analyse', at('spreadsheets', 'trouble', `${name}.csv`));
  const suspects = ({ plans }) =>
    plans.filter(({ flags }) => flags.includes('suspect-benchmark')).map(({ id }) => id);

  test.each(sets)('%s matches its independent answers', (name) =>
    expectResults(analyseSet(name).plans, name),
  );

  test.each(namesIn('spreadsheets', 'same'))('%s gives the clean answer with no question', (name) => {
    expectResults(scratch().json('analyse', at('spreadsheets', 'same', name)).plans, 'prostate-42');
  });

  test('plans normalised to D95 are warned of', () => {
    expect(analyseSet('pinned-d95').warnings.map(({ code }) => code)).toContain('pinned-output');
  });

  test('rows with gaps, in cGy or of another prescription are set aside', () => {
    expect(trouble('gaps').skipped.map(({ id, row }) => `${id} ${row}`)).toEqual([
      'P005 6',
      'P010 11',
      'P015 16',
    ]);
    expect(trouble('one-row-in-cgy').skipped).toMatchObject([
      { id: 'P007', reason: expect.stringContaining('cGy') },
    ]);
    const mixed = trouble('two-prescriptions');
    expect([mixed.plans.length, mixed.skipped.length]).toEqual([31, 11]);
  });

  test('a duplicate ID loses no plan, and the warning names both rows', () => {
    const { plans, warnings } = trouble('duplicate-id');
    const rows = plans
      .filter(({ id }) => id.startsWith('P003'))
      .map(({ source }) => source.row)
      .sort((a, b) => a - b);
    expect([plans.length, rows.length]).toEqual([42, 2]);
    expect(warnings).toContainEqual({
      code: 'duplicate-id',
      message: expect.stringMatching(`P003.*row ${rows[0]} .*row ${rows[1]} `),
    });
  });

  test('two D95 columns are both named, with the flag that chooses', () => {
    const { status, stderr } = scratch().run('analyse', at('spreadsheets', 'trouble', 'two-d95-columns.csv'));
    expect(status).toBe(1);
    expect(stderr).toMatch(/--column .*PTV_High D95.*\n.*--column .*PTV_Boost D95/);
  });

  test('a file without overlap is analysed without, and says so', () => {
    const { plans, warnings } = trouble('no-overlap');
    expect(plans.map(({ withOverlap }) => withOverlap)).toEqual(Array(42).fill(null));
    expect(warnings.map(({ code }) => code)).toContain('no-overlap');
  });

  test('a mistyped dose is a suspect benchmark, and the clean cohort has none', () => {
    expect([suspects(trouble('mistyped-dose')), suspects(analyseSet('prostate-42'))]).toEqual([['P011'], []]);
  });

  test('at most a tenth of 321 plans from one procedure are listed', () => {
    expect(
      analyseSet('openkbp-321').plans.filter(({ verdict }) => verdict !== 'none').length,
    ).toBeLessThanOrEqual(32);
  });

  test('a mistyped dose moves no usual dose by 0.5 Gy', () => {
    const clean = byId(analyseSet('prostate-42').plans);
    const moves = trouble('mistyped-dose').plans.flatMap(({ id, usual }) =>
      usual ? Math.abs(usual.rectumGeud.value - clean[id].usual.rectumGeud.value) : [],
    );
    expect([moves.length > 38, Math.max(...moves) < 0.5]).toEqual([true, true]);
  });

  test('measure gives every reference metric within its tolerance', () => {
    const rows = readFileSync(at('measures.csv'), 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(','));
    const { json } = scratch();
    for (const paths of new Set(rows.map(([first]) => first))) {
      const own = rows.filter(([first]) => first === paths);
      const { plans } = json(
        'measure',
        ...paths.split(' ').map((path) => at(path)),
        ...own.flatMap(([, metric]) => ['--metric', metric]),
      );
      for (const [, metric, value, tolerance] of own) {
        expect(
          Math.abs((plans[0].values[metric] ?? NaN) - Number(value)),
          `${paths} ${metric}`,
        ).toBeLessThanOrEqual(Number(tolerance));
      }
    }
  });
});
