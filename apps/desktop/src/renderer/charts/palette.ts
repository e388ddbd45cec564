import type { Palette } from '@planfront/present/draw';

export type WindowPalette = Palette & { readonly font: string };

/** The design tokens that a canvas needs, in the theme that the window has now. */
export function currentPalette(): WindowPalette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: keyof WindowPalette): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      // The build shortens #ffffff to #fff.
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  return {
    surface: token('surface'),
    ink: token('ink'),
    muted: token('muted'),
    rule: token('rule'),
    accent: token('accent'),
    replan: token('replan'),
    review: token('review'),
    font: token('font'),
  };
}

/** A saved picture goes into slides and onto paper, whatever the window's theme. */
export function lightPalette(): WindowPalette {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  const palette = currentPalette();
  dataset.theme = theme;
  return palette;
}
