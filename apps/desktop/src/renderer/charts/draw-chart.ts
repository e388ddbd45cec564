import type { Axis, ChartSpec } from '@planfront/present';
import { drawSeries, layOutLegend, type Box } from '@planfront/present/draw';
import {
  Chart,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  Title,
  Tooltip,
  type ChartConfiguration,
  type ChartOptions,
  type Plugin,
} from 'chart.js';
import { canvasSurface, PIXELS_PER_POINT } from './canvas-surface';
import { lightPalette, type WindowPalette } from './palette';

Chart.register(ScatterController, LineElement, PointElement, LinearScale, Title, Tooltip);

/** The points are there only to be hit by the mouse. */
const UNSEEN = { pointRadius: 0, pointHoverRadius: 0, pointHitRadius: 9 };

type Options = ChartOptions<'scatter'>;

export interface Drawing {
  readonly spec: ChartSpec;
  readonly palette: WindowPalette;
  /** A chart beside this one, whose plot must be as high. */
  readonly twin?: ChartSpec | null;
}

export interface DrawnChart {
  update(drawing: Drawing): void;
  destroy(): void;
}

export function drawChart(
  canvas: HTMLCanvasElement,
  first: Drawing,
  onPick?: (id: string) => void,
  extra: Options = {},
): DrawnChart {
  let drawing = first;
  let legend: Box;
  let legendPixels = 0;
  // Chart.js draws the axes and the tooltips, and finds the point under the mouse. All else is drawn as on paper.
  const annotations: Plugin<'scatter'> = {
    id: 'annotations',
    beforeLayout: ({ ctx, width }) => {
      const legendOf = (spec: ChartSpec): Box =>
        layOutLegend(canvasSurface(ctx, drawing.palette), spec, width / PIXELS_PER_POINT - 2);
      legend = legendOf(drawing.spec);
      legendPixels =
        PIXELS_PER_POINT * Math.max(legend.height, drawing.twin ? legendOf(drawing.twin).height : 0);
    },
    beforeDraw: ({ ctx, width, height }) => {
      ctx.fillStyle = drawing.palette.surface;
      ctx.fillRect(0, 0, width, height);
    },
    afterDatasetsDraw: ({ ctx, chartArea, height }) => {
      const points = (pixels: number): number => pixels / PIXELS_PER_POINT;
      ctx.save();
      ctx.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
      drawSeries(canvasSurface(ctx, drawing.palette), drawing.spec, {
        x: points(chartArea.left),
        y: points(chartArea.top),
        width: points(chartArea.width),
        height: points(chartArea.height),
      });
      legend.draw(1, points(height - legendPixels));
      ctx.restore();
    },
  };
  const configure = (): Required<Pick<ChartConfiguration<'scatter'>, 'data' | 'options'>> => ({
    data: { datasets: [{ ...UNSEEN, data: drawing.spec.points.map(({ x, y }) => ({ x, y })) }] },
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { autoPadding: false, padding: () => ({ top: 6, right: 8, bottom: legendPixels + 4 }) },
      scales: { x: scaleOf(drawing.spec.x, drawing.palette), y: scaleOf(drawing.spec.y, drawing.palette) },
      interaction: { mode: 'nearest', intersect: true },
      onHover: (_, hits) => void (canvas.style.cursor = onPick && hits.length > 0 ? 'pointer' : ''),
      onClick: (_, [hit]) => hit && onPick?.(drawing.spec.points[hit.index]!.id),
      ...extra,
      plugins: {
        tooltip: {
          displayColors: false,
          bodyFont: { family: drawing.palette.font },
          filter: (_, place) => place < 6,
          callbacks: {
            label: ({ dataIndex }) =>
              `${drawing.spec.points[dataIndex]?.id}: ${drawing.spec.points[dataIndex]?.text}`,
          },
        },
        ...extra.plugins,
      },
    },
  });
  const chart = new Chart(canvas, { type: 'scatter', plugins: [annotations], ...configure() });
  return {
    update: (next) => {
      drawing = next;
      Object.assign(chart, configure());
      chart.update();
    },
    destroy: () => chart.destroy(),
  };
}

/** The chart with its title, light, at twice the screen's resolution, as base64. */
export function chartPng(spec: ChartSpec): string {
  const palette = lightPalette();
  const canvas = Object.assign(document.createElement('canvas'), { width: 880, height: 580 });
  const title = {
    display: true,
    text: spec.title,
    align: 'start',
    color: palette.ink,
    font: { family: palette.font, size: 16, weight: 600 },
  } as const;
  const chart = drawChart(canvas, { spec, palette }, undefined, {
    responsive: false,
    devicePixelRatio: 2,
    plugins: { title },
  });
  const margin = 40;
  const framed = Object.assign(document.createElement('canvas'), {
    width: canvas.width + 2 * margin,
    height: canvas.height + 2 * margin,
  });
  const context = Object.assign(framed.getContext('2d')!, { fillStyle: palette.surface });
  context.fillRect(0, 0, framed.width, framed.height);
  context.drawImage(canvas, margin, margin);
  chart.destroy();
  return framed.toDataURL('image/png').split(',')[1]!;
}

function scaleOf(
  { label, min, max, ticks }: Axis,
  { muted, rule, font }: WindowPalette,
): NonNullable<Options['scales']>[string] {
  const text = { color: muted, font: { family: font, size: 12 } };
  return {
    type: 'linear',
    min,
    max,
    title: { ...text, display: true, text: label },
    grid: { color: `${rule}b0`, drawTicks: false },
    border: { color: rule },
    afterBuildTicks: (scale) => void (scale.ticks = ticks.map(({ value }) => ({ value }))),
    ticks: {
      ...text,
      padding: 6,
      maxRotation: 0,
      callback: (value) => ticks.find((tick) => tick.value === value)?.label,
    },
  };
}
