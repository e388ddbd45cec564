import { countBelow, stripsOf } from '../scanline';
import type { Shape } from '../shape';
import { boxAround, type Box } from '../polygon';
import { contains, lengthOf, spread, unite, type Intervals } from './intervals';

/** How many points to spread along something: one to each `size`, within bounds that limit error and work. */
interface Density {
  readonly size: number;
  readonly least: number;
  readonly most: number;
}

// Sizes are in mm, but for the columns', which is the area that each stands on in mm².
const ROWS: Density = { size: 2, least: 64, most: 512 };
const COLUMNS: Density = { size: 12, least: 192, most: 2048 };
const POINTS_IN_A_COLUMN: Density = { size: 12, least: 4, most: 32 };

/** Multiples of these two, taken modulo 1, cover the range from 0 to 1 evenly however many are taken. */
const ROW_SHIFT = (Math.sqrt(5) - 1) / 2;
const COLUMN_SHIFT = Math.SQRT2 - 1;

/** Columns are visited in bands this deep, which is about the distance between neighbours. */
const BAND_MM = 4;

/** The organ where a coronal plane cuts it. */
interface Row {
  readonly y: number;
  readonly depthMm: number;
  readonly runs: { readonly fromMm: number; readonly toMm: number; readonly crossings: Intervals }[];
  /** Where any of the runs lies, along x. */
  shadow: Intervals;
}

/** The organ where a line from head to foot passes through it. */
interface Column {
  readonly x: number;
  readonly y: number;
  readonly areaMm2: number;
  readonly inside: Intervals;
  readonly shift: number;
}

/**
 * Visits points that fill a shape evenly, column by column. Each stands for the volume given with it.
 * The points follow the shape, so neither empty space nor thinner slices add to their number.
 * Each row and column is shifted against the last, because a regular grid would meet a flat face at few depths.
 */
export function samplePoints(
  shape: Shape,
  visit: (x: number, y: number, z: number, volumeMm3: number) => void,
): void {
  const columns = columnsOf(shape);
  const meanHeightMm = columns.reduce((sum, { inside }) => sum + lengthOf(inside), 0) / columns.length;
  const stepMm = meanHeightMm / countFor(meanHeightMm, POINTS_IN_A_COLUMN);
  for (const { x, y, areaMm2, inside, shift } of columns.sort(byPath)) {
    const heightMm = lengthOf(inside);
    const count = partsOf(heightMm, stepMm);
    for (const z of spread(inside, count, shift)) visit(x, y, z, (areaMm2 * heightMm) / count);
  }
}

/** To and fro in bands, so that each column lies close to the one before. */
function byPath(a: Column, b: Column): number {
  const band = Math.floor(a.y / BAND_MM);
  return band - Math.floor(b.y / BAND_MM) || (band % 2 ? a.x - b.x : b.x - a.x);
}

function columnsOf(shape: Shape): Column[] {
  const rows = rowsOf(shape);
  const shadowsMm = rows.reduce((sum, { shadow }) => sum + lengthOf(shadow), 0);
  const shadowMm2 = rows.reduce((sum, { shadow, depthMm }) => sum + lengthOf(shadow) * depthMm, 0);
  const stepMm = shadowsMm / countFor(shadowMm2, COLUMNS);

  const columns: Column[] = [];
  rows.forEach(({ y, depthMm, runs, shadow }, i) => {
    const count = partsOf(lengthOf(shadow), stepMm);
    for (const x of spread(shadow, count, (0.5 + i * ROW_SHIFT) % 1)) {
      const inside: number[] = [];
      for (const { fromMm, toMm, crossings } of runs) {
        if (!contains(crossings, x)) continue;
        if (inside.length > 0 && inside[inside.length - 1] === fromMm) inside[inside.length - 1] = toMm;
        else inside.push(fromMm, toMm);
      }
      const shift = (0.5 + columns.length * COLUMN_SHIFT) % 1;
      columns.push({ x, y, areaMm2: (depthMm * lengthOf(shadow)) / count, inside, shift });
    }
  });
  return columns;
}

function rowsOf({ slabs }: Shape): Row[] {
  const boxes = slabs.map(({ polygons }) => polygons.map((polygon) => boxAround([polygon])));
  const cuts = cutsThrough(boxes.flat());
  const rows: Row[] = [];
  for (let i = 1; i < cuts.length; i++) {
    rows.push({ y: (cuts[i - 1]! + cuts[i]!) / 2, depthMm: cuts[i]! - cuts[i - 1]!, runs: [], shadow: [] });
  }
  slabs.forEach(({ fromMm, toMm, polygons }, slab) => {
    const first = Math.max(0, countBelow(cuts, Math.min(...boxes[slab]!.map(({ minY }) => minY))) - 1);
    const last = countBelow(cuts, Math.max(...boxes[slab]!.map(({ maxY }) => maxY)));
    stripsOf(polygons, cuts.subarray(first, last + 1)).forEach(({ crossings }, i) => {
      if (crossings.length === 0) return;
      const row = rows[first + i]!;
      row.runs.push({ fromMm, toMm, crossings });
      row.shadow = unite(row.shadow, crossings);
    });
  });
  return rows;
}

/** The edges of the rows. The space between parts that lie apart makes one row, which stays empty. */
function cutsThrough(boxes: readonly Box[]): Float64Array {
  let parts: Intervals = [];
  for (const { minY, maxY } of boxes) if (minY < maxY) parts = unite(parts, [minY, maxY]);
  const stepMm = lengthOf(parts) / countFor(lengthOf(parts), ROWS);
  const cuts: number[] = [];
  for (let i = 0; i < parts.length; i += 2) {
    const part = parts.slice(i, i + 2);
    cuts.push(...spread(part, partsOf(lengthOf(part), stepMm), 0), parts[i + 1]!);
  }
  return Float64Array.from(cuts);
}

/** Rounding must not add a part to a length that is a whole number of steps. */
function partsOf(lengthMm: number, stepMm: number): number {
  return Math.max(1, Math.ceil(lengthMm / stepMm - 1e-6));
}

function countFor(extent: number, { size, least, most }: Density): number {
  return Math.min(most, Math.max(least, Math.ceil(extent / size)));
}
