import type { Plan } from '../cohort/schema';
import type { Judged } from './types';

/** The plans that others are compared with. */
export function referencePlans(results: readonly Judged[]): Plan[] {
  return results.map(({ plan }) => plan).filter(({ leftOut }) => leftOut === undefined);
}
