import type { Judged, PlanResult } from './types';

/** Equal results reached through different LPs differ by about 1e-13; the tie-break must still apply. */
const TIE = 1e-9;

/** By uncertainty needed, most first; then by lower score; then by ID. */
export function rankPlans(plans: readonly Judged[], supersededBy: ReadonlyMap<string, string>): PlanResult[] {
  const byId = (run: Judged[]): Judged[] => run.sort((a, b) => (a.plan.id < b.plan.id ? -1 : 1));
  const byScore = (run: Judged[]): Judged[] => ascending(run, ({ deciding }) => deciding.score, byId);
  return ascending(plans, ({ deciding }) => -deciding.minUncertainty, byScore).map((judged, index) => ({
    plan: judged.plan,
    withOverlap: judged.withOverlap,
    withoutOverlap: judged.withoutOverlap,
    deciding: judged.deciding,
    verdict: judged.verdict,
    verdictWithoutOverlap: judged.verdictWithoutOverlap,
    gain: judged.gain,
    lead: judged.lead,
    flags: judged.flags,
    rank: index + 1,
    supersededBy: supersededBy.get(judged.plan.id) ?? null,
  }));
}

function ascending<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
  breakTie: (run: Item[]) => Item[],
): Item[] {
  const keys = items.map(keyOf);
  const order = keys.map((_, index) => index).sort((a, b) => keys[a]! - keys[b]!);
  const sorted: Item[] = [];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && keys[order[end]!]! - keys[order[end - 1]!]! <= TIE) end++;
    const run = order.slice(start, end).map((index) => items[index]!);
    for (const item of run.length > 1 ? breakTie(run) : run) sorted.push(item);
  }
  return sorted;
}

/** Whether a plan is on the list of those to look at. */
export function isShortlisted({ verdict, supersededBy }: PlanResult): boolean {
  return verdict !== 'none' && supersededBy === null;
}

/** The shortlist in rank order, or with the most to gain first. */
export function shortlistOf(plans: readonly PlanResult[], byGain = false): PlanResult[] {
  const shortlist = plans.filter(isShortlisted);
  return byGain ? shortlist.sort((a, b) => b.gain - a.gain) : shortlist;
}
