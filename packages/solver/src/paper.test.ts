import { describe, expect, test } from 'vitest';
import { deaDistance, facetUncertainty, loadSolver, targetPoint } from './index';
import { chooseFacetDirectly } from './testing/direct-choice';

const solver = await loadSolver();
const units = Object.entries({ A: [1, 1], B: [3, 4], C: [7, 7], D: [10, 8], E: [8, 5], F: [6, 2] }).map(
  ([id, [x, y]]) => ({ id, inputs: [x], outputs: [y] }),
);
const [E, F] = units.slice(4);
const example = { reference: units, maxUncertainty: 3.6 };
const ask = (question) => solver.withFrontier(example, question);
const close = (value) => (Number.isFinite(value) ? expect.closeTo(value, 10) : value);

describe("the paper's Example 1", () => {
  const results = solver.assess({ units, maxUncertainty: 3.6 });
  const facets = ask((frontier) => frontier.facets());
  const facet = (name) => facets.find(({ members }) => members.join('') === name);

  test('has the scores of Table 1', () => {
    expect(results.map(({ score }) => score)).toEqual([1, 1, 1, 1, close(13 / 24), close(5 / 18)]);
    expect(results.slice(4).map(({ score }) => score.toFixed(3))).toEqual(['0.542', '0.278']);
  });

  test('needs an uncertainty of 11/14 for E and 17/14 for F', () => {
    expect(results.map(({ minUncertainty }) => minUncertainty)).toEqual([
      0,
      0,
      0,
      0,
      close(11 / 14),
      close(17 / 14),
    ]);
    expect(results.slice(3).map(({ status }) => status)).toEqual(['efficient', 'capable', 'capable']);
  });

  test('compares E with B and C', () => {
    expect(results[4].peers).toEqual([
      { id: 'B', weight: close(2 / 3) },
      { id: 'C', weight: close(1 / 3) },
    ]);
    expect(results[4].targets).toEqual({ inputs: [close(13 / 3)], outputs: [5] });
  });

  test('has the five facets of Figure 1', () => {
    expect(facets.map(({ members }) => members.join('')).sort()).toEqual(['A', 'AB', 'BC', 'CD', 'D']);
  });

  // The paper prints E's target on BC as 1/3; its own distance, 11/3 from x = 8, makes it 13/3.
  test.each([
    ['A', 1, 1, 7, 5],
    ['AB', 11 / 3, 5 / 3, 13 / 3, 13 / 3],
    ['BC', 13 / 3, 1 / 3, 11 / 3, 17 / 3],
    ['CD', 1, -8, 7, 14],
  ])('has the targets and distances of Table 2 on %s', (name, targetE, targetF, distanceE, distanceF) => {
    expect([E, F].map((unit) => targetPoint(unit, facet(name)))).toEqual([
      [close(targetE)],
      [close(targetF)],
    ]);
    expect([E, F].map((unit) => deaDistance(unit, facet(name)))).toEqual([
      close(distanceE),
      close(distanceF),
    ]);
  });

  test('cannot project onto the horizontal facet', () => {
    expect([targetPoint(E, facet('D')), deaDistance(E, facet('D'))]).toEqual([null, Infinity]);
  });

  test.each([
    ['A', (s) => 7 - 2 * s, (s) => 5 - 2 * s, 3.5, 2.5],
    ['AB', (s) => 13 / 3 - (10 * s) / 3, (s) => 13 / 3 - (10 * s) / 3, 1.3, 1.3],
    ['BC', (s) => 11 / 3 - (14 * s) / 3, (s) => 17 / 3 - (14 * s) / 3, 11 / 14, 17 / 14],
    ['CD', (s) => 7 - 8 * s, (s) => 14 - 8 * s, 7 / 8, 14 / 8],
    ['D', () => Infinity, () => Infinity, 1.5, 3],
  ])('has the distances and σ of Table 3 on %s', (name, distanceE, distanceF, sigmaE, sigmaF) => {
    for (const sigma of [0.25, 1, 2]) {
      expect(deaDistance(E, facet(name), sigma)).toEqual(close(Math.abs(distanceE(sigma))));
      expect(deaDistance(F, facet(name), sigma)).toEqual(close(Math.abs(distanceF(sigma))));
    }
    expect([E, F].map((unit) => facetUncertainty(unit, facet(name)))).toEqual([close(sigmaE), close(sigmaF)]);
  });

  test('is decided by BC for both, by Theorem 5 and by the LP, though F is projected onto AB', () => {
    expect([E, F].map((unit) => chooseFacetDirectly(unit, facets))).toEqual([facet('BC'), facet('BC')]);
    expect(ask((frontier) => frontier.decidingFacets(F))).toMatchObject({
      score: { members: ['A', 'B'] },
      uncertainty: { members: ['B', 'C'] },
    });
  });

  test("follows the closed form of E's robust score on BC", () => {
    const { points, jump } = ask((frontier) => frontier.robustCurve(E));
    for (const { sigma, score } of points) {
      expect(score).toEqual(close(sigma > 11 / 14 ? 1 : (13 + 11 * sigma) / (3 * (8 - sigma))));
    }
    expect([points[0].sigma, points.at(-2).sigma, points.at(-1).sigma, jump]).toEqual([
      0,
      close(11 / 14),
      3.6,
      null,
    ]);
  });
});

describe('Algorithm 1', () => {
  const stepwise = (step, maxUncertainty) =>
    solver
      .assess({ units, maxUncertainty }, { method: { name: 'stepwise', step } })
      .slice(4)
      .map(({ minUncertainty, status }) => [minUncertainty, status]);

  test('returns the first step at which the unit is efficient, not the one after', () => {
    expect(stepwise(0.01, 3.6)).toEqual([
      [0.79, 'capable'],
      [1.22, 'capable'],
    ]);
  });

  test('tries the cap itself, whether or not it is a multiple of the step', () => {
    expect(stepwise(0.01, 0.79)[0]).toEqual([0.79, 'capable']);
    expect(stepwise(0.5, 0.8)).toEqual([
      [0.8, 'capable'],
      [close(17 / 14), 'incapable'],
    ]);
  });
});
