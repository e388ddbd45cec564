import type { Cohort, Notice, Plan, Skipped, Values } from '@planfront/cohort';
import type { Method, Peer, Position, Status } from '@planfront/solver';

export type Verdict = 'replan' | 'review' | 'none';
export type Flag = 'unmatched' | 'suspect-benchmark' | 'under-covered';

/** One plan in one model. See the solver's `Assessment` for the fields. */
export interface ModelResult {
  readonly score: number;
  /** In % of each variable's reference. */
  readonly minUncertainty: number;
  readonly status: Status;
  readonly ceilingLimited: boolean;
  readonly superEfficiency: number | null;
  readonly position: Position;
  readonly peers: readonly Peer[];
  /** For each input and output compared, in the protocol's units. */
  readonly targets: Values;
}

export interface Judged {
  readonly plan: Plan;
  /** Null when the protocol has no environment variable, or the plan no value for it. */
  readonly withOverlap: ModelResult | null;
  readonly withoutOverlap: ModelResult;
  /** The one of the two that gives the verdict: with overlap where there is one. */
  readonly deciding: ModelResult;
  readonly verdict: Verdict;
  readonly verdictWithoutOverlap: Verdict;
  /** The first input less its target, in that input's unit. */
  readonly gain: number;
  /** How many times its inputs the best other plans needed, at the least. */
  readonly lead: number;
  readonly flags: readonly Flag[];
}

export interface PlanResult extends Judged {
  /** From 1, by uncertainty needed. */
  readonly rank: number;
  /** The ID of the replan that takes this plan off the shortlist. */
  readonly supersededBy: string | null;
}

export interface Replan {
  readonly original: PlanResult;
  readonly replan: PlanResult;
  /** The two in the same model. */
  readonly before: ModelResult;
  readonly after: ModelResult;
  /** The original's target for the first input in the cohort without any replan; null if there was none. */
  readonly predicted: number | null;
  /** The score rose, and yet more uncertainty is needed. */
  readonly needsMoreUncertainty: boolean;
}

export interface Analysis {
  readonly cohort: Cohort;
  readonly method: Method;
  /** In rank order. */
  readonly plans: readonly PlanResult[];
  /** Whether any plan has a result with overlap. */
  readonly hasOverlap: boolean;
  readonly replans: readonly Replan[];
  /** The import's notices are among them. */
  readonly warnings: readonly Notice[];
  /** What the import set aside, and the plans that the protocol cannot use. */
  readonly skipped: readonly Skipped[];
}
