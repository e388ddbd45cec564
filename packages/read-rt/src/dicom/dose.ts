import { UserError } from '@planfront/cohort';
import { addGrids, orientGrid, type DoseGrid, type StoredAxis, type Vector } from '@planfront/dose';
import type { DataSet } from 'dicom-parser';
import type { Note, Noted } from '../source';
import type { DoseHeader } from './header';
import { damaged, parseFile } from './parse';
import { readVoxels } from './pixels';
import { TAG } from './tags';
import { codeOf, numberOf, numbersOf } from './values';

const EFFECTIVE: Note = {
  code: 'effective-dose',
  text: 'The dose is labelled EFFECTIVE: it is weighted for biological effect, and may not compare with physical dose.',
};

/** The sum of the doses in the files, read one at a time. */
export async function readDoses(doses: readonly DoseHeader[]): Promise<Noted<DoseGrid>> {
  let sum: DoseGrid | null = null;
  const notes: Note[] = [];
  for (const dose of doses) {
    const { value, notes: more } = await readDose(dose);
    notes.push(...more);
    sum = sum ? addGrids(sum, value) : value;
    if (!sum)
      throw refused(
        dose.file.name,
        `is on another grid than ${doses[0]!.file.name}, so they cannot be summed. Export the plan's total dose.`,
      );
  }
  if (!hasDose(sum!)) {
    throw refused(
      doses[0]!.file.name,
      'holds no dose: every voxel is 0. Calculate the dose, and export it again.',
    );
  }
  return { value: sum!, notes };
}

/** From the middle on first, where a plan's dose is. */
function hasDose({ voxels }: DoseGrid): boolean {
  const isDose = (voxel: number): boolean => voxel > 0;
  return voxels.subarray(voxels.length >> 1).some(isDose) || voxels.some(isDose);
}

async function readDose({ file, pixelsAt }: DoseHeader): Promise<Noted<DoseGrid>> {
  const { name } = file;
  const parsed = await parseFile(file, pixelsAt);
  const { dataSet } = parsed;
  if (!dataSet.elements[TAG.pixelData])
    throw refused(name, 'has no dose grid. Export the 3D dose, not only its DVH.');
  const units = codeOf(dataSet, TAG.doseUnits).toUpperCase();
  if (units !== 'GY' && units !== 'CGY') {
    throw refused(name, `gives its dose in ${units || 'unstated'} units, not in Gy. Export absolute dose.`);
  }
  const type = codeOf(dataSet, TAG.doseType).toUpperCase();
  if (type === 'ERROR') throw refused(name, "is a difference between doses (ERROR). Export the plan's dose.");
  const scaling = numberOf(dataSet, TAG.doseScaling);
  if (!(scaling > 0 && scaling < Infinity)) throw damaged(name, 'it has no Dose Grid Scaling');

  const { origin, axes } = geometryOf(dataSet, name);
  const [columns, rows, frames] = axes.map(({ offsetsMm }) => offsetsMm.length) as [number, number, number];
  const voxels = readVoxels(parsed, frames, rows * columns, name);
  const grid = orientGrid(origin, axes, voxels, units === 'GY' ? scaling : scaling / 100);
  if (!grid)
    throw refused(
      name,
      "has a dose grid that is tilted against the patient's axes. Export it on an axial grid, or export a DVH.",
    );
  return { value: grid, notes: type === 'EFFECTIVE' ? [EFFECTIVE] : [] };
}

function geometryOf(
  dataSet: DataSet,
  file: string,
): { origin: Vector; axes: [StoredAxis, StoredAxis, StoredAxis] } {
  const numbers = (tag: string, length: number, title: string): number[] => {
    const values = numbersOf(dataSet, tag);
    if (values.length === length && values.every((value) => Math.abs(value) < 1e5)) return values;
    throw damaged(file, `its ${title} is missing or malformed`);
  };
  const [rows, columns] = [dataSet.uint16(TAG.rows) ?? 0, dataSet.uint16(TAG.columns) ?? 0];
  const frames = numberOf(dataSet, TAG.frames);
  if (!(Math.min(rows, columns, frames) > 1))
    throw refused(file, 'is a single plane of dose. Export the 3D dose as one file.');
  const origin = numbers(TAG.imagePosition, 3, 'Image Position') as unknown as Vector;
  const cosines = numbers(TAG.imageOrientation, 6, 'Image Orientation');
  const [a, b] = [cosines.slice(0, 3), cosines.slice(3)] as unknown as [Vector, Vector];
  const normal: Vector = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const [betweenRows, betweenColumns] = numbers(TAG.pixelSpacing, 2, 'Pixel Spacing') as [number, number];
  if (
    !(Math.min(betweenRows, betweenColumns) > 0) ||
    Math.max(betweenRows * rows, betweenColumns * columns) > 1e4
  ) {
    throw damaged(file, 'its Pixel Spacing is impossible');
  }
  const offsets = numbers(TAG.frameOffsets, frames, 'Grid Frame Offset Vector');
  const isRising = offsets[1]! > offsets[0]!;
  if (
    offsets.some((offset, i) => i > 0 && (isRising ? offset <= offsets[i - 1]! : offset >= offsets[i - 1]!))
  ) {
    throw damaged(file, 'its frames are out of order');
  }
  // Offsets run from 0 along the normal; or else they are z itself, starting at the origin's.
  const isRelative = Math.abs(offsets[0]!) < 1e-3;
  if (!isRelative && !(Math.abs(offsets[0]! - origin[2]) < 0.1 && Math.abs(normal[2]) > 0.99)) {
    throw damaged(file, "its Grid Frame Offset Vector starts neither at 0 nor at the grid's position");
  }
  const even = (count: number, step: number): number[] => Array.from({ length: count }, (_, i) => i * step);
  return {
    origin,
    axes: [
      { direction: a, offsetsMm: even(columns, betweenColumns) },
      { direction: b, offsetsMm: even(rows, betweenRows) },
      isRelative
        ? { direction: normal, offsetsMm: offsets }
        : { direction: [0, 0, 1], offsetsMm: offsets.map((z) => z - origin[2]) },
    ],
  };
}

function refused(file: string, why: string): UserError {
  return new UserError('unusable-dose', `${file} ${why}`);
}
