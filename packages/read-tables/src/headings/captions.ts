import type { CaptionPlace } from '../findings';
import { filledCells, textOf, type Row } from '../grid';
import { holdsNumber } from '../values/number';
import type { Header } from './find-header';
import { meaningOf, type Meaning } from './meaning';

/** One clause of a title, a footnote or the sheet's name. Its text is not kept, as it may hold a name. */
export interface Caption {
  readonly where: CaptionPlace;
  readonly meaning: Meaning;
  /** The gEUD exponent that it states. */
  readonly exponent: number | undefined;
}

const ROWS_AROUND = 30;
const MAX_LENGTH = 2000;
const EXPONENT = /(?:(?<![\p{L}\d/])[aα]\s*=|expon[ea]nte?\s*[=:]?)\s*(-?\d+(?:[.,]\d+)?)/iu;

export function captionsOf({ sheet, rows: headingRows, bodyStart }: Header): Caption[] {
  const { rows } = sheet;
  const top = headingRows[0] ?? bodyStart;
  const end = rows.findLastIndex((row) => filledCells(row).length > 0) + 1;
  const range = (from: number, to: number): number[] =>
    Array.from({ length: to - from }, (_, at) => from + at);
  const isNote = (row: Row): boolean => filledCells(row).length <= 2 && !row.some(holdsNumber);
  const notes = [
    ...range(Math.max(0, top - ROWS_AROUND), top),
    ...range(Math.max(bodyStart, end - ROWS_AROUND), end).filter((at) => isNote(rows[at]!)),
  ];
  return [
    ...clausesOf('sheet name', sheet.name ?? ''),
    ...clausesOf('beside the table', sheet.caption?.slice(-MAX_LENGTH) ?? ''),
    ...notes.flatMap((at) => clausesOf(at + 1, filledCells(rows[at]!).map(textOf).join(' '))),
  ];
}

function clausesOf(where: CaptionPlace, text: string): Caption[] {
  const clauses = text.slice(0, MAX_LENGTH).split(/[,.]\s|[;\n]/);
  return clauses.map((clause) => {
    const stated = /eud/i.test(text) ? EXPONENT.exec(clause)?.[1] : undefined;
    return {
      where,
      meaning: meaningOf(clause),
      exponent: stated ? Number(stated.replace(',', '.')) : undefined,
    };
  });
}
