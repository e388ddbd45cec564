import type { Plan, Protocol } from '@planfront/cohort';
import type { AssessOptions, Solver } from '@planfront/solver';
import { Judge } from './judge';
import { Model } from './model';
import { referencePlans } from './reference';
import type { PlanResult } from './types';

/** The plans whose verdict would change if the given ones were left out of the reference set. */
export function verdictsDependingOn(
  solver: Solver,
  protocol: Protocol,
  results: readonly PlanResult[],
  benchmarks: readonly Plan[],
  options?: AssessOptions,
): string[] {
  const without = new Set(benchmarks);
  const reference = referencePlans(results).filter((plan) => !without.has(plan));
  const judge = new Judge(protocol);
  return [true, false].flatMap((withOverlap) => {
    const model = new Model(protocol, withOverlap);
    // With one input, a smaller reference set can only shrink a saving, so no plan can join the shortlist.
    const atStake = results.filter(
      (result) =>
        (result.withOverlap !== null) === withOverlap &&
        !without.has(result.plan) &&
        (result.verdict !== 'none' || model.inputs.length > 1),
    );
    const again = model.assess(
      solver,
      atStake.map(({ plan }) => plan),
      reference,
      options,
    );
    return atStake
      .filter(
        ({ plan, verdict }, index) => (again[index] ? judge.verdict(plan, again[index]) : 'none') !== verdict,
      )
      .map(({ plan }) => plan.id);
  });
}
