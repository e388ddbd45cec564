/**
 * The standard form of every program in `programs.ts`: how far can a point travel against a direction before it leaves
 * the hull of the reference units? A is (X, −Y, −Z).
 *
 *     max t   subject to   Aλ + t·direction ≤ point,   Σλ = 1,   λ ≥ 0
 */
export interface Ray {
  readonly point: readonly number[];
  /** No component is negative, and at least one is positive. */
  readonly direction: readonly number[];
  /** A column of A that λ may not use. */
  readonly without?: number | undefined;
}

/** An optimum of that LP: the place where the ray leaves the hull. */
export interface Exit {
  /** t. */
  readonly distance: number;
  /** The columns with λ > 0, and their λ. */
  readonly members: readonly number[];
  readonly weights: readonly number[];
  readonly plane: Plane;
}

/** A supporting hyperplane: normal·a ≥ offset for each column a. The normal is ≥ 0 and sums to 1. */
export interface Plane {
  readonly normal: Float64Array;
  readonly offset: number;
  /** The basis is dual non-degenerate, so no other λ is optimal. */
  readonly decisive: boolean;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index]! * b[index]!;
  return sum;
}

/** The largest component of a direction. */
export function longest(direction: readonly number[]): number {
  let length = 0;
  for (let axis = 0; axis < direction.length; axis++)
    if (direction[axis]! > length) length = direction[axis]!;
  return length;
}

/** One coordinate of Aλ. */
export function blend(values: Float64Array, { members, weights }: Pick<Exit, 'members' | 'weights'>): number {
  let sum = 0;
  for (let index = 0; index < members.length; index++) sum += weights[index]! * values[members[index]!]!;
  return sum;
}

/** point − t · direction. */
export function along(point: readonly number[], direction: readonly number[], t: number): number[] {
  const end = point.slice();
  for (let axis = 0; axis < end.length; axis++) end[axis]! -= t * direction[axis]!;
  return end;
}
