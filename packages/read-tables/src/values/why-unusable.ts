import { inSentence, isPlausible, whyImplausible, type Finding } from '@planfront/cohort';
import { isBlank, quoted, textOf, type Cell } from '../grid';
import type { Measure } from './measure';
import { PERCENT_FORMAT } from './number-column';

/** Why the cell in the row at an index gives no value; null if its value can be used after all. */
export function whyUnusable(
  measure: Measure,
  cell: Cell,
  at: number,
  value: number,
): Finding | string | null {
  const { variable, numbers, volume, scale } = measure;
  const { label } = variable;
  if (Number.isFinite(value)) {
    const isGray =
      measure.unit === 'cGy' &&
      variable.unit === 'Gy' &&
      !isPlausible(value, variable) &&
      isPlausible(100 * value, variable);
    return isGray
      ? `${label} is ${Number((100 * value).toPrecision(8))} in a column of cGy. It looks like Gy.`
      : whyImplausible(value, variable);
  }
  if (isBlank(cell)) return `${label} is missing.`;
  if (typeof cell === 'object' && cell.kind === 'moved' && cell.conflictRow !== undefined) {
    return `${label} has different values in rows ${cell.row} and ${cell.conflictRow}. Keep one, or give each plan its own ID.`;
  }
  const own = typeof cell === 'object' && cell.kind === 'moved' ? cell.cell : cell;
  const text = textOf(own);
  if (typeof own === 'object' && own.kind === 'formatted' && own.style === 'date') {
    return `${label} is the date ${text}. The spreadsheet may have turned a number into a date; type it again.`;
  }
  if (/^#[A-ZÄÖÜ/0¡¿]+[!?]?$/.test(text)) return `${label} is the spreadsheet error ${text}.`;
  if (Number.isNaN(numbers.values[at])) return `${label} is ${quoted(text)}, which is not a number.`;
  const stated = numbers.units[at] ?? measure.unit;
  const unit = stated === PERCENT_FORMAT ? '%' : stated;
  if (unit === 'cc' && volume)
    return `${label} is in cc, and the ${inSentence(volume.variable.label)} is missing or unusable.`;
  if (unit === '%' && scale.kind === 'dose')
    return `${label} is in %, and the prescription is missing or unreadable.`;
  const wanted = variable.unit
    ? `cannot be converted to ${variable.unit}`
    : 'has a unit, while the protocol gives none';
  return `${label} is ${quoted(textOf(cell))}, which ${wanted}.`;
}
