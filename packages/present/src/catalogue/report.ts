import type { Wording } from './wording';

interface ReportFindings {}

declare module '@planfront/cohort' {
  interface Findings extends ReportFindings {}
}

export const REPORT: Wording<ReportFindings> = {};
