/** From the top left corner. Every length is in typographic points; a canvas scales them up. */
export type Point = readonly [x: number, y: number];

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Colours are written `#rrggbb`. */
export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly weight?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface TextStyle {
  readonly size: number;
  readonly bold?: boolean;
  /** Ink by default. */
  readonly colour?: string;
}

export type Palette = Readonly<
  Record<'surface' | 'ink' | 'muted' | 'rule' | 'accent' | 'replan' | 'review', string>
>;

/** What a chart is drawn on: a canvas in the window, or a page of a PDF. */
export interface Surface {
  readonly palette: Palette;
  line(points: readonly Point[], paint: Paint, close?: boolean): void;
  circle(centre: Point, radius: number, paint: Paint): void;
  rectangle(area: Rectangle, paint: Paint): void;
  /** One line whose top is at `y`. `anchor` is the share of its width that lies left of `x`. */
  text(text: string, x: number, y: number, style: TextStyle, anchor?: number): void;
  width(text: string, style: TextStyle): number;
  /** The text without its middle, if it is wider than `width`. */
  shorten(text: string, style: TextStyle, width: number): string;
  clipped(area: Rectangle, draw: () => void): void;
}

/** Something whose height is known before it is drawn. */
export interface Box {
  readonly height: number;
  readonly draw: (x: number, y: number) => void;
}

export function lineHeight({ size }: TextStyle): number {
  return size * 1.34;
}

export function segment(fromX: number, fromY: number, toX: number, toY: number): Point[] {
  return [
    [fromX, fromY],
    [toX, toY],
  ];
}
