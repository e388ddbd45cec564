import type { Curve } from '../curve';
import type { Shape } from '../shape';
import { idealCurve } from './ideal-curve';
import type { PreparedTargets } from './targets';
import { volumesOf } from './volumes';

/** What the contours alone say about one organ's place beside the targets. */
export interface Anatomy {
  /** The share of the organ that lies inside any target. */
  readonly overlapPercent: number;
  /** The share of the organ that lies in slices which hold any target. */
  readonly inFieldPercent: number;
  /** The organ's DVH under a dose that only falls off with distance. Its value for a metric is the fall-off. */
  readonly idealCurve: Curve;
}

/** The shapes must share a frame of reference. Null if the organ encloses nothing, or no target is drawn. */
export function computeAnatomy(organ: Shape, targets: PreparedTargets): Anatomy | null {
  if (targets.length === 0) return null;
  const { wholeMm3, overlapMm3, inFieldMm3 } = volumesOf(organ, targets);
  const curve = wholeMm3 > 0 ? idealCurve(organ, targets, wholeMm3 / 1000) : null;
  if (!curve) return null;
  const percent = (volumeMm3: number): number => Number(((100 * volumeMm3) / wholeMm3).toFixed(3));
  return { overlapPercent: percent(overlapMm3), inFieldPercent: percent(inFieldMm3), idealCurve: curve };
}
