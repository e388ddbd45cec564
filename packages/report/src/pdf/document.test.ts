import { UserError } from '@planfront/cohort';
import { refusalOf } from '@planfront/present/testing';
import jpegCodec from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { LETTERHEAD, pagesOf } from '../testing';
import type { Letterhead } from '../types';
import { paragraph } from './box';
import { writePdf } from './document';
import { printableLogo } from './logo';
import { BODY } from './theme';

async function print(words: string, letterhead: Partial<Letterhead> = {}) {
  const pdf = await writePdf(
    { ...LETTERHEAD, ...letterhead },
    { title: 'Title', subject: 'Subject' },
    (pageSpace) => [{ draw: paragraph(pageSpace, words, BODY).draw, bookmarks: [] }],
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
  /** Opaque red on the left, and green that cannot be seen on the right. */
  const pixels = (width: number, height: number) => {
    const row = Buffer.alloc(4 * width, Buffer.from([0, 255, 0, 0]));
    row.fill(Buffer.from([255, 0, 0, 255]), 0, 2 * width + 4);
    return { width, height, data: Buffer.alloc(4 * width * height, row) };
  };
  const png = (width: number, height: number) =>
    PNG.sync.write(pixels(width, height) as PNG, { filterType: 0 });
  const huge = png(4, 2);
  huge.writeUInt32BE(9000, 16);
  huge.writeUInt32BE(9000, 20);
  const jpeg = Buffer.from('ffd8ffc0000b080001000101011100ffda0008010100003f0000ffd9', 'hex');

  test.each([
    ['PNG', png(4, 2)],
    ['JPEG', jpeg],
  ])('in %s is stored once, however many pages show it', async (_, logo) => {
    const pdf = await writePdf({ ...LETTERHEAD, logo }, { title: '', subject: '' }, ({ pen }) =>
      Array(3).fill({
        bookmarks: [],
        draw: (x: number, y: number) => pen.logo({ x, y, width: 40, height: 20 }),
      }),
    );
    // A PNG's transparency is an image of its own.
    expect(
      Buffer.from(pdf.bytes)
        .toString('latin1')
        .match(/Subtype \/Image/g),
    ).toHaveLength(logo === jpeg ? 1 : 2);
  });

  test('is scaled to its printed size, and keeps its colours and its transparency', () => {
    const { width, height, data } = PNG.sync.read(Buffer.from(printableLogo(png(1600, 1000))));
    expect([width, height]).toEqual([400, 250]);
    const at = (x: number) => [...data.subarray(4 * x, 4 * x + 4)];
    // The pixel on the edge is one part red to three parts nothing.
    expect([at(0), at(200), at(399)[3]]).toEqual([[255, 0, 0, 255], [255, 0, 0, 64], 0]);
  });

  test('in JPEG is scaled too, once', () => {
    const scaled = printableLogo(jpegCodec.encode(pixels(800, 500)).data);
    expect(jpegCodec.decode(scaled)).toMatchObject({ width: 400, height: 250 });
    expect(printableLogo(scaled)).toEqual(scaled);
  });

  test.each([
    ['is empty', Buffer.alloc(0), /not a PNG or JPEG/],
    ['is a drawing', Buffer.from('<svg/>'), /not a PNG or JPEG/],
    ['is half a PNG', png(4, 2).subarray(0, 45), /damaged/],
    ['is half a JPEG', jpeg.subarray(0, -2), /damaged/],
    ['has a wrong byte', png(40, 20).fill(7, 50, 51), /damaged/],
    ['is huge', huge, /9000 × 9000 pixels/],
  ])('that %s is refused', async (_, logo, message) => {
    expect(refusalOf(() => printableLogo(logo))).toMatch(message);
    await expect(print('', { logo })).rejects.toThrow(UserError);
  });
});
