const SAMPLE_LINES = 2000;

/**
 * Splits text whose columns are lined up with spaces. Cutting where every line has a gap keeps the
 * cells after a blank one in their columns; a line that does not line up is split at its own gaps.
 */
export function splitAligned(text: string): string[][] {
  const lines = text.split('\n').map((line) => (/^[\s=+-]*$/.test(line) ? '' : line.trimEnd()));
  const sample = lines.filter((line) => line !== '').slice(0, SAMPLE_LINES);
  const isPadded = sample.filter((line) => /\S {2,}\S/.test(line)).length > sample.length / 2;
  if (!isPadded) return lines.map(splitAtSpaces);
  const cuts = commonGaps(sample.filter((line) => /\S {2,}\S/.test(line)));
  return lines.map((line) => {
    const isAligned = cuts.length > 1 && cuts.every((cut) => cut === 0 || (line[cut - 1] ?? ' ') === ' ');
    const cells = cuts.map((cut, index) => line.slice(cut, cuts[index + 1]).trim());
    return isAligned && !cells.some((cell) => cell.includes('  ')) ? cells : line.trim().split(/ {2,}/);
  });
}

/** A unit stays with the word or number before it. */
function splitAtSpaces(line: string): string[] {
  const cells = line.match(/"[^"]*"|\S+(?: (?:[([][^)\]]*[)\]]|(?:c?Gy|cc|%)(?!\S)))?/g) ?? [];
  return cells.map((cell) => cell.replace(/^"(.*)"$/, '$1'));
}

/** Where each column starts. A gap of one space counts only if some line has a wider one there. */
function commonGaps(lines: readonly string[]): number[] {
  const width = Math.min(4096, Math.max(...lines.map(({ length }) => length)));
  const isGap = (at: number): boolean => lines.every((line) => (line[at] ?? ' ') === ' ');
  const cuts: number[] = [];
  for (let at = 0; at < width; at++) {
    if (isGap(at)) continue;
    const isWide = (): boolean => lines.some((line) => line[at - 2] === ' ' && line.length > at);
    if (cuts.length === 0 || (isGap(at - 1) && isWide())) cuts.push(cuts.length === 0 ? 0 : at);
  }
  return cuts;
}
