import type { Cloud } from '../space';
import { blend, dot, type Exit, type Plane, type Ray } from './ray';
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
  const end = point.map((value, axis) => value - distance * direction[axis]!);

  const members: number[] = [];
  const weights: number[] = [];
  let total = 0;
  for (let index = 0; index < basis.columns.length; index++) {
    const row = basis.inverse[index]!;
    const weight = given ? given[index]! : dot(end, row) + row[end.length]!;
    if (!(weight >= -tolerance)) return undefined;
    if (weight <= NEGLIGIBLE_WEIGHT) continue;
    if (basis.columns[index] === ray.without) return undefined;
    members.push(basis.columns[index]!);
    weights.push(weight);
    total += weight;
  }
  if (total === 0) return undefined;
  for (let index = 0; index < weights.length; index++) weights[index]! /= total;

  const exit = { distance, members, weights, plane };
  for (let axis = 0; axis < end.length; axis++) {
    const allowed = tolerance * (1 + 1e-3 * Math.abs(point[axis]!));
    if (!(blend(cloud[axis]!, exit) <= end[axis]! + allowed)) return undefined;
  }
  return exit;
}
