import { textOf, type Row } from '../grid';
import type { Column } from '../headings/column';
import { readNumberColumn } from '../values/number-column';

const SAMPLE_ROWS = 200;
const FEWEST_PLANS = 5;
const ROUND_STEPS = [1, 0.5];
/** Of a plan having values as round as a row's. */
const LEAST_CHANCE = 0.2;
const LIMIT = /^(constraint|limit|tolerance|objective|grenzwert|vorgabe|contrainte|vincolo)s?$/i;
/** Of a longer table, only the head and the foot are searched. */
const ROWS_AT_EACH_END = 500;

/**
 * The indexes of the rows whose label is unlike the IDs, and whose values are the mean, median, minimum or maximum
 * of all the plans or of the group above. Rows of limits count too: they have round numbers, and stand above the
 * first plan or are called limits. Further down, round numbers may as well be a plan that was typed in by hand.
 */
export function computedRows(
  rows: readonly Row[],
  id: Column | null,
  valueColumns: readonly number[],
): Set<number> {
  const computed = new Set<number>();
  // One value alone may well be the minimum or the median by chance.
  if (!id || valueColumns.length < 2) return computed;
  const hasLabel = testForLabel(rows, id);
  const isCalledLimit = (at: number): boolean =>
    Math.min(at, rows.length - at) < 10 && rows[at]!.some((cell) => LIMIT.test(textOf(cell)));
  const isLabelled = new Array<boolean>(rows.length).fill(false);
  for (let at = 0; at < rows.length; at++) {
    if (at === ROWS_AT_EACH_END) at = Math.max(at, rows.length - ROWS_AT_EACH_END);
    isLabelled[at] = hasLabel(rows[at]!) || isCalledLimit(at);
  }
  if (!isLabelled.includes(true)) return computed;
  const columns = valueColumns.map((index) => readNumberColumn(rows, index).values);
  const statisticsOver = (from: number, to: number): number[][] =>
    columns.map((values) =>
      statisticsOf(values.subarray(from, to).filter((_, at) => !isLabelled[from + at])),
    );
  const matches = (at: number, statistics: readonly number[][]): boolean => {
    const isClose = (kind: number, place: number): boolean => {
      const decimals = /[.,](\d+)/.exec(textOf(rows[at]![valueColumns[place]!]))?.[1]!.length ?? 0;
      return (
        Math.abs(columns[place]![at]! - statistics[place]![kind]!) <= Math.max(0.51 / 10 ** decimals, 1e-9)
      );
    };
    const varies = statistics.some(([, , min, max]) => min! < max!);
    return varies && [0, 1, 2, 3].some((kind) => columns.every((_, place) => isClose(kind, place)));
  };
  const plans = rows.slice(0, SAMPLE_ROWS).flatMap((_, at) => (isLabelled[at] ? [] : at));
  const shareAsRound = (values: Float64Array, at: number): number => {
    const step = ROUND_STEPS.find((each) => isMultiple(values[at]!, each));
    // With one plan more than were counted, so that a few plans prove little.
    return step
      ? (plans.filter((plan) => isMultiple(values[plan]!, step)).length + 1) / (plans.length + 1)
      : 1;
  };
  const isTooRound = (at: number): boolean =>
    plans.length >= FEWEST_PLANS &&
    2 * columns.filter((values) => isMultiple(values[at]!, 0.5)).length >= columns.length &&
    columns.reduce((chance, values) => chance * shareAsRound(values, at), 1) < LEAST_CHANCE;
  const overall = statisticsOver(0, rows.length);
  const planCount = isLabelled.filter((odd) => !odd).length;
  let [group, start] = [overall, 0];
  isLabelled.forEach((odd, at) => {
    if (!odd) return;
    if (at > start) group = at - start === planCount ? overall : statisticsOver(start, at);
    start = at + 1;
    const isLimit = (at < plans[0]! || isCalledLimit(at)) && isTooRound(at);
    if (isLimit || matches(at, overall) || matches(at, group)) computed.add(at);
  });
  return computed;
}

function isMultiple(value: number, step: number): boolean {
  return Math.abs(value / step - Math.round(value / step)) < 1e-6;
}

/** A label has no digit, or starts with a word that the usual ID lacks, as "Mean 2024" does. */
function testForLabel(rows: readonly Row[], { index }: Column): (row: Row) => boolean {
  const wordOf = (row: Row): string => /^\p{L}*/u.exec(textOf(row[index]))![0];
  const words = rows.slice(0, SAMPLE_ROWS).map(wordOf).sort();
  const usual = words[words.length >> 1];
  const isUniform = words.filter((word) => word === usual).length > 0.8 * words.length;
  return (row) => {
    const text = textOf(row[index]);
    const digitAt = text.search(/\d/);
    return digitAt < 0 || (isUniform && digitAt > 3 && wordOf(row).length > 3 && wordOf(row) !== usual);
  };
}

/** None of too few values. */
function statisticsOf(values: Float64Array): number[] {
  const sorted = values.filter(Number.isFinite).sort();
  const { length } = sorted;
  if (length < FEWEST_PLANS) return [];
  const mean = sorted.reduce((sum, value) => sum + value, 0) / length;
  return [mean, (sorted[(length - 1) >> 1]! + sorted[length >> 1]!) / 2, sorted[0]!, sorted[length - 1]!];
}
