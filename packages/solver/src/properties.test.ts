import fc from 'fast-check';
import { expect, test } from 'vitest';
import { facetUncertainty, loadSolver } from './index';
import { chooseFacetDirectly } from './testing/direct-choice';
import { PlainDea } from './testing';

const solver = await loadSolver();
const SETTINGS = {
  seed: Number(process.env.PLANFRONT_SEED ?? 2024),
  numRuns: Number(process.env.PLANFRONT_RUNS ?? 120),
};
const sum = (values) => values.reduce((a, b) => a + b, 0);
const close = (value) => (value === null ? null : expect.closeTo(value, 6));

/** On the coarse grids duplicates, ties and collinear units are the rule. */
const problems = (shape = {}) =>
  fc
    .record({
      inputs: fc.integer({ min: 1, max: 3 }),
      outputs: fc.integer({ min: 0, max: 2 }),
      environment: fc.integer({ min: 0, max: 2 }),
      levels: fc.constantFrom(1, 2, 4, 9, 2000),
      ...shape,
    })
    .chain(({ inputs, outputs, environment, levels }) => {
      const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
      const value = fc.noBias(fc.integer({ min: 1, max: levels })).map((level) => 10 + (20 * level) / levels);
      const weight = fc.constantFrom(1, 1, 0, 0.5, 2);
      const unit = fc.record({
        inputs: list(value, inputs),
        outputs: list(value, outputs),
        environment: list(value, environment),
      });
      return fc.record({
        units: fc
          .array(unit, { minLength: 1, maxLength: 30, size: 'max' })
          .map((units) => units.map((values, index) => ({ id: `U${index}`, ...values }))),
        weights: fc
          .record({ inputs: list(weight, inputs), outputs: list(weight, outputs) })
          .filter((weights) => sum([...weights.inputs, ...weights.outputs]) > 0),
        maxUncertainty: fc.constantFrom(0, 1.25, 3.6),
      });
    });

const holds = (property, arbitrary = problems()) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (problem) => void (await property(problem))),
    SETTINGS,
  );

async function expectPlainResults(problem) {
  const { units, reference = units, weights, maxUncertainty } = problem;
  const plain = await PlainDea.create(reference, weights);
  solver.assess(problem).forEach((result, index) => {
    const unit = units[index];
    const score = plain.score(unit);
    const efficient = score > 1 - 1e-7;
    const sigma = efficient ? 0 : plain.minUncertainty(unit);
    expect(result).toMatchObject({
      score: close(score),
      superEfficiency: close(plain.superEfficiency(unit)),
      minUncertainty: close(sigma),
      ceilingLimited: !efficient && plain.score(unit, sigma) < 1 - 1e-7,
      status: efficient
        ? 'efficient'
        : plain.score(unit, maxUncertainty) > 1 - 1e-7
          ? 'capable'
          : 'incapable',
    });
    const slack =
      score * sum(unit.inputs) - sum(result.targets.inputs) + sum(result.targets.outputs) - sum(unit.outputs);
    expect(slack).toEqual(close(plain.totalSlack(unit, score) ?? 0));
  });
  plain.dispose();
}

test('the fast path equals a plain LP over all columns', () => holds(expectPlainResults));

test('it does so too for units outside the reference set', () =>
  holds((problem) =>
    expectPlainResults({ ...problem, reference: problem.units.filter((_, i) => i % 2 === 0) }),
  ));

test('the peers are a mix that gives the targets, and is at least as good on every variable', () =>
  holds((problem) => {
    const byId = new Map(problem.units.map((unit) => [unit.id, unit]));
    solver.assess(problem).forEach(({ peers, targets, score }, index) => {
      const unit = problem.units[index];
      const mix = (side) =>
        unit[side].map((_, i) => sum(peers.map(({ id, weight }) => weight * byId.get(id)[side][i])));
      expect(sum(peers.map(({ weight }) => weight))).toEqual(close(1));
      expect(targets).toEqual({ inputs: mix('inputs').map(close), outputs: mix('outputs').map(close) });
      mix('inputs').forEach((value, i) => expect(value).toBeLessThan(score * unit.inputs[i] + 1e-7));
      for (const side of ['outputs', 'environment']) {
        mix(side).forEach((value, i) => expect(value).toBeGreaterThan(unit[side][i] - 1e-7));
      }
    });
  }));

