/** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; otherwise Windows' Western code page. */
export function decodeText(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (c === 0 && d === 0 && a !== 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    // As a stream, because the head of a file may end within a character.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    const hasMark = a === 0xef && b === 0xbb && c === 0xbf;
    return new TextDecoder(hasMark ? 'utf-8' : 'windows-1252').decode(bytes);
  }
}

/** Trimmed at the end only. The last line is empty if the text ends with a line break. */
export function linesOf(text: string): string[] {
  const endOfFile = String.fromCharCode(0x1a);
  return (text.endsWith(endOfFile) ? text.slice(0, -1) : text)
    .split(/\r\r\n|\r\n?|\n/)
    .map((line) => line.trimEnd());
}

function decodeUtf32(bytes: Uint8Array, isLittle: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, isLittle);
    if (code !== 0xfeff) text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}
