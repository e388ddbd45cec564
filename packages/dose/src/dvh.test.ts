import { describe, expect, test } from 'vitest';
import {
  computeDvh,
  measureCurve,
  orientGrid,
  parseMetric,
  sharedVolumeCc,
  stackContours,
  volumeCc,
  type Contour,
} from '.';

const range = (first: number, last: number, step: number) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) => first + i * step);
const squares = (half: number, planes: number[], x = 0): Contour[] =>
  planes.map((zMm) => ({
    zMm,
    polygon: Float64Array.of(x - half, -half, x + half, -half, x + half, half, x - half, half),
  }));
const circle = (radius: number, zMm: number, x = 0): Contour => ({
  zMm,
  polygon: Float64Array.from(
    range(0.5, 359.5, 1).flatMap((degrees) => [
      x + radius * Math.cos((degrees * Math.PI) / 180),
      radius * Math.sin((degrees * Math.PI) / 180),
    ]),
  ),
});
const volumeOf = (contours: Contour[], others?: number[][]) => volumeCc(stackContours(contours, others)!);

/** Voxel centres from -30 to 30 mm, 3 mm apart. */
function gridOf(grayAt: (x: number, y: number, z: number) => number) {
  const centres = range(-30, 30, 3);
  const offsetsMm = centres.map((centre) => centre + 30);
  const voxels = centres.flatMap((z) => centres.flatMap((y) => centres.map((x) => grayAt(x, y, z))));
  return orientGrid(
    [-30, -30, -30],
    [
      { direction: [1, 0, 0], offsetsMm },
      { direction: [0, 1, 0], offsetsMm },
      { direction: [0, 0, 1], offsetsMm },
    ],
    Float32Array.from(voxels),
    1,
  )!;
}

function measure(contours: Contour[], grayAt: Parameters<typeof gridOf>[0], metric: string) {
  return measureCurve(computeDvh(stackContours(contours)!, gridOf(grayAt))!.curve, parseMetric(metric, 8)!)!;
}

describe('volume', () => {
  const planes = range(0, 18, 2);

  test('includes half a slice at each end', () => {
    expect(volumeOf(squares(10, planes))).toBeCloseTo(8, 9);
  });

  test('leaves out a hole, and counts an island within it', () => {
    expect(volumeOf([10, 5, 1].flatMap((half) => squares(half, planes)))).toBeCloseTo(8 - 2 + 0.08, 9);
  });

  test('is the same when a contour is exported twice', () => {
    expect(volumeOf(squares(10, [...planes, 4]))).toBeCloseTo(8, 9);
  });

  test('follows uneven slices', () => {
    const uneven = [0, 5, 10, 12, 14, 16, 18, 23];
    expect(volumeOf(squares(10, uneven))).toBeCloseTo(0.4 * 28, 9);
    expect(volumeOf(squares(10, uneven), [[-5, ...uneven, 28]])).toBeCloseTo(0.4 * 28, 9);
  });

  test('leaves out slices on which the structure is not drawn, but not a thick slice', () => {
    const withGap = planes.filter((z) => z !== 8);
    expect(stackContours(squares(10, withGap), [planes])!.gaps).toBe(1);
    expect(volumeOf(squares(10, withGap), [planes])).toBeCloseTo(7.2, 9);
    expect(volumeOf(squares(10, withGap), [withGap])).toBeCloseTo(8, 9);
    expect(volumeOf(squares(10, [0, 2, 4, 40, 42]))).toBeCloseTo(4, 9);
  });

  test("of a single slice takes the other structures' thickness, and is unknown without them", () => {
    expect(volumeOf(squares(10, [4]), [planes])).toBeCloseTo(0.8, 9);
    expect(stackContours(squares(10, [4]))).toBeNull();
  });
});

test('two cylinders on different planes share a lens', () => {
  const first = stackContours(range(1, 19, 2).map((z) => circle(10, z)))!;
  const second = stackContours(range(11.5, 29.5, 3).map((z) => circle(10, z, 10)))!;
  const lensMm2 = 100 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2);
  expect(sharedVolumeCc(first, second)).toBeCloseTo((lensMm2 * 10) / 1000, 3);
});

describe('dose', () => {
  test.each([0, 1, 2])('in a gradient along axis %i is exact for a cube smaller than two voxels', (axis) => {
    const cube = squares(2, [-1, 1]);
    const grayAt = (...point: number[]) => 40 + point[axis]!;
    expect(measure(cube, grayAt, 'D95%')).toBeCloseTo(38.2, 3);
    expect(measure(cube, grayAt, 'Max')).toBeCloseTo(42, 3);
    expect(measure(cube, grayAt, 'Min')).toBeCloseTo(38, 3);
  });

  test('in a slanted gradient follows the caps of a sphere', () => {
    const sphere = range(-19.5, 19.5, 1).map((z) => circle(Math.sqrt(400 - z * z), z));
    const grayAt = (x: number, y: number, z: number) => 60 + (2 * x + 2 * y + z) / 3;
    // A cap of half the radius in height holds 5/32 of the sphere.
    expect(measure(sphere, grayAt, `D${500 / 32}%`)).toBeCloseTo(70, 1);
    expect(measure(sphere, grayAt, 'Mean')).toBeCloseTo(60, 2);
  });

  test('of hundreds of Gy is measured as well', () => {
    expect(measure(squares(10, [-1, 1]), (x) => 900 + 30 * x, 'D25%')).toBeCloseTo(1050, 2);
  });

  test('is 0 beyond the grid, while the volume stays that of the contours', () => {
    const { curve, outsidePercent } = computeDvh(
      stackContours(squares(10, range(-9, 9, 2), 26.5))!,
      gridOf(() => 60),
    )!;
    expect(outsidePercent).toBeCloseTo(25, 6);
    expect(curve.volumeCc).toBeCloseTo(8, 9);
    expect(measureCurve(curve, { kind: 'mean' })).toBeCloseTo(45, 2);
  });

  test('gives a curve that never rises', () => {
    const shape = stackContours(range(-10, 10, 2.5).map((z) => circle(12, z)))!;
    const { curve } = computeDvh(
      shape,
      gridOf((x, y, z) => 70 * Math.exp(-(x * x + y * y + z * z) / 90)),
    )!;
    expect(curve.volumePercent).toEqual(curve.volumePercent.toSorted((a, b) => b - a));
    expect(curve.doseGy).toEqual(curve.doseGy.toSorted((a, b) => a - b));
    expect([curve.volumePercent[0], curve.volumePercent.at(-1)]).toEqual([100, 0]);
  });
});
