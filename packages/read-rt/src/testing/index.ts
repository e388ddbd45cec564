export { openExports } from '../open';
export { evenGeud, writeEclipseDvh, type EclipseExport } from '../phantoms/eclipse-writer';
export { PHANTOM_PATIENT } from '../phantoms/rt-objects';
export {
  generateEclipseDvh,
  generatePatient,
  patientValues,
  type GeneratedFile,
  type PatientOptions,
  type PatientValues,
} from './patients';
