import type { Wording } from './wording';

interface HostFindings {}

declare module '@planfront/cohort' {
  interface Findings extends HostFindings {}
}

export const HOST: Wording<HostFindings> = {};
