import { UserError } from '@planfront/cohort';
import { stackContours, type Contour, type Shape } from '@planfront/dose';
import type { InputFile } from '@planfront/files';
import type { DataSet } from 'dicom-parser';
import { damaged, parseFile } from './parse';
import { TAG } from './tags';
import { codeOf, itemsOf, numberOf, numbersOf, textOf } from './values';

/** A structure whose coordinates have not been read yet. */
export interface Roi {
  readonly name: string;
  readonly frame: string;
  readonly contours: readonly DataSet[];
}

const LEVEL_MM = 0.1;
/** No couch reaches further, and the bound keeps a damaged number from becoming endless work. */
const FURTHEST_MM = 1e4;

/** The structures that have closed contours. */
export async function readRois(file: InputFile): Promise<Roi[]> {
  const { dataSet } = await parseFile(file);
  const drawn = itemsOf(dataSet, TAG.roiContours);
  const rois = itemsOf(dataSet, TAG.rois).flatMap((roi) => {
    const number = numberOf(roi, TAG.roiNumber);
    const contours = drawn
      .filter((item) => numberOf(item, TAG.referencedRoi) === number)
      .flatMap((item) => itemsOf(item, TAG.contours))
      .filter((contour) => !/^(POINT|OPEN)/.test(contour.string(TAG.contourType) ?? ''));
    const name = textOf(roi, TAG.roiName, dataSet) || `ROI ${number}`;
    return contours.length ? [{ name, frame: codeOf(roi, TAG.roiFrame), contours }] : [];
  });
  if (rois.length) return rois;
  throw new UserError(
    'no-contours',
    `${file.name} has no structure with contours. Export the structure set again, with its structures.`,
  );
}

export function shapeOf(roi: Roi, all: readonly Roi[], file: string): Shape {
  const contours = roi.contours.flatMap(
    (contour, i) => readContour(contour, `contour ${i + 1} of ${roi.name}`, file) ?? [],
  );
  const otherPlanes = all
    .filter((other) => other !== roi && other.frame === roi.frame)
    .map((other) =>
      other.contours.map((each) => numbersOf(each, TAG.contourData, 3)[2]!).filter(Number.isFinite),
    );
  const shape = stackContours(contours, otherPlanes);
  if (shape) return shape;
  throw new UserError(
    'flat-structure',
    `${file}: ${roi.name} is drawn on one slice at most, so it has no volume. Complete it, and export again.`,
  );
}

/** Null for one without points. */
function readContour(contour: DataSet, place: string, file: string): Contour | null {
  const numbers = numbersOf(contour, TAG.contourData);
  const points = numbers.length / 3;
  const stated = numberOf(contour, TAG.contourPoints);
  // Some systems do not count the point that closes a contour.
  if (!Number.isInteger(points) || Math.abs(stated - points) > 1)
    throw damaged(file, `${place} lacks some of its points`);
  if (points === 0) return null;
  const zMm = numbers[2]!;
  const polygon = new Float64Array(2 * points);
  for (let i = 0; i < points; i++) {
    const x = (polygon[2 * i] = numbers[3 * i]!);
    const y = (polygon[2 * i + 1] = numbers[3 * i + 1]!);
    const z = numbers[3 * i + 2]!;
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < FURTHEST_MM))
      throw damaged(file, `${place} has a malformed point`);
    if (Math.abs(z - zMm) > LEVEL_MM) {
      throw new UserError(
        'tilted-contour',
        `${file}: ${place} is not in an axial plane. Export structures drawn on an axial CT, or export a DVH.`,
      );
    }
  }
  return { zMm, polygon };
}
