import { difference, FillRule, union, type Paths64 } from 'clipper2-ts';
import { areaMm2, sharedAreaMm2 } from './area';
import { boxAround, boxesMeet, isSameRing, type Box, type Polygon } from './polygon';

/** The inner contour of a wall may poke through the outer one by rounding, and is a hole all the same. */
const NESTED_SHARE = 0.98;
/** Contours that share less than this much of the smaller one merely touch. */
const TOUCHING_SHARE = 1e-3;
/** Strips across the smaller of two contours, besides those at their vertices, when their shared area is judged. */
const STRIPS = 24;
/** Clipper works in whole numbers. */
const UNITS_PER_MM = 1e4;

interface Ring {
  readonly polygon: Polygon;
  readonly box: Box;
  /** The larger contours that it lies within. */
  readonly within: Ring[];
  area?: number;
}

/**
 * The contours of one slice, as polygons for the even-odd rule. A contour within another is a hole, and one within
 * a hole is an island. Contours that partly cross are joined, because the rule would cancel what they share.
 */
export function joinContours(contours: readonly Polygon[]): { polygons: Polygon[]; wereCrossing: boolean } {
  // A contour that is exported twice would cancel itself too.
  const polygons: Polygon[] = [];
  for (const polygon of contours)
    if (!polygons.some((other) => isSameRing(other, polygon))) polygons.push(polygon);
  if (polygons.length === 1) return { polygons, wereCrossing: false };
  const rings = polygons.map((polygon): Ring => ({ polygon, box: boxAround([polygon]), within: [] }));
  let wereCrossing = false;
  for (const [i, a] of rings.entries()) {
    for (const b of rings.slice(0, i)) {
      if (!boxesMeet(a.box, b.box)) continue;
      const [small, large] = areaOf(a) < areaOf(b) ? [a, b] : [b, a];
      const stripMm = Math.max(0.05, (small.box.maxY - small.box.minY) / STRIPS);
      const share = sharedAreaMm2([small.polygon], [large.polygon], stripMm) / areaOf(small);
      // Two outlines of nearly the same size that cross are one contour drawn twice, and not a thin wall.
      const isTwin = areaOf(small) > NESTED_SHARE * areaOf(large);
      if (share > (isTwin ? 1 - 1e-9 : NESTED_SHARE) && areaOf(small) < (1 - 1e-4) * areaOf(large))
        small.within.push(large);
      else wereCrossing ||= share > TOUCHING_SHARE;
    }
  }
  if (!wereCrossing) return { polygons, wereCrossing };
  const outermost = rings.filter(({ within }) => within.length === 0);
  const joined = unionOf(outermost, rings).map((path) =>
    Float64Array.from(path.flatMap(({ x, y }) => [x / UNITS_PER_MM, y / UNITS_PER_MM])),
  );
  return { polygons: joined, wereCrossing };
}

/** All that the rings enclose, each without the holes directly within it. */
function unionOf(rings: readonly Ring[], all: readonly Ring[]): Paths64 {
  const solids = rings.flatMap((ring) => {
    const nested = all.filter(({ within }) => within.includes(ring));
    const holes = nested.filter(({ within }) => !within.some((other) => nested.includes(other)));
    const path = Array.from({ length: ring.polygon.length / 2 }, (_, i) => ({
      x: Math.round(ring.polygon[2 * i]! * UNITS_PER_MM),
      y: Math.round(ring.polygon[2 * i + 1]! * UNITS_PER_MM),
    }));
    return difference([path], unionOf(holes, all), FillRule.EvenOdd);
  });
  return solids.length ? union(solids, FillRule.NonZero) : [];
}

function areaOf(ring: Ring): number {
  return (ring.area ??= areaMm2([ring.polygon]));
}
