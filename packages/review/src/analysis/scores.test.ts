import { BUILT_IN_PROTOCOLS, DEFAULT_PROTOCOL } from '@planfront/cohort';
import { cohortOf, plan, scatteredPlans } from '@planfront/cohort/testing';
import { loadSolver } from '@planfront/solver';
import { PlainDea, seededRandom } from '@planfront/solver/testing';
import { describe, expect, test } from 'vitest';
import { analyse, Model } from '../index';

const solver = await loadSolver();
const PLANS = scatteredPlans(700, 1, 0.1);
const withBladder = BUILT_IN_PROTOCOLS.find(({ name }) => /bladder/i.test(name));
const random = seededRandom(5);
const altered = (valuesOf) => PLANS.map((each) => ({ ...each, values: valuesOf(each.values) }));

/** The same data, with each number allowed to differ by rounding. */
const roughly = (data) =>
  JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 7) : value,
  );

describe.for([
  ['as clinics have them', PLANS, DEFAULT_PROTOCOL],
  ['normalised to one coverage', altered((values) => ({ ...values, ptvD95: 71 })), DEFAULT_PROTOCOL],
  [
    'in whole numbers',
    altered((values) => Object.fromEntries(Object.entries(values).map(([key, x]) => [key, Math.round(x)]))),
    DEFAULT_PROTOCOL,
  ],
  [
    'with two organs',
    altered((values) => ({
      ...Object.fromEntries(
        withBladder.variables.map(({ key }) => [key, Math.round(random.between(20, 30))]),
      ),
      ...values,
    })),
    withBladder,
  ],
])('a cohort that is large enough to be thinned out, %s', ([, plans, protocol]) => {
  test.for([true, false])('has the results of the whole reference set (overlap: %s)', async (withOverlap) => {
    const model = new Model(protocol, withOverlap);
    const results = model.assess(solver, plans, plans);
    const units = plans.map((each) => model.unit(each));
    // Where mixes tie, the peers may differ, but not the slack that they leave.
    const figures = ({ peers, targets, ...rest }, unit) => {
      const sum = (values) => values.reduce((a, b) => a + b);
      return { ...rest, net: sum(unit.inputs) - sum(unit.outputs) };
    };
    const whole = solver.assess({ units, ...model.comparison(units) });
    expect(results.map((result) => figures(result, model.unit({ values: result.targets })))).toEqual(
      roughly(whole.map((result) => figures(result, result.targets))),
    );

    const plain = await PlainDea.create(units, model.comparison(units).weights);
    for (let place = 0; place < plans.length; place += 50)
      expect(results[place].score).toBeCloseTo(plain.score(units[place]), 6);
    plain.dispose();
  });

  test('has the very same results in another order', () => {
    const [model, reversed] = [new Model(protocol, true), plans.toReversed()];
    expect(model.assess(solver, reversed, reversed).reverse()).toEqual(model.assess(solver, plans, plans));
  });
});

describe('after an edit', () => {
  const before = analyse(solver, cohortOf(PLANS));
  const worst = before.plans[0].plan;
  const best = before.plans.findLast(({ deciding }) => deciding.position === 'beyond').plan;
  const editing = (edited, changes) =>
    PLANS.map((each) => (each === edited ? { ...each, ...changes } : each));
  const withValues = (edited, values) => editing(edited, { values: { ...edited.values, ...values } });
  const resultsOf = ({ plans }) => plans.map(({ input, ...result }) => result);

  /** The analysis that follows one of `PLANS`, and how many frontiers it had to work out. */
  function following(plans, protocol, options) {
    const memory = {};
    analyse(solver, cohortOf(PLANS), { memory });
    let frontiers = 0;
    const counting = { withFrontier: (...args) => (frontiers++, solver.withFrontier(...args)) };
    const analysis = analyse(counting, cohortOf(plans, protocol), { ...options, memory });
    expect(resultsOf(analysis)).toEqual(
      roughly(resultsOf(analyse(solver, cohortOf(plans, protocol), options))),
    );
    return frontiers;
  }

  test.for([
    ['a higher dose', withValues(worst, { rectumGeud: 70 })],
    ['a plan removed', PLANS.filter((each) => each !== worst)],
    ['a plan left out', editing(worst, { leftOut: 'Hip implant' })],
    ['a new plan', [plan('New', 62, 71, 9), ...PLANS]],
  ])(
    '%s far behind the frontier needs no linear program, and gives what a new analysis would',
    ([, plans]) => {
      expect(following(plans)).toBe(0);
    },
  );

  test.for([
    ['a dose that becomes the best', withValues(worst, { rectumGeud: 48 })],
    ['a best plan that gets worse', withValues(best, { rectumGeud: 70 })],
    ['a best plan that is left out', editing(best, { leftOut: 'Other contours' })],
    ['a best plan under another ID', editing(best, { id: 'Renamed' })],
    ['another protocol', PLANS, { ...DEFAULT_PROTOCOL, maxUncertainty: 1 }],
    ['another method', PLANS, DEFAULT_PROTOCOL, { method: { name: 'stepwise', step: 4 } }],
  ])('%s has the plans scored again', ([, ...edit]) => {
    expect(following(...edit)).toBeGreaterThan(0);
  });
});
