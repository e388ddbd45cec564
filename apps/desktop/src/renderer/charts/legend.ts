import type { ChartSpec } from '@planfront/present';
import { SHADE_RAMP, shadeColour } from '@planfront/present/words';
import type { Palette } from './palette';
import { drawArrow, drawMarker, lineLook } from './shapes';

const ROW_HEIGHT = 19;
const SAMPLE_WIDTH = 20;
const RAMP_WIDTH = 56;
const GAP = 14;

interface Entry {
  readonly width: number;
  readonly draw: (x: number, y: number) => void;
}

/** The legend is on the canvas, so that a saved picture has it too. */
export function layOutLegend(
  context: CanvasRenderingContext2D,
  spec: ChartSpec,
  palette: Palette,
  width: number,
): { height: number; draw: (top: number) => void } {
  let [x, row] = [0, 0];
  const placed = entriesOf(context, spec, palette, width).map((entry) => {
    if (x > 0 && x + entry.width + GAP > width) [x, row] = [0, row + 1];
    const place = { entry, x, row };
    x += entry.width + GAP;
    return place;
  });
  return {
    height: placed.length ? (row + 1) * ROW_HEIGHT + 4 : 0,
    draw: (top) =>
      placed.forEach((place) => place.entry.draw(place.x + 2, top + 4 + (place.row + 0.5) * ROW_HEIGHT)),
  };
}

function entriesOf(
  context: CanvasRenderingContext2D,
  { legend, lines, shade }: ChartSpec,
  palette: Palette,
  room: number,
): Entry[] {
  const font = `12px ${palette.font}`;
  context.font = font;
  const widthOf = (text: string): number =>
    Math.min(context.measureText(text).width, room - SAMPLE_WIDTH - GAP);
  const write = (text: string, x: number, y: number): void => {
    Object.assign(context, { font, fillStyle: palette.muted, textAlign: 'left', textBaseline: 'middle' });
    context.fillText(text, x, y, room - SAMPLE_WIDTH - GAP);
  };
  const entry = (label: string, sampleWidth: number, sample: Entry['draw']): Entry => ({
    width: sampleWidth + 5 + widthOf(label),
    draw: (x, y) => {
      sample(x, y);
      write(label, x + sampleWidth + 5, y);
    },
  });

  const entries = legend.map(({ marker, label }) =>
    marker === 'arrow'
      ? entry(label, SAMPLE_WIDTH, (x, y) =>
          drawArrow(context, { x, y }, { x: x + SAMPLE_WIDTH, y }, palette.muted),
        )
      : entry(label, 12, (x, y) =>
          drawMarker(
            context,
            marker,
            { x: x + 6, y },
            4.5,
            shadeColour(null),
            marker === 'ring' ? palette.accent : palette.ink,
          ),
        ),
  );
  for (const [label, { style }] of new Map(lines.map((line) => [line.label, line]))) {
    const { colour, width, dash } = lineLook(style, palette);
    entries.push(
      entry(label, SAMPLE_WIDTH, (x, y) => {
        Object.assign(context, { strokeStyle: colour, lineWidth: width });
        context.setLineDash(dash);
        context.stroke(new Path2D(`M${x} ${y}h${SAMPLE_WIDTH}`));
      }),
    );
  }
  if (!shade) return entries;
  const before = `${shade.label}  ${shade.low}`;
  const start = widthOf(before) + 5;
  const ramp = entry(shade.high, start + RAMP_WIDTH, (x, y) => {
    write(before, x, y);
    const gradient = context.createLinearGradient(x + start, 0, x + start + RAMP_WIDTH, 0);
    SHADE_RAMP.forEach((colour, index) => gradient.addColorStop(index / (SHADE_RAMP.length - 1), colour));
    context.fillStyle = gradient;
    context.fillRect(x + start, y - 4, RAMP_WIDTH, 8);
  });
  return [...entries, ramp];
}
