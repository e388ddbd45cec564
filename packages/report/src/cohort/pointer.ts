import type { Box, Space } from '../pdf/box';
import { ACCENT, lineHeight, type TextStyle } from '../pdf/theme';

/** The number of the page on which a section begins. It is known only once pages are being drawn. */
export type PageOf = (bookmark: string) => number;

const STYLE: TextStyle = { size: 8.5, bold: true, colour: ACCENT };

/** One line that sends the reader to a later page. */
export function pointer({ pen }: Space, text: () => string): Box {
  return { height: lineHeight(STYLE), draw: (x, y) => pen.text(text(), x, y, STYLE) };
}
