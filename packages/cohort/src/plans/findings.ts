import type { Finding } from '../finding';

export interface CohortFindings {
  'bad-edit/values': { reason: Finding };
}

declare module '../finding' {
  interface Findings extends CohortFindings {}
}
