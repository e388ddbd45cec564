import {
  linkReplans,
  planName,
  setAside,
  sortOutPlans,
  UserError,
  type Cohort,
  type Plan,
  type Protocol,
  type SortedPlans,
} from '@planfront/cohort';
import { SolveError, type UncertaintyMethod, type Solver } from '@planfront/solver';
import { keeping } from '../keeping';
import { UsualDoses } from '../usual/usual-doses';
import { judge, ruleOf, verdictsOf, type Scored } from './judge';
import { Model } from './model';
import { rankPlans } from './rank';
import { frontierPlans, standardOf } from './reference';
import { compareReplans } from './replans';
import { Scores } from './scores';
import { markWhatRestsOn, suspectsOf, verdictsAtStake } from './suspects';
import type { Analysis, PlanResult, Rule, Verdict } from './types';
import { cohortWarnings } from './warnings';

export interface ScoreMemory {
  withOverlap?: Scores;
  withoutOverlap?: Scores;
}

export interface AnalyseOptions {
  readonly method?: UncertaintyMethod | undefined;
  /** Keeps the scores from one analysis of a cohort to the next, which then takes over those that still hold. */
  readonly memory?: ScoreMemory | undefined;
  /** Throw from it to cancel. */
  readonly onProgress?: ((stage: string, done: number, total: number) => void) | undefined;
}

export function analyse(solver: Solver, cohort: Cohort, options: AnalyseOptions = {}): Analysis {
  const { protocol } = cohort;
  const { method = { name: 'exact' }, onProgress } = options;
  const { usable, skipped } = withReference(sortOutPlans(cohort.plans, protocol));
  const reference = keeping(usable, ({ leftOut }) => leftOut === undefined);
  const links = linkReplans(usable);
  const supersededBy = new Map(links.pairs.map(({ original, replan }) => [original.id, replan.id]));
  const scored = scorePlans(solver, protocol, usable, reference, options);
  const usual = UsualDoses.of(protocol, reference);
  const standard = { protocol, reference, frontier: frontierPlans({ plans: scored }), usual };
  const judged = judge(solver, standard, scored);
  const results = markWhatRestsOn(solver, standard, suspectsOf(judged), judged, {
    method,
    onProgress: (done, total) => onProgress?.('Checking unusually good plans', done, total),
  });
  // Each pass over the results is several times quicker in this order, in which they lie in memory.
  const warnings = cohortWarnings(results, protocol);
  const plans = rankPlans(results, supersededBy);

  const suspects = suspectsOf(plans);
  if (suspects.length)
    warnings.unshift({
      code: 'suspect-benchmark',
      plans: suspects.map(({ id }) => planName(id)),
      dependents: verdictsAtStake(plans).length,
    });
  if (links.broken.length) {
    const broken = links.broken.map(({ id, replanOf = '' }) => ({
      replan: planName(id),
      original: planName(replanOf),
    }));
    warnings.push({ code: 'unknown-original', links: broken });
  }
  return {
    cohort,
    method,
    rule: ruleOf(standard),
    usual,
    scope: { kind: 'all' },
    plans,
    hasOverlap: plans.some(({ withOverlap }) => withOverlap),
    replans: compareReplans(solver, protocol, plans, links),
    warnings: [...warnings, ...cohort.notices],
    skipped: [...cohort.skipped, ...skipped],
  };
}

/** Plans that are left out cannot be scored once no other plan is usable. */
function withReference({ usable, skipped }: SortedPlans): SortedPlans {
  if (usable.some(({ leftOut }) => leftOut === undefined)) return { usable, skipped };
  return {
    usable: [],
    skipped: [...usable.map((plan) => setAside(plan, { code: 'no-plans/all-left-out' })), ...skipped],
  };
}

/** Scores usable plans in both models against a reference set that is not empty. */
export function scorePlans(
  solver: Solver,
  protocol: Protocol,
  plans: readonly Plan[],
  reference: readonly Plan[],
  { method, memory = {}, onProgress }: AnalyseOptions = {},
): Scored[] {
  const score = (model: Model, half: number, earlier?: Scores): Scores => {
    const report = (done: number, total: number): void =>
      onProgress?.('Comparing plans', half * total + done, 2 * total);
    return new Scores(solver, model, plans, reference, { method, onProgress: report }, earlier);
  };
  try {
    const withOverlap = score(new Model(protocol, true), 0, memory.withOverlap);
    const withoutOverlap = score(new Model(protocol, false), 1, memory.withoutOverlap);
    Object.assign(memory, { withOverlap, withoutOverlap });
    return plans.map((plan, index) => ({
      plan,
      withOverlap: withOverlap.results[index]!,
      withoutOverlap: withoutOverlap.results[index]!,
    }));
  } catch (error) {
    if (!(error instanceof SolveError)) throw error;
    throw new UserError({ code: 'solve-failed', plan: planName(error.unitId), detail: error.detail });
  }
}

/** The ranks, verdicts and flags as they would be if overlap were ignored. */
export function ignoringOverlap(solver: Solver, analysis: Analysis): PlanResult[] {
  const { plans, method } = analysis;
  const standard = standardOf(analysis);
  const supersededBy = new Map(
    plans.flatMap(({ plan, supersededBy: id }) => (id === null ? [] : [[plan.id, id]])),
  );
  const scored = plans.map(({ plan, withoutOverlap }) => ({ plan, withOverlap: null, withoutOverlap }));
  const judged = judge(solver, standard, scored, true);
  return rankPlans(markWhatRestsOn(solver, standard, suspectsOf(judged), judged, { method }), supersededBy);
}

/** How many plans each rule lists, and how many verdicts differ. Null for a cohort without a usual dose. */
export function compareRules(
  solver: Solver,
  analysis: Analysis,
): (Record<Rule, number> & { changed: number }) | null {
  if (!analysis.usual) return null;
  const standard = standardOf(analysis);
  const plans = analysis.plans.filter(({ supersededBy }) => supersededBy === null);
  const under = (shortlist: Rule): Verdict[] =>
    verdictsOf(
      solver,
      { ...standard, protocol: { ...standard.protocol, shortlist } },
      plans,
      (index) => plans[index]!.usual,
    );
  const [usual, frontier] = [under('usual'), under('frontier')];
  const listed = (verdicts: readonly Verdict[]): number =>
    verdicts.filter((verdict) => verdict !== 'none').length;
  return {
    usual: listed(usual),
    frontier: listed(frontier),
    changed: usual.filter((verdict, index) => verdict !== frontier[index]).length,
  };
}
