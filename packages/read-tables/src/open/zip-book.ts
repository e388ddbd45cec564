import { fileFromBytes } from '@planfront/files';
import type { ForeignKind } from '../findings';
import type { Book } from '../grid';
import { MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS, tooMany } from '../limits';
import { readOpenDocument } from './open-document';
import { damaged, passwordProtected, wrongKind } from './refusals';
import { refuseUnlessLong, ROWS_TO_PEEK, SURELY_TOO_MANY_ROWS } from './row-limit';
import { peekWorkbook, readWorkbook, repack } from './workbook';
import { listZip, type ZipEntry } from './zip';

const HOLDS_NO_CELLS = /(^|\/)(media|Pictures|Thumbnails|embeddings|pivotCache|printerSettings)\//;

export async function readZipBook(file: string, bytes: Uint8Array): Promise<Book> {
  const entries = await listZip(fileFromBytes(file, bytes));
  if (!entries) throw damaged(file, 'contents');
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const isExcel = has(/^\/?xl\//i);
  if (has(/^encrypted-package$/)) throw passwordProtected(file);
  if (!isExcel && !has(/^content\.xml$/)) throw wrongKind(file, otherKind(has));
  const parts = await unpackAll(
    file,
    entries.filter(({ name }) => !HOLDS_NO_CELLS.test(name)),
  );
  return isExcel ? readExcel(file, parts) : readOpenDocument(file, parts);
}

async function unpackAll(file: string, entries: readonly ZipEntry[]): Promise<Map<string, Buffer>> {
  if (entries.some(({ isEncrypted }) => isEncrypted)) throw passwordProtected(file);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES)
    throw tooMany(file, MAX_UNPACKED_BYTES, 'unpacked bytes');
  const parts = new Map<string, Buffer>();
  for (const { name, size, unpack } of entries) {
    const part = await unpack(size);
    if (typeof part === 'string') throw damaged(file, part, name);
    parts.set(name, part);
  }
  return parts;
}

function otherKind(has: (pattern: RegExp) => boolean): ForeignKind {
  if (has(/^word\//)) return 'word';
  if (has(/^ppt\//)) return 'slides';
  return has(/\.iwa$/) ? 'apple' : 'zip';
}

function readExcel(file: string, parts: Map<string, Buffer>): Book {
  const sizes = [...parts]
    .filter(([name]) => /worksheets\/[^/]+\.xml$/.test(name))
    .map(([, xml]) => sizeOf(file, xml));
  if (sizes.reduce((sum, { cells }) => sum + cells, 0) > MAX_WORKBOOK_CELLS)
    throw tooMany(file, MAX_WORKBOOK_CELLS, 'cell');
  supplyStyles(parts);
  const zip = repack(parts);
  if (sizes.some(({ rows }) => rows > SURELY_TOO_MANY_ROWS))
    refuseUnlessLong(file, peekWorkbook(file, zip, ROWS_TO_PEEK));
  return readWorkbook(file, zip, 'Excel workbook');
}

const PLAIN_STYLES =
  '<styleSheet><fills><fill><patternFill patternType="none"/></fill></fills><cellXfs><xf numFmtId="0" fillId="0"/></cellXfs></styleSheet>';
const STYLES_TYPE =
  '<Override PartName="/xl/styles.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"/>';

/** Styles are optional, but without them SheetJS throws and catches an error for every cell, which is slow. */
function supplyStyles(parts: Map<string, Buffer>): void {
  const types = parts.get('[Content_Types].xml')?.toString();
  if (!types || [...parts.keys()].some((name) => /styles\d*\.(xml|bin)$/i.test(name))) return;
  parts.set('xl/styles.xml', Buffer.from(PLAIN_STYLES));
  parts.set('[Content_Types].xml', Buffer.from(types.replace(/<\/(\w+:)?Types>/, `${STYLES_TYPE}$&`)));
}

const [OPEN, C, R, O, V] = Buffer.from('<crov');
const FIRST_LETTER = 0x41;

/** Counts a sheet's cells, and its rows that hold a value, by their tags. */
function sizeOf(file: string, xml: Buffer): { cells: number; rows: number } {
  if (!/worksheet\s*>|\/>\s*$/.test(xml.toString('latin1', Math.max(0, xml.length - 256)))) {
    throw damaged(file, 'sheet-end');
  }
  let [cells, rows, isRowCounted] = [0, 0, false];
  for (let at = 0; at < xml.length - 2; at++) {
    if (xml[at] !== OPEN) continue;
    const first = xml[at + 1];
    const second = xml[at + 2]!;
    if (first === R && second === O) isRowCounted = false;
    else if (first === C && second < FIRST_LETTER) cells++;
    else if (first === V && second < FIRST_LETTER && !isRowCounted) [rows, isRowCounted] = [rows + 1, true];
  }
  return { cells, rows };
}
