import { cellText, isPlausible, quantityOf, whyImplausible, type Finding } from '@planfront/cohort';
import { isBlank, textOf, type Cell } from '../grid';
import type { Measure } from './measure';
import { PERCENT_FORMAT } from './number-column';

/** Why the cell in the row at an index gives no value; null if its value can be used after all. */
export function whyUnusable(
  measure: Measure,
  cell: Cell,
  at: number,
  value: number,
  mayBeBirthDate: boolean,
): Finding | null {
  const { variable, numbers, volume, scale } = measure;
  const { label } = variable;
  // A birth date that has slipped into the column may be written as 19500608, or counted in days.
  const written = numbers.values[at] ?? NaN;
  if (mayBeBirthDate && Number.isInteger(written) && written >= 10_000 && !isPlausible(value, variable))
    return { code: 'cell/far-out', label, text: cellText(textOf(cell)) };
  if (Number.isFinite(value)) {
    const isGray =
      measure.unit === 'cGy' &&
      variable.unit === 'Gy' &&
      !isPlausible(value, variable) &&
      isPlausible(100 * value, variable);
    return isGray
      ? { code: 'cell/gray-among-centigray', label, value: Number((100 * value).toPrecision(8)) }
      : whyImplausible(value, variable);
  }
  if (isBlank(cell)) return { code: 'cell/missing', label };
  if (typeof cell === 'object' && cell.kind === 'moved' && cell.conflictRow !== undefined) {
    return { code: 'cell/conflict', label, rows: [cell.row, cell.conflictRow] };
  }
  const own = typeof cell === 'object' && cell.kind === 'moved' ? cell.cell : cell;
  const text = textOf(own);
  if (typeof own === 'object' && own.kind === 'formatted' && own.style === 'date') {
    return { code: 'cell/date', label, text: cellText(text) };
  }
  if (/^#[A-ZÄÖÜ/0¡¿]+[!?]?$/.test(text)) return { code: 'cell/error', label, error: text };
  if (Number.isNaN(numbers.values[at])) return { code: 'cell/not-a-number', label, text: cellText(text) };
  const stated = numbers.units[at] ?? measure.unit;
  const unit = stated === PERCENT_FORMAT ? '%' : stated;
  if (unit === 'cc' && volume) return { code: 'cell/no-volume', label, volume: volume.variable.label };
  if (unit === '%' && scale.kind === 'dose') return { code: 'cell/no-prescription', label };
  return { code: 'cell/unit', quantity: quantityOf(variable), text: cellText(textOf(cell)) };
}
