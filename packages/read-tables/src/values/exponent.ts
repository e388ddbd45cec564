import type { HeadedRows, ReadingContext } from '../context';
import { captionExponent } from '../fields/caption-evidence';
import { textOf, type Row } from '../grid';
import { meaningOf, namesStructure } from '../headings/meaning';
import type { Measure } from './measure';
import { parseNumber } from './number';

/** "a", "gEUD exponent", "Rectum a-value". A capital A is more likely some other column's letter. */
export function isExponentHeading(text: string): boolean {
  return text === 'a' || /expon[ea]nt|exposant|\ba[ _-](value|wert|param)|param\w+[ _]a$/i.test(text);
}

/** A plan records one exponent: that of the variables that take the protocol's, where the file states it. */
export function exponentReader(
  context: ReadingContext,
  { columns }: HeadedRows,
  measures: readonly Measure[],
): (row: Row) => number | undefined {
  const geuds = measures.filter(({ variable }) => variable.metric?.toLowerCase() === 'geud');
  const headed = geuds
    .map(({ column }) => column.meaning.exponent)
    .find((exponent) => exponent !== undefined);
  const [first] = geuds;
  if (!first || headed !== undefined || context.isOwnExport) return () => headed;
  const noted = captionExponent(context, first.variable);
  const own = meaningOf(first.variable.structure ?? '').words;
  const [column, rival] = columns.filter(
    ({ text, meaning }) =>
      isExponentHeading(text) &&
      (!namesStructure(meaning) || own.every((word) => meaning.words.includes(word))),
  );
  return column && !rival ? (row) => parseNumber(textOf(row[column.index]))?.value ?? noted : () => noted;
}
