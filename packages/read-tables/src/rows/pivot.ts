import { setAside, type HeadedRows, type ReadingContext } from '../context';
import { isBlank, textOf, type Cell, type Row } from '../grid';
import { withRole, type Column } from '../headings/column';
import { describeColumns } from '../headings/describe-columns';
import type { Header } from '../headings/find-header';
import { isDoseMetric, namesStructure } from '../headings/meaning';
import { ID_ROLES } from '../headings/roles';
import { isExponentHeading } from '../values/exponent';
import { holdsNumber } from '../values/number';
import { classifyRows, type PlanRows } from './classify-rows';
import { PivotTable } from './pivot-table';
import { sectionReader, withoutSections, type Sections } from './sections';

/** Turns a table with several rows for each plan into one row each, under headings such as "Rectum gEUD". */
export function pivot(
  context: ReadingContext,
  header: Header,
  body: HeadedRows,
  chosenId: Column | null,
  sections: Sections,
): PlanRows {
  const { columns } = body;
  const [structure] = withRole(columns, 'structure');
  const [metric] = header.layout === 'long' ? withRole(columns, 'metric') : [];
  const [unit] = withRole(columns, 'unit');
  const values = metric ? valueColumnsOf(body) : [];
  const measures = columns.filter(
    ({ text, meaning, role }) =>
      (structure || sections.size > 0) &&
      role === null &&
      !isExponentHeading(text) &&
      meaning.metrics.length > 0,
  );
  const exponent = columns.find(({ text }) => isExponentHeading(text));
  const moved = [structure, metric, unit, exponent, ...withRole(columns, 'value'), ...measures];
  const kept = columns.filter((column) => !moved.includes(column));
  const ids = [...new Set([...(chosenId ? [chosenId] : []), ...withRole(columns, ...ID_ROLES)])];
  const keys = ids.length > 0 ? ids : kept.filter(({ role }) => role !== 'index').slice(0, 1);
  const indexes = [...values, ...measures].map(({ index }) => index);
  const sorted = classifyRows(
    context,
    header,
    withoutSections(body, sections),
    keys.find(({ isPersonal }) => !isPersonal) ?? null,
    indexes,
  );

  const table = new PivotTable(context.file, kept);
  const keyReaders = keys.map((column) => groupReader(sorted.rows, column));
  // Without a metric column, a few rows that name no structure may hold what belongs to the whole plan.
  const isGrouped = (column: Column): boolean =>
    sorted.rows.filter((row) => isBlank(row[column.index])).length > sorted.rows.length / 2;
  const structureOf =
    structure && (metric || isGrouped(structure)) ? groupReader(sorted.rows, structure) : null;
  const sectionAt = sectionReader(sections);
  sorted.rows.forEach((row, at) => {
    const number = sorted.rowNumbers[at]!;
    const key = keyReaders.map((read) => read(row));
    const name = structure
      ? textOf(structureOf ? structureOf(row) : row[structure.index])
      : sectionAt(number);
    const stated = exponent && holdsNumber(row[exponent.index]) ? ` a=${textOf(row[exponent.index])}` : '';
    const withExponent = (heading: string): string =>
      stated && /eud/i.test(heading) ? heading + stated : heading;
    if (key.length > 0 && key.every(isBlank)) return setAside(context, number, null, 'no-id');
    const plan = table.planFor(key.map(textOf).join('\n'), number);
    kept.forEach((column, place) => {
      const cell = keys.includes(column) ? key[keys.indexOf(column)] : row[column.index];
      keep(plan, place, cell, number);
    });
    const rowUnit = unit ? textOf(row[unit.index]) : '';
    for (const { index, text, meaning } of values) {
      const heading = `${name} ${textOf(row[metric!.index])} ${values.length > 1 ? text : ''}`;
      table.put(plan, withExponent(heading), row[index], rowUnit, meaning.units[0], number);
    }
    for (const { index, text, meaning } of measures) {
      const own = !metric && isDoseMetric(meaning.metrics[0]) && meaning.units.length === 0 ? rowUnit : '';
      const isOwnName = namesStructure(meaning) && meaning.metrics[0] !== 'overlap';
      table.put(plan, withExponent(isOwnName ? text : `${name} ${text}`), row[index], own, undefined, number);
    }
  });
  const described = describeColumns(table.sources, [], context.protocol);
  return {
    columns: described.map((column, at) =>
      at < kept.length ? { ...kept[at]!, index: at } : { ...column, letter: null },
    ),
    rows: table.rows,
    rowNumbers: table.rowNumbers,
    passedOver: sorted.passedOver,
  };
}

/** A "Result" column beside "Value" may hold pass or fail. */
function valueColumnsOf({ columns, rows }: HeadedRows): Column[] {
  const all = withRole(columns, 'value');
  const numeric = all.filter(({ index }) => rows.slice(0, 200).some((row) => holdsNumber(row[index])));
  return numeric.length > 0 ? numeric : all;
}

/**
 * Merged cells, and tables made for reading, name a plan or structure in its first row only. A column
 * is read that way only if it never repeats itself; otherwise a blank is a gap.
 */
function groupReader(rows: readonly Row[], { index }: Column): (row: Row) => Cell {
  const blanks = rows.filter((row) => isBlank(row[index])).length;
  const repeats = (row: Row, at: number): boolean =>
    !isBlank(row[index]) && textOf(row[index]) === textOf(rows[at - 1]?.[index]);
  if (blanks < rows.length / 5 || rows.some(repeats)) return (row) => row[index];
  let last: Cell;
  return (row) => (last = isBlank(row[index]) ? last : row[index]);
}

function keep(plan: Cell[], place: number, cell: Cell, row: number): void {
  const first = plan[place];
  if (isBlank(cell) || cell === first || (typeof first === 'object' && first.kind === 'moved')) return;
  if (first === undefined) plan[place] = cell;
  else if (textOf(first) !== textOf(cell))
    plan[place] = { kind: 'moved', cell: first, unit: '', row, conflictRow: row };
}
