import type { CohortFindings } from '@planfront/cohort';
import type { Wording } from './wording';

export const COHORT: Wording<CohortFindings> = {
  'bad-edit/values': ({ reason }) => reason,
};
