import { STANDARD_WORDS } from './vocabulary';

const PHRASES: readonly (readonly [RegExp, string])[] = [
  [
    /(ae|a|e)quivalente? uniforme? dos(e|is)|dos(e|is) (uniforme equivalente|equivalente uniforme)/g,
    ' geud ',
  ],
  [/\bg[ _-]eud/g, 'geud'],
  [/planning target volume/g, ' ptv '],
  [/\bmld\b/g, ' lungs mean '],
  [/\bmhd\b/g, ' heart mean '],
  [/cm\^?3|\bc\.c\b|cubic c(m|entimet(er|re)s?)/g, ' cc '],
  [/per cent|por ciento/g, ' % '],
  [/\(\s*0\s*(-|–|to|\.\.)\s*1\s*\)/g, '( fraction '],
  [/\b[dl]['’]/g, ' '],
  [/\bn[°º]|#/g, ' number '],
  [/∩/g, ' overlap '],
  [/[∆δ]/g, ' delta '],
  [/‰/g, ' permille '],
  // Its first letter comes out differently under each wrong code page.
  [/(?<!\p{L})\p{L}{0,2}berlappung/gu, 'uberlappung'],
  [/[[{]/g, '('],
];

/** Text as standard words, numbers and the marks `%`, `(`, `&` and `/`. Unknown words stay as they are. */
export function tokensOf(text: string): string[] {
  const start = text.slice(0, 200);
  const bare = /^[ -~]*$/.test(start) ? start : start.normalize('NFKD').replace(/\p{M}|\p{Cf}/gu, '');
  let plain = spaceWords(bare).toLowerCase().replaceAll('ß', 'ss');
  for (const [phrase, replacement] of PHRASES) plain = plain.replace(phrase, replacement);
  const tokens = plain.match(/\p{L}+|\d+(?:[.,]\d+)?|[%(&/<>≤≥]/gu) ?? [];
  return tokens.flatMap((token) => splitCompound(token) ?? [token.replace(',', '.')]);
}

/** Opens up camelCase, but not the terms that are written that way themselves. */
function spaceWords(text: string): string {
  return text
    .replace(/gEUD|cGy|[PCG]TVp?(?![a-z])|DoB/g, (term) => ` ${term.toLowerCase()} `)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2');
}

const SHORT_PARTS = new Set(['id', 'nr', 'no', 'gy', 'cc']);

/** "Rektumvolumen", "Geburtsdatum", "ptvd": a word made up wholly of known words. */
function splitCompound(word: string): string[] | null {
  const known = STANDARD_WORDS.get(word);
  if (known) return [known];
  if (word.length > 40) return null;
  if (/^d(mean|median|max|min|moy|mittel)$/.test(word)) return splitCompound(word.slice(1));
  for (let cut = word.length - 1; cut >= 3; cut--) {
    const head = STANDARD_WORDS.get(word.slice(0, cut));
    if (!head) continue;
    const rest = word.slice(cut);
    if (rest === 'v' || rest === 'd') return [head, STANDARD_WORDS.get(rest) ?? rest];
    const tail = [rest, rest.replace(/^s/, '')]
      .filter((part) => part.length >= 3 || SHORT_PARTS.has(part))
      .map(splitCompound)
      .find(Boolean);
    if (tail) return [head, ...tail];
  }
  return null;
}
