/** A closed polygon as x, y, x, y, … in mm. */
export type Polygon = Float64Array;

/** A rectangle in an axial plane, in mm. */
export interface Box {
  readonly minX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly maxY: number;
}

export function boxAround(polygons: readonly Polygon[]): Box {
  let minX = Infinity;
  let maxX = -Infinity;
  let minY = Infinity;
  let maxY = -Infinity;
  for (const polygon of polygons) {
    for (let i = 0; i < polygon.length; i += 2) {
      const x = polygon[i]!;
      const y = polygon[i + 1]!;
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
  }
  return { minX, maxX, minY, maxY };
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
}

export function squaredDistanceToBox(box: Box, x: number, y: number): number {
  const dx = x < box.minX ? box.minX - x : x > box.maxX ? x - box.maxX : 0;
  const dy = y < box.minY ? box.minY - y : y > box.maxY ? y - box.maxY : 0;
  return dx * dx + dy * dy;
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
