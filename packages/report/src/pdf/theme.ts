import type { Palette, TextStyle } from '@planfront/present/draw';

export { lineHeight, type TextStyle } from '@planfront/present/draw';

export const ACCENT = '#0f5e73';
export const INK = '#17242b';
export const MUTED = '#55666f';
export const RULE = '#d5dde1';
export const TINT = '#eef4f6';
export const WHITE = '#ffffff';

export const PALETTE: Palette = {
  surface: WHITE,
  ink: INK,
  muted: MUTED,
  rule: RULE,
  accent: ACCENT,
  replan: '#a32a1f',
  review: '#7d5000',
};

export const TITLE: TextStyle = { size: 20, bold: true };
export const LEAD: TextStyle = { size: 13.5, bold: true };
export const HEADING: TextStyle = { size: 11.5, bold: true, colour: ACCENT };
export const STRONG: TextStyle = { size: 9, bold: true };
export const BODY: TextStyle = { size: 9 };
export const SMALL: TextStyle = { size: 7.5, colour: MUTED };
