import type { Decision, Plan, Protocol, Skipped, Values } from '@planfront/cohort';
import type { ChartSpec, FlagNote, Group, Warning, Worded } from '@planfront/present';
import type { Check } from '@planfront/report';
import type { FacetView, Flag, ModelResult, Verdict } from '@planfront/review';
import type { OutputFile, Some } from './shared';

export type * from './import';
export type * from './library';
export type * from './shared';
export type { Group };

export interface Overview {
  readonly name: string;
  readonly protocol: Protocol;
  readonly summary: string;
  readonly plans: number;
  readonly shortlisted: number;
  /** Of those shortlisted. */
  readonly decided: number;
  readonly replans: number;
  readonly hasOverlap: boolean;
  readonly warnings: readonly Warning[];
  readonly skipped: Some<Worded<Skipped>>;
  /** What undo and redo would affect; null when there is nothing. */
  readonly undo: string | null;
  readonly redo: string | null;
  /** Why the last change is not in the cohort's file; null when it is. */
  readonly unsaved: string | null;
  /** What happened to the file while it was open: a repair, a colleague's change. */
  readonly events: readonly string[];
}

export interface PlanRow {
  readonly kind: 'plan';
  readonly id: string;
  readonly rank: number;
  readonly verdict: Verdict;
  readonly reason: string;
  readonly values: Values;
  /** Null for a plan that nothing can be compared with. */
  readonly assessed: {
    readonly attainable: number;
    readonly gain: number;
    readonly uncertainty: number;
  } | null;
  readonly ceilingLimited: boolean;
  readonly flags: readonly Flag[];
  readonly isLeftOut: boolean;
  readonly isCorrected: boolean;
  readonly decision: Decision | null;
}

export interface GroupRow {
  readonly kind: 'group';
  readonly group: Group;
  readonly size: number;
}

export interface ListPage {
  /** Headings and plans together. */
  readonly total: number;
  readonly matching: number;
  readonly offset: number;
  readonly rows: readonly (PlanRow | GroupRow)[];
}

export interface PeerView {
  readonly id: string;
  readonly weight: number;
  readonly values: Values;
}

export interface ReplanView {
  readonly before: {
    readonly id: string;
    readonly values: Values;
    readonly assessed: {
      readonly score: number;
      readonly uncertainty: number;
      readonly ceilingLimited: boolean;
    } | null;
  };
  readonly after: ReplanView['before'];
  readonly predicted: number | null;
  readonly needsMoreUncertainty: boolean;
  readonly sentence: string;
}

export interface PlanDetail {
  readonly plan: Omit<Plan, 'curves' | 'anatomy'>;
  /** Null for a plan checked against the cohort. */
  readonly rank: number | null;
  readonly group: Group;
  readonly ceilingLimited: boolean;
  readonly targets: Values;
  readonly minUncertainty: number;
  readonly sentences: {
    readonly reason: string;
    readonly comparison: string;
    readonly uncertainty: string | null;
    readonly anatomy: string | null;
    /** For a checked plan whose coverage or overlap the cohort has never seen. */
    readonly outside: string | null;
  };
  readonly flags: readonly FlagNote[];
  /** For a suspect benchmark: the plans whose verdict would change without it. */
  readonly dependents: Some<string> | null;
  readonly peers: readonly PeerView[];
  readonly models: readonly (ModelResult & {
    readonly withOverlap: boolean;
    readonly verdict: Verdict;
    readonly facet: FacetView | null;
  })[];
  readonly replans: readonly ReplanView[];
  readonly scoreCurve: ChartSpec | null;
  readonly dvh: ChartSpec | null;
}

export interface CohortCharts {
  readonly withoutOverlap: ChartSpec;
  readonly withOverlap: ChartSpec | null;
  readonly overlap: ChartSpec | null;
  readonly time: ChartSpec | null;
}

export interface PredictionView {
  readonly sentence: string;
  readonly targets: Values | null;
  readonly peers: readonly PeerView[];
}

export interface DocumentView {
  readonly file: OutputFile;
  /** The list of pseudonyms, to be saved apart from the document. */
  readonly key: OutputFile | null;
  readonly missingCharacters: readonly string[];
}

export interface VerificationView {
  readonly checks: readonly Check[];
  readonly file: OutputFile;
}
