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
import { SolveError, type AssessOptions, type Method, type Solver } from '@planfront/solver';
import { verdictsDependingOn } from './dependents';
import { Judge } from './judge';
import { leadOver } from './lead';
import { Model } from './model';
import { rankPlans } from './rank';
import { referencePlans } from './reference';
import { compareReplans } from './replans';
import type { Analysis, Judged, PlanResult } from './types';
import { cohortWarnings } from './warnings';

export interface AnalyseOptions {
  readonly method?: Method | undefined;
  /** Throw from it to cancel. */
  readonly onProgress?: ((stage: string, done: number, total: number) => void) | undefined;
}

export function analyse(solver: Solver, cohort: Cohort, options: AnalyseOptions = {}): Analysis {
  const { protocol } = cohort;
  const { method = { name: 'exact' }, onProgress } = options;
  const { usable, skipped } = withReference(sortOutPlans(cohort.plans, protocol));
  const reference = usable.filter(({ leftOut }) => leftOut === undefined);
  const links = linkReplans(usable);
  const supersededBy = new Map(links.pairs.map(({ original, replan }) => [original.id, replan.id]));
  const plans = rankPlans(judgePlans(solver, protocol, usable, reference, options), supersededBy);

  const suspects = plans.filter(({ flags }) => flags.includes('suspect-benchmark')).map(({ plan }) => plan);
  const dependents = (): number =>
    verdictsDependingOn(solver, protocol, plans, suspects, {
      method,
      onProgress: (done, total) => onProgress?.('Checking unusually good plans', done, total),
    }).length;
  const warnings = cohortWarnings(plans, protocol);
  if (suspects.length)
    warnings.unshift({
      code: 'suspect-benchmark',
      plans: suspects.map(({ id }) => planName(id)),
      dependents: dependents(),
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
export function judgePlans(
  solver: Solver,
  protocol: Protocol,
  plans: readonly Plan[],
  reference: readonly Plan[],
  { method, onProgress }: AnalyseOptions = {},
): Judged[] {
  const pass = (half: number): AssessOptions => ({
    method,
    onProgress: (done, total) => onProgress?.('Comparing plans', half * total + done, 2 * total),
  });
  try {
    const withOverlap = new Model(protocol, true).assess(solver, plans, reference, pass(0));
    const withoutOverlap = new Model(protocol, false).assess(solver, plans, reference, pass(1));
    const judge = new Judge(protocol);
    const lead = leadOver(reference, protocol);
    return plans.map((plan, index) => judge.judge(plan, withOverlap[index]!, withoutOverlap[index]!, lead));
  } catch (error) {
    if (!(error instanceof SolveError)) throw error;
    throw new UserError({ code: 'solve-failed', plan: planName(error.unitId), detail: error.detail });
  }
}

/** The ranks, verdicts and flags as they would be if overlap were ignored. */
export function ignoringOverlap({ plans, cohort }: Analysis): PlanResult[] {
  const judge = new Judge(cohort.protocol);
  const lead = leadOver(referencePlans(plans), cohort.protocol);
  const supersededBy = new Map(
    plans.flatMap(({ plan, supersededBy: id }) => (id === null ? [] : [[plan.id, id]])),
  );
  return rankPlans(
    plans.map(({ plan, withoutOverlap }) => judge.judge(plan, null, withoutOverlap, lead)),
    supersededBy,
  );
}

/** The reference plans that are efficient in either model. They span the same frontiers as all do. */
export function frontierPlans({ plans }: Analysis): Plan[] {
  return plans
    .filter(
      ({ plan, deciding, withoutOverlap }) =>
        plan.leftOut === undefined && (deciding.score === 1 || withoutOverlap.score === 1),
    )
    .map(({ plan }) => plan);
}
