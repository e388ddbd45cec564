import type { Paint, Point, Rectangle, Surface } from '@planfront/present/draw';
import { INK, lineHeight, PALETTE, type TextStyle } from './theme';
import type { Typeface } from './typeface';
import { shorten } from './wrap';

/** Puts the middle of the capitals on the middle of the line. */
const BASELINE_BELOW_MIDDLE = 0.355;
/** How far the handles of a Bézier quarter circle reach. */
const HANDLE = 0.5523;

const rounded = (length: number): number => Math.round(length * 20) / 20;
const at = (x: number, y: number): string => `${rounded(x)} ${rounded(y)}`;
const rgb = (hex: string): string =>
  [1, 3, 5].map((start) => Math.round(parseInt(hex.slice(start, start + 2), 16) / 2.55) / 100).join(' ');

/** Measures and draws on the current page, from its top left corner. Text is never read as markup. */
export class Pen implements Surface {
  readonly palette = PALETTE;
  private readonly widths = { regular: new Map<string, number>(), bold: new Map<string, number>() };
  /** An image that is opened once is stored once, on however many pages it is drawn. */
  private openedLogo: Buffer | undefined;
  private readonly missing = new Set<string>();

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    readonly typeface: Typeface,
    private readonly logoFile: Uint8Array | null,
  ) {
    pdf.registerFont('regular', typeface.regular).registerFont('bold', typeface.bold);
  }

  width(text: string, { size, bold }: TextStyle): number {
    const font = bold ? 'bold' : 'regular';
    let width = this.widths[font].get(text);
    if (width === undefined) {
      width = this.pdf.font(font).fontSize(1).widthOfString(this.oneLine(text));
      this.widths[font].set(text, width);
    }
    return width * size;
  }

  shorten(text: string, style: TextStyle, width: number): string {
    return shorten(this, text, style, width);
  }

  text(text: string, x: number, y: number, style: TextStyle, anchor = 0): void {
    if (text === '') return;
    const line = this.oneLine(text);
    for (const character of this.typeface.missingIn(line)) this.missing.add(character);
    const left = anchor ? x - anchor * this.width(text, style) : x;
    const baseline = y + lineHeight(style) / 2 + BASELINE_BELOW_MIDDLE * style.size;
    this.pdf
      .font(style.bold ? 'bold' : 'regular')
      .fontSize(style.size)
      .fillColor(style.colour ?? INK)
      .text(line, rounded(left), rounded(baseline), { lineBreak: false, baseline: 'alphabetic' });
  }

  /** The characters that were drawn as stand-ins since the last call. */
  takeMissing(): string[] {
    const missing = [...this.missing];
    this.missing.clear();
    return missing;
  }

  line(points: readonly Point[], paint: Paint, close = false): void {
    if (points.length < 2) return;
    const corners = points
      .map(([x, y]) => at(x, y))
      .filter((corner, index, all) => corner !== all[index - 1]);
    const path = corners.map((corner, index) => `${corner} ${index ? 'l' : 'm'}`).join(' ');
    this.paint(close ? `${path} h` : path, paint);
  }

  rule(x: number, y: number, width: number, stroke: string, weight = 0.5): void {
    this.paint(`${at(x, y)} m ${at(x + width, y)} l`, { stroke, weight });
  }

  rectangle({ x, y, width, height }: Rectangle, paint: Paint): void {
    this.paint(`${at(x, y)} ${at(width, height)} re`, paint);
  }

  circle([x, y]: Point, radius: number, paint: Paint): void {
    const [r, h] = [radius, radius * HANDLE];
    const half = (s: number): string =>
      `${at(x + s * r, y + s * h)} ${at(x + s * h, y + s * r)} ${at(x, y + s * r)} c ` +
      `${at(x - s * h, y + s * r)} ${at(x - s * r, y + s * h)} ${at(x - s * r, y)} c`;
    this.paint(`${at(x + r, y)} m ${half(1)} ${half(-1)} h`, paint);
  }

  /** The letterhead's logo, if it has one, fitted to the top right of the area. */
  logo({ x, y, width, height }: Rectangle): void {
    if (!this.logoFile) return;
    const opener = this.pdf as unknown as { openImage(bytes: Buffer): Buffer };
    this.openedLogo ??= opener.openImage(Buffer.from(this.logoFile));
    this.pdf.image(this.openedLogo, x, y, { fit: [width, height], align: 'right' });
  }

  clipped({ x, y, width, height }: Rectangle, draw: () => void): void {
    this.pdf.save().rect(x, y, width, height).clip();
    draw();
    this.pdf.restore();
  }

  /** Draws with the origin at the point, scaled, and turned clockwise by `degrees`. */
  transformed([x, y]: Point, { scale = 1, degrees = 0 }, draw: () => void): void {
    this.pdf.save().translate(x, y).scale(scale).rotate(degrees);
    draw();
    this.pdf.restore();
  }

  private oneLine(text: string): string {
    return this.typeface.printable(text).replaceAll('\n', ' ');
  }

  /** One write for a whole shape: a long report has millions. */
  private paint(path: string, { fill, stroke, weight = 0.5, dash, opacity }: Paint): void {
    if (opacity !== undefined) this.pdf.save().opacity(opacity);
    const filling = fill ? `${rgb(fill)} rg ` : '';
    const stroking = stroke ? `${rgb(stroke)} RG ${weight} w 1 j [${dash?.join(' ') ?? ''}] 0 d ` : '';
    this.pdf.addContent(`${filling}${stroking}${path} ${fill ? (stroke ? 'B' : 'f') : 'S'}`);
    if (opacity !== undefined) this.pdf.restore();
  }
}
