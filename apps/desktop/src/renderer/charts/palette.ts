export interface Palette {
  readonly surface: string;
  readonly ink: string;
  readonly muted: string;
  readonly rule: string;
  readonly accent: string;
  readonly review: string;
  readonly font: string;
}

/** The design tokens that a canvas needs, in the theme that the window has now. */
export function currentPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: keyof Palette): string => style.getPropertyValue(`--${name}`).trim();
  return {
    surface: token('surface'),
    ink: token('ink'),
    muted: token('muted'),
    rule: token('rule'),
    accent: token('accent'),
    review: token('review'),
    font: token('font'),
  };
}

/** A saved picture goes into slides and onto paper, whatever the window's theme. */
export function lightPalette(): Palette {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  const palette = currentPalette();
  dataset.theme = theme;
  return palette;
}
