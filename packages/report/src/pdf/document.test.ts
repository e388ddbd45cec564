import { deflateSync } from 'node:zlib';
import { UserError } from '@planfront/cohort';
import { describe, expect, test } from 'vitest';
import { LETTERHEAD, pagesOf } from '../testing';
import type { Letterhead } from '../types';
import { paragraph } from './box';
import { writePdf } from './document';
import { checkLogo } from './logo';
import { BODY } from './theme';

async function print(words: string, letterhead: Partial<Letterhead> = {}) {
  const pdf = await writePdf(
    { ...LETTERHEAD, ...letterhead },
    { title: 'Title', subject: 'Subject' },
    (sheet) => [{ draw: paragraph(sheet, words, BODY).draw, bookmarks: [] }],
  );
  return { pdf, text: (await pagesOf(pdf))[0]! };
}

test('accented Latin, Greek, Cyrillic, ligatures and markup can be selected as they were typed', async () => {
  const words = 'Łódź Ærø İzmir ορθό Ωμέγα кишка Ёж efficient offline flag <b>&amp;</b> (a\\b) __proto__';
  const { pdf, text } = await print(words);
  expect(text).toContain(words);
  expect(pdf.missingCharacters).toEqual([]);
});

test('a letter and its separate accent are printed as one', async () => {
  expect((await print('Cafe\u0301')).text).toContain('Caf\u00e9');
});

test('a character that the font lacks, or that would not show, is printed as its number and reported', async () => {
  const { pdf, text } = await print('P中 P国 P\u200b P😀');
  expect(text).toContain('P‹4E2D› P‹56FD› P‹200B› P‹1F600›');
  expect(text).toContain('U+4E2D, U+56FD, U+200B and U+1F600');
  expect(pdf.missingCharacters).toEqual(['中', '国', '\u200b', '😀']);
});

test('the paper is A4 or Letter', async () => {
  const raw = async (paper: Letterhead['paper']) =>
    Buffer.from((await print('', { paper })).pdf.bytes).toString('latin1');
  expect(await raw('A4')).toContain('/MediaBox [0 0 595.28 841.89]');
  expect(await raw('Letter')).toContain('/MediaBox [0 0 612 792]');
});

test('a missing font is an error that the user can act on', async () => {
  await expect(print('', { fontFolder: import.meta.dirname })).rejects.toThrow(UserError);
});

describe('a logo', () => {
  const png = (width: number, height: number, pixels = Buffer.alloc((1 + 4 * width) * height)) => {
    const chunk = (type: string, data: Buffer) => {
      const length = Buffer.alloc(4);
      length.writeUInt32BE(data.length);
      return Buffer.concat([length, Buffer.from(type), data, Buffer.alloc(4)]);
    };
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
    header.writeUInt32BE(width, 0);
    header.writeUInt32BE(height, 4);
    const chunks = [
      chunk('IHDR', header),
      chunk('IDAT', deflateSync(pixels)),
      chunk('IEND', Buffer.alloc(0)),
    ];
    return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
  };
  const jpeg = Buffer.from('ffd8ffc0000b080001000101011100ffda0008010100003f0000ffd9', 'hex');

  test.each([
    ['PNG', png(4, 2)],
    ['JPEG', jpeg],
  ])('in %s is stored once, however many pages show it', async (_, logo) => {
    const pdf = await writePdf({ ...LETTERHEAD, logo }, { title: '', subject: '' }, ({ pen }) =>
      Array(3).fill({
        bookmarks: [],
        draw: (x: number, y: number) => pen.image(logo, { x, y, width: 40, height: 20 }),
      }),
    );
    // A PNG's transparency is an image of its own.
    expect(
      Buffer.from(pdf.bytes)
        .toString('latin1')
        .match(/Subtype \/Image/g),
    ).toHaveLength(logo === jpeg ? 1 : 2);
  });

  test.each([
    ['is empty', Buffer.alloc(0), /not a PNG or JPEG/],
    ['is a drawing', Buffer.from('<svg/>'), /not a PNG or JPEG/],
    ['is half a PNG', png(4, 2).subarray(0, 45), /damaged/],
    ['is half a JPEG', jpeg.subarray(0, -2), /damaged/],
    ['lacks pixels', png(40, 20, Buffer.alloc(9)), /damaged/],
    ['is huge', png(9000, 9000, Buffer.alloc(9)), /9000 × 9000 pixels/],
  ])('that %s is refused', async (_, logo, message) => {
    expect(() => checkLogo(logo)).toThrow(message);
    await expect(print('', { logo })).rejects.toThrow(UserError);
  });
});
