import type { Plan } from './schema';

export interface Links {
  readonly pairs: readonly { readonly original: Plan; readonly replan: Plan }[];
  /** Plans whose original is not there, or whose chain of originals leads back to themselves. */
  readonly broken: readonly Plan[];
}

export function linkReplans(plans: readonly Plan[]): Links {
  const replans = plans.filter(({ replanOf }) => replanOf !== undefined);
  if (replans.length === 0) return { pairs: [], broken: [] };
  const byId = new Map(plans.map((plan) => [plan.id, plan]));
  const originalOf = ({ replanOf }: Plan): Plan | undefined =>
    replanOf === undefined ? undefined : byId.get(replanOf);

  const inCycle = new Set<Plan>();
  const reachedFrom = new Map<Plan, Plan>();
  for (const start of replans) {
    let plan: Plan | undefined = start;
    for (; plan && !reachedFrom.has(plan); plan = originalOf(plan)) reachedFrom.set(plan, start);
    if (!plan || reachedFrom.get(plan) !== start) continue;
    for (let member = plan; !inCycle.has(member); member = originalOf(member)!) inCycle.add(member);
  }
  const isSound = (plan: Plan): boolean => originalOf(plan) !== undefined && !inCycle.has(plan);
  return {
    pairs: replans.filter(isSound).map((replan) => ({ original: originalOf(replan)!, replan })),
    broken: replans.filter((plan) => !isSound(plan)),
  };
}
