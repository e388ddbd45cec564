import type { Box, Space } from '../pdf/box';
import { ACCENT, INK, TINT } from '../pdf/theme';

const PADDING = { x: 12, y: 8 };

/** A `finding` is tinted and a `warning` is framed, which tells them apart in grey. */
export function panel(
  { pen, width }: Space,
  kind: 'finding' | 'warning',
  build: (inside: Space) => Box,
): Box {
  const content = build({ pen, width: width - 2 * PADDING.x });
  const height = content.height + 2 * PADDING.y;
  return {
    height,
    draw: (x, y) => {
      pen.rectangle(
        { x, y, width, height },
        kind === 'finding' ? { fill: TINT } : { stroke: INK, weight: 0.6 },
      );
      pen.rectangle({ x, y, width: 3, height }, { fill: kind === 'finding' ? ACCENT : INK });
      content.draw(x + PADDING.x + 1, y + PADDING.y);
    },
  };
}
