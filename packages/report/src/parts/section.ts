import { gap, paragraph, stack, type Box, type Frame } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import type { Table } from '../pdf/table';
import { HEADING, SMALL } from '../pdf/theme';

/** A table of no more rows than this is not split. */
const SHORT = 8;
/** Keeping a row taller than this with its neighbour would leave much of a page empty. */
const TALL = 60;

export function heading(frame: Frame, title: string, introduction?: string): Box {
  return stack([
    paragraph(frame, title, HEADING, 2),
    introduction !== undefined && paragraph(frame, introduction, SMALL),
    gap(5),
  ]);
}

export function headingBlock(frame: Frame, title: string, introduction?: string): Block {
  return { box: heading(frame, title, introduction), spaceBefore: 22, keepWithNext: true, bookmark: title };
}

/** A titled table whose headings repeat on every page, and that leaves no lone row at either end. */
export function tableSection(
  frame: Frame,
  title: string,
  { head, rows }: Table,
  introduction?: string,
): Block[] {
  if (rows.length === 0) return [];
  const repeat = stack([heading(frame, `${title}, continued`, introduction), head]);
  const isNearEnd = (index: number): boolean =>
    index < rows.length - 1 && (rows.length <= SHORT || index < 2 || index >= rows.length - 3);
  return [
    headingBlock(frame, title, introduction),
    { box: head, keepWithNext: true },
    ...rows.map((box, index) => ({ box, repeat, keepWithNext: isNearEnd(index) && box.height < TALL })),
  ];
}
