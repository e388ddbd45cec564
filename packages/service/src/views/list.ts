import { isDecided, mainInput } from '@planfront/cohort';
import { groupOf, Narrator } from '@planfront/present';
import { isShortlisted, type Analysis, type PlanResult } from '@planfront/review';
import type { ListQuery } from '../contract';
import type { Group, GroupRow, ListPage, PlanRow } from './types';

const GROUPS: readonly Group[] = ['replan', 'review', 'none', 'unassessed', 'superseded'];
const DECISION_ORDER = { replan: 2, accept: 1, undecided: 0 };

const FILTERS: Readonly<Record<ListQuery['filter'], (result: PlanResult) => boolean>> = {
  all: () => true,
  shortlist: isShortlisted,
  undecided: (result) => isShortlisted(result) && !isDecided(result),
  decided: isDecided,
  flagged: ({ flags }) => flags.length > 0,
  anatomy: ({ verdict, verdictWithoutOverlap }) => verdict !== verdictWithoutOverlap,
  'left-out': ({ plan }) => plan.leftOut !== undefined,
};

/** The priority list under one query: searched, filtered, grouped and sorted once, then read a page at a time. */
export class PriorityList {
  private readonly items: readonly (PlanResult | GroupRow)[];
  private readonly matching: number;

  constructor(
    private readonly analysis: Analysis,
    query: ListQuery,
  ) {
    const search = query.search.trim().toLowerCase();
    const isFound = ({ plan }: PlanResult): boolean =>
      [plan.id, plan.planner, plan.technique, plan.decision?.note].some((text) =>
        text?.toLowerCase().includes(search),
      );
    const results = this.sorted(
      analysis.plans.filter((result) => FILTERS[query.filter](result) && (!search || isFound(result))),
      query,
    );
    this.matching = results.length;
    this.items = GROUPS.flatMap((group): (PlanResult | GroupRow)[] => {
      const members = results.filter((result) => groupOf(result) === group);
      return members.length ? [{ kind: 'group', group, size: members.length }, ...members] : [];
    });
  }

  page(offset: number, limit: number): ListPage {
    const narrator = new Narrator(this.analysis.cohort.protocol);
    const rows = this.items
      .slice(offset, offset + limit)
      .map((item) => ('kind' in item ? item : this.row(item, narrator)));
    return { total: this.items.length, matching: this.matching, offset, rows };
  }

  indexOf(id: string): number | null {
    const index = this.items.findIndex((item) => 'plan' in item && item.plan.id === id);
    return index < 0 ? null : index;
  }

  /** The results come in rank order, and the sort is stable, so rank breaks every tie. */
  private sorted(results: PlanResult[], { sort, descending }: ListQuery): PlanResult[] {
    if (sort === 'uncertainty') return descending ? results : results.reverse();
    const sign = descending ? -1 : 1;
    if (sort === 'id') {
      const { compare } = new Intl.Collator('en', { numeric: true });
      return results.sort((a, b) => sign * compare(a.plan.id, b.plan.id));
    }
    const keyOf = this.sortKey(sort);
    const keys = results.map((result) => sign * (keyOf(result) ?? sign * Number.MAX_VALUE));
    return keys
      .map((_, index) => index)
      .sort((a, b) => keys[a]! - keys[b]!)
      .map((index) => results[index]!);
  }

  private sortKey(sort: string): (result: PlanResult) => number | undefined {
    if (sort === 'gain') return ({ gain }) => gain;
    if (sort === 'decision') return ({ plan }) => DECISION_ORDER[plan.decision?.choice ?? 'undecided'];
    const { key } = mainInput(this.analysis.cohort.protocol);
    if (sort === 'attainable') return ({ deciding }) => deciding.targets[key];
    const variable = sort.slice('value:'.length);
    return ({ plan }) => plan.values[variable];
  }

  private row(result: PlanResult, narrator: Narrator): PlanRow {
    const { plan, deciding, rank, verdict, flags, gain, supersededBy } = result;
    const attainable = deciding.targets[mainInput(this.analysis.cohort.protocol).key]!;
    return {
      kind: 'plan',
      id: plan.id,
      rank,
      verdict,
      reason: supersededBy === null ? narrator.reason(result) : `Replanned as ${supersededBy}.`,
      values: plan.values,
      assessed:
        deciding.position === 'unmatched' ? null : { attainable, gain, uncertainty: deciding.minUncertainty },
      ceilingLimited: deciding.ceilingLimited,
      flags,
      isLeftOut: plan.leftOut !== undefined,
      isCorrected: plan.uncorrected !== undefined,
      decision: plan.decision ?? null,
    };
  }
}
