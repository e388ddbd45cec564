const LINE_END = 10;
const COMMA = 44;
const NINE = 57;
const LONGEST_SHARED = 7;
const SHARED_TEXTS = 1 << 14;

/**
 * Splits text that has no quotation marks. A large table holds the same few thousand numbers over and over, and
 * giving them one string each saves most of the memory, and of the time that goes into collecting garbage.
 */
export function splitPlain(text: string, delimiter: string): string[][] {
  const shared = { keys: new Int32Array(SHARED_TEXTS), texts: new Array<string>(SHARED_TEXTS).fill('') };
  const separator = delimiter.charCodeAt(0);
  const lines = `${text}\n`;
  const rows: string[][] = [];
  for (let start = 0, width = 1; start < lines.length;) {
    const row = new Array<string>(width);
    start = splitLine(lines, start, separator, row, shared);
    width = row.length;
    rows.push(row);
  }
  return rows;
}

/** Fills the row, and gives the start of the next line. */
function splitLine(
  text: string,
  from: number,
  separator: number,
  row: string[],
  { keys, texts }: { keys: Int32Array; texts: string[] },
): number {
  let count = 0;
  // The cell so far in base 15, with a digit for each character from the comma to the nine; -1 if it has another.
  let key = 0;
  for (let start = from, at = from; ; at++) {
    const code = text.charCodeAt(at);
    if (code !== separator && code !== LINE_END) {
      const isShared = key >= 0 && code >= COMMA && code <= NINE && at - start < LONGEST_SHARED;
      key = isShared ? 15 * key + code - COMMA + 1 : -1;
      continue;
    }
    const slot = key & (SHARED_TEXTS - 1);
    if (key > 0 && keys[slot] !== key) {
      keys[slot] = key;
      texts[slot] = text.slice(start, at);
    }
    row[count++] = key > 0 ? texts[slot]! : text.slice(start, at);
    if (code === LINE_END) {
      if (row.length > count) row.length = count;
      return at + 1;
    }
    start = at + 1;
    key = 0;
  }
}
