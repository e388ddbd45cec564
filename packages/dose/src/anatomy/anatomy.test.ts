import { describe, expect, test } from 'vitest';
import { computeAnatomy, measureCurve, parseMetric, prepareTargets, type Shape } from '..';

type Range = [from: number, to: number];

const rectangle = ([left, right]: Range, [front, back]: Range) =>
  Float64Array.of(left, front, right, front, right, back, left, back);
const circle = (radius: number, x = 0, y = 0) =>
  Float64Array.from({ length: 360 }, (_, i) => {
    const angle = ((i >> 1) * Math.PI) / 90;
    return i % 2 ? y + radius * Math.sin(angle) : x + radius * Math.cos(angle);
  });
function stack([from, to]: Range, sliceMm: number, polygonsAt: (z: number) => Float64Array[]): Shape {
  const slabs = Array.from({ length: Math.round((to - from) / sliceMm) }, (_, i) => ({
    fromMm: from + i * sliceMm,
    toMm: from + (i + 1) * sliceMm,
    polygons: polygonsAt(from + (i + 0.5) * sliceMm),
  }));
  return { slabs, gaps: 0 };
}
const box = (x: Range, y: Range, z: Range, sliceMm = 2) => stack(z, sliceMm, () => [rectangle(x, y)]);
const sphere = (radius: number, x = 0) =>
  stack([-radius, radius], 0.5, (z) => [circle(Math.sqrt(radius ** 2 - z ** 2), x)]);

function anatomyOf(organ: Shape, ...targets: [Shape, number][]) {
  const prepared = prepareTargets(targets.map(([shape, prescriptionGy]) => ({ shape, prescriptionGy })));
  const anatomy = computeAnatomy(organ, prepared)!;
  const fallOff = (metric: string) => measureCurve(anatomy.idealCurve, parseMetric(metric, 8)!)!;
  return { ...anatomy, fallOff };
}
const expectWithin = (actual: number, expected: number, tolerance: number) =>
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(tolerance);

/** The integral of exp(−d / 20 mm), raised to a power, over a range of distance. */
const decay = (from: number, to: number, power = 1) =>
  (20 / power) * (Math.exp((-power * from) / 20) - Math.exp((-power * to) / 20));

const WIDE: Range = [-100, 100];

describe('a box that reaches 10 mm into a wide target and 30 mm out of it', () => {
  const [along, across]: [Range, Range] = [
    [-10, 30],
    [-15, 15],
  ];
  const behind: Range = [-30, 10];
  test.each([
    ['to the left', box(along, across, across), box([-50, 0], WIDE, WIDE)],
    ['to the right', box(behind, across, across), box([0, 50], WIDE, WIDE)],
    ['to the back', box(across, along, across), box(WIDE, [-50, 0], WIDE)],
    ['to the front, on other planes', box(across, behind, across, 5), box(WIDE, [0, 50], WIDE, 0.8)],
    ['on thin slices', box(along, across, across, 0.5), box([-50, 0], WIDE, WIDE, 0.5)],
  ])('has the closed forms %s', (_, organ, target) => {
    const { overlapPercent, inFieldPercent, fallOff } = anatomyOf(organ, [target, 70]);
    expect([overlapPercent, inFieldPercent]).toEqual([25, 100]);
    expect(fallOff('Volume')).toBe(36);
    expectWithin(fallOff('Mean'), (70 * (10 + decay(0, 30))) / 40, 0.1);
    expectWithin(fallOff('gEUD(8)'), 70 * ((10 + decay(0, 30, 8)) / 40) ** (1 / 8), 0.1);
    expectWithin(fallOff('D50%'), 70 * Math.exp(-10 / 20), 0.4);
    expectWithin(fallOff('V35Gy'), (100 * (10 + 20 * Math.LN2)) / 40, 0.8);
    expectWithin(fallOff('V70Gy'), 25, 0.8);
    expect(fallOff('Max')).toBe(70);
  });
});

