import { columns, gap, paragraph, stack, type Box, type Frame } from '../pdf/box';
import { ACCENT, BODY, SMALL, TITLE } from '../pdf/theme';
import type { Letterhead } from '../types';

const LOGO = { width: 130, height: 42 };

export type Fact = readonly [label: string, value: string];

/** The head of a first page: department, title and logo, over a row of facts. */
export function masthead(
  frame: Frame,
  { department, logo }: Letterhead,
  title: string,
  facts: readonly Fact[],
): Box {
  const { pen, width } = frame;
  const beside = { pen, width: logo ? width - LOGO.width - 16 : width };
  const words = stack([
    department.trim() !== '' && paragraph(beside, department, { size: 10, bold: true, colour: ACCENT }, 2),
    paragraph(beside, title, TITLE, 2),
  ]);
  const height = Math.max(words.height, logo ? LOGO.height : 0) + 6;
  const head: Box = {
    height,
    draw: (x, y) => {
      words.draw(x, y + height - 6 - words.height);
      if (logo) pen.image(logo, { ...LOGO, x: x + width - LOGO.width, y });
      pen.rule(x, y + height, width, ACCENT, 1.5);
    },
  };
  const cells = facts.map(
    ([label, value]) =>
      (column: Frame): Box =>
        stack([paragraph(column, label, SMALL), paragraph(column, value, BODY, 3)]),
  );
  return stack([head, gap(7), columns(frame, cells, 12)]);
}
