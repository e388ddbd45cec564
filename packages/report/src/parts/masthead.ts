import { gap, paragraph, stack, type Box, type Space } from '../pdf/box';
import { LOGO_ROOM } from '../pdf/logo';
import { ACCENT, BODY, SMALL, TITLE } from '../pdf/theme';
import { widthUpTo } from '../pdf/wrap';
import type { Letterhead } from '../types';

const GUTTER = 12;

export type Fact = readonly [label: string, value: string];

/** The head of a first page: department, title and logo, over a row of facts. */
export function masthead(
  space: Space,
  { department, logo }: Letterhead,
  title: string,
  facts: readonly Fact[],
): Box {
  const { pen, width } = space;
  const beside = { pen, width: logo ? width - LOGO_ROOM.width - 16 : width };
  const words = stack([
    department.trim() !== '' && paragraph(beside, department, { size: 10, bold: true, colour: ACCENT }, 2),
    paragraph(beside, title, TITLE, 2),
  ]);
  const height = Math.max(words.height, logo ? LOGO_ROOM.height : 0) + 6;
  const head: Box = {
    height,
    draw: (x, y) => {
      words.draw(x, y + height - 6 - words.height);
      pen.logo({ ...LOGO_ROOM, x: x + width - LOGO_ROOM.width, y });
      pen.rule(x, y + height, width, ACCENT, 1.5);
    },
  };
  return stack([head, gap(7), factRow(space, facts)]);
}

/** Each fact has the width that it needs and an equal part of what is left, or all are equal if none is left. */
function factRow({ pen, width }: Space, facts: readonly Fact[]): Box {
  const room = width - GUTTER * (facts.length - 1);
  const needs = facts.map(([label, value]) =>
    Math.max(pen.width(label, SMALL), widthUpTo(pen, value, BODY, room)),
  );
  const spare = room - needs.reduce((sum, need) => sum + need, 0);
  let left = 0;
  const cells = facts.map(([label, value], index) => {
    const column = { pen, width: spare > 0 ? needs[index]! + spare / facts.length : room / facts.length };
    const cell = { left, box: stack([paragraph(column, label, SMALL), paragraph(column, value, BODY, 3)]) };
    left += column.width + GUTTER;
    return cell;
  });
  return {
    height: Math.max(...cells.map(({ box }) => box.height)),
    draw: (x, y) => cells.forEach((cell) => cell.box.draw(x + cell.left, y)),
  };
}
