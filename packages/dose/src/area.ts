import { boxAround, boxesMeet, type Polygon } from './polygon';
import { ascending, stripsOf } from './scanline';

/** Exact: between the heights of two vertices, the inside is made of trapezoids. */
export function areaMm2(polygons: readonly Polygon[]): number {
  let area = 0;
  for (const { fromMm, toMm, crossings } of stripsOf(polygons, ascending(heightsOf(polygons)))) {
    for (let i = 0; i < crossings.length; i += 2)
      area += (toMm - fromMm) * (crossings[i + 1]! - crossings[i]!);
  }
  return area;
}

/** Two outlines cross between their vertices, so the error grows with `stripMm`. */
export function sharedAreaMm2(
  first: readonly Polygon[],
  second: readonly Polygon[],
  stripMm: number,
): number {
  const [a, b] = [boxAround(first), boxAround(second)];
  if (!boxesMeet(a, b)) return 0;
  const [low, high] = [Math.max(a.minY, b.minY), Math.min(a.maxY, b.maxY)];
  const heights = heightsOf([...first, ...second], low, high);
  for (let y = low; y < high; y += stripMm) heights.push(y);
  const cuts = ascending(heights);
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

function heightsOf(polygons: readonly Polygon[], low = -Infinity, high = Infinity): number[] {
  const heights: number[] = [];
  for (const polygon of polygons) {
    for (let i = 1; i < polygon.length; i += 2)
      if (polygon[i]! >= low && polygon[i]! <= high) heights.push(polygon[i]!);
  }
  return heights;
}
