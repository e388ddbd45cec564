import { lineHeight, type Paint, type Surface, type TextStyle } from '@planfront/present/draw';
import type { WindowPalette } from './palette';

/** A screen is read from further away than paper. */
export const PIXELS_PER_POINT = 1.62;

/** The caller scales the context by `PIXELS_PER_POINT`. */
export function canvasSurface(context: CanvasRenderingContext2D, palette: WindowPalette): Surface {
  const setFont = ({ size, bold }: TextStyle): void =>
    void (context.font = `${bold ? 650 : 450} ${size}px ${palette.font}`);
  const width = (text: string, style: TextStyle): number => {
    setFont(style);
    return context.measureText(text).width;
  };
  const paint = ({ fill, stroke, weight = 0.5, dash = [], opacity = 1 }: Paint, trace: () => void): void => {
    context.beginPath();
    trace();
    context.setLineDash([...dash]);
    Object.assign(context, { globalAlpha: opacity, lineWidth: weight, lineJoin: 'round' });
    if (fill) Object.assign(context, { fillStyle: fill }).fill();
    if (stroke) Object.assign(context, { strokeStyle: stroke }).stroke();
    context.globalAlpha = 1;
  };
  return {
    palette,
    width,
    line: (points, look, close) =>
      paint(look, () => {
        for (const [x, y] of points) context.lineTo(x, y);
        if (close) context.closePath();
      }),
    circle: ([x, y], radius, look) => paint(look, () => context.arc(x, y, radius, 0, 2 * Math.PI)),
    rectangle: (area, look) => paint(look, () => context.rect(area.x, area.y, area.width, area.height)),
    text: (text, x, y, style, anchor = 0) => {
      const left = x - anchor * width(text, style);
      Object.assign(context, {
        fillStyle: style.colour ?? palette.ink,
        textAlign: 'left',
        textBaseline: 'middle',
      });
      context.fillText(text, left, y + lineHeight(style) / 2);
    },
    shorten: (text, style, room) => {
      const letters = [...text];
      const kept = Math.max(1, Math.floor((letters.length * room) / width(text, style) / 2) - 1);
      return width(text, style) <= room
        ? text
        : [...letters.slice(0, kept), '…', ...letters.slice(-kept)].join('');
    },
    clipped: (area, draw) => {
      context.save();
      paint({}, () => context.rect(area.x, area.y, area.width, area.height));
      context.clip();
      draw();
      context.restore();
    },
  };
}
