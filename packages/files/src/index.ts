export { decodeWestern, detectText, withoutMark, type Decoded } from './detect-text';
export { fileFromBytes, type InputFile, type OnProgress } from './input-file';
