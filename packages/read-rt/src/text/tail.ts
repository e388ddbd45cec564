import { UserError } from '@planfront/cohort';
import type { Note } from '../notes';
import { lineOf, type Place, type DvhTable } from './table';

/** So little of a structure moves no metric but the maximum. */
const TRACE_PERCENT = 0.1;
const LAST_VOXELS_PERCENT = 2;

/**
 * Brings a curve down to 0, in place. An export may stop in the bin that holds the maximum,
 * which has to be told from a file that was cut off.
 */
export function closeTail(
  { doseGy, volumePercent }: { doseGy: number[]; volumePercent: number[] },
  table: DvhTable,
  place: Place,
): Note[] {
  const { maxGy, roundingGy = 0 } = table.printed;
  const isDifferential = table.perGy !== undefined;
  // A number that has lost its last digits or its exponent is no evidence of anything.
  if (table.ending === 'mid-line' && !isDifferential && volumePercent.at(-1)! > 0 && doseGy.length > 2) {
    doseGy.pop();
    volumePercent.pop();
  }
  const lastGy = doseGy.at(-1)!;
  const stepGy = lastGy - doseGy.at(-2)!;
  const left = volumePercent.at(-1)!;
  const lastDrop = volumePercent.at(-2)! - left;
  const cutOff = (leftPercent?: number): UserError =>
    new UserError({ code: 'bad-dvh/cut-off', ...lineOf(place, table.lines.at(-1)!), lastGy, leftPercent });
  const doubt: Note = { code: 'open-ended-dvh', detail: place.structure };

  if (isDifferential) {
    if (maxGy === undefined)
      return table.ending === 'closed' || (lastDrop === 0 && isAllThere(table)) ? [] : [doubt];
    if (maxGy > lastGy + 0.51 * stepGy + roundingGy) throw cutOff();
    const mayLackBin = table.ending === 'open' && maxGy > lastGy + roundingGy;
    return mayLackBin || (table.ending === 'mid-line' && maxGy > lastGy - stepGy) ? [doubt] : [];
  }
  const reachesMax = maxGy !== undefined && maxGy <= lastGy + 1.01 * stepGy + roundingGy;
  if (left === 0) return table.ending === 'mid-line' && lastDrop > 0 && !reachesMax ? [doubt] : [];

  const isFalling = left <= 1.01 * lastDrop;
  // The hottest voxel of a small structure may be a share of it, and PlanIQ's table ends before that drops to 0.
  const mayBeWhole =
    maxGy === undefined && (left <= LAST_VOXELS_PERCENT || (isFalling && table.ending === 'closed'));
  if (!reachesMax && !mayBeWhole && left > TRACE_PERCENT) throw cutOff(left);
  doseGy.push(maxGy === undefined ? lastGy + stepGy : Math.max(lastGy, maxGy));
  volumePercent.push(0);
  return reachesMax || (maxGy === undefined && isFalling && left <= TRACE_PERCENT) ? [] : [doubt];
}

/** Whether a differential table's sum has been checked against a total. */
function isAllThere({ volumeUnit, printed }: DvhTable): boolean {
  return volumeUnit === '%' || printed.volumeCc !== undefined;
}
