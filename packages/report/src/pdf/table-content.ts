import type { Group, Marker } from '@planfront/present';

export interface Column {
  readonly heading: string;
  /** A heading above those of neighbouring columns that share it. */
  readonly group?: string;
  /** Set flush right. */
  readonly figures?: boolean;
  readonly bold?: boolean;
  /** The most width worth giving to text that may be wrapped. */
  readonly wrapAt?: number;
  /** An ID that is too long for its lines loses its middle, not its end. */
  readonly isId?: boolean;
  readonly maxLines?: number;
  /** For a column of pictures. */
  readonly leastWidth?: number;
  /** Takes no share of the spare width. */
  readonly narrow?: boolean;
}

export type Cell =
  | string
  | {
      readonly text: string;
      readonly marker?: Marker;
      readonly tone?: Group;
      readonly bold?: boolean;
      /** A picture in place of the text. `y` is the middle of the row's first line. */
      readonly draw?: (x: number, y: number, width: number) => void;
    };

export interface Row {
  readonly cells: readonly Cell[];
  /** Someone's words, across the row, under its cells. */
  readonly note?: string;
  /** Small print across the row, under its cells. */
  readonly remark?: string;
}
