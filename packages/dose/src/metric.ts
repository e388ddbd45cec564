/** A figure that can be taken from a structure's dose or shape. */
export type Metric =
  | { readonly kind: 'volume' | 'mean' | 'min' | 'max' }
  | { readonly kind: 'dose-at-percent'; readonly percent: number }
  | { readonly kind: 'dose-at-volume'; readonly volumeCc: number }
  | { readonly kind: 'volume-at-dose'; readonly doseGy: number }
  | { readonly kind: 'geud'; readonly exponent: number }
  | { readonly kind: 'overlap'; readonly other: string };

export const METRIC_EXAMPLES = 'Volume, Mean, Min, Max, D95%, D2cc, V60Gy, gEUD(8) or Overlap(PTV)';

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;

const spellings = new Map<string, RegExp>();

function spelling(pattern: string): RegExp {
  if (!spellings.has(pattern)) spellings.set(pattern, new RegExp(`^${pattern}$`, 'i'));
  return spellings.get(pattern)!;
}

/** Null if the text names no metric. A bare `gEUD` takes the exponent given. */
export function parseMetric(text: string, geudExponent: number): Metric | null {
  const name = text.trim();
  const number = (pattern: string): number => Number(spelling(pattern).exec(name)?.[1]);
  const plain = (['volume', 'mean', 'min', 'max'] as const).find((kind) => kind === name.toLowerCase());
  if (plain) return { kind: plain };

  const percent = number(`D${NUMBER}%`);
  if (percent <= 100) return { kind: 'dose-at-percent', percent };
  const volumeCc = number(`D${NUMBER}cc`);
  if (volumeCc >= 0) return { kind: 'dose-at-volume', volumeCc };
  const doseGy = number(`V${NUMBER}Gy`);
  if (doseGy >= 0) return { kind: 'volume-at-dose', doseGy };
  const exponent = /^gEUD$/i.test(name) ? geudExponent : number(String.raw`gEUD\((-?\d+(?:\.\d+)?)\)`);
  if (Number.isFinite(exponent)) return { kind: 'geud', exponent };
  const other = /^Overlap\((.+)\)$/i.exec(name)?.[1]?.trim();
  return other ? { kind: 'overlap', other } : null;
}

/** The unit in which a metric is computed. */
export function metricUnit({ kind }: Metric): 'Gy' | '%' | 'cc' {
  if (kind === 'volume') return 'cc';
  return kind === 'overlap' || kind === 'volume-at-dose' ? '%' : 'Gy';
}
