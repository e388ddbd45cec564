import { detectText } from '@planfront/files';

/** Trimmed at the end only. The last line is empty if the text ends with a line break. */
export function linesOf(bytes: Uint8Array): string[] {
  const { text } = detectText(bytes);
  const endOfFile = String.fromCharCode(0x1a);
  return (text.endsWith(endOfFile) ? text.slice(0, -1) : text)
    .split(/\r\r\n|\r\n?|\n/)
    .map((line) => line.trimEnd());
}
