export type XY = { readonly x: number; readonly y: number };

export interface Axis {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

/** The shape tells what the colour cannot in grey. The chart's `legend` says what each means. */
export type Marker = 'circle' | 'dot' | 'triangle' | 'square' | 'diamond' | 'star' | 'ring';

export interface ChartPoint extends XY {
  readonly id: string;
  readonly marker: Marker;
  /** From 0 to 1 along the chart's `shade`; null for no value. */
  readonly shade: number | null;
  /** Worth a printed ID, the most important first. */
  readonly labelled: boolean;
  readonly selected: boolean;
  /** The point's values in words. */
  readonly text: string;
}

export interface ChartLine {
  readonly label: string;
  /** `main` is solid, `second` dashed, `limit` dotted, and `faint` thin and pale. */
  readonly style: 'main' | 'second' | 'limit' | 'faint';
  readonly points: readonly XY[];
}

/** A chart as data, which the window and the PDF both draw. Points and lines may lie outside the axes: clip them. */
export interface ChartSpec {
  readonly title: string;
  /** How to read it; it also stands in for the chart where that cannot be seen. */
  readonly caption: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly points: readonly ChartPoint[];
  /** Lines that share a label share one entry in the legend. */
  readonly lines: readonly ChartLine[];
  readonly arrows: readonly { readonly from: XY; readonly to: XY }[];
  readonly legend: readonly { readonly marker: Marker | 'arrow'; readonly label: string }[];
  readonly shade: { readonly label: string; readonly low: string; readonly high: string } | null;
}
