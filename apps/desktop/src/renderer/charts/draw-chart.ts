import type { Axis, ChartSpec } from '@planfront/present';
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
import { layOutLegend } from './legend';
import { drawOverlay } from './overlay';
import { lightPalette, type Palette } from './palette';
import { lineLook } from './shapes';

Chart.register(ScatterController, LineElement, PointElement, LinearScale, Title, Tooltip);

type Options = ChartOptions<'scatter'>;

export interface Drawing {
  readonly spec: ChartSpec;
  readonly palette: Palette;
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
  let legend: ReturnType<typeof layOutLegend>;
  const annotations: Plugin<'scatter'> = {
    id: 'annotations',
    beforeLayout: ({ ctx, width }) => {
      const { spec, twin, palette } = drawing;
      legend = layOutLegend(ctx, spec, palette, width);
      if (twin) legend.height = Math.max(legend.height, layOutLegend(ctx, twin, palette, width).height);
    },
    beforeDraw: ({ ctx, width, height }) => {
      ctx.fillStyle = drawing.palette.surface;
      ctx.fillRect(0, 0, width, height);
    },
    afterDatasetsDraw: (drawn) => {
      drawn.ctx.save();
      drawOverlay(drawn as Chart, drawing.spec, drawing.palette);
      legend.draw(drawn.height - legend.height);
      drawn.ctx.restore();
    },
  };
  const configure = (): Required<Pick<ChartConfiguration<'scatter'>, 'data' | 'options'>> => ({
    data: { datasets: datasetsOf(drawing) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { autoPadding: false, padding: () => ({ top: 6, right: 8, bottom: legend?.height ?? 0 }) },
      scales: { x: scaleOf(drawing.spec.x, drawing.palette), y: scaleOf(drawing.spec.y, drawing.palette) },
      interaction: { mode: 'nearest', intersect: true },
      onHover: (_, hits) =>
        void (canvas.style.cursor =
          onPick && hits.some(({ datasetIndex }) => datasetIndex === 0) ? 'pointer' : ''),
      onClick: (_, hits) => {
        const hit = hits.find(({ datasetIndex }) => datasetIndex === 0);
        if (hit) onPick?.(drawing.spec.points[hit.index]!.id);
      },
      ...extra,
      plugins: {
        tooltip: {
          displayColors: false,
          bodyFont: { family: drawing.palette.font },
          filter: ({ datasetIndex }, place) => datasetIndex === 0 && place < 6,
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

/** The plans come first. They are there to be hit by the mouse; the overlay draws them. */
function datasetsOf({ spec, palette }: Drawing): ChartConfiguration<'scatter'>['data']['datasets'] {
  const unseen = { pointRadius: 0, pointHoverRadius: 0 };
  const lines = spec.lines.map(({ style, points }) => {
    const { colour, width, dash } = lineLook(style, palette);
    return {
      ...unseen,
      pointHitRadius: 0,
      clip: 0,
      showLine: true,
      borderJoinStyle: 'round' as const,
      data: points.map(({ x, y }) => ({ x, y })),
      borderColor: colour,
      borderWidth: width,
      borderDash: dash,
    };
  });
  return [{ ...unseen, pointHitRadius: 9, data: spec.points.map(({ x, y }) => ({ x, y })) }, ...lines];
}

function scaleOf(
  { label, min, max, ticks }: Axis,
  { muted, rule, font }: Palette,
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
