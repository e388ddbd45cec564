import type { ChartLine, Marker } from '@planfront/present';
import type { Paint, Pen, Point } from '../pdf/pen';
import { ACCENT, INK, MUTED } from '../pdf/theme';

export const LINE_PAINTS: Readonly<Record<ChartLine['style'], Paint>> = {
  main: { stroke: ACCENT, weight: 1.4 },
  second: { stroke: INK, weight: 0.9, dash: [4, 2.5] },
  limit: { stroke: MUTED, weight: 0.9, dash: [1, 1.8] },
  faint: { stroke: '#9aa8b0', weight: 0.5 },
};

/** The corners as distances from the centre, in radii, that make the shapes look equally large. */
const CORNERS = {
  square: { reach: [1.3, 1.3, 1.3, 1.3], turn: Math.PI / 4 },
  diamond: { reach: [1.4, 0.95, 1.4, 0.95], turn: 0 },
  triangle: { reach: [1.4, 1.4, 1.4], turn: 0 },
  'down-triangle': { reach: [1.4, 1.4, 1.4], turn: Math.PI },
  star: { reach: Array.from({ length: 10 }, (_, index) => (index % 2 ? 0.68 : 1.6)), turn: 0 },
};

export function drawMarker(pen: Pen, marker: Marker, [x, y]: Point, radius: number, paint: Paint): void {
  if (marker === 'circle') return pen.circle([x, y], radius * 0.9, paint);
  if (marker === 'dot') return pen.circle([x, y], radius * 0.45, paint);
  if (marker === 'ring') return pen.circle([x, y], radius * 1.2, { stroke: INK, weight: 1 });
  const { reach, turn } = CORNERS[marker];
  const corners = reach.map((distance, index): Point => {
    const angle = turn + (2 * Math.PI * index) / reach.length;
    return [x + radius * distance * Math.sin(angle), y - radius * distance * Math.cos(angle)];
  });
  pen.line(corners, paint, true);
}

/** Stops short of `to` by `clearance`, so that the head is not hidden under a marker. */
export function drawArrow(pen: Pen, from: Point, to: Point, clearance = 0): void {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length <= clearance + 2) return;
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const back = (along: number, across: number): Point => [
    to[0] - (clearance + along) * dx - across * dy,
    to[1] - (clearance + along) * dy + across * dx,
  ];
  pen.line([from, back(2, 0)], { stroke: INK, weight: 0.6 });
  pen.line([back(0, 0), back(4.5, 1.8), back(4.5, -1.8)], { fill: INK }, true);
}
