import type { Judged } from './types';

const PADDING = /^0+(?=\d+$)/;

/** The IDs that are one number with different leading zeros, which a spreadsheet drops unasked. */
export function similarIds(results: readonly Judged[]): string[] {
  if (!results.some(({ plan }) => PADDING.test(plan.id))) return [];
  const ids = results.map(({ plan }) => plan.id);
  const uses = new Map<string, number>();
  const numbers = ids.map((id) => id.replace(PADDING, ''));
  for (const number of numbers) uses.set(number, (uses.get(number) ?? 0) + 1);
  return ids.filter((_, index) => uses.get(numbers[index]!)! > 1);
}
