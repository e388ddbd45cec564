import { judgeSteps, median, planesOf, SAME_PLANE_MM, thicknessAt, widthsOf } from './planes';
import type { Polygon } from './polygon';
import { joinContours } from './slice';

export type { Polygon };

/** One axial outline. */
export interface Contour {
  readonly zMm: number;
  readonly polygon: Polygon;
  /** The export says that it cancels whatever it shares with another. */
  readonly isXor?: boolean;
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
  /** It is taken to go on through slices on which it may not be drawn. */
  readonly isFilledIn?: boolean;
  /** Contours that partly cross were joined. */
  readonly wasCrossing?: boolean;
}

/**
 * Each contour stands for a slab that reaches halfway to the next one, and as far again at an end.
 * `otherPlanes` are the heights of each other structure's contours: they tell a gap from a thick slice.
 * Null if nothing gives a thickness.
 */
export function stackContours(
  contours: readonly Contour[],
  otherPlanes: readonly (readonly number[])[] = [],
): Shape | null {
  const planes = planesOf(contours.map(({ zMm }) => zMm));
  const others = otherPlanes.map(planesOf);
  const widths = widthsOf(planes);
  const steps = judgeSteps(planes, others);
  const joined = widths.map((width, i) => (steps[i] === 'gap' ? null : width));
  const usual = median(joined.filter((width) => width !== null));

  const slabs: Slab[] = [];
  let wasCrossing = false;
  for (const [i, z] of planes.entries()) {
    const below = joined[i - 1] ?? joined[i] ?? usual ?? thicknessAt(z, others);
    if (below === undefined) return null;
    const above = joined[i] ?? below;
    const drawn = contours.filter(({ zMm }) => zMm >= z && zMm - z <= SAME_PLANE_MM);
    const polygons = drawn.map(({ polygon }) => polygon);
    const slice = drawn.some(({ isXor }) => isXor)
      ? { polygons, wereCrossing: false }
      : joinContours(polygons);
    wasCrossing ||= slice.wereCrossing;
    slabs.push({
      fromMm: z - Math.min(below, widths[i - 1] ?? Infinity) / 2,
      toMm: z + Math.min(above, widths[i] ?? Infinity) / 2,
      polygons: slice.polygons,
    });
  }
  if (slabs.length === 0) return null;
  const gaps = steps.filter((step) => step === 'gap').length;
  return { slabs, gaps, isFilledIn: steps.includes('filled'), wasCrossing };
}
