import { gap, paragraph, stack, type Box, type Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import type { Table } from '../pdf/table';
import { HEADING, SMALL } from '../pdf/theme';

/** A table of no more rows than this is not split. */
const SHORT = 8;
/** Keeping a row taller than this with its neighbour would leave much of a page empty. */
const TALL = 60;

export function heading(space: Space, title: string, introduction?: string): Box {
  return stack([
    paragraph(space, title, HEADING, 2),
    introduction !== undefined && paragraph(space, introduction, SMALL),
    gap(5),
  ]);
}

export function headingBlock(space: Space, title: string, introduction?: string): Block {
  return { box: heading(space, title, introduction), spaceBefore: 22, keepWithNext: true, bookmark: title };
}

/** A titled table whose headings repeat on every page, and that leaves no lone row at either end. */
export function tableSection(
  space: Space,
  title: string,
  { head, rows }: Table,
  introduction?: string,
): Block[] {
  if (rows.length === 0) return [];
  const repeat = stack([heading(space, `${title}, continued`, introduction), head]);
  const isNearEnd = (index: number): boolean =>
    index < rows.length - 1 && (rows.length <= SHORT || index < 2 || index >= rows.length - 3);
  return [
    headingBlock(space, title, introduction),
    { box: head, keepWithNext: true },
    ...rows.map((box, index) => ({ box, repeat, keepWithNext: isNearEnd(index) && box.height < TALL })),
  ];
}
