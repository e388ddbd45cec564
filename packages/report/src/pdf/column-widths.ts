import type { Space } from './box';
import type { Column, Row } from './table-content';
import type { TextStyle } from './theme';
import { widthUpTo } from './wrap';

export const GUTTER = 9;
export const MARKER_ROOM = 10;

/** A longer word of a heading is broken. */
const HEADING_WORD = 58;
const LEAST = { any: 20, text: 62, id: 84 };
const BESIDE_PROSE = 16;

/**
 * Figures are never wrapped: text columns give way first, and then the type gets smaller.
 * Returns the widths without their gutters, and the size of type at which they hold.
 */
export function columnWidths(
  { pen, width }: Space,
  columns: readonly Column[],
  rows: readonly Row[],
  size: number,
): { widths: number[]; size: number } {
  const needs = columns.map((column, index) => {
    const style: TextStyle = { size, bold: column.bold };
    const headingStyle: TextStyle = { size: size - 1, bold: true };
    const words = column.heading.split(' ').map((word) => widthUpTo(pen, word, headingStyle, HEADING_WORD));
    let content = 0;
    for (const { cells } of rows) {
      const cell = cells[index]!;
      const { text, marker, bold = column.bold } = typeof cell === 'string' ? { text: cell } : cell;
      const needed = widthUpTo(pen, text, { ...style, bold }, column.wrapAt ?? width);
      content = Math.max(content, needed + (marker ? MARKER_ROOM : 0));
    }
    const wrapped = Math.min(content, column.isId ? LEAST.id : LEAST.text);
    const least = Math.max(
      column.leastWidth ?? (column.narrow ? 0 : LEAST.any),
      ...words,
      column.wrapAt ? wrapped : content,
    );
    const most = Math.max(least, content);
    return {
      least,
      most,
      headed: Math.max(most, widthUpTo(pen, column.heading, headingStyle, 2 * HEADING_WORD)),
    };
  });

  const sum = (key: 'least' | 'most' | 'headed'): number =>
    needs.reduce((total, need) => total + need[key], 0);
  const room = width - GUTTER * (columns.length - 1);
  const [least, most] = [sum('least'), sum('most')];
  if (least > room) {
    return { widths: needs.map((need) => (need.least * room) / least), size: (size * room) / least };
  }
  if (most > room) {
    const share = (room - least) / (most - least);
    return { widths: needs.map((need) => need.least + share * (need.most - need.least)), size };
  }
  // Spare width puts the headings on one line if it can, and spreads the columns unless the last holds prose.
  const isRoomy = sum('headed') + GUTTER * columns.length <= room;
  const widths = needs.map((need) => (isRoomy ? need.headed : need.most));
  const spare = room - widths.reduce((total, one) => total + one, 0);
  const spread = columns.filter(({ narrow }) => !narrow).length;
  const each = Math.min(spare / spread, columns.at(-1)!.wrapAt ? BESIDE_PROSE : Infinity);
  const shares = columns.map(({ narrow }, index) =>
    narrow ? 0 : index < columns.length - 1 ? each : spare - each * (spread - 1),
  );
  return { widths: widths.map((one, index) => one + shares[index]!), size };
}
