import type { Axis, DoseGrid } from './grid';
import { boxAround } from './polygon';
import { countBelow } from './scanline';
import type { Shape } from './shape';

const SAME_CENTRE_MM = 0.01;
const MAX_VOXELS = 2 ** 27;

/** From where to where a grid gives dose, along x, y and z. */
export type Extent = readonly (readonly [fromMm: number, toMm: number])[];

/** A position on an axis, as the offsets of the voxels on either side and the share of the way between them. */
interface Between {
  readonly low: number;
  readonly high: number;
  readonly along: number;
}

/**
 * The sum of two doses, over all that either covers. Along each axis it has the voxels of the finer one, onto
 * which the other is interpolated linearly. Null if that would be too large to hold.
 */
export function addGrids(a: DoseGrid, b: DoseGrid): DoseGrid | null {
  const [xs, ys, zs] = ([0, 1, 2] as const).map((i) => covering(a.axes[i], b.axes[i])) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  if (xs.length * ys.length * zs.length > MAX_VOXELS) return null;
  const voxels = new Float32Array(xs.length * ys.length * zs.length);
  const axes = [
    { centresMm: xs, stride: 1 },
    { centresMm: ys, stride: xs.length },
    { centresMm: zs, stride: xs.length * ys.length },
  ] as const;
  addOnto(voxels, axes, a);
  addOnto(voxels, axes, b);
  return { axes, start: 0, voxels, grayPerUnit: 1 };
}

export function extentOf({ axes }: DoseGrid): Extent {
  return axes.map(edgesOf);
}

export function liesWithin({ slabs }: Shape, [x, y, z]: Extent): boolean {
  const spans = (extent: Extent[number] | undefined, from: number, to: number): boolean =>
    from >= extent![0] - SAME_CENTRE_MM && to <= extent![1] + SAME_CENTRE_MM;
  return slabs.every(({ fromMm, toMm, polygons }) => {
    const { minX, maxX, minY, maxY } = boxAround(polygons);
    return spans(x, minX, maxX) && spans(y, minY, maxY) && spans(z, fromMm, toMm);
  });
}

function addOnto(
  sum: Float32Array,
  axes: DoseGrid['axes'],
  { axes: own, start, voxels, grayPerUnit }: DoseGrid,
): void {
  const [columns, rows, layers] = axes.map((axis, i) => locate(axis, own[i]!));
  const alongRow = (at: number, { low, high, along }: Between): number =>
    voxels[at + low]! + along * (voxels[at + high]! - voxels[at + low]!);
  const inLayer = (at: number, row: Between, column: Between): number => {
    const near = alongRow(at + row.low, column);
    return row.along === 0 ? near : near + row.along * (alongRow(at + row.high, column) - near);
  };
  let next = 0;
  for (const layer of layers!) {
    for (const row of rows!) {
      for (const column of columns!) {
        const at = next++;
        if (!layer || !row || !column) continue;
        const near = inLayer(start + layer.low, row, column);
        const rise = layer.along === 0 ? 0 : inLayer(start + layer.high, row, column) - near;
        sum[at]! += grayPerUnit * (near + layer.along * rise);
      }
    }
  }
}

/**
 * Where each of the sum's centres lies on a grid's own axis; null beyond it. The first centre past an edge still
 * takes the edge's dose, or else interpolation would lower the dose just inside the edge.
 */
function locate({ centresMm: wanted }: Axis, axis: Axis): (Between | null)[] {
  const { centresMm: centres, stride } = axis;
  const [from, to] = edgesOf(axis);
  return Array.from(wanted, (mm, i) => {
    if ((wanted[i + 1] ?? mm) < from || (wanted[i - 1] ?? mm) > to) return null;
    const low = Math.max(0, countBelow(centres, mm + SAME_CENTRE_MM) - 1);
    const high = Math.min(low + 1, centres.length - 1);
    const past = mm - centres[low]!;
    const along = high > low && past > SAME_CENTRE_MM ? past / (centres[high]! - centres[low]!) : 0;
    return { low: stride * low, high: stride * high, along };
  });
}

/** The centres of the finer axis, carried on as far as the other's reach. */
function covering(a: Axis, b: Axis): Float64Array {
  const stepOf = ({ centresMm }: Axis): number =>
    (centresMm.at(-1)! - centresMm[0]!) / (centresMm.length - 1);
  const [finer, other] = stepOf(b) < stepOf(a) - 1e-6 ? [b, a] : [a, b];
  const step = stepOf(finer);
  const [first, last] = [finer.centresMm[0]!, finer.centresMm.at(-1)!];
  const stepsIn = (mm: number): number[] =>
    Array.from(
      { length: Math.min(1e4, Math.max(0, Math.ceil((mm - SAME_CENTRE_MM) / step))) },
      (_, i) => (i + 1) * step,
    );
  const before = stepsIn(first - other.centresMm[0]!).map((mm) => first - mm);
  const after = stepsIn(other.centresMm.at(-1)! - last).map((mm) => last + mm);
  return Float64Array.from([...before.reverse(), ...finer.centresMm, ...after]);
}

/** A grid's dose reaches half a voxel beyond its outer centres. */
function edgesOf({ centresMm: centres }: Axis): [number, number] {
  return [1.5 * centres[0]! - 0.5 * centres[1]!, 1.5 * centres.at(-1)! - 0.5 * centres.at(-2)!];
}
