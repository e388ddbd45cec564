const LINE_END = 10;
const [COMMA, POINT, ZERO, NINE] = [44, 46, 48, 57];
const LONGEST_SHARED = 8;
const SHARED_TEXTS = 1 << 14;

/**
 * Splits text that has no quotation marks. A large table holds the same few thousand numbers over and over, and
 * giving them one string each saves most of the memory, and of the time that goes into collecting garbage.
 */
export function splitPlain(text: string, delimiter: string): string[][] {
  const separator = delimiter.charCodeAt(0);
  const sharedKeys = new Int32Array(SHARED_TEXTS);
  const sharedTexts = new Array<string>(SHARED_TEXTS).fill('');
  const rows: string[][] = [];
  const cells: string[] = [];
  let count = 0;
  let start = 0;
  // The cell so far as a number in base 13, with a digit from 1 to 12 for each character; -1 if it is no short number.
  let key = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_END;
    if (code !== separator && code !== LINE_END) {
      const digit =
        code >= ZERO && code <= NINE ? code - ZERO + 1 : code === POINT ? 11 : code === COMMA ? 12 : 0;
      key = key < 0 || digit === 0 || at - start >= LONGEST_SHARED ? -1 : 13 * key + digit;
      continue;
    }
    if (key <= 0) cells[count++] = text.slice(start, at);
    else {
      const slot = key % SHARED_TEXTS;
      if (sharedKeys[slot] !== key) sharedTexts[slot] = text.slice(start, at);
      sharedKeys[slot] = key;
      cells[count++] = sharedTexts[slot]!;
    }
    if (code === LINE_END) {
      rows.push(cells.slice(0, count));
      count = 0;
    }
    start = at + 1;
    key = 0;
  }
  return rows;
}
