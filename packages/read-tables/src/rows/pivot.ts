import { setAside, type HeadedRows, type ReadingContext } from '../context';
import { columnsAmong } from '../fields/pick';
import type { LayoutPicks } from '../fields/pick-layout';
import { isBlank, textOf, type Cell, type Row } from '../grid';
import type { Column } from '../headings/column';
import { describeColumns } from '../headings/describe-columns';
import type { Header } from '../headings/find-header';
import { isDoseMetric, namesStructure } from '../headings/meaning';
import { isExponentHeading } from '../values/exponent';
import { holdsNumber } from '../values/number';
import { classifyRows, type PlanRows } from './classify-rows';
import { PivotTable } from './pivot-table';
import { groupReader, keyCellsOf, keyColumnsOf, type Labels } from './plan-keys';
import { metricsOf, unifyStructures } from './row-labels';
import { sectionReader, withoutSections, type Sections } from './sections';

/** Turns a table with several rows for each plan into one row each, under headings such as "Rectum gEUD". */
export function pivot(
  context: ReadingContext,
  header: Header,
  body: HeadedRows,
  layout: LayoutPicks,
  sections: Sections,
): PlanRows {
  const { columns } = body;
  const [structure, unit] = [layout.structure.column, layout.unit.column];
  const metric = columnsAmong(layout.metric.parts);
  const values = metric.length > 0 ? columnsAmong(layout.value.parts) : [];
  const exponent = columns.find(({ text }) => isExponentHeading(text));
  const described = [structure, unit, exponent, ...metric, ...values];
  const measures =
    structure || sections.size > 0
      ? columns.filter((column) => !described.includes(column) && isMeasure(column))
      : [];
  const kept = columns.filter(
    (column) => ![...described, ...measures].includes(column) && column.role !== 'value',
  );
  const indexes = [...values, ...measures].map(({ index }) => index);

  const labelsOf = ({ rows, rowNumbers }: HeadedRows): Labels => ({
    structures: structure
      ? structuresOf(rows, structure, metric.length > 0)
      : rowNumbers.map(sectionReader(sections)),
    metrics: metricsOf(rows, metric),
  });
  const unsorted = withoutSections(body, sections);
  const keys = keyColumnsOf(context, unsorted, kept, indexes, labelsOf);
  const sorted = classifyRows(
    context,
    header,
    unsorted,
    keys.find(({ isPersonal }) => !isPersonal) ?? null,
    indexes,
    keys.length > 0 ? 'long' : 'one-plan',
  );
  const keyCells = keyCellsOf(sorted.rows, keys);
  const planKeys = keyCells.map((cells) => cells.map(textOf).join('\n'));
  const { structures, metrics } = labelsOf(sorted);
  const names = unifyStructures(structures, planKeys, context.protocol);

  const table = new PivotTable(context.file, kept);
  sorted.rows.forEach((row, at) => {
    const [number, key, name] = [sorted.rowNumbers[at]!, keyCells[at]!, names[at]];
    if (key.length > 0 && key.every(isBlank)) return setAside(context, number, null, 'no-id');
    const stated = exponent && holdsNumber(row[exponent.index]) ? ` a=${textOf(row[exponent.index])}` : '';
    const withExponent = (heading: string): string =>
      stated && /eud/i.test(heading) ? heading + stated : heading;
    const plan = table.planFor(planKeys[at]!, number);
    kept.forEach((column, place) => {
      keep(plan, place, keys.includes(column) ? key[keys.indexOf(column)] : row[column.index], number);
    });
    const rowUnit = unit ? textOf(row[unit.index]) : '';
    for (const { index, text, meaning } of values) {
      const heading = `${name} ${metrics[at]} ${values.length > 1 ? text : ''}`;
      table.put(plan, withExponent(heading), row[index], rowUnit, meaning.units[0], number);
    }
    for (const { index, text, meaning } of measures) {
      const own =
        metric.length === 0 && isDoseMetric(meaning.metrics[0]) && meaning.units.length === 0 ? rowUnit : '';
      const isOwnName = namesStructure(meaning) && meaning.metrics[0] !== 'overlap';
      table.put(plan, withExponent(isOwnName ? text : `${name} ${text}`), row[index], own, undefined, number);
    }
  });
  return {
    columns: describeColumns(table.sources, [], context.protocol).map((column, at) =>
      at < kept.length ? { ...kept[at]!, index: at } : { ...column, letter: null },
    ),
    rows: table.rows,
    rowNumbers: table.rowNumbers,
    passedOver: sorted.passedOver,
  };
}

/** A column headed "cc" alone holds the structure's volume. */
function isMeasure({ role, meaning }: Column): boolean {
  return role === null && (meaning.metrics.length > 0 || meaning.tokens.join() === 'cc');
}

function structuresOf(rows: readonly Row[], column: Column, hasMetrics: boolean): string[] {
  // Without a metric column, a few rows that name no structure may hold what belongs to the whole plan.
  const isGrouped = hasMetrics || rows.filter((row) => isBlank(row[column.index])).length > rows.length / 2;
  return (isGrouped ? rows.map(groupReader(rows, column)) : rows.map((row) => row[column.index])).map(textOf);
}

function keep(plan: Cell[], place: number, cell: Cell, row: number): void {
  const first = plan[place];
  if (isBlank(cell) || cell === first || (typeof first === 'object' && first.kind === 'moved')) return;
  if (first === undefined) plan[place] = cell;
  else if (textOf(first) !== textOf(cell))
    plan[place] = { kind: 'moved', cell: first, unit: '', row, conflictRow: row };
}
