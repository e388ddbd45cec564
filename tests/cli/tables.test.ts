import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_PROTOCOL } from '@planfront/cohort';
import { describe, expect, test } from 'vitest';
import { SettingsStore } from '@planfront/service';
import { scratch } from '../support/cli';
import { SAMPLE_CSV } from '../support/project';

test('a table without gEUD is offered a protocol, which can be saved and used again', () => {
  const { run, json, write } = scratch();
  const file = write('means.csv', 'ID,Rectum mean,PTV D98\nA1,35.6,76.1\nA2,32.2,76.4\n');
  const { status, stderr } = run('analyse', file);
  expect(status).toBe(1);
  expect(stderr).toMatch(/rectum mean against PTV D98\. Its prescription is 78 Gy[^]*--save-protocol/);
  const { plans } = json('analyse', file, '--save-protocol', 'own.json');
  expect(plans.map(({ values }) => values.rectumMean)).toEqual([35.6, 32.2]);
  expect(json('analyse', file, '--protocol', 'own.json').plans).toEqual(plans);
});

test('a layout that is not understood is described by flags', () => {
  const { run, json, write } = scratch();
  const file = write('a.csv', 'Kto,Co,Jak,Ile,Wynik\nK1,Rectum,gEUD,,60.5\nK1,PTV,D,95,71.2\n');
  expect(run('analyse', file).stderr).toContain('--column structure=HEADING');
  const flags = ['id=Kto', 'structure=Co', 'metric=Jak', 'metric=Ile', 'value=Wynik'];
  expect(json('analyse', file, ...flags.map((flag) => `--column=${flag}`)).plans).toMatchObject([
    { id: 'K1', values: { rectumGeud: 60.5, ptvD95: 71.2 } },
  ]);
});

test("a saved protocol's full name wins over a built-in's short one", () => {
  const { json, at } = scratch();
  mkdirSync(at('home'));
  new SettingsStore(at('home')).update(() => ({ protocols: [{ ...DEFAULT_PROTOCOL, name: 'Prostate 60' }] }));
  expect(json('analyse', SAMPLE_CSV, '--protocol', 'Prostate 60').plans).toHaveLength(42);
});

const data = process.env.PLANFRONT_SHARED_DATA;

describe.skipIf(!data)(`reported tables${data ? '' : ' (skipped: PLANFRONT_SHARED_DATA is not set)'}`, () => {
  const at = (name) => join(data, 'reported', 'tables', name);
  const argumentsOf = (line) => {
    const [name, ...flags] = line.split('|');
    return [
      'analyse',
      at(name),
      ...flags.map((flag) => (flag.endsWith('.json') ? `--protocol=${at(flag)}` : flag)),
    ];
  };

  test.each([
    [12, 'attribute.html'],
    [12, 'column-per-plan.xlsx'],
    [42, 'constraint-rows.csv'],
    [12, 'dvh-analytics|--unit=rectumGeud=Gy|--unit=overlap=cc'],
    [12, 'dvh-evaluator|mean.protocol.json'],
    [12, 'dvhmetrics.txt'],
    [12, 'file-per-patient'],
    [28, 'fractionation-column.csv'],
    [12, 'plan-id-repeats.csv|--column=id=UR'],
    [12, 'planscorecard.csv|mean.protocol.json|--column=id=Patient Id'],
    [12, 'ptv-names-vary.csv'],
    [12, 'pydicer.csv|mean.protocol.json'],
    [12, 'raystation-goals.csv|mean.protocol.json|--column=value=goal_value'],
    [12, 'sheet-per-month.xlsx|--sheet=Jan|--sheet=Feb|--sheet=Mar'],
    [12, 'sheet-per-patient.xlsx'],
    [12, 'shifted-row.csv'],
  ])('%i plans, with the values of the clean cohort: %s', (size, line) => {
    const clean = readFileSync(join(data, 'dea', 'prostate-42.csv'), 'utf8').split(/\r?\n/);
    const { plans } = scratch().json(...argumentsOf(line));
    expect(plans).toHaveLength(size);
    for (const { id, values } of plans) {
      const [, geud, d95, overlap] = clean
        .find((row) => row.startsWith(`${id},`))
        .split(',')
        .map(Number);
      expect([values.rectumGeud ?? values.rectumMean, values.ptvD95], id).toEqual([geud, d95]);
      expect(values.overlap ?? overlap, id).toBeCloseTo(overlap, 1);
    }
  });

  test.each([
    [1, 'overlap-cc-unlabelled.csv', /--unit "overlap=cc"/],
    [1, 'patient-and-plan.csv', /--column "id=Patient ID \+ Plan ID"/],
    [1, 'plan-id-repeats.csv', /--column "id=UR \+ PlanID"/],
    [1, 'no-geud.csv|--column=rectumGeud=Rectum V65 (%)', /another kind of metric[^]*from-columns/],
    [0, 'sheet-without-headings.xlsx', /"2025" was not read/],
    [0, 'zero-v70.csv|zero-v70.protocol.json|--strict', /4 plans/],
  ])('exit code %i, and says why: %s', (code, line, text) => {
    const { status, stdout, stderr } = scratch().run(...argumentsOf(line));
    expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(text)]);
  });
});
