import { dvhChart, groupOf, Narrator, say, scoreCurveChart } from '@planfront/present';
import {
  decidingFacetsOf,
  modelsOf,
  outsideCohort,
  verdictsDependingOn,
  type Analysis,
  type Judged,
  type ModelResult,
  type PlanResult,
  type Replan,
} from '@planfront/review';
import type { Solver } from '@planfront/solver';
import { some } from './some';
import type { PeerView, PlanDetail, ReplanView } from './types';

/** `result` has both models. `shown` is the one that the list shows, which may ignore overlap. */
export function planDetail(
  solver: Solver,
  analysis: Analysis,
  result: Judged,
  shown: Judged | PlanResult = result,
): PlanDetail {
  const { protocol } = analysis.cohort;
  const narrator = new Narrator(protocol);
  const { curves, anatomy, ...plan } = result.plan;
  const ranked = 'rank' in shown ? shown : null;
  const isSuspect = shown.flags.includes('suspect-benchmark');
  const spans = ranked ? [] : outsideCohort(analysis, plan);
  return {
    plan,
    rank: ranked?.rank ?? null,
    group: groupOf(shown),
    ceilingLimited: shown.deciding.ceilingLimited,
    targets: shown.deciding.targets,
    minUncertainty: shown.deciding.minUncertainty,
    sentences: {
      reason: narrator.reason(shown),
      comparison: narrator.comparison(shown),
      uncertainty: narrator.uncertainty(shown),
      anatomy: narrator.anatomy(shown),
      outside: spans.length ? say({ code: 'outside-cohort', plan: null, spans }) : null,
    },
    flags: narrator.flags(shown),
    dependents:
      isSuspect && ranked
        ? some(verdictsDependingOn(solver, protocol, analysis.plans, [result.plan]), 12)
        : null,
    peers: peerViews(analysis, shown.deciding).filter(({ id }) => !ranked || id !== plan.id),
    models: modelsOf(result).map((withOverlap) => ({
      ...(withOverlap ? result.withOverlap! : result.withoutOverlap),
      withOverlap,
      verdict: withOverlap ? result.verdict : result.verdictWithoutOverlap,
      facet: decidingFacetsOf(solver, analysis, result.plan, withOverlap)?.score ?? null,
    })),
    replans: analysis.replans
      .filter(({ original, replan }) => original.plan === result.plan || replan.plan === result.plan)
      .map((pair) => replanView(pair, narrator)),
    scoreCurve:
      result.withoutOverlap.status === 'efficient' ? null : scoreCurveChart(solver, analysis, result),
    dvh: dvhChart(analysis, shown),
  };
}

export function peerViews({ cohort }: Analysis, { peers }: Pick<ModelResult, 'peers'>): PeerView[] {
  return peers.map(({ id, weight }) => ({
    id,
    weight,
    values: cohort.plans.find((plan) => plan.id === id)!.values,
  }));
}

export function replanView(pair: Replan, narrator: Narrator): ReplanView {
  const side = (
    { plan }: PlanResult,
    { score, minUncertainty, ceilingLimited, position }: ModelResult,
  ): ReplanView['before'] => ({
    id: plan.id,
    values: plan.values,
    assessed: position === 'unmatched' ? null : { score, uncertainty: minUncertainty, ceilingLimited },
  });
  return {
    before: side(pair.original, pair.before),
    after: side(pair.replan, pair.after),
    predicted: pair.predicted,
    needsMoreUncertainty: pair.needsMoreUncertainty,
    sentence: narrator.replan(pair),
  };
}
