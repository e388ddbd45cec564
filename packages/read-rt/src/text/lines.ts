import { detectText } from '@planfront/files';

/** Where a unit stands, the ways to write gray that is weighted for biological effect: `cGy (RBE)`, `GyE`, `CGE`. */
const RBE_UNIT = /(?<=[[(] ?|\/ ?|units? ?: ?)(?:(c?Gy)(?: ?\(RBE\)| ?\[RBE\]|[ _]?RBE\b|E\b)|CGE\b)/gi;

/**
 * The lines are trimmed at the end only, and the last is empty if the text ends with a line break.
 * RBE-weighted units are rewritten as plain ones, so that every layout reads them.
 */
export function linesOf(bytes: Uint8Array): { lines: string[]; isRbeWeighted: boolean } {
  const { text } = detectText(bytes);
  const plain = /RBE|GyE|CGE/i.test(text) ? text.replace(RBE_UNIT, (_, unit?: string) => unit ?? 'Gy') : text;
  const endOfFile = String.fromCharCode(0x1a);
  const lines = (plain.endsWith(endOfFile) ? plain.slice(0, -1) : plain).split(/\r\r\n|\r\n?|\n/);
  return { lines: lines.map((line) => line.trimEnd()), isRbeWeighted: plain !== text };
}