test('the robust score is below 1 just under σ*, 1 just over, and never falls', () =>
  holds((problem) =>
    solver.withFrontier({ ...problem, reference: problem.units }, (frontier) =>
      frontier.assess(problem.units).forEach(({ minUncertainty, score }, index) => {
        const unit = problem.units[index];
        if (minUncertainty > 1e-3) expect(frontier.robustScore(unit, minUncertainty - 1e-3)).toBeLessThan(1);
        expect(frontier.robustScore(unit, minUncertainty + 1e-6)).toBe(1);
        const { points } = frontier.robustCurve(unit, 4);
        expect(points[0]).toEqual({ sigma: 0, score: close(score) });
        points.slice(1).forEach((point, i) => expect(point.score).toBeGreaterThan(points[i].score - 1e-9));
      }),
    ),
  ));

test('Algorithm 1 is within a step of σ*, and agrees on the status', () =>
  holds((problem) => {
    const exact = solver.assess(problem);
    solver.assess(problem, { method: { name: 'stepwise', step: 0.25 } }).forEach((result, index) => {
      expect(result.status).toBe(exact[index].status);
      expect(result.minUncertainty - exact[index].minUncertainty).toBeGreaterThan(-1e-5);
      expect(result.minUncertainty - exact[index].minUncertainty).toBeLessThan(0.25 + 1e-9);
    });
  }));

test('counting the environment never lowers a score or raises σ*', () =>
  holds((problem) => {
    const without = solver.assess({
      ...problem,
      units: problem.units.map((unit) => ({ ...unit, environment: [] })),
    });
    solver.assess(problem).forEach(({ score, minUncertainty }, index) => {
      expect(score).toBeGreaterThan(without[index].score - 1e-9);
      expect(minUncertainty).toBeLessThan(without[index].minUncertainty + 1e-9);
    });
  }));

test('the order of the rows changes not one digit, nor any peer', () =>
  holds((problem) => {
    expect(solver.assess({ ...problem, units: problem.units.toReversed() }).reverse()).toEqual(
      solver.assess(problem),
    );
  }));

test('the unit of measure of a variable changes nothing', () =>
  holds((problem) => {
    const factors = { inputs: [1e9, 1e-6, 37], outputs: [1e-4, 1e7], environment: [0.01, 1e5] };
    const convert = (values) => ({
      ...values,
      ...Object.fromEntries(
        Object.keys(factors).map((side) => [side, values[side]?.map((v, i) => v * factors[side][i])]),
      ),
    });
    const converted = solver.assess({
      ...problem,
      units: problem.units.map(convert),
      weights: convert(problem.weights),
    });
    solver
      .assess(problem)
      .forEach(({ score, minUncertainty, superEfficiency, status, ceilingLimited }, index) => {
        expect(converted[index]).toMatchObject({
          score: close(score),
          minUncertainty: close(minUncertainty),
          superEfficiency: close(superEfficiency),
          status,
          ceilingLimited,
        });
      });
  }));

const inefficientWithFacets = (problem, check) =>
  solver.withFrontier({ ...problem, reference: problem.units }, (frontier) => {
    const facets = frontier.facets();
    frontier.assess(problem.units).forEach(({ status, minUncertainty }, index) => {
      if (status !== 'efficient') check(problem.units[index], facets, minUncertainty);
    });
  });

test('σ* is the least σ over all facets (Theorem 4)', () =>
  holds((problem) =>
    inefficientWithFacets(problem, (unit, facets, sigma) => {
      expect(Math.min(...facets.map((facet) => facetUncertainty(unit, facet, problem.weights)))).toEqual(
        close(sigma),
      );
    }),
  ));

test('the facet chosen directly gives σ* (Theorem 5)', () =>
  holds(
    (problem) =>
      inefficientWithFacets(problem, (unit, facets, sigma) => {
        const facet = chooseFacetDirectly(unit, facets, problem.weights);
        expect(facetUncertainty(unit, facet, problem.weights)).toEqual(close(sigma));
      }),
    problems({ inputs: fc.constant(1), outputs: fc.constant(1), environment: fc.constant(0) }),
  ));
