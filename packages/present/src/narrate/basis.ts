import { isAnatomyCurrent, type Variable } from '@planfront/cohort';
import type { Analysis, Patient, Usual } from '@planfront/review';

/** Says so where a usual dose goes by less than the cohort, or the patient, might lead one to expect. */
export function basisNote(
  { plans, cohort }: Analysis,
  { anatomy }: Patient,
  { key, structure = '' }: Variable,
  usual: Pick<Usual, 'basis'> | null,
): string | null {
  if (!usual || usual.basis === 'contours') return null;
  const ending = `so the usual dose goes by ${usual.basis === 'overlap' ? 'overlap' : 'coverage alone'}.`;
  const othersHaveThem = plans.some((other) => other.usual?.[key]?.basis === 'contours');
  const organ = anatomy?.[structure];
  if (organ && !isAnatomyCurrent(organ, cohort.protocol))
    return `Its contours were measured against other targets, ${ending}`;
  if (organ) return othersHaveThem ? null : `Too few plans in this cohort have contours, ${ending}`;
  return othersHaveThem ? `This plan has no contours, ${ending}` : null;
}
