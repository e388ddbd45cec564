import type { HeadedRows, ReadingContext } from '../context';
import { chosenPick, columnsAmong } from '../fields/pick';
import { couldBeId } from '../fields/pick-id';
import { isBlank, textOf, type Cell, type Row } from '../grid';
import { withRole, type Column } from '../headings/column';
import { ID_ROLES } from '../headings/roles';
import { ID_SOURCES } from '../types';

const SAMPLE_ROWS = 2000;
/** Above this many values for each of a plan's metrics, on average, the "plan" is in truth several. */
const MOST_VALUES_EACH = 1.25;

/** For each row: whose value it holds, and which. */
export interface Labels {
  readonly structures: readonly string[];
  readonly metrics: readonly string[];
}

/** The columns that tell which rows belong to one plan. None if the whole table is one plan. */
export function keyColumnsOf(
  context: ReadingContext,
  body: HeadedRows,
  kept: readonly Column[],
  valueColumns: readonly number[],
  labelsOf: (rows: HeadedRows) => Labels,
): Column[] {
  const rows = body.rows.slice(0, SAMPLE_ROWS);
  const { structures, metrics } = labelsOf({
    ...body,
    rows,
    rowNumbers: body.rowNumbers.slice(0, SAMPLE_ROWS),
  });
  const values = rows.map((row) => valueColumns.map((index) => textOf(row[index])).join());
  const tellsApart = (keys: readonly Column[]): boolean => {
    const slots = keyCellsOf(rows, keys).map((cells, at) =>
      [...cells.map(textOf), structures[at], metrics[at]].join(),
    );
    return (
      new Set(slots.map((slot, at) => `${slot}\n${values[at]}`)).size <=
      MOST_VALUES_EACH * new Set(slots).size
    );
  };
  const variety = ({ index }: Column): number => new Set(rows.map((row) => textOf(row[index]))).size;
  const chosen = chosenPick(context, body.columns, 'id', Object.values(ID_SOURCES));
  const ids = [...new Set([...columnsAmong(chosen?.parts), ...withRole(kept, ...ID_ROLES)])];
  if (ids.length === 0 && tellsApart([]) && !kept.some((column) => column.isPersonal && variety(column) > 2))
    return [];
  const keys = ids.length > 0 ? ids : kept.filter(({ role }) => role !== 'index').slice(0, 1);
  if (tellsApart(keys) || chosen?.column) return keys;
  // A plan's name such as "Prostate" needs the patient's number beside it, whatever that is headed.
  const helpers = kept.filter(
    (column) =>
      couldBeId(rows, column) && variety(column) <= rows.length / 2 && tellsApart([...keys, column]),
  );
  return [...keys, ...helpers.slice(0, 1)];
}

export function keyCellsOf(rows: readonly Row[], keys: readonly Column[]): Cell[][] {
  const readers = keys.map((column) => groupReader(rows, column));
  return rows.map((row) => readers.map((read) => read(row)));
}

/**
 * Merged cells, and tables made for reading, name a plan or structure in its first row only. A column
 * is read that way only if it never repeats itself; otherwise a blank is a gap.
 */
export function groupReader(rows: readonly Row[], { index }: Column): (row: Row) => Cell {
  const blanks = rows.filter((row) => isBlank(row[index])).length;
  const repeats = (row: Row, at: number): boolean =>
    !isBlank(row[index]) && textOf(row[index]) === textOf(rows[at - 1]?.[index]);
  if (blanks < rows.length / 5 || rows.some(repeats)) return (row) => row[index];
  let last: Cell;
  return (row) => (last = isBlank(row[index]) ? last : row[index]);
}
