import { minExcessOf } from '@planfront/cohort';
import { columnOf } from '../column';
import type { Judged, PlanResult } from './types';

/** Equal results reached through different LPs differ by about 1e-13; the tie-break must still apply. */
const TIE = 1e-9;

/**
 * By uncertainty needed, most first; then by lower score; then by ID.
 * The results are given their ranks in place, as copying 100,000 would take longer than sorting them.
 */
export function rankPlans(plans: readonly Judged[], supersededBy: ReadonlyMap<string, string>): PlanResult[] {
  const uncertainties = columnOf(plans, ({ deciding }) => -deciding.minUncertainty);
  const scores = columnOf(plans, ({ deciding }) => deciding.score);
  const byId = (run: number[]): number[] =>
    run.sort((a, b) => (plans[a]!.plan.id < plans[b]!.plan.id ? -1 : 1));
  const byScore = (run: number[]): number[] => ascending(run, scores, byId);
  const order = ascending(
    plans.map((_, index) => index),
    uncertainties,
    byScore,
  );
  return order.map((index, place) => {
    const result = plans[index] as { -readonly [Field in keyof PlanResult]: PlanResult[Field] };
    result.rank = place + 1;
    result.supersededBy = supersededBy.get(result.plan.id) ?? null;
    return result;
  });
}

/** Sorts indices by their keys, in place. */
function ascending(order: number[], keys: Float64Array, breakTie: (run: number[]) => number[]): number[] {
  order.sort((a, b) => (keys[a]! < keys[b]! ? -1 : keys[a]! > keys[b]! ? 1 : 0));
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && keys[order[end]!]! - keys[order[end - 1]!]! <= TIE) end++;
    if (end - start > 1)
      breakTie(order.slice(start, end)).forEach((index, at) => (order[start + at] = index));
  }
  return order;
}

/** Whether a plan is on the list of those to look at. */
export function isShortlisted({ verdict, supersededBy }: PlanResult): boolean {
  return verdict !== 'none' && supersededBy === null;
}

/**
 * - `usual`: by verdict, then the most dose above the usual first. Under the frontier rule, the paper's order.
 * - `excess`, `gain`: the furthest above the usual, or above the best, first.
 * - `uncertainty`: the paper's order.
 */
export type Order = 'usual' | 'excess' | 'gain' | 'uncertainty';

const VERDICT_ORDER = { replan: 0, review: 1, none: 2 };

/** Plans that come in rank order, in the order asked for. The exact amount, and then rank, break ties. */
export function inOrder(plans: readonly PlanResult[], order: Order): PlanResult[] {
  if (order === 'uncertainty' || (order === 'usual' && plans[0]?.rule === 'frontier')) return [...plans];
  // Each side is taken to a tenth, as lists print it, so that a column of differences is never out of order.
  const tenths = (amount: number): number => Math.round(10 * Number(amount.toFixed(1)));
  const keys = plans.map(({ plan, input, gain, excess }) => {
    const [dose, amount] = [plan.values[input.key]!, order === 'gain' ? gain : excess];
    if (amount === null) return -1e300;
    // Amounts in different units are compared by how many times over they would matter.
    return minExcessOf(input) ? (tenths(dose) - tenths(dose - amount)) / minExcessOf(input) : amount;
  });
  const verdicts = plans.map(({ verdict }) => (order === 'usual' ? VERDICT_ORDER[verdict] : 0));
  const exact = (index: number): number =>
    order === 'gain' ? plans[index]!.gain : (plans[index]!.excess ?? 0);
  return keys
    .map((_, index) => index)
    .sort((a, b) => verdicts[a]! - verdicts[b]! || keys[b]! - keys[a]! || exact(b) - exact(a))
    .map((index) => plans[index]!);
}

/** The plans to look at. */
export function shortlistOf(plans: readonly PlanResult[], order: Order = 'usual'): PlanResult[] {
  return inOrder(plans.filter(isShortlisted), order);
}
