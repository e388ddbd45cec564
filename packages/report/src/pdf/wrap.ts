import type { TextStyle } from './theme';
import { STAND_IN, type Typeface } from './typeface';

/** What is never split across lines: a stand-in, or a character with its accents. */
const ATOM = new RegExp(`${STAND_IN.source}|.\\p{M}{0,4}`, 'gsu');
/** A word, with any footnote mark before it and any unit after it. */
const WORD = /(?:[†*] )?[^ ]+(?:(?<=\d) (?:c?Gy|%|cc)[.,;:)]?(?= |$))?/g;
/** Longer than any line, so there is no need to measure it. */
const LONG = 400;
const ROUNDING = 0.01;

interface Measurer {
  readonly typeface: Typeface;
  width(text: string, style: TextStyle): number;
}

interface Wrapped {
  readonly lines: readonly string[];
  /** The last line then ends in an ellipsis. */
  readonly isCut: boolean;
}

/** Breaks text at spaces, and inside a word only where that is wider than a whole line. */
export function wrap(
  pen: Measurer,
  text: string,
  style: TextStyle,
  width: number,
  maxLines = Infinity,
): Wrapped {
  const printable = pen.typeface.printable(text).trim();
  if (!printable.includes('\n') && fits(pen, printable, style, width)) {
    return { lines: [printable], isCut: false };
  }
  const lines: string[] = [];
  for (const line of linesOf(pen, printable, style, width)) {
    if (lines.length < Math.max(1, maxLines)) {
      lines.push(line);
      continue;
    }
    const last = leading(pen, atoms(lines.pop()!), style, width - pen.width(' …', style));
    return { lines: [...lines, `${last.join('').trimEnd()} …`], isCut: true };
  }
  return { lines, isCut: false };
}

/** One line that keeps both ends of the text, since long IDs often differ only in their last characters. */
export function shorten(pen: Measurer, text: string, style: TextStyle, width: number): string {
  const printable = pen.typeface.printable(text).replaceAll('\n', ' ');
  if (fits(pen, printable, style, width)) return printable;
  const half = (width - pen.width('…', style)) / 2;
  const all = atoms(printable);
  const end = leading(pen, all.toReversed(), style, half).reverse();
  return `${leading(pen, all, style, half).join('')}…${end.join('')}`;
}

/** The width that the text would like, up to a limit. */
export function widthUpTo(pen: Measurer, text: string, style: TextStyle, limit: number): number {
  return text.length > LONG ? limit : Math.min(limit, pen.width(text, style));
}

function* linesOf(pen: Measurer, text: string, style: TextStyle, width: number): Generator<string> {
  const space = pen.width(' ', style);
  for (const paragraph of text.split(/\n\s*/)) {
    let [line, used] = ['', 0];
    for (const [word] of paragraph.matchAll(WORD)) {
      let gap = line ? space : 0;
      for (const piece of piecesOf(pen, word, style, width)) {
        const needed = pen.width(piece, style);
        if (line && used + gap + needed > width + ROUNDING) {
          yield line;
          [line, used, gap] = ['', 0, 0];
        }
        line += gap ? ` ${piece}` : piece;
        used += gap + needed;
        gap = 0;
      }
    }
    yield line;
  }
}

function* piecesOf(pen: Measurer, word: string, style: TextStyle, width: number): Generator<string> {
  if (fits(pen, word, style, width)) return yield word;
  for (const part of word.split(/(?<=[-_./\\])/)) {
    if (fits(pen, part, style, width)) yield part;
    else for (const [atom] of part.matchAll(ATOM)) yield atom;
  }
}

function fits(pen: Measurer, text: string, style: TextStyle, width: number): boolean {
  return text.length <= LONG && pen.width(text, style) <= width + ROUNDING;
}

function atoms(text: string): string[] {
  return text.match(ATOM) ?? [];
}

function leading(pen: Measurer, all: readonly string[], style: TextStyle, width: number): string[] {
  let used = 0;
  const end = all.findIndex((atom) => (used += pen.width(atom, style)) > width);
  return all.slice(0, end < 0 ? all.length : end);
}
