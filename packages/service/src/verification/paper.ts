import { checkProtocol } from '@planfront/cohort';
import { analyse, type Analysis } from '@planfront/review';
import type { Solver } from '@planfront/solver';
import { near, same, type Line } from './line';

/** The paper's Table 1, and the exact answers for its two inefficient units. */
const EXAMPLE_1 = { A: [1, 1], B: [3, 4], C: [7, 7], D: [10, 8], E: [8, 5], F: [6, 2] } as const;
const EXAMPLE_1_ANSWERS = [
  { id: 'E', score: 13 / 24, uncertainty: 11 / 14 },
  { id: 'F', score: 5 / 18, uncertainty: 17 / 14 },
];
const STEP = 0.01;
const SOLVER_TOLERANCE = 1e-6;

export function example1Lines(solver: Solver): Line[] {
  const variables = [
    { key: 'x', role: 'input' },
    { key: 'y', role: 'output' },
  ];
  const protocol = checkProtocol({ name: 'Example 1', maxUncertainty: 3.6, variables }, 'Example 1');
  const plans = Object.entries(EXAMPLE_1).map(([id, [x, y]]) => ({ id, values: { x, y } }));
  const results = analyse(solver, { name: protocol.name, protocol, plans, skipped: [], notices: [] }).plans;
  const efficient = results
    .filter(({ deciding }) => deciding.status === 'efficient')
    .map(({ plan }) => plan.id)
    .sort()
    .join(', ');
  return [
    same('Efficient units', 'A, B, C, D', efficient),
    ...EXAMPLE_1_ANSWERS.flatMap(({ id, score, uncertainty }) => {
      const result = results.find(({ plan }) => plan.id === id)?.deciding;
      return [
        near(`Score of ${id}`, score, result?.score, SOLVER_TOLERANCE, 6),
        near(`Minimum uncertainty of ${id}`, uncertainty, result?.minUncertainty, SOLVER_TOLERANCE, 6),
      ];
    }),
  ];
}

/** Algorithm 1 must end within one step above the exact minimum uncertainty. */
export function stepwiseLines(solver: Solver, { cohort, plans: exact }: Analysis): Line[] {
  const stepped = new Map(
    analyse(solver, cohort, { method: { name: 'stepwise', step: STEP } }).plans.map((result) => [
      result.plan,
      result,
    ]),
  );
  return (['withOverlap', 'withoutOverlap'] as const).flatMap((model) => {
    const name = model === 'withOverlap' ? 'with overlap' : 'without overlap';
    const pairs = exact.map((result) => [result[model]!, stepped.get(result.plan)![model]!] as const);
    const gaps = pairs.map(([one, other]) => other.minUncertainty - one.minUncertainty);
    const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
    const alike = pairs.filter(([one, other]) => one.status === other.status).length;
    return [
      {
        title: `Stepwise less exact uncertainty, ${name}`,
        expected: `0 to ${STEP}`,
        obtained: `${Math.max(least, 0) === 0 && least > -SOLVER_TOLERANCE ? 0 : least.toFixed(4)} to ${most.toFixed(4)}`,
        tolerance: 'one step',
        passed: least >= -SOLVER_TOLERANCE && most <= STEP + SOLVER_TOLERANCE,
      },
      same(`Plans with the same status, ${name}`, String(pairs.length), String(alike)),
    ];
  });
}
