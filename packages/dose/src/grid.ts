export type Vector = readonly [number, number, number];
export type Voxels = Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array;

/** One of the patient's axes, through a dose grid. */
export interface Axis {
  /** Ascending positions of the voxel centres; at least two. */
  readonly centresMm: Float64Array;
  /** How far on in the voxels the next centre is. Negative where the grid is stored the other way. */
  readonly stride: number;
}

/** Dose in the patient's coordinates, however the voxels are stored. */
export interface DoseGrid {
  readonly axes: readonly [x: Axis, y: Axis, z: Axis];
  /** The index of the voxel with the lowest x, y and z. */
  readonly start: number;
  readonly voxels: Voxels;
  readonly grayPerUnit: number;
}

/** One direction in which voxels are stored, with each one's distance along it from the first voxel. */
export interface StoredAxis {
  readonly direction: Vector;
  readonly offsetsMm: readonly number[];
}

/** Over half a metre, this much tilt moves a voxel by a quarter of a millimetre. */
const MAX_TILT = 5e-4;

/** `stored` lists the fastest axis first. Null if the grid is oblique to the patient's axes. */
export function orientGrid(
  originMm: Vector,
  stored: readonly [StoredAxis, StoredAxis, StoredAxis],
  voxels: Voxels,
  grayPerUnit: number,
): DoseGrid | null {
  const axes: (Axis | undefined)[] = [];
  let start = 0;
  let stride = 1;
  for (const { direction, offsetsMm } of stored) {
    const along = direction.findIndex((cosine) => Math.abs(Math.abs(cosine) - 1) < MAX_TILT);
    const isTilted = direction.some((cosine, i) => i !== along && Math.abs(cosine) > MAX_TILT);
    if (along < 0 || isTilted || axes[along]) return null;
    const sign = Math.sign(direction[along]!);
    const centresMm = Float64Array.from(offsetsMm, (offset) => originMm[along]! + sign * offset);
    const isReversed = centresMm[0]! > centresMm[1]!;
    if (isReversed) start += stride * (centresMm.length - 1);
    axes[along] = isReversed ? { centresMm: centresMm.reverse(), stride: -stride } : { centresMm, stride };
    stride *= centresMm.length;
  }
  return { axes: [axes[0]!, axes[1]!, axes[2]!], start, voxels, grayPerUnit };
}
