/** One decision-making unit. */
export interface Unit {
  readonly id: string;
  /** Less is better. None may be negative. A unit whose inputs are all 0 is efficient. */
  readonly inputs: readonly number[];
  /** More is better. May be empty. */
  readonly outputs: readonly number[];
  /** More makes the unit's task harder. Never uncertain, and never given a target. */
  readonly environment?: readonly number[];
}

/** How far each variable moves for one unit of σ: 1 in the paper, 0 for a variable taken as exact. */
export interface UncertaintyWeights {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

/** What units are compared with, and how uncertain their data may be. */
export interface Comparison {
  /** The units that span the frontier. A unit is a member if this very object is in the list. */
  readonly reference: readonly Unit[];
  /** The cap on σ. */
  readonly maxUncertainty: number;
  /** 1 for every variable when left out. */
  readonly weights?: UncertaintyWeights;
}

/** How σ* is found: by one linear program, or by the paper's Algorithm 1. */
export type UncertaintyMethod =
  { readonly name: 'exact' } | { readonly name: 'stepwise'; readonly step: number };

export type Status = 'efficient' | 'capable' | 'incapable';

/**
 * Where a unit lies against the frontier of the reference units other than itself.
 * `unmatched`: no mix of them has its outputs and environment, so there is nothing to compare it with.
 */
export type Position = 'behind' | 'on' | 'beyond' | 'unmatched';

export interface Peer {
  readonly id: string;
  readonly weight: number;
}

export interface Assessment {
  /** The nominal score θ of equation (1), at most 1. */
  readonly score: number;
  /** σ*: the least uncertainty at which, or just after which, the unit is efficient. */
  readonly minUncertainty: number;
  readonly status: Status;
  /** The robust score is still below 1 at σ* and jumps to 1 just after. */
  readonly ceilingLimited: boolean;
  /** The score against the other reference units alone; null when `position` is `unmatched`. */
  readonly superEfficiency: number | null;
  readonly position: Position;
  /** The mix that gives the targets, heaviest first. Empty for a non-member that no mix equals. */
  readonly peers: readonly Peer[];
  readonly targets: { readonly inputs: readonly number[]; readonly outputs: readonly number[] };
}

export interface RobustCurve {
  /** Ascending in σ. At a jump two points share one σ: the score there, then the score just after. */
  readonly points: readonly { readonly sigma: number; readonly score: number }[];
  readonly jump: { readonly sigma: number; readonly from: number } | null;
}

/**
 * The hyperplane inputs·x + outputs·y + environment·z = offset, scaled to unit length.
 * Input coefficients are ≥ 0 and the others ≤ 0, so every reference unit has a left side ≥ offset.
 */
export interface Facet {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly environment: readonly number[];
  readonly offset: number;
  /** The reference units that lie on it. */
  readonly members: readonly string[];
}
