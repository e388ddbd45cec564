import type { Polygon } from '../shape';
import { boxAround, squaredDistanceToBox, type Box } from '../polygon';

/** Consecutive edges of a polygon in their box, so that one comparison can rule them all out. */
interface Arc extends Box {
  readonly polygon: Polygon;
  /** The edges are those that end at the vertices from this offset up to, but not including, `end`. */
  readonly start: number;
  readonly end: number;
}

/** A slab's polygons, arranged for finding how far a point in their plane lies from their inside. */
export class Outline {
  private readonly arcs: Arc[] = [];
  /** Successive points lie close together, so the arc nearest to the last one rules out most of the others. */
  private lastNearest = 0;

  constructor(polygons: readonly Polygon[]) {
    for (const polygon of polygons) {
      const step = 2 * Math.max(4, Math.round(Math.sqrt(polygon.length / 4)));
      for (let start = 0; start < polygon.length; start += step) {
        this.arcs.push(arcOf(polygon, start, Math.min(polygon.length, start + step)));
      }
    }
  }

  /** In mm², and 0 inside. */
  squaredDistance(x: number, y: number): number {
    const { arcs, lastNearest } = this;
    let least = squaredDistanceToArc(arcs[lastNearest]!, x, y);
    let crossings = 0;
    for (let i = 0; i < arcs.length; i++) {
      const arc = arcs[i]!;
      if (y >= arc.minY && y < arc.maxY && x < arc.maxX) crossings += crossingsToTheRight(arc, x, y);
      if (i === lastNearest || squaredDistanceToBox(arc, x, y) >= least) continue;
      const squared = squaredDistanceToArc(arc, x, y);
      if (squared < least) {
        least = squared;
        this.lastNearest = i;
      }
    }
    return crossings % 2 === 1 ? 0 : least;
  }
}

/** A stray click leaves a contour whose points all lie on one line. It is no part of the structure. */
export function enclosesArea(polygon: Polygon): boolean {
  for (let i = 4; i < polygon.length; i += 2) {
    const twiceTriangleMm2 =
      (polygon[i - 2]! - polygon[0]!) * (polygon[i + 1]! - polygon[1]!) -
      (polygon[i]! - polygon[0]!) * (polygon[i - 1]! - polygon[1]!);
    if (Math.abs(twiceTriangleMm2) > 1e-9) return true;
  }
  return false;
}

function arcOf(polygon: Polygon, start: number, end: number): Arc {
  const before = (start || polygon.length) - 2;
  const { minX, maxX, minY, maxY } = boxAround([
    polygon.subarray(before, before + 2),
    polygon.subarray(start, end),
  ]);
  return { minX, maxX, minY, maxY, polygon, start, end };
}

function crossingsToTheRight({ polygon, start, end }: Arc, x: number, y: number): number {
  const before = (start || polygon.length) - 2;
  let x0 = polygon[before]!;
  let y0 = polygon[before + 1]!;
  let crossings = 0;
  for (let i = start; i < end; i += 2) {
    const x1 = polygon[i]!;
    const y1 = polygon[i + 1]!;
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) crossings++;
    x0 = x1;
    y0 = y1;
  }
  return crossings;
}

function squaredDistanceToArc({ polygon, start, end }: Arc, x: number, y: number): number {
  const before = (start || polygon.length) - 2;
  let x0 = polygon[before]! - x;
  let y0 = polygon[before + 1]! - y;
  let least = x0 * x0 + y0 * y0;
  for (let i = start; i < end; i += 2) {
    const x1 = polygon[i]! - x;
    const y1 = polygon[i + 1]! - y;
    const dx = x1 - x0;
    const dy = y1 - y0;
    // The nearest point lies within the edge if the distance falls at its start and rises at its end.
    const isWithin = x0 * dx + y0 * dy < 0 && x1 * dx + y1 * dy > 0;
    const cross = x0 * dy - y0 * dx;
    const squared = isWithin ? (cross * cross) / (dx * dx + dy * dy) : x1 * x1 + y1 * y1;
    if (squared < least) least = squared;
    x0 = x1;
    y0 = y1;
  }
  return least;
}
