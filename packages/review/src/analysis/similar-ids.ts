import { listOf } from '../words/format';
import { showPlan } from './remedies';
import type { PlanResult, Warning } from './types';

const PADDING = /^0+(?=\d+$)/;

/** The IDs that are one number with different leading zeros, which a spreadsheet drops unasked. */
export function similarIds(results: readonly PlanResult[]): string[] {
  const ids = results.map(({ plan }) => plan.id);
  if (!ids.some((id) => PADDING.test(id))) return [];
  const uses = new Map<string, number>();
  const numbers = ids.map((id) => id.replace(PADDING, ''));
  for (const number of numbers) uses.set(number, (uses.get(number) ?? 0) + 1);
  return ids.filter((_, index) => uses.get(numbers[index]!)! > 1);
}

export function similarIdWarnings(results: readonly PlanResult[]): Warning[] {
  const ids = similarIds(results);
  if (ids.length === 0) return [];
  const message =
    `${listOf(ids)} have IDs that differ only in leading zeros, which Excel often drops. ` +
    'If one plan is there twice, remove one of the two.';
  return [{ code: 'similar-id', message, remedies: ids.slice(0, 2).map(showPlan) }];
}
