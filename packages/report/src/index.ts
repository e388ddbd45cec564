export { cohortReport } from './cohort/cohort-report';
export { importTemplate } from './export/template';
export { exportCsv, exportWorkbook } from './export/workbook';
export { printableLogo, printableLogo as checkLogo } from './pdf/logo';
export { pseudonymise, pseudonymiseHistory, type Pseudonymised } from './pseudonyms/pseudonymise';
export { planSheet } from './sheet/plan-sheet';
export type { Check, Contents, Letterhead, Pdf, Stamp } from './types';
export { verificationReport } from './verification-report';
export { writeCsv } from './export/csv';
