import { stripsOf } from './scanline';
import type { Polygon, Shape } from './shape';

/** Two outlines cross between their vertices; strips this narrow make that error negligible. */
const OVERLAP_STRIP_MM = 0.2;

export function volumeCc({ slabs }: Shape): number {
  return slabs.reduce((sum, slab) => sum + (slab.toMm - slab.fromMm) * areaMm2(slab.polygons), 0) / 1000;
}

/** The volume that two structures share. They need not be drawn on the same planes. */
export function sharedVolumeCc(first: Shape, second: Shape): number {
  let volumeMm3 = 0;
  for (const a of first.slabs) {
    for (const b of second.slabs) {
      const thickness = Math.min(a.toMm, b.toMm) - Math.max(a.fromMm, b.fromMm);
      if (thickness > 1e-9) volumeMm3 += thickness * sharedAreaMm2(a.polygons, b.polygons);
    }
  }
  return volumeMm3 / 1000;
}

/** Exact: between the heights of two vertices, the inside is made of trapezoids. */
function areaMm2(polygons: readonly Polygon[]): number {
  let area = 0;
  for (const { fromMm, toMm, crossings } of stripsOf(polygons, vertexHeights(polygons))) {
    for (let i = 0; i < crossings.length; i += 2)
      area += (toMm - fromMm) * (crossings[i + 1]! - crossings[i]!);
  }
  return area;
}

function sharedAreaMm2(first: readonly Polygon[], second: readonly Polygon[]): number {
  const [a, b] = [vertexHeights(first), vertexHeights(second)];
  const [low, high] = [Math.max(a[0]!, b[0]!), Math.min(a.at(-1)!, b.at(-1)!)];
  if (!(low < high)) return 0;
  const heights = [...a, ...b].filter((y) => y >= low && y <= high);
  for (let y = low; y < high; y += OVERLAP_STRIP_MM) heights.push(y);
  const cuts = Float64Array.from(heights).sort();
  const others = stripsOf(second, cuts);
  return stripsOf(first, cuts).reduce(
    (area, strip, row) =>
      area + (strip.toMm - strip.fromMm) * sharedLength(strip.crossings, others[row]!.crossings),
    0,
  );
}

function sharedLength(a: readonly number[], b: readonly number[]): number {
  let length = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    length += Math.max(0, Math.min(a[i + 1]!, b[j + 1]!) - Math.max(a[i]!, b[j]!));
    if (a[i + 1]! < b[j + 1]!) i += 2;
    else j += 2;
  }
  return length;
}

function vertexHeights(polygons: readonly Polygon[]): Float64Array {
  const heights = new Float64Array(polygons.reduce((sum, { length }) => sum + length / 2, 0));
  let next = 0;
  for (const polygon of polygons) for (let i = 1; i < polygon.length; i += 2) heights[next++] = polygon[i]!;
  return heights.sort();
}
