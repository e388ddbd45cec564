import { arch, release, type } from 'node:os';
import { checkProtocol, DEFAULT_PROTOCOL } from '@planfront/cohort';
import { Batch, loadPhantoms } from '@planfront/import';
import type { Check, Letterhead } from '@planfront/report';
import { analyse } from '@planfront/review';
import type { Solver } from '@planfront/solver';
import type { NamedBytes } from './documents';
import { sampleCohort } from './sample';

/** The paper's Table 1, and the exact answers for its two inefficient units. */
const EXAMPLE_1 = { A: [1, 1], B: [3, 4], C: [7, 7], D: [10, 8], E: [8, 5], F: [6, 2] } as const;
const EXAMPLE_1_ANSWERS = [
  { id: 'E', score: 13 / 24, uncertainty: 11 / 14 },
  { id: 'F', score: 5 / 18, uncertainty: 17 / 14 },
];
const STEP = 0.01;
const SOLVER_TOLERANCE = 1e-6;

/** Recomputes known answers with the code that computes real results. A group that throws has failed. */
export async function runChecks(solver: Solver): Promise<Check[]> {
  const groups = {
    "The paper's Example 1": example1,
    'Exact against stepwise, on the synthetic sample': stepwise,
    'Dose phantoms': phantoms,
  };
  const checks: Check[] = [];
  for (const [group, run] of Object.entries(groups)) {
    try {
      checks.push(...(await run(solver)).map((check) => ({ group, ...check })));
    } catch (error) {
      checks.push({
        group,
        title: 'Runs to its end',
        expected: 'a result',
        obtained: (error as Error).message,
        tolerance: '',
        passed: false,
      });
    }
  }
  return checks;
}

export async function verificationFile(
  checks: readonly Check[],
  letterhead: Letterhead,
): Promise<NamedBytes> {
  const { verificationReport } = await import('@planfront/report');
  const runtime = process.versions.electron
    ? `Electron ${process.versions.electron}`
    : `Node ${process.versions.node}`;
  const { bytes } = await verificationReport(
    [...checks],
    `${type()} ${release()} ${arch()}, ${runtime}`,
    letterhead,
  );
  return { name: `Planfront verification ${letterhead.date}.pdf`, bytes };
}

type Line = Omit<Check, 'group'> & { group?: string };

function compare(
  title: string,
  expected: number,
  obtained: number | null | undefined,
  tolerance: number,
  digits: number,
): Line {
  return {
    title,
    expected: expected.toFixed(digits),
    obtained: obtained?.toFixed(digits) ?? 'none',
    tolerance: `± ${Number(tolerance.toPrecision(2))}`,
    passed: Math.abs((obtained ?? NaN) - expected) <= tolerance,
  };
}

function example1(solver: Solver): Line[] {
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
    {
      title: 'Efficient units',
      expected: 'A, B, C, D',
      obtained: efficient,
      tolerance: 'exact',
      passed: efficient === 'A, B, C, D',
    },
    ...EXAMPLE_1_ANSWERS.flatMap(({ id, score, uncertainty }) => {
      const result = results.find(({ plan }) => plan.id === id)?.deciding;
      return [
        compare(`Score of ${id}`, score, result?.score, SOLVER_TOLERANCE, 6),
        compare(`Minimum uncertainty of ${id}`, uncertainty, result?.minUncertainty, SOLVER_TOLERANCE, 6),
      ];
    }),
  ];
}

async function stepwise(solver: Solver): Promise<Line[]> {
  const cohort = await sampleCohort();
  const exact = analyse(solver, cohort).plans;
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
      { ...compare(`Plans with the same status, ${name}`, pairs.length, alike, 0, 0), tolerance: 'exact' },
    ];
  });
}

async function phantoms(): Promise<Line[]> {
  const lines: Line[] = [];
  for (const { title, files, expected } of await loadPhantoms()) {
    const batch = await Batch.open(files);
    const { plans } = await batch.measure(
      expected.map(({ request }) => request),
      { protocol: DEFAULT_PROTOCOL },
    );
    for (const { request, unit, value, tolerance } of expected) {
      lines.push({
        ...compare(`${request} (${unit})`, value, plans[0]?.values[request], tolerance, 3),
        group: title,
      });
    }
  }
  return lines;
}
