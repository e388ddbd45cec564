import { stripsOf } from '../scanline';
import type { Shape } from '../shape';
import { boxAround } from './box';
import { contains, lengthOf, spread, unite, type Intervals } from './intervals';

/** How many points to spread along something: one to each `size`, within bounds that limit error and work. */
interface Density {
  readonly size: number;
  readonly least: number;
  readonly most: number;
}

const ROWS: Density = { size: 2, least: 64, most: 512 };
const COLUMNS: Density = { size: 12, least: 192, most: 2048 };
const POINTS_IN_A_COLUMN: Density = { size: 8, least: 6, most: 32 };

/** Multiples of these two, taken modulo 1, cover the range from 0 to 1 evenly however many are taken. */
const ROW_SHIFT = (Math.sqrt(5) - 1) / 2;
const COLUMN_SHIFT = Math.SQRT2 - 1;

/** The organ where a coronal plane cuts it. */
interface Row {
  readonly y: number;
  readonly runs: { readonly fromMm: number; readonly toMm: number; readonly crossings: Intervals }[];
  /** Where any of the runs lies, along x. */
  shadow: Intervals;
}

/** The organ where a line from head to foot passes through it. */
interface Column {
  readonly x: number;
  readonly y: number;
  readonly widthMm: number;
  readonly inside: Intervals;
}

/**
 * Visits points that fill a shape evenly, column by column. Each `weight` is proportional to the volume that its
 * point stands for. The points follow the shape, so neither empty space nor thinner slices add to their number.
 * Each row and column is shifted against the last, because a regular grid would meet a flat face at few depths.
 */
export function samplePoints(
  shape: Shape,
  visit: (x: number, y: number, z: number, weight: number) => void,
): void {
  const columns = columnsOf(shape);
  const meanHeightMm = columns.reduce((sum, { inside }) => sum + lengthOf(inside), 0) / columns.length;
  const stepMm = meanHeightMm / countFor(meanHeightMm, POINTS_IN_A_COLUMN);
  columns.forEach(({ x, y, widthMm, inside }, i) => {
    const heightMm = lengthOf(inside);
    const count = Math.ceil(heightMm / stepMm - 1e-6) || 1;
    for (const z of spread(inside, count, (0.5 + i * COLUMN_SHIFT) % 1)) {
      visit(x, y, z, (widthMm * heightMm) / count);
    }
  });
}

function columnsOf(shape: Shape): Column[] {
  const depth = shape.slabs
    .flatMap(({ polygons }) => polygons.map((polygon) => boxAround([polygon])))
    .reduce<Intervals>((all, { minY, maxY }) => (minY < maxY ? unite(all, [minY, maxY]) : all), []);
  const rows = rowsOf(shape, spread(depth, countFor(lengthOf(depth), ROWS), 0.5));
  const shadowsMm = rows.reduce((sum, { shadow }) => sum + lengthOf(shadow), 0);
  const stepMm = shadowsMm / countFor((shadowsMm * lengthOf(depth)) / rows.length, COLUMNS);

  const columns: Column[] = [];
  rows.forEach(({ y, runs, shadow }, i) => {
    const count = Math.ceil(lengthOf(shadow) / stepMm - 1e-6);
    for (const x of spread(shadow, count, (0.5 + i * ROW_SHIFT) % 1)) {
      const inside: number[] = [];
      for (const { fromMm, toMm, crossings } of runs) if (contains(crossings, x)) inside.push(fromMm, toMm);
      columns.push({ x, y, widthMm: lengthOf(shadow) / count, inside });
    }
  });
  return columns;
}

function rowsOf({ slabs }: Shape, heights: readonly number[]): Row[] {
  const rows = heights.map((y): Row => ({ y, runs: [], shadow: [] }));
  const cuts = cutsAround(heights);
  for (const { fromMm, toMm, polygons } of slabs) {
    const strips = stripsOf(polygons, cuts);
    rows.forEach((row, i) => {
      const { crossings } = strips[2 * i]!;
      if (crossings.length === 0) return;
      row.runs.push({ fromMm, toMm, crossings });
      row.shadow = unite(row.shadow, crossings);
    });
  }
  return rows;
}

/** Every second strip between these cuts has one of the heights as its midline, however unevenly they lie. */
function cutsAround(heights: readonly number[]): Float64Array {
  return Float64Array.from(heights.flatMap((y) => [y, y]));
}

function countFor(extent: number, { size, least, most }: Density): number {
  return Math.min(most, Math.max(least, Math.ceil(extent / size)));
}
