import type { Axis } from './spec';
import { extent } from '@planfront/review';
import { formatDate } from '../words/format';

const DAY = 86_400_000;
const COMPACT = { notation: 'compact', maximumSignificantDigits: 4 } as const;

/** An axis over the values, with round ticks, and room for the markers at its ends. */
export function numberAxis(label: string, values: Iterable<number>, margin = 0.05): Axis {
  const [low, high] = extent(values);
  const span = high - low > 1e-6 * Math.abs(high) ? high - low : Math.abs(high) * 0.1 || 1;
  const centre = (low + high) / 2;
  const [min, max] = [centre - span * (0.5 + margin), centre + span * (0.5 + margin)];
  const power = 10 ** Math.floor(Math.log10((max - min) / 7));
  const step = power * [1, 2, 5, 10].find((factor) => (max - min) / (factor * power) <= 7.5)!;
  const digits = Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const ticks = [];
  for (let index = Math.ceil(min / step - 1e-9); index * step <= max + 1e-9 * step; index++) {
    const value = index * step + 0;
    ticks.push({
      value,
      label: step >= 10_000 ? value.toLocaleString('en-US', COMPACT) : value.toFixed(digits),
    });
  }
  return { label, min, max, ticks };
}

/** The same for milliseconds, with ticks on the first of a month where the span allows. */
export function dateAxis(label: string, times: Iterable<number>): Axis {
  const [first, last] = extent(times);
  const pad = Math.max(3 * DAY, 0.04 * (last - first));
  const [min, max] = [first - pad, last + pad];
  const dateOf = (time: number): string => formatDate(new Date(time).toISOString());
  const months = (max - min) / (30.5 * DAY);
  const ticks = [];
  if (months < 3) {
    const step = Math.ceil((max - min) / DAY / 5) * DAY;
    for (let value = Math.ceil(min / DAY) * DAY; value <= max; value += step)
      ticks.push({ value, label: dateOf(value) });
  } else {
    const step = [1, 2, 3, 6].find((size) => months / size <= 6) ?? 12 * Math.ceil(months / 72);
    for (let month = 0, value = -Infinity; value <= max; month += step) {
      value = Date.UTC(new Date(min).getUTCFullYear(), month);
      if (value >= min && value <= max) ticks.push({ value, label: dateOf(value).replace(/^1 /, '') });
    }
  }
  return { label, min, max, ticks };
}
