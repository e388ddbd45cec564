import type { Shape } from '../shape';
import { enclosesArea } from './outline';
import { FALL_OFF_MM, idealDoseGy, type PreparedTargets } from './targets';

/** A vertex is passed over unless it could be nearer to the targets than the best so far by this much. */
const TOLERANCE_MM = 0.2;

/**
 * The highest ideal dose at a vertex of the organ, or `knownGy` if that is higher.
 * Points within the organ would miss its peak by several Gy, since that lies on the surface and often at a tip.
 */
export function peakDoseGy(organ: Shape, targets: PreparedTargets, knownGy: number): number {
  let peakGy = knownGy;
  for (const { fromMm, toMm, polygons } of organ.slabs) {
    if (peakGy >= targets[0]!.prescriptionGy) break;
    for (const polygon of polygons.filter(enclosesArea)) {
      let last = { x: 0, y: 0, clearMm: 0 };
      for (let i = 0; i < polygon.length; i += 2) {
        const x = polygon[i]!;
        const y = polygon[i + 1]!;
        const dx = x - last.x;
        const dy = y - last.y;
        if (dx * dx + dy * dy < last.clearMm * last.clearMm) continue;
        const doseGy = Math.max(idealDoseGy(targets, x, y, fromMm), idealDoseGy(targets, x, y, toMm));
        peakGy = Math.max(peakGy, doseGy);
        last = { x, y, clearMm: FALL_OFF_MM * Math.log(peakGy / doseGy) + TOLERANCE_MM };
      }
    }
  }
  return peakGy;
}
