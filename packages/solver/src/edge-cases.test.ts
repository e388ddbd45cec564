import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { facetUncertainty, InvalidProblemError, loadSolver, SolveError } from './index';
import { chooseFacetDirectly } from './testing/direct-choice';
import { Solver } from './solver';
import { seededRandom } from './testing';

const solver = await loadSolver();
const unit = (id, x, y, z) => ({
  id,
  inputs: [x].flat(),
  outputs: [y].flat(),
  environment: z === undefined ? [] : [z],
});
const assess = (units, more = {}) => solver.assess({ units, maxUncertainty: 3.6, ...more });
const close = (value) => expect.closeTo(value, 9);

describe('degenerate sets', () => {
  test('a lone unit is efficient, its own peer, and unmatched', () => {
    expect(assess([unit('a', 5, 2)])).toMatchObject([
      { score: 1, superEfficiency: null, position: 'unmatched', peers: [{ id: 'a', weight: 1 }] },
    ]);
  });

  test('equal units are all efficient, each its own peer', () => {
    const results = assess(['a', 'b', 'c'].map((id) => unit(id, 5, 2, 1)));
    expect(results.map(({ superEfficiency, peers }) => [superEfficiency, peers])).toEqual(
      ['a', 'b', 'c'].map((id) => [1, [{ id, weight: 1 }]]),
    );
  });

  test('a unit on the line between two others is on the frontier', () => {
    expect(assess([unit('a', 1, 1), unit('b', 2, 2), unit('c', 3, 3)])[1]).toMatchObject({
      score: 1,
      position: 'on',
    });
  });

  test('an efficient unit with slack gets the better unit as its target', () => {
    expect(assess([unit('a', 1, 1), unit('b', 1, 3)])[0]).toMatchObject({
      status: 'efficient',
      peers: [{ id: 'b', weight: 1 }],
      targets: { inputs: [1], outputs: [3] },
    });
  });

  test('with no output, the least input is the benchmark', () => {
    expect(assess([unit('a', 4, []), unit('b', 10, [])])[1]).toMatchObject({
      score: close(0.4),
      minUncertainty: close(3),
    });
  });

  test('an efficient unit needs no uncertainty, even when its exact input leaves room on the output', () => {
    const [weak] = assess([unit('a', 1, 1), unit('b', 1, 3)], { weights: { inputs: [0], outputs: [1] } });
    expect(weak).toMatchObject({ status: 'efficient', minUncertainty: 0 });
  });
});

describe('the ceiling', () => {
  const units = [unit('best', 10, 6), unit('wasteful', 20, 4)];

  test('the curve jumps to 1 just after σ*', () => {
    const curve = solver.withFrontier({ reference: units, maxUncertainty: 3.6 }, (f) =>
      f.robustCurve(units[1]),
    );
    expect(curve.jump).toEqual({ sigma: close(1), from: close(11 / 19) });
    expect(curve.points.slice(-3).map(({ score }) => score)).toEqual([close(11 / 19), 1, 1]);
  });

  test('a unit that would jump just after the cap is incapable', () => {
    expect(assess(units, { maxUncertainty: 1 })[1]).toMatchObject({
      status: 'incapable',
      ceilingLimited: true,
    });
  });

  test('σ* can be 0 though the score is below 1', () => {
    expect(assess([unit('a', 10, 6), unit('b', 20, 6)])[1]).toMatchObject({
      score: close(0.5),
      minUncertainty: 0,
      status: 'capable',
      ceilingLimited: true,
    });
  });
});

test('a unit outside the reference set is told apart as behind, on, beyond or unmatched', () => {
  const reference = [unit('a', 2, 2), unit('b', 6, 4)];
  const outsiders = [unit('behind', 8, 3), unit('on', 4, 3), unit('beyond', 2, 3), unit('unmatched', 9, 5)];
  const results = assess(outsiders, { reference });
  expect(results.map(({ position }) => position)).toEqual(outsiders.map(({ id }) => id));
  expect(results.map(({ superEfficiency }) => superEfficiency)).toEqual([close(0.5), 1, close(2), null]);
  expect(results.map(({ peers }) => peers.length)).toEqual([2, 2, 0, 0]);
});

test('units that differ in size by a factor of a million keep their exact scores', () => {
  const random = seededRandom(5);
  // Each shadow is its unit on the concave curve y = √x with the input inflated, so its score is known.
  const pairs = Array.from({ length: 100 }, (_, index) => {
    const x = 10 ** random.between(4, 10);
    const score = random.between(0.2, 0.99);
    return {
      score,
      units: [unit(`u${index}`, x, Math.sqrt(x)), unit(`shadow${index}`, x / score, Math.sqrt(x))],
    };
  });
  expect(assess(pairs.flatMap(({ units }) => units)).map(({ score }) => score)).toEqual(
    pairs.flatMap(({ score }) => [1, expect.closeTo(score, 7)]),
  );
});

