import { readFileSync } from 'node:fs';
import { changeProtocol, findProtocol } from '@planfront/cohort';
import { cohortOf } from '@planfront/cohort/testing';
import { measureCurve } from '@planfront/dose';
import { fileFromBytes } from '@planfront/files';
import { acceptImport, Batch } from '@planfront/import';
import { say, usualChart } from '@planfront/present';
import { analyse } from '@planfront/review';
import { loadSolver } from '@planfront/solver';
import { beforeAll, describe, expect, test } from 'vitest';

const data = process.env.PLANFRONT_SHARED_DATA;
const solver = await loadSolver();
const protocol = findProtocol('Head and neck 70 Gy, parotids');
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const deviation = (values) => Math.sqrt(mean(values.map((value) => (value - mean(values)) ** 2)));

describe.skipIf(!data)(
  `94 head and neck patients${data ? '' : ' (skipped: PLANFRONT_SHARED_DATA is not set)'}`,
  () => {
    let cohort;
    beforeAll(async () => {
      const batch = await Batch.open([
        fileFromBytes('patients.zip', readFileSync(`${data}/anatomy/openkbp-94.zip`)),
      ]);
      cohort = cohortOf((await acceptImport(batch, { protocol })).plans, protocol);
    });

    test.each([
      ['Mean', 3.2],
      ['gEUD(8)', 2],
    ])(
      "the left parotid's usual %s, told by the other plans, is within %d Gy of the real one",
      (metric, most) => {
        const variables = protocol.variables.with(0, { ...protocol.variables[0], metric });
        const { plans } = analyse(solver, changeProtocol(cohort, { ...protocol, variables }));
        const errors = plans.flatMap(({ plan, usual }) =>
          usual?.leftParotidMean ? plan.values.leftParotidMean - usual.leftParotidMean.value : [],
        );
        expect(errors.length).toBeGreaterThan(88);
        expect(deviation(errors)).toBeLessThan(most);
      },
    );

    test('the band of the usual DVH holds most of the real curve', () => {
      const { plans, usual } = analyse(solver, cohort);
      const curves = plans
        .map(({ plan }) =>
          (usual.dvhFor(plan, 'Parotid_L') ?? []).map(({ volumePercent: percent, lowGy, highGy }) => {
            const dose = measureCurve(plan.curves.Parotid_L, { kind: 'dose-at-percent', percent });
            return Number(dose >= lowGy && dose <= highGy);
          }),
        )
        .filter((points) => points.length);
      expect(curves.length).toBeGreaterThan(85);
      expect(mean(curves.flat())).toBeGreaterThan(0.85);
    });

    test('on the leading chart, the plans that stand out lie above the band', () => {
      const analysis = analyse(solver, cohort);
      const { points, bands } = usualChart(solver, analysis, null, protocol.variables[1]);
      const { x, high } = bands[0].points.at(-1);
      const above = points.filter((point) => point.y - point.x > high - x).map(({ id }) => id);
      const standing = analysis.plans
        .filter(({ usual }) => usual.rightParotidMean.standsOut)
        .map(({ plan }) => plan.id);
      expect(standing.length).toBeGreaterThan(0);
      expect(above).toEqual(expect.arrayContaining(standing));
    });

    test('contours that were measured against other targets are not used, and the cohort says so', () => {
      const basesOf = ({ plans }) => [
        ...new Set(plans.flatMap(({ usual }) => usual?.leftParotidMean?.basis ?? [])),
      ];
      const other = analyse(solver, changeProtocol(cohort, { ...protocol, targets: { PTV_7000: 70 } }));
      expect([basesOf(analyse(solver, cohort)), basesOf(other)]).toEqual([['contours'], ['overlap']]);
      expect(other.warnings.map(say).join()).toContain('measured against other targets');
    });
  },
);
