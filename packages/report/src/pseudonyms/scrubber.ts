import { isDecimalPart, isDistinctive, readMention } from './mentions';

/** Stands for what may be an ID but cannot be given a pseudonym: printing a wrong one would mislead. */
export const WITHHELD = '[withheld]';

const FILE_NAME =
  /(?<![^\s"“'‘(])(?:[^\s"“'‘(]+\.(?:csv|tsv|txt|xlsx?|xlsm|ods|dcm|dvh|json|zip|pdf|planfront)\b|(?:[a-z]:\\|\\\\|\/(?=\S+\/))[^\s"”’)]*[^\s"”’).,;:])/giu;
const TOKEN = /[\p{L}\d]+(?:[-_][\p{L}\d]+)*/gu;
const HOSPITAL_NUMBER = /\d{6}/;

/** Lower case that keeps every character in its place. */
function fold(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

function shapeOf(id: string): string {
  return fold(id).replace(/\d/g, '0');
}

/** Replaces IDs and names in what users have typed, in a time that does not depend on how many there are. */
export class Scrubber {
  private readonly exact = new Map<string, string>();
  private readonly byFolded = new Map<string, string>();
  /** Longest first, so that `P1-b` is found before `P1`. */
  private readonly lengths: readonly number[];
  /** To know the ID of a plan that has left the cohort, or was never in it. */
  private readonly shapes = new Set<string>();
  /** People and spreadsheets leave out an ID's leading zeros. */
  private readonly unpadded = new Set<string>();
  private readonly done = new Map<string, string>();

  constructor(pseudonyms: ReadonlyMap<string, string>, names: ReadonlyMap<string, string>) {
    for (const [original, replacement] of [...names, ...pseudonyms]) {
      const name = original.normalize('NFC').trim();
      if (name === '') continue;
      this.exact.set(name, replacement);
      this.byFolded.set(fold(name), name);
    }
    for (const id of pseudonyms.keys()) {
      if (isDistinctive(id) && /\d/.test(id)) this.shapes.add(shapeOf(id));
      if (/^0+[1-9]\d{3,}$/.test(id)) this.unpadded.add(id.replace(/^0+/, ''));
    }
    this.lengths = [...new Set([...this.byFolded.keys()].map(({ length }) => length))].sort((a, b) => b - a);
  }

  /** For a note, where anything might be an ID. */
  scrub(text: string): string {
    if (!this.done.has(text)) {
      const known = this.replaceKnown(text.normalize('NFC'), () => true);
      this.done.set(text, this.withholdUnknown(known.replace(FILE_NAME, WITHHELD)));
    }
    return this.done.get(text)!;
  }

  /** For a title, whose numbers and words are known not to be short IDs. */
  scrubDistinctive(text: string): string {
    return this.replaceKnown(text.normalize('NFC'), isDistinctive);
  }

  private replaceKnown(text: string, isSought: (id: string) => boolean): string {
    const folded = fold(text);
    let [result, copied] = ['', 0];
    for (let start = 0; start < text.length; start++) {
      for (const length of this.lengths) {
        const end = start + length;
        const id = end <= text.length ? this.byFolded.get(folded.slice(start, end)) : undefined;
        if (id === undefined || !isSought(id)) continue;
        const found = text.slice(start, end);
        const name = this.exact.has(found) ? found : id;
        const reading = readMention(text, start, end, name);
        if (reading === 'other') continue;
        result += text.slice(copied, start) + (reading === 'id' ? this.exact.get(name)! : WITHHELD);
        [copied, start] = [end, end - 1];
        break;
      }
    }
    return result + text.slice(copied);
  }

  private withholdUnknown(text: string): string {
    return text.replace(TOKEN, (token, start: number) => {
      const [before, after] = [text.slice(Math.max(0, start - 8), start), text.slice(start + token.length)];
      const isLikeId =
        HOSPITAL_NUMBER.test(token) || this.shapes.has(shapeOf(token)) || this.unpadded.has(token);
      return isLikeId && !isDecimalPart(before, after) ? WITHHELD : token;
    });
  }
}
