import type { Quantity } from '@planfront/cohort';
import { formatValue } from './format';

/** A value as it is printed. Figures that are shown together are worked out from these, so that they add up. */
export function asPrinted(value: number, quantity: Pick<Quantity, 'unit'>): number {
  return Number(formatValue(value, quantity).replaceAll(',', ''));
}

/** The difference that a reader gets from the two printed values: 60.26 − 57.14 is 60.3 − 57.1, or 3.2. */
export function printedDifference(from: number, less: number, quantity: Pick<Quantity, 'unit'>): number {
  return Number((asPrinted(from, quantity) - asPrinted(less, quantity)).toPrecision(12));
}

/** "+2.4" or "−0.3". */
export function formatSigned(amount: number, quantity: Pick<Quantity, 'unit'>): string {
  const size = formatValue(Math.abs(amount), quantity);
  return asPrinted(amount, quantity) === 0 ? size : `${amount > 0 ? '+' : '−'}${size}`;
}

/** Shares of 1 as whole parts of `total` that sum to it. Those that rounding down cuts most get the rest. */
export function wholeShares(shares: readonly number[], total = 100): number[] {
  const whole = shares.map((share) => Math.floor(share * total));
  const cuts = shares
    .map((share, index) => ({ index, cut: share * total - whole[index]! }))
    .sort((a, b) => b.cut - a.cut);
  const left = total - whole.reduce((sum, part) => sum + part, 0);
  for (const { index } of cuts.slice(0, left)) whole[index]!++;
  return whole;
}
