import { areaMm2, sharedAreaMm2 } from './area';
import type { Shape } from './shape';

/** Two outlines cross between their vertices; strips this narrow make that error negligible. */
const OVERLAP_STRIP_MM = 0.2;

/** A shape's volume is asked for by its curve and by each of its overlaps. */
const volumes = new WeakMap<Shape, number>();

export function volumeCc(shape: Shape): number {
  const volume =
    volumes.get(shape) ??
    shape.slabs.reduce((sum, slab) => sum + (slab.toMm - slab.fromMm) * areaMm2(slab.polygons), 0) / 1000;
  volumes.set(shape, volume);
  return volume;
}

/** The volume that two structures share. They need not be drawn on the same planes. */
export function sharedVolumeCc(first: Shape, second: Shape): number {
  let volumeMm3 = 0;
  for (const a of first.slabs) {
    for (const b of second.slabs) {
      const thickness = Math.min(a.toMm, b.toMm) - Math.max(a.fromMm, b.fromMm);
      if (thickness > 1e-9) volumeMm3 += thickness * sharedAreaMm2(a.polygons, b.polygons, OVERLAP_STRIP_MM);
    }
  }
  return volumeMm3 / 1000;
}
