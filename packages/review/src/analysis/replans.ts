import { mainInput, planName, type Links, type Protocol, type Variable } from '@planfront/cohort';
import { EFFICIENCY_TOLERANCE, type Solver } from '@planfront/solver';
import { Model } from './model';
import { suspectsOf } from './suspects';
import type { PlanResult, Replan } from './types';

/**
 * Each replan against its original. The prediction is made without any replan in the reference set:
 * a good replan would otherwise set the very target that it is then praised for meeting.
 */
export function compareReplans(
  solver: Solver,
  protocol: Protocol,
  results: readonly PlanResult[],
  { pairs }: Links,
): Replan[] {
  if (pairs.length === 0) return [];
  const resultOf = new Map(results.map((result) => [result.plan, result]));
  const replans = new Set(pairs.map(({ replan }) => replan));
  const earlier = [...resultOf.keys()].filter((plan) => plan.leftOut === undefined && !replans.has(plan));
  const suspects = new Set(suspectsOf(results).map(({ id }) => id));
  const originals = pairs.map(({ original }) => original);
  const predictWith = new Model(protocol, true).assess(solver, originals, earlier);
  const predictWithout = predictWith.includes(null)
    ? new Model(protocol, false).assess(solver, originals, earlier)
    : [];

  return pairs.map((pair, index) => {
    const original = resultOf.get(pair.original)!;
    const replan = resultOf.get(pair.replan)!;
    const model = original.withOverlap && replan.withOverlap ? 'deciding' : 'withoutOverlap';
    const [before, after] = [original[model], replan[model]];
    const prediction = predictWith[index] ?? predictWithout[index];
    const predicted = ({ key }: Variable): number | null =>
      prediction?.position === 'behind' ? prediction.targets[key]! : null;
    return {
      original,
      replan,
      before,
      after,
      predicted: predicted(mainInput(protocol)),
      predictedForInput: predicted(original.input),
      suspects: (prediction?.peers ?? []).filter(({ id }) => suspects.has(id)).map(({ id }) => planName(id)),
      needsMoreUncertainty:
        after.score > before.score + EFFICIENCY_TOLERANCE &&
        after.minUncertainty > before.minUncertainty + EFFICIENCY_TOLERANCE,
    };
  });
}
