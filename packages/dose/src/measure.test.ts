import { describe, expect, test } from 'vitest';
import { compactCurve, measureCurve, parseMetric, type Curve } from '.';

const even = (from: number, to: number, volumeCc: number | null = 50): Curve => ({
  doseGy: [0, from, to, to + 5],
  volumePercent: [100, 100, 0, 0],
  volumeCc,
});
const measure = (curve: Curve, metric: string) => measureCurve(curve, parseMetric(metric, 8)!);

describe('dose spread evenly from 20 to 70 Gy', () => {
  test.each([
    ['Volume', 50],
    ['Mean', 45],
    ['Min', 20],
    ['Max', 70],
    ['D95%', 22.5],
    ['D100%', 20],
    ['D0%', 70],
    ['D2cc', 68],
    ['D50cc', 20],
    ['V60Gy', 20],
    ['V0Gy', 100],
    ['V99Gy', 0],
    ['gEUD(1)', 45],
    ['gEUD', ((70 ** 9 - 20 ** 9) / (9 * 50)) ** (1 / 8)],
    ['gEUD(0)', Math.exp((70 * Math.log(70) - 20 * Math.log(20)) / 50 - 1)],
    ['gEUD(-1)', 50 / Math.log(70 / 20)],
    ['gEUD(-10)', ((20 ** -9 - 70 ** -9) / (9 * 50)) ** -0.1],
    ['gEUD(5000)', 70 * (70 / (5001 * 50)) ** (1 / 5000)],
    ['gEUD(-5000)', 20 * (20 / (4999 * 50)) ** (-1 / 5000)],
  ])('has a %s of %d', (metric, expected) => {
    expect(measure(even(20, 70), metric)).toBeCloseTo(expected, 8);
  });
});

test('a curve cannot give overlap, or cc that it does not have', () => {
  expect(measure(even(20, 70), 'Overlap(PTV)')).toBeNull();
  expect(measure(even(20, 70), 'D51cc')).toBeNull();
  expect(measure(even(20, 70, null), 'D2cc')).toBeNull();
  expect(measure(even(20, 70, null), 'Volume')).toBeNull();
});

test('a uniform dose is its own gEUD for any exponent', () => {
  for (const exponent of [-300, -1, 0, 0.5, 300]) {
    expect(measure(even(60, 60), `gEUD(${exponent})`)).toBeCloseTo(60, 9);
  }
  expect(measure(even(0, 0), 'gEUD(8)')).toBe(0);
});

test('a cold spot brings gEUD to 0 only where the integral diverges', () => {
  expect(measure(even(0, 60), 'gEUD(-1)')).toBe(0);
  expect(measure(even(0, 60), 'gEUD(-10)')).toBe(0);
  expect(measure(even(0, 60), 'gEUD(-0.5)')).toBeCloseTo(15, 9);
  expect(measure(even(0, 60), 'gEUD(0)')).toBeCloseTo(60 / Math.E, 9);
});

test('a compact curve keeps gEUD and Dx to 0.01 Gy', () => {
  const doseGy = Array.from({ length: 7501 }, (_, i) => i / 100);
  const full = { doseGy, volumePercent: doseGy.map((dose) => 100 * (1 - dose / 75) ** 2), volumeCc: 80 };
  const compact = compactCurve(full);
  expect(compact.doseGy.length).toBeLessThanOrEqual(200);
  for (const metric of ['gEUD(8)', 'gEUD(30)', 'Mean', 'Max', 'D95%', 'D50%', 'D2%', 'D2cc']) {
    expect(Math.abs(measure(compact, metric)! - measure(full, metric)!)).toBeLessThan(0.01);
  }
});
