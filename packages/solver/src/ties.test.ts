import { expect, test } from 'vitest';
import { loadSolver } from './index';
import { PlainDea, seededRandom } from './testing';

const solver = await loadSolver();

const KINDS = {
  'most outputs and environment values are zero': (random, isInput) =>
    isInput ? Math.round(random.normal(80, 4) * 100) / 70 : Math.max(0, random.between(-40, 20)),
  'values lie in tight clusters': (random) =>
    70 + 10 * Math.floor(random.between(0, 3)) + (random.between(0, 2) < 1 ? 0 : random.normal(0, 1e-3)),
};

test.each(Object.keys(KINDS))('every unit gets its result where %s', async (kind) => {
  for (let seed = 1; seed <= 6; seed++) {
    const random = seededRandom(seed);
    const values = (length, isInput) => Array.from({ length }, () => KINDS[kind](random, isInput));
    const units = Array.from({ length: 300 }, (_, id) => ({
      id: `U${id}`,
      inputs: values(3, true),
      outputs: values(3),
      environment: values(2),
    }));
    const results = solver.assess({ units, maxUncertainty: 3.6 });
    const plain = await PlainDea.create(units);
    units
      .slice(0, 20)
      .forEach((unit, index) => expect(results[index].score).toBeCloseTo(plain.score(unit), 6));
    plain.dispose();
  }
});

// With one output for all, any σ above 0 lifts a unit's output over every other's, so each score jumps to 1 at σ* = 0.
test.for([42, 286, 527, 616, 650])(
  'where all have the same output, that alone limits every σ* (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const units = Array.from({ length: 400 }, (_, id) => {
      const overlap = Math.exp(random.normal(2.2, 0.45));
      const dose = () => (49 + 3.1 * Math.sqrt(overlap) + random.normal(0, 1)) / 0.7;
      return {
        id: `U${id}`,
        inputs: [dose(), dose()],
        outputs: [71 / 0.703],
        environment: [overlap, overlap * random.between(0.5, 1.5)],
      };
    });
    const behind = solver.assess({ units, maxUncertainty: 3.6 }).filter(({ score }) => score < 1);
    expect(behind.length).toBeGreaterThan(200);
    expect(
      behind.filter(({ ceilingLimited, minUncertainty }) => !ceilingLimited || minUncertainty > 1e-8),
    ).toEqual([]);
  },
);
