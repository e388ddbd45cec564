import type { Cohort, Plan } from '@planfront/cohort';
import type { Analysis, Judged, ModelResult, PlanResult } from '@planfront/review';
import { Narrator } from './narrator';
import type { Warning } from './remedies';
import { worded, wordNotice } from './catalogue';
import type { Worded } from './catalogue/wording';

/** One plan as scripts see it. Fields may be added, but never removed or changed. */
export interface PlanJson extends Omit<Plan, 'curves' | 'anatomy'> {
  readonly rank?: number;
  readonly verdict: Judged['verdict'];
  readonly reason: string;
  readonly flags: Judged['flags'];
  readonly withOverlap: ModelResult | null;
  readonly withoutOverlap: ModelResult;
  readonly supersededBy?: string;
}

export interface AnalysisJson {
  readonly plans: readonly PlanJson[];
  readonly warnings: readonly Pick<Warning, 'code' | 'message'>[];
  readonly skipped: Worded<Cohort['skipped']>;
  readonly replans: readonly {
    readonly original: string;
    readonly replan: string;
    readonly predicted: number | null;
    readonly needsMoreUncertainty: boolean;
  }[];
  readonly protocol: Cohort['protocol'];
  readonly method: Analysis['method'];
}

export function planJson(result: Judged | PlanResult, narrator: Narrator): PlanJson {
  const { plan } = result;
  const ranked = 'rank' in result ? result : undefined;
  return {
    id: plan.id,
    rank: ranked?.rank,
    verdict: result.verdict,
    reason: narrator.reason(result),
    flags: result.flags,
    values: plan.values,
    withOverlap: result.withOverlap,
    withoutOverlap: result.withoutOverlap,
    source: plan.source,
    date: plan.date,
    planner: plan.planner,
    technique: plan.technique,
    prescription: plan.prescription,
    geudExponent: plan.geudExponent,
    replanOf: plan.replanOf,
    supersededBy: ranked?.supersededBy ?? undefined,
    uncorrected: plan.uncorrected,
    leftOut: plan.leftOut,
    decision: plan.decision,
  };
}

export function analysisJson({ plans, warnings, skipped, replans, cohort, method }: Analysis): AnalysisJson {
  const narrator = new Narrator(cohort.protocol);
  return {
    plans: plans.map((result) => planJson(result, narrator)),
    warnings: warnings.map(wordNotice).map(({ code, message }) => ({ code, message })),
    skipped: worded(skipped),
    replans: replans.map(({ original, replan, predicted, needsMoreUncertainty }) => ({
      original: original.plan.id,
      replan: replan.plan.id,
      predicted,
      needsMoreUncertainty,
    })),
    protocol: cohort.protocol,
    method,
  };
}
