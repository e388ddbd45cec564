import { grayPer, type Variable } from '@planfront/cohort';
import type { HeadedRows } from '../context';
import { textOf } from '../grid';
import type { Column } from '../headings/column';
import { standardUnit, type NumberColumn } from './number-column';

/** Gives the cells of `column` the units that a column such as "Overlap unit" or "Dose unit" states for them. */
export function applyUnitColumn(
  { columns, rows }: HeadedRows,
  column: Column,
  variable: Variable,
  { units }: NumberColumn,
): void {
  const isDose = grayPer(variable.unit) !== null;
  if (column.meaning.units.length > 0 || (!isDose && variable.unit !== '%')) return;
  const { metrics, words } = column.meaning;
  const suits = (other: Column): boolean => {
    const { meaning } = other;
    if (!meaning.words.includes('unit')) return false;
    if (meaning.metrics.length > 0) {
      return (
        meaning.metrics[0] === metrics[0] &&
        meaning.words.every((word) => word === 'unit' || words.includes(word))
      );
    }
    if (other.role !== 'unit') return false;
    // A plain "Unit" may belong to another column, or name the treatment machine.
    const isOwn = other.index === column.index + 1 || (isDose && meaning.tokens.includes('dose'));
    const expected = isDose ? ['Gy', 'cGy', ...(isOwn ? ['%'] : [])] : isOwn ? ['%', 'cc', 'fraction'] : [];
    return rows.slice(0, 20).some((row) => expected.includes(standardUnit(textOf(row[other.index]))));
  };
  const candidates = columns.filter(suits);
  const source =
    candidates.find(({ index }) => index === column.index + 1) ??
    (candidates.length === 1 ? candidates[0] : undefined);
  if (!source) return;
  const known = new Map<string, string>();
  rows.forEach((row, at) => {
    const text = textOf(row[source.index]);
    if (text !== '') units[at] ??= known.get(text) ?? known.set(text, standardUnit(text)).get(text);
  });
}
