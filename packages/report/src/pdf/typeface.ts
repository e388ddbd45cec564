import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '@planfront/cohort';
import { create, type Font } from 'fontkit';

/** What takes the place of a character that cannot be printed: its Unicode number, so that no two look alike. */
export const STAND_IN = /‹([0-9A-F]{4,6})›/g;

const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

export function unicodeNumber(character: string): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
}

/** The two weights of the embedded font, and what they can show. */
export class Typeface {
  private readonly fonts: readonly Font[];
  private readonly replaced = new Map<string, string>();

  private constructor(
    readonly regular: Buffer,
    readonly bold: Buffer,
  ) {
    this.fonts = [create(regular) as Font, create(bold) as Font];
  }

  static async load(folder: string): Promise<Typeface> {
    try {
      const read = (weight: string): Promise<Buffer> =>
        readFile(join(folder, weight, `Roboto_${weight}.ttf`));
      return new Typeface(await read('400Regular'), await read('500Medium'));
    } catch {
      throw new UserError({ code: 'no-font', folder });
    }
  }

  /** The text with nothing in it that would print as a blank. Applying it twice changes nothing. */
  printable(text: string): string {
    if (!/[^ -~]/.test(text)) return text;
    return text
      .normalize('NFC')
      .replace(/\r\n?|[\u2028\u2029]/g, '\n')
      .replace(/[\t\u2000-\u200a\u202f]/g, ' ')
      .replace(/[^\n -~]/gu, (character) => (this.has(character) ? character : this.standIn(character)));
  }

  /** The characters behind the stand-ins of a printable text. */
  missingIn(text: string): string[] {
    if (this.replaced.size === 0) return [];
    return [...text.matchAll(STAND_IN)].flatMap(([standIn]) => this.replaced.get(standIn) ?? []);
  }

  private has(character: string): boolean {
    const point = character.codePointAt(0)!;
    return !INVISIBLE.test(character) && this.fonts.every((font) => font.hasGlyphForCodePoint(point));
  }

  private standIn(character: string): string {
    const standIn = `‹${unicodeNumber(character)}›`;
    this.replaced.set(standIn, character);
    return standIn;
  }
}
