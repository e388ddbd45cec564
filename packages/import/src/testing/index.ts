export { openExports } from '../exports';
export { evenGeud, writeEclipseDvh, type EclipseExport } from '../exports/phantoms/eclipse-writer';
export { PHANTOM_PATIENT } from '../exports/phantoms/rt-objects';
export {
  generateEclipseDvh,
  generatePatient,
  patientValues,
  type GeneratedFile,
  type PatientOptions,
  type PatientValues,
} from './patients';
