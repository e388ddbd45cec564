import { inflateSync } from 'node:zlib';

/** Text of two sizes in one row of a table sits on slightly different baselines. */
const SAME_LINE_PT = 3;

/**
 * The text on the first page of one of Planfront's own PDFs. A line holds all the pieces of text on one baseline.
 * It is read from the finished bytes, as a viewer would, and so owes nothing to the code that laid the page out.
 */
export function firstPageLines(bytes: Uint8Array): string[][] {
  const pdf = Buffer.from(bytes).toString('latin1');
  const objects = new Map(
    [...pdf.matchAll(/^(\d+) 0 obj\n(.*?)\nendobj$/gms)].map(([, id, body]) => [id, body]),
  );
  const follow = (from: string, key: string): string => {
    const object = objects.get(new RegExp(`/${key} \\[?(\\d+) 0 R`).exec(from)?.[1]);
    if (object === undefined) throw new Error(`The PDF has no ${key}.`);
    return object;
  };
  const page = follow(pdf, 'Kids');
  const resources = follow(page, 'Resources');

  const lines = new Map<number, string[]>();
  let [letters, baseline]: [string[], number] = [[], 0];
  const operators = /\/(\w+) [\d.]+ Tf|([\d.]+) Tm|\[([^\]]*)\] TJ/g;
  for (const [, font, y, shown = ''] of streamOf(follow(page, 'Contents')).matchAll(operators)) {
    if (font) letters = lettersOfGlyphs(streamOf(follow(follow(resources, font), 'ToUnicode')));
    else if (y)
      baseline = [...lines.keys()].find((other) => Math.abs(other - Number(y)) < SAME_LINE_PT) ?? Number(y);
    else
      lines.set(baseline, [
        ...(lines.get(baseline) ?? []),
        hexStrings(shown)
          .flat()
          .map((glyph) => letters[glyph])
          .join(''),
      ]);
  }
  return [...lines.values()];
}

function streamOf(object: string): string {
  const data = object.slice(
    object.indexOf('stream\n') + 'stream\n'.length,
    object.lastIndexOf('\nendstream'),
  );
  return inflateSync(Buffer.from(data, 'latin1')).toString('latin1');
}

/** A font's table lists the letters that each glyph stands for, from glyph 0 on. */
function lettersOfGlyphs(table: string): string[] {
  return hexStrings(table.match(/\[[^\]]*\]/g)?.join('') ?? '').map((codes) => String.fromCharCode(...codes));
}

/** The numbers in each `<00410042>`. */
function hexStrings(text: string): number[][] {
  return (text.match(/<[^>]*>/g) ?? []).map((string) =>
    (string.match(/[\da-f]{4}/gi) ?? []).map((hex) => parseInt(hex, 16)),
  );
}
