export { openExports } from './open';
export { verificationPhantoms, type VerificationPhantom } from './phantoms/verification';
export { HEAD_BYTES, sniffExport } from './sniff';
export type * from './types';
