import { shadeColour, type ChartSpec } from '@planfront/present';
import type { Box, Frame } from '../pdf/box';
import type { Pen } from '../pdf/pen';
import { INK, lineHeight, MUTED, WHITE, type TextStyle } from '../pdf/theme';
import { shorten } from '../pdf/wrap';
import { drawArrow, drawMarker, LINE_PAINTS } from './markers';

const STYLE: TextStyle = { size: 7 };
const MIDDLE = lineHeight(STYLE) / 2;
const ROW = 11;
const SPACING = 10;
const RAMP = { width: 42, steps: 14 };

interface Entry {
  readonly width: number;
  readonly draw: (x: number, y: number) => void;
}

export function legend({ pen, width }: Frame, chart: ChartSpec): Box {
  const entry = (label: string, keyWidth: number, drawKey: (x: number, y: number) => void): Entry => {
    const text = shorten(pen, label, STYLE, width - keyWidth - 4);
    return {
      width: keyWidth + 4 + pen.width(text, STYLE),
      draw: (x, y) => {
        drawKey(x, y + MIDDLE);
        pen.text(text, x + keyWidth + 4, y, STYLE);
      },
    };
  };
  const entries = [
    ...chart.legend.map(({ marker, label }) =>
      marker === 'arrow'
        ? entry(label, 14, (x, y) => drawArrow(pen, [x, y], [x + 14, y]))
        : entry(label, 7, (x, y) => drawMarker(pen, marker, [x + 3.5, y], 2.7, { fill: WHITE, stroke: INK })),
    ),
    ...[...new Map(chart.lines.map(({ label, style }) => [label, style]))].map(([label, style]) =>
      entry(label, 17, (x, y) =>
        pen.line(
          [
            [x, y],
            [x + 17, y],
          ],
          LINE_PAINTS[style],
        ),
      ),
    ),
    ...(chart.shade ? [shadeEntry(pen, chart.shade, width)] : []),
  ];

  let [left, top] = [0, 0];
  const placed = entries.map((item) => {
    if (left > 0 && left + item.width > width) [left, top] = [0, top + ROW];
    left += item.width + SPACING;
    return { item, left: left - item.width - SPACING, top };
  });
  return {
    height: entries.length > 0 ? top + ROW : 0,
    draw: (x, y) => placed.forEach((place) => place.item.draw(x + place.left, y + place.top)),
  };
}

function shadeEntry(pen: Pen, { label, low, high }: NonNullable<ChartSpec['shade']>, width: number): Entry {
  const before = `${shorten(pen, label, STYLE, width - 120)}: ${low}`;
  const start = pen.width(before, STYLE) + 3;
  const step = RAMP.width / RAMP.steps;
  return {
    width: start + RAMP.width + 3 + pen.width(high, STYLE),
    draw: (x, y) => {
      const bar = { x: x + start, y: y + MIDDLE - 2.5, width: RAMP.width, height: 5 };
      pen.text(before, x, y, STYLE);
      for (let index = 0; index < RAMP.steps; index++) {
        // Each band runs to the end, under the next, so that no viewer shows seams.
        const band = { ...bar, x: bar.x + index * step, width: RAMP.width - index * step };
        pen.rectangle(band, { fill: shadeColour(index / (RAMP.steps - 1)) });
      }
      pen.rectangle(bar, { stroke: MUTED, weight: 0.3 });
      pen.text(high, bar.x + RAMP.width + 3, y, STYLE);
    },
  };
}
