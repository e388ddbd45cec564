import { lineHeight, type Point, type Rectangle, type Surface, type TextStyle } from './surface';

interface Label {
  readonly text: string;
  readonly at: Point;
  readonly isSelected: boolean;
}

interface Obstacles {
  readonly markers: readonly Point[];
  readonly lines: readonly (readonly Point[])[];
}

const MAX_WIDTH = 64;
/** Right, left, above and below; then the diagonals. */
const ANGLES = [0, 4, 6, 2, 7, 5, 1, 3].map((eighth) => (eighth * Math.PI) / 4);
const DISTANCES = [0, 7, 15, 26];

/**
 * Puts each ID where it covers no other label, marker or line, nearest first. One that finds no such place is
 * left off, except the selected plan's. A label that could be taken for a neighbour's gets a leader.
 */
export function drawLabels(
  surface: Surface,
  labels: readonly Label[],
  { markers, lines }: Obstacles,
  plot: Rectangle,
): void {
  const taken: Rectangle[] = [];
  const onLines = labels.length > 0 ? lines.flatMap(dotted) : [];
  for (const { text, at, isSelected } of labels) {
    const style: TextStyle = { size: isSelected ? 7.5 : 6.5, bold: isSelected };
    const shown = surface.shorten(text, style, MAX_WIDTH);
    const [width, height] = [surface.width(shown, style) + 2, style.size + 1];
    const radius = isSelected ? 8.5 : 5;
    const places = DISTANCES.flatMap((distance) =>
      ANGLES.map((angle) => {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        const towards = (reach: number): Point => [at[0] + reach * dx, at[1] + reach * dy];
        const end = towards(radius + distance);
        const [x, y] = [
          end[0] + ((Math.round(dx) - 1) * width) / 2,
          end[1] + ((Math.round(dy) - 1) * height) / 2,
        ];
        return { area: { x, y, width, height }, leader: distance > 0 ? [towards(radius - 1.5), end] : [] };
      }),
    ).filter(({ area }) => isInside(area, plot) && !taken.some((other) => overlap(area, other)));

    const neighbourhood = around(at, 2 * MAX_WIDTH);
    const others = markers.filter((marker) => marker !== at && overlap(neighbourhood, around(marker, 0)));
    const isClear = ({ area, leader }: (typeof places)[number]): boolean =>
      !others.some((marker) => overlap(area, around(marker, leader.length > 0 ? 3.5 : 7))) &&
      !onLines.some((point) => overlap(area, around(point, 1))) &&
      !dotted(leader).some(
        (point) =>
          taken.some((other) => overlap(other, around(point, 1))) ||
          others.some((marker) => Math.hypot(marker[0] - point[0], marker[1] - point[1]) < 3),
      );
    const place = places.find(isClear) ?? (isSelected ? places[0] : undefined);
    if (!place) continue;
    const { area, leader } = place;
    taken.push(area);
    surface.line(leader, { stroke: surface.palette.muted, weight: 0.4 });
    surface.rectangle(area, { fill: surface.palette.surface, opacity: 0.7 });
    surface.text(shown, area.x + 1, area.y + (height - lineHeight(style)) / 2, style);
  }
}

/** Points along a line, closer together than a label is high. */
function dotted(line: readonly Point[]): Point[] {
  return line.slice(1).flatMap(([x, y], index) => {
    const [fromX, fromY] = line[index]!;
    const steps = Math.min(200, Math.ceil(Math.hypot(x - fromX, y - fromY) / 3)) || 1;
    return Array.from({ length: steps + 1 }, (_, step): Point => [
      fromX + ((x - fromX) * step) / steps,
      fromY + ((y - fromY) * step) / steps,
    ]);
  });
}

function around([x, y]: Point, reach: number): Rectangle {
  return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
}

function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function isInside({ x, y, width, height }: Rectangle, plot: Rectangle): boolean {
  return x > plot.x && y > plot.y && x + width < plot.x + plot.width && y + height < plot.y + plot.height;
}
