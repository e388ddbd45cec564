import type { ForeignKind } from '../findings';

const SIGNATURES: readonly (readonly [RegExp, ForeignKind])[] = [
  [/^%PDF-/, 'pdf'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0{4}|.{4}ftyp(hei|avif))/s, 'image'],
  [/^.{128}DICM/s, 'dicom'],
  [/^\{\\rtf/, 'rtf'],
  [/^([^ -\xff]\x8b|7z\xbc\xaf|Rar!|\xfd7zXZ|BZh\d1AY)/s, 'archive'],
  [/^ID;P[^\r\n]*\r?\n(C;[XY]\d|[PF];P|B;[XY]\d)/, 'sylk'],
  [/^TABLE\r?\n0,1\r?\n/, 'dif'],
  [/^SQLite format/, 'database'],
  [/^(MZ.{0,62}\0|\x7fELF)/s, 'program'],
];

function head(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 132));
}

export function containerOf(bytes: Uint8Array): 'zip' | 'compound' | null {
  const start = head(bytes);
  if (['PK\x03\x04', 'PK\x05\x06'].some((signature) => start.startsWith(signature))) return 'zip';
  return start.startsWith('\xd0\xcf\x11\xe0') ? 'compound' : null;
}

/** What the first bytes say that the file is, if that is no spreadsheet. */
export function foreignKindOf(bytes: Uint8Array): ForeignKind | null {
  const start = head(bytes);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? null;
}

export type TextKind =
  'table' | 'html' | 'xml-workbook' | 'flat-document' | { readonly foreign: ForeignKind };

export function kindOfText(text: string): TextKind {
  const start = text.slice(0, 4096).trimStart();
  const controls = start.match(/(?![\t\n\r\f\v])[^ -\uffff]/g)?.length ?? 0;
  if (controls > Math.max(1, start.length / 100)) return { foreign: 'binary' };
  if (/^(\{\s*["}]|\[\s*([{["\]]|-?\d[\d.]*\s*,))/.test(start)) return { foreign: 'json' };
  if (/^MIME-Version:/i.test(start)) return { foreign: 'web-archive' };
  if (!/^<[?!a-z][^>]*>\s*</i.test(start) && !/^<(\?xml|!doctype|html|table)/i.test(start)) return 'table';
  if (/<(\w+:)?Workbook[\s>]/.test(start)) return 'xml-workbook';
  if (/<office:document[\s>]/.test(start)) return 'flat-document';
  if (/<table[\s>]/i.test(text)) return 'html';
  return { foreign: /<html|<!doctype html/i.test(start) ? 'web-page' : 'xml' };
}
