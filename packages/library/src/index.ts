export { COHORT_EXTENSION } from './cohort-file';
export { keepAside, makeFolder, readIfThere, safeFileName, writeAtomically } from './disk';
export type { CohortEntry } from './entry';
export { errorCode, faultOf, unlessFault, unreadable } from './faults';
export type { LibraryFindings } from './findings';
export { Library } from './library';
export type { OpenCohort } from './open-cohort';
export { keyAt, writeOutput } from './output-file';
export { readStoredCohort } from './stored-cohort';
