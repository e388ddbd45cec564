export { COHORT_EXTENSION, decodeCohort, encodeCohort } from './cohort-file';
export {
  errorCode,
  keepAside,
  readIfThere,
  safeFileName,
  whyFailed,
  writeAtomically,
  writeOutput,
} from './disk';
export { type CohortEntry } from './entry';
export { checkLibraryFolder, Library } from './library';
export { OpenCohort } from './open-cohort';
export { readStoredCohort } from './stored-cohort';
export type { LibraryFindings } from './findings';
