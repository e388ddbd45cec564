import type { Marker } from '@planfront/present';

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
}

export type Cell = string | { readonly text: string; readonly marker?: Marker; readonly bold?: boolean };

export interface Row {
  readonly cells: readonly Cell[];
  /** Small print across the row, under its cells. */
  readonly remark?: string;
}
