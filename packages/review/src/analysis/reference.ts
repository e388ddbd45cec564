import type { Plan } from '@planfront/cohort';
import type { Judged } from './types';

/** The plans that others are compared with. */
export function referencePlans(results: readonly Judged[]): Plan[] {
  return results.map(({ plan }) => plan).filter(({ leftOut }) => leftOut === undefined);
}