describe('from head to foot', () => {
  const target = box(WIDE, WIDE, [-30, 0], 3);

  test.each<Range>([
    [5, 25],
    [-55, -35],
  ])('distance counts twice for an organ from %i to %i mm, wholly beyond the target', (...z) => {
    const { overlapPercent, inFieldPercent, fallOff } = anatomyOf(box([0, 20], [0, 20], z), [target, 60]);
    expect([overlapPercent, inFieldPercent]).toEqual([0, 0]);
    expectWithin(fallOff('Mean'), (60 * decay(10, 50)) / 40, 0.05);
    expectWithin(fallOff('D25%'), 60 * Math.exp(-1), 0.1);
    expectWithin(fallOff('Max'), 60 * Math.exp(-0.5), 0.1);
  });

  test('a slab that the target ends in is in field in part', () => {
    const { overlapPercent, inFieldPercent } = anatomyOf(box([90, 110], [0, 20], [-7, 13], 5), [target, 60]);
    expect([overlapPercent, inFieldPercent]).toEqual([17.5, 35]);
  });

  test('distance past an edge of the target is the diagonal', () => {
    const speck = box([129.99, 130.01], [0, 1], [19.99, 20.01], 0.02);
    expectWithin(anatomyOf(speck, [target, 60]).fallOff('Mean'), 60 * Math.exp(-50 / 20), 0.005);
  });

  test('an isodose turns that edge in a quarter of an ellipse', () => {
    const organ = box([-15, 15], [1, 41], [-40, 40]);
    const result = anatomyOf(organ, [box([-25, 25], [-21, 9], [-20, 20]), 74]);
    const within20Mm = 28 * 40 + 2 * 8 * 10 + (Math.PI * 20 * 10) / 2;
    expect([result.overlapPercent, result.inFieldPercent]).toEqual([10, 50]);
    expectWithin(result.fallOff(`V${74 / Math.E}Gy`), (100 * within20Mm) / (40 * 80), 0.5);
  });

  test('slices between two targets are out of field, and take the nearer one’s dose', () => {
    const upper = box(WIDE, WIDE, [20, 40]);
    const result = anatomyOf(box([0, 20], [0, 20], [-10, 30]), [target, 60], [upper, 60]);
    expect([result.overlapPercent, result.inFieldPercent]).toEqual([50, 50]);
    expectWithin(result.fallOff('Mean'), (60 * (20 + decay(0, 20))) / 40, 0.1);
  });
});

describe('round shapes', () => {
  test('two spheres share a lens, and the smaller one’s slices hold a zone of the larger', () => {
    const { overlapPercent, inFieldPercent } = anatomyOf(sphere(20), [sphere(10, 20), 70]);
    const lens = (Math.PI * 10 ** 2 * (20 ** 2 + 2 * 20 * 30 - 3 * 10 ** 2)) / (12 * 20);
    expectWithin(overlapPercent, (100 * lens) / ((4 / 3) * Math.PI * 20 ** 3), 0.05);
    expectWithin(inFieldPercent, 100 * (1 - 2 * (5 / 32)), 0.05);
  });

  test('a sphere beside a flat target has the mean of an exponential over a ball', () => {
    const { fallOff } = anatomyOf(sphere(20, 25), [box([-50, 0], WIDE, WIDE), 70]);
    const overBall = (k: number) => (3 * (k * Math.cosh(k) - Math.sinh(k))) / k ** 3;
    const atCentre = 70 * Math.exp(-25 / 20);
    expectWithin(fallOff('Mean'), atCentre * overBall(1), 0.1);
    expectWithin(fallOff('gEUD(8)'), atCentre * overBall(8) ** (1 / 8), 0.3);
    expectWithin(fallOff(`D${500 / 32}%`), 70 * Math.exp(-15 / 20), 0.5);
    expectWithin(fallOff('Max'), 70 * Math.exp(-5 / 20), 0.55);
  });

  test('a tube around a cylinder does not overlap it', () => {
    const tube = stack([0, 30], 3, () => [circle(40), circle(20)]);
    const { overlapPercent, fallOff } = anatomyOf(tube, [stack(WIDE, 2, () => [circle(15)]), 70]);
    const integral = (r: number) => -20 * (r + 20) * Math.exp(-(r - 15) / 20);
    expect(overlapPercent).toBe(0);
    expectWithin(fallOff('Mean'), (70 * 2 * (integral(40) - integral(20))) / (40 ** 2 - 20 ** 2), 0.2);
  });

  test('a cylinder in the hole of a target is outside it', () => {
    const ring = stack(WIDE, 2, () => [circle(40), circle(20)]);
    const { overlapPercent, fallOff } = anatomyOf(
      stack([0, 90], 3, () => [circle(10)]),
      [ring, 70],
    );
    const integral = (r: number) => 20 * (r - 20) * Math.exp(-(20 - r) / 20);
    expect(overlapPercent).toBe(0);
    expectWithin(fallOff('Mean'), (70 * 2 * (integral(10) - integral(0))) / 10 ** 2, 0.1);
  });
});

