import type { ChartSpec } from '@planfront/present';
import { layOutLegend } from '@planfront/present/draw';
import { columns, gap, paragraph, stack, type Box, type Space } from '../pdf/box';
import { SMALL, STRONG } from '../pdf/theme';
import { plot } from './plot';

const SPACING = 22;
const LEAST_PLOT = 110;

/** Charts side by side with their plots level, `height` tall in all unless that leaves too little to plot in. */
export function figures(space: Space, charts: readonly ChartSpec[], height: number): Box {
  const column = { ...space, width: (space.width - SPACING * (charts.length - 1)) / charts.length };
  const titles = charts.map(({ title }) => paragraph(column, title, STRONG, 2));
  const feet = charts.map((chart) =>
    stack([layOutLegend(column.pen, chart, column.width), paragraph(column, chart.caption, SMALL)], 2),
  );
  const tallest = (boxes: readonly Box[]): number => Math.max(...boxes.map((box) => box.height));
  const top = tallest(titles) + 3;
  const plotHeight = Math.max(LEAST_PLOT, height - top - 4 - tallest(feet));
  const builders = charts.map((chart, index) => (): Box => {
    const title = { ...titles[index]!, height: top };
    return stack([title, plot(column, chart, plotHeight), gap(4), feet[index]!]);
  });
  return columns(space, builders, SPACING);
}
