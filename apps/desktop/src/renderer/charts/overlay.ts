import type { ChartSpec, XY } from '@planfront/present';
import { shadeColour } from '@planfront/present/words';
import type { Chart } from 'chart.js';
import type { Palette } from './palette';
import { drawArrow, drawMarker } from './shapes';

const MAX_LABEL_LENGTH = 16;

/** Arrows, markers and IDs, over the axes and lines that Chart.js has drawn. */
export function drawOverlay(
  { ctx: context, scales, chartArea }: Chart,
  spec: ChartSpec,
  palette: Palette,
): void {
  const pixel = ({ x, y }: XY): XY => ({
    x: scales.x!.getPixelForValue(x),
    y: scales.y!.getPixelForValue(y),
  });
  const radius = spec.points.length > 300 ? 3 : 5;
  for (const { from, to } of spec.arrows)
    drawArrow(context, pixel(from), pixel(to), palette.muted, radius + 2);

  // The most important come first, and must end up on top.
  for (const point of spec.points.toReversed()) {
    const isRing = point.marker === 'ring';
    drawMarker(
      context,
      point.marker,
      pixel(point),
      point.selected || isRing ? 6 : radius,
      shadeColour(point.shade),
      isRing ? palette.accent : palette.ink,
    );
    if (point.selected) drawMarker(context, 'ring', pixel(point), 12, '', palette.ink);
  }

  const taken =
    spec.points.length > 300
      ? []
      : spec.points.map(pixel).map(({ x, y }) => new DOMRect(x - 5, y - 5, 10, 10));
  for (const point of spec.points.filter(({ labelled }) => labelled)) {
    const text =
      point.id.length > MAX_LABEL_LENGTH ? `${point.id.slice(0, 7)}…${point.id.slice(-7)}` : point.id;
    context.font = `${point.selected ? 650 : 450} 11.5px ${palette.font}`;
    const { width } = context.measureText(text);
    const { x, y } = pixel(point);
    const away = point.selected ? 16 : 9;
    const places = [
      [x + away, y - 7],
      [x - away - width, y - 7],
      [x - width / 2, y - away - 13],
      [x - width / 2, y + away - 1],
    ]
      .map(([left, top]) => new DOMRect(left, top, width, 14))
      .filter(
        (box) =>
          box.left >= chartArea.left &&
          box.right <= chartArea.right &&
          box.top >= 0 &&
          box.bottom <= chartArea.bottom,
      );
    const box =
      places.find((place) => !taken.some((other) => overlaps(place, other))) ??
      (point.selected ? places[0] : undefined);
    if (!box) continue;
    taken.push(box);
    Object.assign(context, {
      textAlign: 'left',
      textBaseline: 'middle',
      lineWidth: 3,
      strokeStyle: palette.surface,
      fillStyle: palette.ink,
    });
    context.strokeText(text, box.left, box.top + 7);
    context.fillText(text, box.left, box.top + 7);
  }
}

function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
