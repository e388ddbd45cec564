export { cohortReport } from './cohort/cohort-report';
export { checkLogo } from './pdf/logo';
export { planSheet } from './sheet/plan-sheet';
export type { Check, Contents, Letterhead, Pdf, Stamp } from './types';
export { verificationReport } from './verification-report';
