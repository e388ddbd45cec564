export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly isGuess: boolean;
}

export interface Detected extends Decoded {
  /** The bytes end in the middle of a character, as the head of a file may. */
  readonly isCut: boolean;
}

/** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; otherwise Windows' Western code page. */
export function detectText(bytes: Uint8Array): Detected {
  const wide = wideEncodingOf(bytes);
  if (wide) {
    const size = wide.startsWith('UTF-32') ? 4 : 2;
    const whole = bytes.subarray(0, bytes.length - (bytes.length % size));
    const text = size === 4 ? decodeUtf32(whole, wide.endsWith('LE')) : new TextDecoder(wide).decode(whole);
    // A DOS end-of-file mark is one byte in any encoding.
    return {
      text,
      encoding: wide,
      isGuess: false,
      isCut: whole.length < bytes.length && bytes.at(-1) !== 0x1a,
    };
  }
  const complete = decodeUtf8(bytes, false);
  const text = complete ?? decodeUtf8(bytes, true) ?? '';
  // One stray last byte is as likely a Windows-1252 letter, unless the rest proves to be UTF-8.
  if (complete !== null || /\P{ASCII}/u.test(text)) {
    return { text: text.replace(/^\ufeff/, ''), encoding: 'UTF-8', isGuess: false, isCut: complete === null };
  }
  return { text: decodeWestern(withoutMark(bytes)), encoding: 'Windows-1252', isGuess: true, isCut: false };
}

/** As a stream, because Node 20 otherwise decodes it as Latin-1, and loses such characters as – and Š. */
export function decodeWestern(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Without the byte-order mark of UTF-8. */
export function withoutMark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** Without a byte-order mark, wide text shows by where the zero bytes of its digits and delimiters fall. */
function wideEncodingOf(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'UTF-32LE' : 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return 'UTF-32BE';
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return null;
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

function decodeUtf8(bytes: Uint8Array, mayBeCut: boolean): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes, { stream: mayBeCut });
  } catch {
    return null;
  }
}

const CHUNK_BYTES = 16_384;

function decodeUtf32(bytes: Uint8Array, isLittle: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const codes: number[] = [];
    for (let at = start; at < Math.min(bytes.length, start + CHUNK_BYTES); at += 4) {
      const code = view.getUint32(at, isLittle);
      codes.push(code > 0x10ffff ? 0xfffd : code);
    }
    text += String.fromCodePoint(...codes);
  }
  return text.replace(/^\ufeff/, '');
}
