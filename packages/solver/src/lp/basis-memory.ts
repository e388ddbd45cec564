import type { Cloud } from '../space';
import { ROUNDING } from '../tolerance';
import { certify, type OptimalBasis } from './certificate';
import type { Exit, Ray } from './ray';

/** Past this many, searching the bases costs about as much as the LP that it might save. */
const CAPACITY = 4096;
const TOLERANCE = 1e-10;

/** The optimal bases found so far. Most rays leave the hull through one of them and need no LP. */
export class BasisMemory {
  private readonly bases: OptimalBasis[] = [];
  /** Per basis: its normal, its offset, and the least slope at which its bound is safe from rounding. */
  private readonly planes: number[] = [];
  private readonly bounds: number[] = [];
  private remembered = 0;
  /** The basis whose plane came closest to the last ray asked for: a good place to start an LP. */
  nearest: OptimalBasis | undefined;

  constructor(private readonly cloud: Cloud) {}

  remember(basis: OptimalBasis): void {
    const slot = this.remembered++ % CAPACITY;
    const { normal, offset } = basis.plane;
    const record = [...normal, offset, 1e-6 * (1 + Math.abs(offset))];
    this.bases[slot] = basis;
    this.bounds[slot] = Infinity;
    record.forEach((value, index) => (this.planes[slot * record.length + index] = value));
  }

  recall(ray: Ray): Exit | undefined {
    const best = this.tightest(ray);
    this.nearest = this.bases[best];
    if (!this.nearest) return undefined;
    let exit = certify(this.cloud, this.nearest, ray, TOLERANCE);

    // Bases that share a plane, or meet where the ray leaves, give the same bound.
    const tie = this.bounds[best]! + ROUNDING;
    for (let slot = 0; !exit && slot < this.bases.length; slot++) {
      if (slot !== best && this.bounds[slot]! <= tie)
        exit = certify(this.cloud, this.bases[slot]!, ray, TOLERANCE);
    }
    return exit;
  }

  /** Fills in every basis's bound on the distance, and returns the slot of the least; −1 if none bounds it. */
  private tightest({ point, direction }: Ray): number {
    const { planes, bounds } = this;
    const dimension = point.length;
    let best = -1;
    let least = Infinity;
    for (let slot = 0, at = 0; slot < bounds.length; slot++, at += dimension + 2) {
      let height = -planes[at + dimension]!;
      let slope = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const component = planes[at + axis]!;
        height += component * point[axis]!;
        slope += component * direction[axis]!;
      }
      const bound = slope > planes[at + dimension + 1]! ? height / slope : Infinity;
      bounds[slot] = bound;
      if (bound < least) {
        least = bound;
        best = slot;
      }
    }
    return best;
  }
}