describe('failures', () => {
  test.each([
    ['an empty set', [], {}, /empty/],
    ['a value that is no number', [unit('a', NaN, 1)], {}, /"a".*finite/],
    ['a negative input', [unit('a', 1, 1), unit('b', -1, 1)], {}, /"b".*negative/],
    ['unequal shapes', [unit('a', 1, 1), unit('b', [1, 2], 1)], {}, /"b".*same variables/],
    ['weights that are all zero', [unit('a', 1, 1)], { weights: { inputs: [0], outputs: [0] } }, /weights/],
  ])('%s is refused', (_, units, more, message) => {
    expect(() => assess(units, more)).toThrow(InvalidProblemError);
    expect(() => assess(units, more)).toThrow(message);
  });

  test('a solve that stops short of the optimum is an error that names the unit', async () => {
    const highs = await loadHighs();
    const impatient = Object.create(highs, {
      createModel: {
        value: () => {
          const model = highs.createModel();
          model.options.set('time_limit', 0);
          return model;
        },
      },
    });
    const run = () =>
      new Solver(impatient).assess({ units: [unit('a', 1, 1), unit('b', 2, 1)], maxUncertainty: 1 });
    expect(run).toThrow(SolveError);
    expect(run).toThrow(/"a".*timeLimit/);
  });
});

describe('long runs', () => {
  const random = seededRandom(1);
  const cohort = (size) =>
    Array.from({ length: size }, (_, i) =>
      unit(`u${i}`, random.normal(85, 4), random.normal(101, 1), random.between(0, 20)),
    );

  test('progress rises to the total', () => {
    const calls = [];
    solver.assess(
      { units: cohort(100), maxUncertainty: 3.6 },
      { onProgress: (done, total) => calls.push(done / total) },
    );
    expect(calls).toEqual([0, 0.32, 0.64, 0.96, 1]);
  });

  test('WebAssembly memory stays flat over a thousand analyses, cancelled ones among them', () => {
    const run = (index) => {
      const onProgress = (done) => {
        if (done > 0 && index % 3 === 0) throw new Error('cancelled');
      };
      const analyse = () => solver.assess({ units: cohort(12), maxUncertainty: 3.6 }, { onProgress });
      if (index % 3 === 0) expect(analyse).toThrow('cancelled');
      else analyse();
    };
    for (let index = 0; index < 20; index++) run(index);
    const before = solver.memoryBytes;
    for (let index = 0; index < 1000; index++) run(index);
    expect(solver.memoryBytes).toBe(before);
  });
});

test('a unit level with the top corner meets the sloping facet when the output is exact', () => {
  const points = [
    [170, 230],
    [190, 230],
    [130, 190],
    [110, 110],
  ];
  const units = points.map(([x, y], index) => ({ id: `U${index}`, inputs: [x / 9], outputs: [y / 9] }));
  const weights = { inputs: [1], outputs: [0] };
  const facets = solver.withFrontier({ reference: units, weights, maxUncertainty: 0 }, (frontier) =>
    frontier.facets(),
  );
  expect(facetUncertainty(units[1], chooseFacetDirectly(units[1], facets, weights), weights)).toBeCloseTo(
    10 / 9,
    9,
  );
});

describe('a unit whose inputs are all 0', () => {
  const units = [
    unit('none', 0, 4),
    unit('same', 0, 3),
    unit('behind', 3, 2),
    unit('top', 8, 8),
    unit('mid', 8, 6),
  ];

  test('is efficient and its own benchmark, and others are scored against it', () => {
    const [none, same, behind, , mid] = solver.assess({ units, maxUncertainty: 3.6 });
    for (const [result, id] of [
      [none, 'none'],
      [same, 'same'],
    ])
      expect(result).toMatchObject({
        score: 1,
        minUncertainty: 0,
        position: 'on',
        superEfficiency: 1,
        peers: [{ id, weight: 1 }],
      });
    // The facet from (0, 4) to (8, 8) is x − 2y = −8. Each unit of σ closes the gap to it by 2 · (1 + 2).
    expect(behind).toMatchObject({
      score: 0,
      minUncertainty: expect.closeTo(7 / 6, 9),
      targets: { inputs: [0], outputs: [4] },
    });
    expect(mid).toMatchObject({ score: expect.closeTo(1 / 2, 9), minUncertainty: expect.closeTo(4 / 6, 9) });
  });

  test('has a robust score of 1 and no deciding facet, even where every unit is like it', () => {
    for (const reference of [units, units.slice(0, 2)])
      solver.withFrontier({ reference, maxUncertainty: 3.6 }, (frontier) => {
        expect([
          frontier.robustScore(units[0], 0),
          frontier.robustScore(units[0], 1),
          frontier.decidingFacets(units[0]),
        ]).toEqual([1, 1, null]);
        expect(frontier.assess([unit('new', 0, 1), unit('new', 2, 1)]).map(({ score }) => score)).toEqual([
          1, 0,
        ]);
      });
  });
});
