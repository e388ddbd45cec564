import type { Box } from '@planfront/present/draw';
import type { Pen } from './pen';
import { lineHeight, type TextStyle } from './theme';
import { wrap } from './wrap';

export type { Box };

/** A pen, and the width that it may fill. */
export interface Space {
  readonly pen: Pen;
  readonly width: number;
}

export function gap(height: number): Box {
  return { height, draw: () => {} };
}

export function paragraph({ pen, width }: Space, text: string, style: TextStyle, maxLines?: number): Box {
  return textLines(pen, wrap(pen, text, style, width, maxLines).lines, style);
}

export function textLines(pen: Pen, lines: readonly string[], style: TextStyle, anchor = 0): Box {
  const step = lineHeight(style);
  return {
    height: lines.length * step,
    draw: (x, y) => lines.forEach((line, index) => pen.text(line, x, y + index * step, style, anchor)),
  };
}

/** One box under the other. What is absent or empty takes no spacing either. */
export function stack(parts: readonly (Box | null | false)[], spacing = 0): Box {
  const boxes = parts.filter((part): part is Box => Boolean(part && part.height > 0));
  return {
    height: Math.max(0, heightOf(boxes) + spacing * (boxes.length - 1)),
    draw: (x, y) => {
      for (const box of boxes) {
        box.draw(x, y);
        y += box.height + spacing;
      }
    },
  };
}

/** Columns of equal width, side by side. */
export function columns(space: Space, builders: readonly ((column: Space) => Box)[], spacing = 20): Box {
  const width = (space.width - spacing * (builders.length - 1)) / builders.length;
  const boxes = builders.map((build) => build({ ...space, width }));
  return {
    height: Math.max(0, ...boxes.map(({ height }) => height)),
    draw: (x, y) => boxes.forEach((box, index) => box.draw(x + index * (width + spacing), y)),
  };
}

/** Lays the content out ever wider, and scales it back to the space, until it is no taller than `height`. */
export function shrinkToFit(space: Space, height: number, build: (space: Space, height: number) => Box): Box {
  for (let scale = 1; ; scale *= 0.95) {
    const box = build({ ...space, width: space.width / scale }, height / scale);
    if (box.height * scale > height + 0.01) continue;
    if (scale === 1) return box;
    return {
      height: box.height * scale,
      draw: (x, y) => space.pen.transformed([x, y], { scale }, () => box.draw(0, 0)),
    };
  }
}

function heightOf(boxes: readonly Box[]): number {
  return boxes.reduce((sum, { height }) => sum + height, 0);
}
