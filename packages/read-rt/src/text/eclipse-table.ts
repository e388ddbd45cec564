import { grayPer } from '@planfront/cohort';
import type { Field, Label } from './eclipse-labels';
import {
  badTable,
  columnsOf,
  endingOf,
  roundingOf,
  statistic,
  volumeUnitOf,
  wordsOf,
  type Printed,
  type DvhTable,
} from './table';

export type Fields = Partial<Record<Label, Field>>;

/** One structure of one plan. */
export interface Block {
  readonly name: string;
  readonly line: number;
  readonly fields: Fields;
  headings: string | null;
  /** Line numbers, counted from 1. */
  readonly rows: number[];
}

/** In Gy. */
export function prescriptionOf(header: Fields | undefined): number | undefined {
  const { value = '', unit = '' } = header?.prescription ?? {};
  // "7,400" cGy has a thousands separator, or else is a prescription that nobody writes.
  if (grayPer(unit) !== 1 && /^\d\d?[.,]\d{3}$/.test(value)) return undefined;
  const dose = statistic(value, grayPer(unit) ?? NaN);
  return dose && dose > 0 ? Number(dose.toPrecision(10)) : undefined;
}

/** Columns are told apart by their units, which are the same in every language. The volume is the last. */
export function tableOf(
  block: Block,
  header: Fields | undefined,
  lines: readonly string[],
  file: string,
): DvhTable {
  const place = { file, structure: block.name };
  if (!block.headings || !block.rows.length) throw badTable(place, block.line, 'no-table');
  const headings = [...block.headings.matchAll(/([^[\]]*)\[([^[\]]+)\]/g)].map(([, words, unit]) => ({
    words: words!,
    unit: unit!.trim(),
  }));
  const named = headings.findIndex(({ words, unit }) => /volum/i.test(words) || /^(cc|cm)|\//i.test(unit));
  const volumeAt = named < 0 ? headings.length - 1 : named;
  const [volumeText, perText] = headings[volumeAt]!.unit.split('/').map((part) => part.trim());
  const volumeUnit = volumeUnitOf(volumeText!);
  const absoluteAt = headings.findIndex(({ unit }) => grayPer(unit) !== null);
  const relativeAt = headings.findIndex(({ unit }, i) => unit === '%' && i !== volumeAt);
  const known = new Set([volumeAt, absoluteAt, relativeAt].filter((at) => at >= 0));
  if (!volumeUnit || known.size !== headings.length)
    throw badTable(place, block.rows[0]! - 1, 'unknown-column-unit');

  const rows = block.rows.map((line) => ({ line, cells: wordsOf(lines[line - 1]!) }));
  const columns = columnsOf(rows, headings.length, place);
  const relative = columns[relativeAt];
  const absolute = columns[absoluteAt]?.map((dose) => dose * grayPer(headings[absoluteAt]!.unit)!);
  const isodose = statistic(header?.isodose?.value) ?? 100;
  const grayPerPercent =
    absolute && relative ? absolute.at(-1)! / relative.at(-1)! : (prescriptionOf(header) ?? NaN) / isodose;
  const sizeOf = (unit = ''): number => (unit === '%' ? grayPerPercent : (grayPer(unit) ?? NaN));
  const perGy = perText === undefined ? undefined : sizeOf(perText);
  if ((!absolute && !(grayPerPercent > 0)) || Number.isNaN(perGy)) {
    throw badTable(place, block.rows[0]! - 1, 'no-prescription');
  }
  const doseGy = absolute ?? relative!.map((percent) => percent * grayPerPercent);
  const astray =
    relative?.findIndex(
      (percent, i) => Math.abs(percent * grayPerPercent - doseGy[i]!) > 0.002 * doseGy.at(-1)!,
    ) ?? -1;
  if (astray >= 0) throw badTable(place, block.rows[astray]!, 'doses-disagree');

  const ending = endingOf(rows, lines);
  return {
    doseGy,
    volumes: columns[volumeAt]!,
    lines: block.rows,
    volumeUnit,
    perGy,
    ending,
    printed: printedOf(block.fields, sizeOf),
  };
}

function printedOf(
  { volume, mean, max, doseCover, samplingCover }: Fields,
  sizeOf: (unit?: string) => number,
): Printed {
  const dose = max ?? mean;
  return {
    volumeCc: statistic(volume?.value),
    meanGy: statistic(mean?.value, sizeOf(mean?.unit)),
    maxGy: statistic(max?.value, sizeOf(max?.unit)),
    roundingGy: (dose && roundingOf(dose.value) * sizeOf(dose.unit)) || 0,
    outsidePercent: Math.max(0, 100 - (statistic(doseCover?.value) ?? 100)),
    samplingError: Math.abs(100 - (statistic(samplingCover?.value) ?? 100)),
  };
}
