/** A closed polygon as x, y, x, y, … in mm. */
export type Polygon = Float64Array;

/** One axial outline. */
export interface Contour {
  readonly zMm: number;
  readonly polygon: Polygon;
}

/** A slice of a structure. A point is inside if an odd number of the polygons enclose it. */
export interface Slab {
  readonly fromMm: number;
  readonly toMm: number;
  readonly polygons: readonly Polygon[];
}

export interface Shape {
  /** Ascending, and never overlapping. */
  readonly slabs: readonly Slab[];
  /** How often the structure stops and starts again along the patient. */
  readonly gaps: number;
}

/** Planning systems round the same slice's position differently from one contour to the next. */
const SAME_PLANE_MM = 0.06;
/** No planning CT has slices further apart. */
const WIDEST_SLICE_MM = 10;

/**
 * Each contour stands for a slab that reaches halfway to the next one, and as far again at an end.
 * `otherPlanes` are the heights of each other structure's contours: they tell a gap from a thick slice.
 * Null if nothing gives a thickness.
 */
export function stackContours(
  contours: readonly Contour[],
  otherPlanes: readonly (readonly number[])[] = [],
): Shape | null {
  const planes = distinct(contours.map(({ zMm }) => zMm));
  const others = otherPlanes.map(distinct);
  const steps = stepsOf(planes);
  const joined = steps.map((step, i) => (isGap(planes[i]!, planes[i + 1]!, steps, others) ? null : step));
  const usual = median(joined.filter((step) => step !== null)) ?? median(others.flatMap(stepsOf));
  if (usual === undefined || planes.length === 0) return null;

  const slabs = planes.map((z, i) => {
    const [below, above] = [joined[i - 1], joined[i]];
    return {
      fromMm: z - Math.min(below ?? above ?? usual, steps[i - 1] ?? Infinity) / 2,
      toMm: z + Math.min(above ?? below ?? usual, steps[i] ?? Infinity) / 2,
      polygons: withoutRepeats(contours.filter(({ zMm }) => zMm >= z && zMm - z <= SAME_PLANE_MM)),
    };
  });
  return { slabs, gaps: joined.filter((step) => step === null).length };
}

function isGap(from: number, to: number, steps: readonly number[], others: readonly number[][]): boolean {
  const step = to - from;
  const usual = median(steps)!;
  const isWide = step > 1.5 * usual;
  const skipsSlices = others.some((planes) =>
    planes.some((z) => z > from + SAME_PLANE_MM && z < to - SAME_PLANE_MM),
  );
  // A structure drawn on every second slice throughout has no gaps.
  if (skipsSlices) return isWide || step > WIDEST_SLICE_MM;
  if (!isWide) return false;
  if (step > WIDEST_SLICE_MM) return true;
  if (others.some((planes) => planes[0]! < from + SAME_PLANE_MM && planes.at(-1)! > to - SAME_PLANE_MM)) {
    return false;
  }
  // With no other structure to go by, a gap is a rare whole number of otherwise even slices.
  const isMultiple = Math.abs(step - usual * Math.round(step / usual)) < SAME_PLANE_MM;
  const even = steps.filter((each) => Math.abs(each - usual) < SAME_PLANE_MM).length;
  return isMultiple && even >= 0.8 * steps.length;
}

/** A contour that is exported twice would otherwise cancel itself. */
function withoutRepeats(contours: readonly Contour[]): Polygon[] {
  return contours
    .map(({ polygon }) => polygon)
    .filter(
      (polygon, i, all) => all.findIndex((other) => other === polygon || isSameRing(other, polygon)) === i,
    );
}

/** From whichever vertex, and in whichever direction. */
function isSameRing(a: Polygon, b: Polygon): boolean {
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

function distinct(heights: readonly number[]): number[] {
  const planes: number[] = [];
  for (const z of heights.toSorted((a, b) => a - b)) {
    if (planes.length === 0 || z - planes.at(-1)! > SAME_PLANE_MM) planes.push(z);
  }
  return planes;
}

function stepsOf(planes: readonly number[]): number[] {
  return planes.slice(1).map((z, i) => z - planes[i]!);
}

function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}
