import { expect, it } from 'vitest';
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
