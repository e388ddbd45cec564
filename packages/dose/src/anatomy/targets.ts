import { countBelow } from '../scanline';
import type { Shape, Slab } from '../shape';
import { boxAround, squaredDistanceToBox, type Box } from '../polygon';
import { enclosesArea, Outline } from './outline';

export interface Target {
  readonly shape: Shape;
  /** Above 0. */
  readonly prescriptionGy: number;
}

/** One patient's targets, the highest prescription first. They keep the work that all the organs share. */
export type PreparedTargets = readonly PreparedTarget[];

interface PreparedTarget {
  readonly prescriptionGy: number;
  /** How far from the first target the ideal dose has fallen to this one's prescription. */
  readonly handicapMm: number;
  readonly slabs: readonly TargetSlab[];
  readonly topsMm: Float64Array;
}

/** The ideal dose falls to 1/e over this distance. */
export const FALL_OFF_MM = 20;
/** Coplanar beams leave less dose above and below a target than beside it. */
const HEAD_TO_FOOT_FACTOR = 2;

class TargetSlab implements Slab {
  readonly fromMm: number;
  readonly toMm: number;
  readonly polygons: Slab['polygons'];
  readonly box: Box;
  /** Built on first use, because many slabs are the nearest to no organ. */
  private outline: Outline | null = null;
  private lastX = NaN;
  private lastY = NaN;
  private lastSquared = NaN;

  constructor({ fromMm, toMm, polygons }: Slab) {
    this.fromMm = fromMm;
    this.toMm = toMm;
    this.polygons = polygons.filter(enclosesArea);
    this.box = boxAround(this.polygons);
  }

  /** Within the plane. Anything from `limit` up means only that the slab is no nearer than that. */
  squaredDistance(x: number, y: number, limit: number): number {
    if (x === this.lastX && y === this.lastY) return this.lastSquared;
    if (squaredDistanceToBox(this.box, x, y) >= limit) return limit;
    // No point is nearer than the last one was, less the way between them.
    const dx = x - this.lastX;
    const dy = y - this.lastY;
    const reachMm = Math.sqrt(limit) + Math.sqrt(dx * dx + dy * dy);
    if (this.lastSquared > reachMm * reachMm) return limit;
    this.lastX = x;
    this.lastY = y;
    this.outline ??= new Outline(this.polygons);
    return (this.lastSquared = this.outline.squaredDistance(x, y));
  }
}

export function prepareTargets(targets: readonly Target[]): PreparedTargets {
  const drawn = targets
    .map(({ shape, prescriptionGy }) => ({
      prescriptionGy,
      slabs: shape.slabs.map((slab) => new TargetSlab(slab)).filter(({ polygons }) => polygons.length > 0),
    }))
    .filter(({ slabs }) => slabs.length > 0)
    .sort((a, b) => b.prescriptionGy - a.prescriptionGy);
  return drawn.map(({ prescriptionGy, slabs }) => ({
    prescriptionGy,
    handicapMm: FALL_OFF_MM * Math.log(drawn[0]!.prescriptionGy / prescriptionGy),
    slabs,
    topsMm: Float64Array.from(slabs.map(({ toMm }) => toMm)),
  }));
}

/**
 * The largest, over the targets, of prescription · exp(−distance / 20 mm).
 * It is quickest for successive points that differ in z alone, as each slab keeps its last distance.
 */
export function idealDoseGy(targets: PreparedTargets, x: number, y: number, z: number): number {
  let leastMm = Infinity;
  let nearest = targets[0]!;
  let nearestMm = Infinity;
  for (const target of targets) {
    const limitMm = leastMm - target.handicapMm;
    if (limitMm <= 0) break;
    const squared = squaredDistance(target, x, y, z, limitMm * limitMm);
    if (squared >= limitMm * limitMm) continue;
    nearest = target;
    nearestMm = Math.sqrt(squared);
    leastMm = nearestMm + target.handicapMm;
  }
  return nearest.prescriptionGy * Math.exp(-nearestMm / FALL_OFF_MM);
}

/** Searches the slabs outwards from z, until their height alone puts them too far. Gives `limit` at most. */
function squaredDistance(
  { slabs, topsMm }: PreparedTarget,
  x: number,
  y: number,
  z: number,
  limit: number,
): number {
  let least = limit;
  let above = countBelow(topsMm, z);
  let below = above - 1;
  for (;;) {
    const upMm = above < slabs.length ? Math.max(0, slabs[above]!.fromMm - z) : Infinity;
    const downMm = below >= 0 ? z - topsMm[below]! : Infinity;
    const heightMm = HEAD_TO_FOOT_FACTOR * (upMm < downMm ? upMm : downMm);
    const room = least - heightMm * heightMm;
    if (!(room > 0)) return least;
    const inPlane = slabs[upMm < downMm ? above++ : below--]!.squaredDistance(x, y, room);
    if (inPlane < room) least = inPlane + heightMm * heightMm;
  }
}
