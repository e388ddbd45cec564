import { columns, gap, paragraph, stack, type Box, type Space } from '../pdf/box';
import { LOGO_ROOM } from '../pdf/logo';
import { ACCENT, BODY, SMALL, TITLE } from '../pdf/theme';
import type { Letterhead } from '../types';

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
  const cells = facts.map(
    ([label, value]) =>
      (column: Space): Box =>
        stack([paragraph(column, label, SMALL), paragraph(column, value, BODY, 3)]),
  );
  return stack([head, gap(7), columns(space, cells, 12)]);
}
