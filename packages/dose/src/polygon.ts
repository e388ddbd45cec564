/** A closed polygon as x, y, x, y, … in mm. */
export type Polygon = Float64Array;

export interface Bounds {
  readonly minX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly maxY: number;
}

export function boundsOf(polygon: Polygon): Bounds {
  let [minX, maxX, minY, maxY] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let i = 0; i < polygon.length; i += 2) {
    minX = Math.min(minX, polygon[i]!);
    maxX = Math.max(maxX, polygon[i]!);
    minY = Math.min(minY, polygon[i + 1]!);
    maxY = Math.max(maxY, polygon[i + 1]!);
  }
  return { minX, maxX, minY, maxY };
}

/** From whichever vertex, and in whichever direction. */
export function isSameRing(a: Polygon, b: Polygon): boolean {
  const isClosed = (ring: Polygon): boolean => ring[0] === ring.at(-2) && ring[1] === ring.at(-1);
  const [count, other] = [a, b].map((ring) => ring.length / 2 - Number(isClosed(ring))) as [number, number];
  const matches = (start: number, step: number): boolean => {
    for (let i = 0, j = start; i < count; i++, j = (j + step + count) % count) {
      if (a[2 * i] !== b[2 * j] || a[2 * i + 1] !== b[2 * j + 1]) return false;
    }
    return true;
  };
  for (let start = 0; count === other && start < count; start++) {
    if (matches(start, 1) || matches(start, -1)) return true;
  }
  return false;
}
