import { shadeColour, type Axis, type ChartSpec, type XY } from '@planfront/present';
import type { Box, Frame } from '../pdf/box';
import type { Pen, Point, Rectangle } from '../pdf/pen';
import { INK, lineHeight, MUTED, WHITE, type TextStyle } from '../pdf/theme';
import { shorten } from '../pdf/wrap';
import { drawLabels } from './labels';
import { drawArrow, drawMarker, LINE_PAINTS } from './markers';

const TICK: TextStyle = { size: 7, colour: MUTED };
const AXIS: TextStyle = { size: 7.5 };
const GRID = { stroke: '#e6ebee', weight: 0.4 };
const BELOW = 24;

type Place = (value: XY) => Point;

/** The axes and what lies between them. */
export function plot({ pen, width }: Frame, chart: ChartSpec, height: number): Box {
  const left = 17 + Math.max(0, ...chart.y.ticks.map(({ label }) => pen.width(label, TICK)));
  return {
    height,
    draw: (x, y) => {
      const area = { x: x + left, y: y + 2, width: width - left, height: height - BELOW - 2 };
      const share = (value: number, { min, max }: Axis): number => (value - min) / (max - min);
      const place: Place = (value) => [
        area.x + area.width * share(value.x, chart.x),
        area.y + area.height * (1 - share(value.y, chart.y)),
      ];
      drawAxes(pen, chart, area, place, x);
      drawSeries(pen, chart, area, place);
    },
  };
}

function drawAxes(pen: Pen, { x, y }: ChartSpec, area: Rectangle, place: Place, edge: number): void {
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  for (const { value, label } of y.ticks) {
    const [, level] = place({ x: x.min, y: value });
    pen.line(
      [
        [area.x, level],
        [right, level],
      ],
      GRID,
    );
    pen.text(label, area.x - 4, level - lineHeight(TICK) / 2, TICK, 1);
  }
  let free = -Infinity;
  for (const { value, label } of x.ticks) {
    const [along] = place({ x: value, y: y.min });
    const half = pen.width(label, TICK) / 2;
    pen.line(
      [
        [along, area.y],
        [along, bottom],
      ],
      GRID,
    );
    if (along - half < free) continue;
    pen.text(label, along, bottom + 2.5, TICK, 0.5);
    free = along + half + 3;
  }
  pen.line(
    [
      [area.x, area.y],
      [area.x, bottom],
      [right, bottom],
    ],
    { stroke: MUTED },
  );
  pen.text(shorten(pen, x.label, AXIS, area.width), area.x + area.width / 2, bottom + 13, AXIS, 0.5);
  pen.transformed([edge, area.y + area.height / 2], { degrees: -90 }, () =>
    pen.text(shorten(pen, y.label, AXIS, area.height), 0, -1, AXIS, 0.5),
  );
}

function drawSeries(pen: Pen, { points, lines, arrows }: ChartSpec, area: Rectangle, place: Place): void {
  const radius = points.length > 400 ? 1.6 : points.length > 120 ? 2.2 : 2.9;
  const markers = points.map((point) => ({ point, at: place(point) }));
  const drawLines = (faint: boolean): void => {
    for (const line of lines) {
      if ((line.style === 'faint') === faint) pen.line(line.points.map(place), LINE_PAINTS[line.style]);
    }
  };
  pen.clipped(area, () => {
    drawLines(true);
    drawLines(false);
    for (const { from, to } of arrows) drawArrow(pen, place(from), place(to), radius + 1);
    // The most important point comes first, and must end up on top.
    for (const { point, at } of markers.toReversed()) {
      if (point.selected) pen.circle(at, 7, { fill: WHITE, stroke: INK, weight: 1.1 });
      const paint = { fill: shadeColour(point.shade), stroke: INK, weight: radius < 2 ? 0.25 : 0.45 };
      drawMarker(pen, point.marker, at, point.selected ? 3.4 : radius, paint);
    }
  });
  const labels = markers
    .filter(({ point }) => point.labelled)
    .map(({ point, at }) => ({ text: point.id, at, isSelected: point.selected }));
  drawLabels(
    pen,
    labels,
    { markers: markers.map(({ at }) => at), lines: lines.map((line) => line.points.map(place)) },
    area,
  );
}
