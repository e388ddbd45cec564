import type { ChartLine, Marker, XY } from '@planfront/present';
import type { Palette } from './palette';

export interface LineLook {
  readonly colour: string;
  readonly width: number;
  readonly dash: number[];
}

export function lineLook(style: ChartLine['style'], { accent, muted, review }: Palette): LineLook {
  return {
    main: { colour: accent, width: 2.25, dash: [] },
    second: { colour: muted, width: 1.5, dash: [6, 4] },
    limit: { colour: review, width: 1.5, dash: [2, 3] },
    faint: { colour: `${muted}80`, width: 1, dash: [] },
  }[style];
}

/** Corners, outer radius, turn, and how far every second corner reaches. Chart.js has no star with an inside to colour, so all markers are drawn here. */
const POLYGONS = {
  triangle: [3, 1.35, 0, 1],
  'down-triangle': [3, 1.35, 0.5, 1],
  square: [4, 1.3, 0.125, 1],
  diamond: [4, 1.45, 0, 0.68],
  star: [10, 1.7, 0, 0.45],
} as const;

export function drawMarker(
  context: CanvasRenderingContext2D,
  marker: Marker,
  { x, y }: XY,
  radius: number,
  fill: string,
  outline: string,
): void {
  context.beginPath();
  if (marker === 'circle' || marker === 'ring') context.arc(x, y, radius, 0, 2 * Math.PI);
  else if (marker === 'dot') context.arc(x, y, radius / 2, 0, 2 * Math.PI);
  else {
    const [corners, reach, turn, waist] = POLYGONS[marker];
    for (let corner = 0; corner < corners; corner++) {
      const angle = 2 * Math.PI * (corner / corners + turn);
      const length = radius * reach * (corner % 2 ? waist : 1);
      context.lineTo(x + length * Math.sin(angle), y - length * Math.cos(angle));
    }
    context.closePath();
  }
  context.setLineDash([]);
  Object.assign(context, {
    fillStyle: fill,
    strokeStyle: outline,
    lineWidth: marker === 'ring' ? 2.5 : 0.9,
    lineJoin: 'round',
  });
  if (marker !== 'ring') context.fill();
  context.stroke();
}

/** `gap` keeps both ends clear of the markers there. */
export function drawArrow(
  context: CanvasRenderingContext2D,
  from: XY,
  to: XY,
  colour: string,
  gap = 0,
): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y) - gap;
  if (length < gap + 4) return;
  context.save();
  context.translate(from.x, from.y);
  context.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  context.setLineDash([]);
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 1.1 });
  context.stroke(new Path2D(`M${gap} 0H${length - 5}`));
  context.fill(new Path2D(`M${length} 0l-7 3.2v-6.4z`));
  context.restore();
}
