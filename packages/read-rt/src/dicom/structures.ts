import { fileName, UserError, type FileName } from '@planfront/cohort';
import { stackContours, type Contour, type Shape } from '@planfront/dose';
import type { InputFile } from '@planfront/files';
import type { DataSet } from 'dicom-parser';
import { parseFile } from './parse';
import { TAG } from './tags';
import { codeOf, itemsOf, numberOf, numbersOf, textOf } from './values';

/** A structure whose coordinates have not been read yet. */
export interface Roi {
  readonly name: string;
  readonly frame: string;
  readonly contours: readonly DataSet[];
  /** The height of each contour. */
  readonly heightsMm: readonly number[];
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
    const heightsMm = contours.map((each) => numbersOf(each, TAG.contourData, 3)[2]!).filter(Number.isFinite);
    return contours.length ? [{ name, frame: codeOf(roi, TAG.roiFrame), contours, heightsMm }] : [];
  });
  if (rois.length) return rois;
  throw new UserError({ code: 'no-contours', file: fileName(file.name) });
}

export function shapeOf(roi: Roi, all: readonly Roi[], file: string): Shape {
  const place = { file: fileName(file), structure: roi.name };
  const contours = roi.contours.flatMap(
    (contour, i) => readContour(contour, { ...place, contour: i + 1 }) ?? [],
  );
  const otherPlanes = all
    .filter((other) => other !== roi && other.frame === roi.frame)
    .map(({ heightsMm }) => heightsMm);
  const shape = stackContours(contours, otherPlanes);
  if (shape) return shape;
  throw new UserError({ code: 'flat-structure', ...place });
}

/** Null for one without points. */
function readContour(
  contour: DataSet,
  place: { file: FileName; structure: string; contour: number },
): Contour | null {
  const numbers = numbersOf(contour, TAG.contourData);
  const points = numbers.length / 3;
  const stated = numberOf(contour, TAG.contourPoints);
  // Some systems do not count the point that closes a contour.
  if (!Number.isInteger(points) || Math.abs(stated - points) > 1)
    throw new UserError({ code: 'bad-dicom/contour', ...place, fault: 'lacks-points' });
  if (points === 0) return null;
  const zMm = numbers[2]!;
  const polygon = new Float64Array(2 * points);
  for (let i = 0; i < points; i++) {
    const x = (polygon[2 * i] = numbers[3 * i]!);
    const y = (polygon[2 * i + 1] = numbers[3 * i + 1]!);
    const z = numbers[3 * i + 2]!;
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < FURTHEST_MM))
      throw new UserError({ code: 'bad-dicom/contour', ...place, fault: 'malformed-point' });
    if (Math.abs(z - zMm) > LEVEL_MM) throw new UserError({ code: 'tilted-contour', ...place });
  }
  return { zMm, polygon, isXor: contour.string(TAG.contourType) === 'CLOSEDPLANAR_XOR' };
}
