import type { Method, Peer, Position, Status } from '@planfront/solver';
import type { Cohort, Plan, Skipped, Values } from '../cohort/schema';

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

/** What one click can do about a warning or a flag. */
export type Action =
  | { readonly kind: 'omit-variable' | 'take-as-exact'; readonly key: string }
  | { readonly kind: 'show-plan' | 'correct-plan' | 'leave-out' | 'mark-replan'; readonly id: string }
  | { readonly kind: 'set-exponent'; readonly exponent: number }
  | { readonly kind: 'order-by-gain' | 'add-plans' | 'edit-protocol' };

export interface Remedy {
  readonly label: string;
  readonly action: Action;
}

export interface Warning {
  readonly code: string;
  /** Stands alone: it says what is wrong and what to do, also where nothing can be clicked. */
  readonly message: string;
  readonly remedies: readonly Remedy[];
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
  readonly warnings: readonly Warning[];
  /** What the import set aside, and the plans that the protocol cannot use. */
  readonly skipped: readonly Skipped[];
}
