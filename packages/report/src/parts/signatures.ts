import { columns, type Box, type Space } from '../pdf/box';
import { MUTED, SMALL } from '../pdf/theme';

const ROOM_TO_WRITE = 32;
const DATE_WIDTH = 68;

export function signatures(space: Space, roles = ['Prepared by', 'Reviewed by']): Box {
  const line =
    (role: string) =>
    ({ pen, width }: Space): Box => ({
      height: ROOM_TO_WRITE + 12,
      draw: (x, y) => {
        const [level, date] = [y + ROOM_TO_WRITE, x + width - DATE_WIDTH];
        pen.rule(x, level, width - DATE_WIDTH - 8, MUTED);
        pen.rule(date, level, DATE_WIDTH, MUTED);
        pen.text(role, x, level + 2, SMALL);
        pen.text('Date', date, level + 2, SMALL);
      },
    });
  return columns(space, roles.map(line), 24);
}
