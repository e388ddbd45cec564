import { fileName, UserError } from '@planfront/cohort';
import { detectText, withoutMark, type Decoded } from '@planfront/files';
import type Iconv from 'iconv-lite';
import { damaged } from './refusals';

export interface Decoder {
  readonly detected: Decoded;
  /** Under an encoding that the user names. */
  decodeAs(encoding: string): Decoded;
}

export async function openDecoder(file: string, bytes: Uint8Array): Promise<Decoder> {
  const { isCut, ...detected } = detectText(bytes);
  if (isCut) throw damaged(file, 'character');
  const needsIconv = detected.isGuess || detected.encoding.startsWith('UTF-32');
  const iconv = needsIconv ? (await import('iconv-lite')).default : null;
  return {
    detected,
    decodeAs: (encoding) => ({
      text: decode(file, withoutMark(bytes), encoding, iconv),
      encoding,
      isGuess: false,
    }),
  };
}

function decode(file: string, body: Uint8Array, encoding: string, iconv: typeof Iconv | null): string {
  if (iconv?.encodingExists(encoding)) {
    return iconv.decode(Buffer.from(body.buffer, body.byteOffset, body.length), encoding);
  }
  try {
    return new TextDecoder(encoding).decode(body);
  } catch {
    throw new UserError({ code: 'unknown-encoding', file: fileName(file), encoding });
  }
}
