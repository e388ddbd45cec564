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

/** Where each column starts. One space also parts the words of a heading, and a number from its unit. */
function commonGaps(lines: readonly string[]): number[] {
  const width = Math.min(4096, Math.max(...lines.map(({ length }) => length)));
  const inked = Array.from({ length: width }, (_, at) =>
    lines.some((line) => (line[at] ?? ' ') !== ' ') ? 'x' : ' ',
  );
  const runs = [...inked.join('').matchAll(/x+/g)].map(({ index: start, 0: { length } }) => {
    const values = lines
      .map((line) => line.slice(start, start + length).trim())
      .filter((text) => !/^(c?Gy|cc|%|)$/.test(text));
    return { start, end: start + length, isColumn: values.length > lines.length / 2 };
  });
  const cuts = [0];
  let hasValues = runs[0]?.isColumn ?? false;
  runs.slice(1).forEach(({ start, isColumn }, before) => {
    const isCut = start - runs[before]!.end > 1 || (hasValues && isColumn);
    if (isCut) cuts.push(start);
    hasValues = isColumn || (hasValues && !isCut);
  });
  return cuts;
}
