export { openExports } from './open';
export { verificationPhantoms, type VerificationPhantom } from './phantoms/verification';
export { HEAD_BYTES, sniffExport } from './sniff';
export type * from './types';
export { PHANTOM_PATIENT } from './phantoms/rt-objects';
export type { RtFindings } from './findings';
