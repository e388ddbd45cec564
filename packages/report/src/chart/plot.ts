import type { ChartSpec } from '@planfront/present';
import { drawSeries, placeIn, segment } from '@planfront/present/draw';
import type { Box, Space } from '../pdf/box';
import { lineHeight, MUTED, type TextStyle } from '../pdf/theme';

const TICK: TextStyle = { size: 7, colour: MUTED };
const AXIS: TextStyle = { size: 7.5 };
const GRID = { stroke: '#e6ebee', weight: 0.4 };
const BELOW = 24;

/** The axes, which Chart.js draws in the window, and what lies between them. */
export function plot({ pen, width }: Space, chart: ChartSpec, height: number): Box {
  const left = 17 + Math.max(0, ...chart.y.ticks.map(({ label }) => pen.width(label, TICK)));
  const draw = (x: number, y: number): void => {
    const area = { x: x + left, y: y + 2, width: width - left, height: height - BELOW - 2 };
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    for (const { value, label } of chart.y.ticks) {
      const [, level] = placeIn(chart, area, { x: 0, y: value });
      pen.line(segment(area.x, level, right, level), GRID);
      pen.text(label, area.x - 4, level - lineHeight(TICK) / 2, TICK, 1);
    }
    let free = -Infinity;
    for (const { value, label } of chart.x.ticks) {
      const [along] = placeIn(chart, area, { x: value, y: 0 });
      const half = pen.width(label, TICK) / 2;
      pen.line(segment(along, area.y, along, bottom), GRID);
      if (along - half < free) continue;
      pen.text(label, along, bottom + 2.5, TICK, 0.5);
      free = along + half + 3;
    }
    pen.line([[area.x, area.y], ...segment(area.x, bottom, right, bottom)], { stroke: MUTED });
    pen.text(pen.shorten(chart.x.label, AXIS, area.width), area.x + area.width / 2, bottom + 13, AXIS, 0.5);
    pen.transformed([x, area.y + area.height / 2], { degrees: -90 }, () =>
      pen.text(pen.shorten(chart.y.label, AXIS, height), 0, -1, AXIS, 0.5),
    );
    drawSeries(pen, chart, area);
  };
  return { height, draw };
}
