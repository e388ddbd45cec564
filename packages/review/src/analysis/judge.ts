import {
  compared,
  grayPer,
  minExcessOf,
  perPoint,
  type Plan,
  type Protocol,
  type Variable,
} from '@planfront/cohort';
import type { Solver } from '@planfront/solver';
import { median } from '../usual/statistics';
import { BASES, environmentOf } from '../usual/predictors';
import { ROUNDING, type UsualDoses, type Usuals } from '../usual/usual-doses';
import { underCovered } from './goals';
import { leadOver } from './lead';
import { Model } from './model';
import type { Flag, Judged, ModelResult, Rule, Verdict } from './types';

const COVERAGE = ['coverage'] as const;

/** What plans are judged against. */
export interface Standard {
  readonly protocol: Protocol;
  /** The plans that are not left out. */
  readonly reference: readonly Plan[];
  /** Those of them that span the frontiers. */
  readonly frontier: readonly Plan[];
  readonly usual: UsualDoses | null;
}

/** A plan with its results in the paper's two models. */
export type Scored = Pick<Judged, 'plan' | 'withOverlap' | 'withoutOverlap'>;

/** The rule that is in force: the protocol's, unless the cohort is too small to have a usual dose. */
export function ruleOf({ protocol, usual }: Pick<Standard, 'protocol' | 'usual'>): Rule {
  return usual ? protocol.shortlist : 'frontier';
}

/** Turns scores and usual doses into verdicts and flags. `ignoresAnatomy` judges by coverage alone. */
export function judge(
  solver: Solver,
  standard: Standard,
  scored: readonly Scored[],
  ignoresAnatomy = false,
): Judged[] {
  const { protocol, reference, usual } = standard;
  const rule = ruleOf(standard);
  const inputs = compared(protocol, 'input');
  const leadOf = leadOver(reference, protocol);
  const isHighAndHard = highAndHard(standard);

  const usuals = scored.map(({ plan }) => usual?.for(plan, ignoresAnatomy ? COVERAGE : BASES) ?? null);
  const verdicts = verdictsOf(solver, standard, scored, (index) => usuals[index]!);
  const verdictsWithoutOverlap = verdictsOf(
    solver,
    standard,
    scored,
    (index) => usual!.for(scored[index]!.plan, COVERAGE),
    true,
  );

  return scored.map(({ plan, withOverlap, withoutOverlap }, index): Judged => {
    const deciding = withOverlap ?? withoutOverlap;
    const own = usuals[index]!;
    const verdict = verdicts[index]!;
    const verdictWithoutOverlap = verdictsWithoutOverlap[index]!;
    const input = leadingInput(inputs, plan, deciding, rule === 'usual' ? own : null);
    const dose = plan.values[input.key]!;
    const lead = leadOf(plan, deciding, withoutOverlap);
    const flags: Flag[] = [];
    if (deciding.position === 'unmatched') flags.push('unmatched');
    const isFarAhead = plan.leftOut === undefined && lead >= protocol.thresholds.superEfficiency - ROUNDING;
    if (isFarAhead && !(rule === 'usual' && isUsualForContours(plan, own, inputs)))
      flags.push('suspect-benchmark');
    if (underCovered(plan, protocol)) flags.push('under-covered');
    const isAssessed =
      rule === 'usual' ? inputs.every(({ key }) => own?.[key]) : deciding.position !== 'unmatched';
    return {
      plan,
      withOverlap,
      withoutOverlap,
      deciding,
      rule,
      usual: own,
      verdict,
      verdictWithoutOverlap,
      isAssessed,
      isExplainedByAnatomy:
        isAssessed && verdict === 'none' && verdictWithoutOverlap !== 'none' && isHighAndHard(plan),
      input,
      gain: dose - deciding.targets[input.key]!,
      excess: own?.[input.key] ? dose - own[input.key]!.value : null,
      lead,
      flags,
      withoutSuspects: null,
    };
  });
}

/** The frontier sees only overlap. Where the contours account for every low dose, nothing suggests a mistake. */
function isUsualForContours({ values }: Plan, usuals: Usuals | null, inputs: readonly Variable[]): boolean {
  return inputs.every(({ key }) => usuals?.[key]?.basis === 'contours' && values[key]! >= usuals[key].low);
}