describe('several prescriptions', () => {
  const organ = box([-10, 40], [0, 20], [0, 20]);
  const high: [Shape, number] = [box([-50, 0], WIDE, WIDE), 70];
  const low: [Shape, number] = [box([-50, 20], WIDE, WIDE), 56];

  test('give each point the largest dose, and count the volume in both targets once', () => {
    const { overlapPercent, fallOff } = anatomyOf(organ, low, high);
    const reach = 20 * Math.log(70 / 56);
    expect(overlapPercent).toBe(60);
    expectWithin(fallOff('Mean'), (70 * (10 + decay(0, reach)) + 56 * (20 - reach + decay(0, 20))) / 50, 0.1);
    expect(fallOff('D50%')).toBe(56);
    expectWithin(fallOff('V56Gy'), 60, 0.5);
    expectWithin(fallOff('V60Gy'), 2 * (10 + 20 * Math.log(70 / 60)), 0.5);
  });

  test('give a short curve that never rises, whatever their order and whatever was measured before', () => {
    const targets = prepareTargets([high, low].map(([shape, prescriptionGy]) => ({ shape, prescriptionGy })));
    computeAnatomy(sphere(10, 25), targets);
    const curve = computeAnatomy(organ, targets)!.idealCurve;
    expect(curve).toEqual(anatomyOf(organ, low, high).idealCurve);
    expect(curve.doseGy.length).toBeLessThan(50);
    expect(curve.doseGy).toEqual(curve.doseGy.toSorted((a, b) => a - b));
    expect(curve.volumePercent).toEqual(curve.volumePercent.toSorted((a, b) => b - a));
    expect([curve.volumePercent[0], curve.volumePercent.at(-1)]).toEqual([100, 0]);
  });
});

describe('odd contours', () => {
  const target = box([-50, 0], WIDE, WIDE);

  test('an organ within the target gets the prescription throughout', () => {
    const { overlapPercent, fallOff } = anatomyOf(sphere(10, -20), [target, 79.2]);
    expect([overlapPercent, fallOff('Min'), fallOff('Max')]).toEqual([100, 79.2, 79.2]);
  });

  test('an organ metres away gets nothing', () => {
    const { fallOff } = anatomyOf(sphere(10, 9000), [target, 70]);
    expect([fallOff('Mean'), fallOff('gEUD(8)'), fallOff('V5Gy')]).toEqual([0, 0, 0]);
  });

  test('two parts metres apart weigh by their volumes', () => {
    const parts = stack([0, 20], 2, () => [rectangle([-30, -10], [0, 20]), rectangle([0, 20], [9000, 9020])]);
    const { overlapPercent, fallOff } = anatomyOf(parts, [target, 70]);
    expect(overlapPercent).toBe(50);
    expectWithin(fallOff('Mean'), 35, 0.1);
  });

  test('an organ metres across is measured', () => {
    const huge: Range = [-4000, 4000];
    const result = anatomyOf(box(huge, huge, huge, 80), [box([-4000, 0], huge, huge, 80), 70]);
    expect(result.overlapPercent).toBe(50);
    expectWithin(result.fallOff('Mean'), (70 * (4000 + 20)) / 8000, 0.2);
  });

  test('a stray point of a target attracts no dose', () => {
    const stray = stack([200, 202], 2, () => [Float64Array.of(10, 10), Float64Array.of(5, 5, 6, 6, 5, 5)]);
    const organ = box([0, 20], [0, 20], [190, 210]);
    const withStray = anatomyOf(organ, [{ ...target, slabs: [...target.slabs, ...stray.slabs] }, 70]);
    expect(withStray.inFieldPercent).toBe(0);
    expect(withStray.idealCurve).toEqual(anatomyOf(organ, [target, 70]).idealCurve);
  });

  test('there is no anatomy without a target, or for an organ that encloses nothing', () => {
    const line = stack([0, 10], 2, () => [Float64Array.of(0, 0, 10, 10)]);
    expect(computeAnatomy(line, prepareTargets([{ shape: target, prescriptionGy: 70 }]))).toBeNull();
    expect(computeAnatomy(target, prepareTargets([{ shape: line, prescriptionGy: 70 }]))).toBeNull();
  });
});
