export { generateEclipseDvh, generatePatient, patientValues } from './patients';