/** The verdict of each plan, given what is usual for the plan at each place. */
export function verdictsOf(
  solver: Solver,
  standard: Standard,
  scored: readonly Scored[],
  usualAt: (index: number) => Usuals | null,
  ignoresOverlap = false,
): Verdict[] {
  const { protocol } = standard;
  const deciding = ({ plan, withOverlap, withoutOverlap }: Scored): Scored => ({
    plan,
    withOverlap: ignoresOverlap ? null : withOverlap,
    withoutOverlap,
  });
  if (ruleOf(standard) === 'frontier')
    return scored
      .map(deciding)
      .map(({ plan, withOverlap, withoutOverlap }) =>
        frontierVerdict(plan, withOverlap ?? withoutOverlap, protocol),
      );
  const standing = new Map<number, Scored>();
  scored.forEach((result, index) => {
    const usuals = usualAt(index);
    for (const key in usuals) if (usuals[key]!.standsOut) standing.set(index, deciding(result));
  });
  const inexcusable = beyondUncertainty(solver, standard, [...standing.values()]);
  const verdicts = new Array<Verdict>(scored.length).fill('none');
  for (const [index, result] of standing) verdicts[index] = inexcusable.has(result) ? 'replan' : 'review';
  return verdicts;
}

/**
 * The plans that are incapable as the paper has it, or with the outputs taken as exact. The second removes the
 * coverage ceiling, under which no dose to the organ, however high, can be incapable.
 */
function beyondUncertainty(
  solver: Solver,
  { protocol, frontier }: Standard,
  scored: readonly Scored[],
): Set<Scored> {
  const found = new Set(
    scored.filter(
      ({ withOverlap, withoutOverlap }) => (withOverlap ?? withoutOverlap).status === 'incapable',
    ),
  );
  if (compared(protocol, 'input').every(({ uncertaintyWeight }) => uncertaintyWeight === 0)) return found;
  const variables = protocol.variables.map((variable) =>
    variable.role === 'output' ? { ...variable, uncertaintyWeight: 0 } : variable,
  );
  for (const withOverlap of [true, false]) {
    const open = scored.filter(
      (result) => !found.has(result) && (result.withOverlap !== null) === withOverlap,
    );
    if (open.length === 0) continue;
    const model = new Model({ ...protocol, variables }, withOverlap);
    const reference = frontier.filter((plan) => model.covers(plan)).map((plan) => model.unit(plan));
    solver.withFrontier(model.comparison(reference), (exactOutputs) => {
      for (const result of open)
        if (exactOutputs.robustScore(model.unit(result.plan), protocol.maxUncertainty) < 1) found.add(result);
    });
  }
  return found;
}

/** The frontier rule, which goes by the paper's analysis alone. */
function frontierVerdict(plan: Plan, result: ModelResult, protocol: Protocol): Verdict {
  if (result.status === 'incapable') return 'replan';
  const needsUncertainty =
    result.status !== 'efficient' && result.minUncertainty >= protocol.thresholds.uncertainty - ROUNDING;
  return needsUncertainty || worthSaving(plan, result, protocol) ? 'review' : 'none';
}

/** The first dose that could fall by the protocol's threshold or more. */
export function worthSaving(
  { values }: Plan,
  { targets }: ModelResult,
  protocol: Protocol,
): Variable | undefined {
  return compared(protocol, 'input').find(({ key, unit }) => {
    const savingGy = (values[key]! - targets[key]!) * (grayPer(unit) ?? 0);
    return savingGy > 0 && savingGy >= protocol.thresholds.savingGy - ROUNDING;
  });
}

/** The input that stands out most; if none does, the nearest to doing so. Without a usual dose, that with the most to gain. */
function leadingInput(
  inputs: readonly Variable[],
  { values }: Plan,
  { targets }: ModelResult,
  usuals: Usuals | null,
): Variable {
  if (inputs.length === 1) return inputs[0]!;
  const prominence = (input: Variable): number => {
    const [dose, usual] = [values[input.key]!, usuals?.[input.key]];
    if (!usuals) return (dose - targets[input.key]!) / (minExcessOf(input) || perPoint(input));
    return usual
      ? (dose - usual.value) / Math.max(usual.high - usual.value, minExcessOf(input), ROUNDING)
      : -Infinity;
  };
  return inputs.reduce((best, input) => (prominence(input) > prominence(best) ? input : best));
}

/** Tells whether a plan is above the cohort's median both in some organ's dose and in that organ's overlap. */
function highAndHard({ protocol, reference }: Standard): (plan: Plan) => boolean {
  const medians = new Map<string, number>();
  const isAbove = ({ values }: Plan, { key }: Variable): boolean => {
    if (!medians.has(key))
      medians.set(
        key,
        median(reference.map((plan) => plan.values[key]).filter((value) => value !== undefined)),
      );
    return values[key]! > medians.get(key)!;
  };
  const pairs = compared(protocol, 'input').map((input) => [input, environmentOf(protocol, input)] as const);
  return (plan) =>
    pairs.some(
      ([input, environment]) => isAbove(plan, input) && environment.some((overlap) => isAbove(plan, overlap)),
    );
}
