export const ACCENT = '#0f5e73';
export const INK = '#17242b';
export const MUTED = '#55666f';
export const RULE = '#d5dde1';
export const TINT = '#eef4f6';
export const WHITE = '#ffffff';

export interface TextStyle {
  /** In points, like every length on a page. */
  readonly size: number;
  readonly bold?: boolean;
  /** Ink by default. */
  readonly colour?: string;
}

export const TITLE: TextStyle = { size: 20, bold: true };
export const LEAD: TextStyle = { size: 13.5, bold: true };
export const HEADING: TextStyle = { size: 11.5, bold: true, colour: ACCENT };
export const STRONG: TextStyle = { size: 9, bold: true };
export const BODY: TextStyle = { size: 9 };
export const SMALL: TextStyle = { size: 7.5, colour: MUTED };

export function lineHeight({ size }: TextStyle): number {
  return size * 1.34;
}
