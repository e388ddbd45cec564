import { describe, expect, it } from 'vitest';
import { stackContours } from './shape';
import { volumeCc } from './volume';

const SQUARE = [0, 0, 10, 0, 10, 10, 0, 10];

it.each([
  ['from another vertex', [10, 10, 0, 10, 0, 0, 10, 0]],
  ['the other way round', [0, 10, 10, 10, 10, 0, 0, 0]],
  ['with its first point repeated', [...SQUARE, 0, 0]],
])('counts a contour once that comes again %s', (_, again) => {
  const contours = [0, 5].flatMap((zMm) =>
    [SQUARE, again].map((ring) => ({ zMm, polygon: Float64Array.from(ring) })),
  );
  expect(volumeCc(stackContours(contours)!)).toBeCloseTo(1, 9);
});

const rectangle = (left: number, right: number, front = 0, back = 10) => [
  left,
  front,
  right,
  front,
  right,
  back,
  left,
  back,
];
const stacked = (rings: number[][], heights: number[], others: number[][] = []) =>
  stackContours(
    heights.flatMap((zMm) => rings.map((ring) => ({ zMm, polygon: Float64Array.from(ring) }))),
    others,
  )!;
const range = (from: number, to: number, step: number) =>
  Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step);

it.each<[string, number[][], number, boolean]>([
  ['two that cross', [rectangle(0, 10), rectangle(5, 20, 5, 15)], 100 + 150 - 25, true],
  ['three that cross in one place', [rectangle(0, 10), rectangle(4, 14), rectangle(8, 18)], 180, true],
  ['two that differ by rounding', [rectangle(0, 10), rectangle(0.01, 10.01)], 100.1, true],
  ['two that touch', [rectangle(0, 10), rectangle(10, 20)], 200, false],
  [
    'a hole with an island',
    [rectangle(0, 10), rectangle(2, 8, 2, 8), rectangle(4, 6, 4, 6)],
    100 - 36 + 4,
    false,
  ],
  ['a hole that pokes out by rounding', [rectangle(0, 10), rectangle(5, 10.001, 2, 8)], 70, false],
  [
    'a hole in one of two that cross',
    [rectangle(0, 10), rectangle(1, 3, 2, 8), rectangle(5, 20)],
    200 - 12,
    true,
  ],
  ['two holes that cross', [rectangle(0, 10), rectangle(1, 5, 2, 8), rectangle(4, 9, 2, 8)], 100 - 48, true],
  [
    'a hole that another partly covers',
    [rectangle(0, 10), rectangle(2, 8, 2, 8), rectangle(5, 20)],
    200 - 18,
    true,
  ],
])('finds the area of %s', (_, rings, areaMm2, wasCrossing) => {
  const shape = stacked(rings, [0, 5]);
  expect([100 * volumeCc(shape), shape.wasCrossing]).toEqual([expect.closeTo(areaMm2, 1), wasCrossing]);
});

describe('the length of a structure', () => {
  const MIXED = [...range(-20, -10, 5), ...range(-5, 15, 2.5), 20];
  const BODY = range(-20, 30, 2);

  it.each<[string, number[], number[][], number, 'gap' | 'filled' | null]>([
    ['in two short parts', [0, 2, 10, 12], [], 8, 'gap'],
    ['in two short parts, with a copy of it', [0, 2, 10, 12], [[0, 2, 10, 12]], 8, 'gap'],
    ['that skips one of its few slices', [0, 2, 6, 8], [], 8, 'gap'],
    ['with more gaps than slices', [0, 2, 10, 18], [BODY], 8, 'gap'],
    ['on two slices that lie apart', [0, 8], [BODY], 4, 'gap'],
    ['on every second slice', range(0, 20, 4), [BODY], 24, 'filled'],
    ['on a scan that lacks a slice', [0, 2, 6, 8], [BODY.filter((z) => z !== 4)], 10, null],
    ['on slices of two thicknesses', MIXED, [[-25, ...MIXED, 25]], 45, null],
    ['the same, beside one on finer planes', MIXED, [[-25, ...MIXED, 25], range(-20, 20, 1.25)], 45, null],
    [
      'the same, beside one on thin slices throughout',
      MIXED,
      [[-25, ...MIXED, 25], range(-40, 40, 2.5)],
      45,
      'filled',
    ],
    ['the same, with only the finer one', MIXED, [range(-20, 20, 1.25)], 45, 'filled'],
    ['on one slice, beside one on finer planes', [0], [BODY, range(-10, 10, 0.25)], 2, null],
  ])('%s', (_, heights, others, lengthMm, doubt) => {
    const shape = stacked([SQUARE], heights, others);
    expect(10 * volumeCc(shape)).toBeCloseTo(lengthMm, 6);
    expect(shape.gaps ? 'gap' : shape.isFilledIn ? 'filled' : null).toBe(doubt);
  });
});
