import { UserError } from '@planfront/review';
import type Iconv from 'iconv-lite';
import { damaged } from './refusals';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly isGuess: boolean;
}

export interface Decoder {
  readonly detected: Decoded;
  decodeAs(encoding: string): Decoded;
}

export async function openDecoder(file: string, bytes: Uint8Array): Promise<Decoder> {
  const wide = wideEncodingOf(bytes);
  const utf8 = wide ? null : decodeUtf8(file, bytes);
  const needsIconv = wide ? wide.startsWith('UTF-32') : utf8 === null;
  const iconv = needsIconv ? (await import('iconv-lite')).default : null;
  const decodeAs = (encoding: string): Decoded => ({
    text: decode(file, bytes, encoding, iconv),
    encoding,
    isGuess: false,
  });
  if (utf8 !== null) return { detected: { text: utf8, encoding: 'UTF-8', isGuess: false }, decodeAs };
  if (!wide) return { detected: { ...decodeAs('Windows-1252'), isGuess: true }, decodeAs };
  // A DOS end-of-file mark is one byte in any encoding.
  if (bytes.length % (needsIconv ? 4 : 2) !== 0 && bytes.at(-1) !== 0x1a) {
    throw damaged(file, 'it ends in the middle of a character');
  }
  return { detected: decodeAs(wide), decodeAs };
}

/** Without a byte-order mark, wide text shows by where the zero bytes of its digits and delimiters fall. */
function wideEncodingOf(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'UTF-32LE' : 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return 'UTF-32BE';
  const sample = bytes.subarray(0, 4096);
  const pattern = [0, 1, 2, 3].map((offset) => {
    const zeros = sample.filter((byte, index) => index % 4 === offset && byte === 0).length;
    return zeros > sample.length / 10 ? '0' : 'x';
  });
  const encodings: Record<string, string> = {
    x000: 'UTF-32LE',
    '000x': 'UTF-32BE',
    x0x0: 'UTF-16LE',
    '0x0x': 'UTF-16BE',
  };
  return encodings[pattern.join('')] ?? null;
}

function decodeUtf8(file: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (isCutUtf8(bytes)) throw damaged(file, 'it ends in the middle of a character');
    return null;
  }
}

/** One stray last byte is as likely a Windows-1252 letter, unless the rest proves to be UTF-8. */
function isCutUtf8(bytes: Uint8Array): boolean {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return /\P{ASCII}/u.test(decoder.decode(bytes, { stream: true }));
  } catch {
    return false;
  }
}

function decode(file: string, bytes: Uint8Array, encoding: string, iconv: typeof Iconv | null): string {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = isMarked ? bytes.subarray(3) : bytes;
  if (iconv?.encodingExists(encoding)) {
    return iconv.decode(Buffer.from(body.buffer, body.byteOffset, body.length), encoding);
  }
  try {
    return new TextDecoder(encoding).decode(body);
  } catch {
    throw new UserError(
      'unknown-encoding',
      `${file} cannot be read as "${encoding}". Choose an encoding such as utf-8, utf-16le, windows-1252, windows-1250 or macintosh.`,
    );
  }
}
