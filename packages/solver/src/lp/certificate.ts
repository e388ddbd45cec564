import type { Cloud } from '../space';
import { along, blend, dot, type Exit, type Plane, type Ray } from './ray';
import type { Basis } from './working-lp';

/** An optimal basis. Its plane bounds the distance of every ray, whatever ray it was found for. */
export interface OptimalBasis extends Basis {
  readonly plane: Plane;
}

const NEGLIGIBLE_WEIGHT = 1e-13;

/**
 * Proves a basis optimal for a ray, or returns undefined.
 * The plane gives an upper bound on the distance; a feasible λ that reaches the bound closes the proof.
 * λ comes from the basis inverse, unless it is given.
 */
export function certify(
  cloud: Cloud,
  basis: OptimalBasis,
  ray: Ray,
  tolerance: number,
  given?: readonly number[],
): Exit | undefined {
  const { point, direction } = ray;
  const { plane } = basis;
  const distance = (dot(plane.normal, point) - plane.offset) / dot(plane.normal, direction);
  const end = along(point, direction, distance);

  let members = basis.columns;
  let weights = new Array<number>(members.length);
  let total = 0;
  let hasIdle = false;
  for (let index = 0; index < members.length; index++) {
    const row = basis.inverse[index]!;
    const weight = given ? given[index]! : dot(end, row) + row[end.length]!;
    if (!(weight >= -tolerance)) return undefined;
    const isIdle = weight <= NEGLIGIBLE_WEIGHT;
    if (!isIdle && members[index] === ray.without) return undefined;
    hasIdle ||= isIdle;
    total += weights[index] = isIdle ? 0 : weight;
  }
  if (total === 0) return undefined;
  if (hasIdle) [members, weights] = withoutIdle(members, weights);
  for (let index = 0; index < weights.length; index++) weights[index]! /= total;

  const exit = { distance, members, weights, plane };
  for (let axis = 0; axis < end.length; axis++) {
    const allowed = tolerance * (1 + 1e-3 * Math.abs(point[axis]!));
    if (!(blend(cloud[axis]!, exit) <= end[axis]! + allowed)) return undefined;
  }
  return exit;
}

function withoutIdle(members: readonly number[], weights: readonly number[]): [number[], number[]] {
  return [members.filter((_, index) => weights[index]! > 0), weights.filter((weight) => weight > 0)];
}
