import type { DataSet } from 'dicom-parser';
import { expect, it } from 'vitest';
import { parseBytes } from './parse';
import { TAG } from './tags';
import { itemsOf, textOf } from './values';

const bytesOf = (hex: string): Buffer => Buffer.from(hex.replaceAll(' ', ''), 'hex');

/** With explicit types. `value` is in Latin-1, a character for each byte. */
function element(tag: string, type: string, value: string): Buffer {
  const head = Buffer.alloc(type === 'UN' ? 12 : 8);
  head.writeUInt16LE(parseInt(tag.slice(1, 5), 16), 0);
  head.writeUInt16LE(parseInt(tag.slice(5), 16), 2);
  head.write(type, 4);
  head.writeUInt16LE(value.length, type === 'UN' ? 8 : 6);
  return Buffer.concat([head, Buffer.from(value, 'latin1')]);
}

const parsed = (...elements: Buffer[]): DataSet => parseBytes(Buffer.concat(elements)).dataSet!;

it.each([
  ['\\ISO 2022 IR 149', '\x1b$)C\xc8\xaf1', '환1'],
  ['ISO 2022 IR 100\\ISO 2022 IR 126', '\x1b-F\xd91', 'Ω1'],
  ['GBK', '\xbb\xbc1', '患1'],
  ['ISO_IR 100', '\x8a\x961', 'Š–1'],
])('reads text in %s', (characterSet, stored, text) => {
  const dataSet = parsed(element(TAG.characterSet, 'CS', characterSet), element(TAG.patientId, 'LO', stored));
  expect(textOf(dataSet, TAG.patientId)).toBe(text);
});

it('reads a sequence that is stored as type UN', () => {
  const item = `${bytesOf('feff00e0 0e000000 06302600 06000000').toString('latin1')}Rectum`;
  const dataSet = parsed(element(TAG.modality, 'CS', 'RTSTRUCT'), element(TAG.rois, 'UN', item));
  expect(itemsOf(dataSet, TAG.rois).map((roi) => textOf(roi, TAG.roiName))).toEqual(['Rectum']);
});
