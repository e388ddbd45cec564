import type { Pen } from './pen';
import { lineHeight, type TextStyle } from './theme';
import { wrap } from './wrap';

/** Something whose height is known before it is drawn, and that is never split across pages. */
export interface Box {
  readonly height: number;
  readonly draw: (x: number, y: number) => void;
}

/** A pen, and the width that it may fill. */
export interface Frame {
  readonly pen: Pen;
  readonly width: number;
}

export function gap(height: number): Box {
  return { height, draw: () => {} };
}

export function paragraph({ pen, width }: Frame, text: string, style: TextStyle, maxLines?: number): Box {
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
export function columns(frame: Frame, builders: readonly ((column: Frame) => Box)[], spacing = 20): Box {
  const width = (frame.width - spacing * (builders.length - 1)) / builders.length;
  const boxes = builders.map((build) => build({ ...frame, width }));
  return {
    height: Math.max(0, ...boxes.map(({ height }) => height)),
    draw: (x, y) => boxes.forEach((box, index) => box.draw(x + index * (width + spacing), y)),
  };
}

/** Lays the content out ever wider, and scales it back to the frame, until it is no taller than `height`. */
export function shrinkToFit(frame: Frame, height: number, build: (frame: Frame, height: number) => Box): Box {
  for (let scale = 1; ; scale *= 0.95) {
    const box = build({ ...frame, width: frame.width / scale }, height / scale);
    if (box.height * scale > height + 0.01) continue;
    if (scale === 1) return box;
    return {
      height: box.height * scale,
      draw: (x, y) => frame.pen.transformed([x, y], { scale }, () => box.draw(0, 0)),
    };
  }
}

function heightOf(boxes: readonly Box[]): number {
  return boxes.reduce((sum, { height }) => sum + height, 0);
}
