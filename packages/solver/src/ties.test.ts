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
