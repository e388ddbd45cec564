import type { Book } from '../grid';
import { MAX_WORKBOOK_CELLS, tooMany } from '../limits';
import { readOpenDocument } from './open-document';
import { damaged, passwordProtected, wrongKind } from './refusals';
import { refuseUnlessLong, ROWS_TO_PEEK, SURELY_TOO_MANY_ROWS } from './row-limit';
import { listZip, unpack } from './unzip';
import { peekWorkbook, readWorkbook, repack } from './workbook';

const HOLDS_NO_CELLS = /\/$|(^|\/)(media|Pictures|Thumbnails|embeddings|pivotCache|printerSettings)\//;

export function readZipBook(file: string, bytes: Uint8Array): Book {
  const entries = listZip(file, bytes);
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const isExcel = has(/^\/?xl\//i);
  if (has(/^encrypted-package$/)) throw passwordProtected(file);
  if (!isExcel && !has(/^content\.xml$/)) throw wrongKind(file, otherKind(has));
  const parts = unpack(
    file,
    entries.filter(({ name }) => !HOLDS_NO_CELLS.test(name)),
  );
  return isExcel ? readExcel(file, parts) : readOpenDocument(file, parts);
}

function otherKind(has: (pattern: RegExp) => boolean): string {
  if (has(/^word\//)) return 'a Word document';
  if (has(/^ppt\//)) return 'a PowerPoint presentation';
  return has(/\.iwa$/) ? 'an Apple Numbers or Pages document' : 'a zip archive';
}

function readExcel(file: string, parts: Map<string, Buffer>): Book {
  const sizes = [...parts]
    .filter(([name]) => /worksheets\/[^/]+\.xml$/.test(name))
    .map(([, xml]) => sizeOf(file, xml));
  if (sizes.reduce((sum, { cells }) => sum + cells, 0) > MAX_WORKBOOK_CELLS)
    throw tooMany(file, MAX_WORKBOOK_CELLS, 'cell');
  const zip = repack(parts);
  if (sizes.some(({ rows }) => rows > SURELY_TOO_MANY_ROWS))
    refuseUnlessLong(file, peekWorkbook(file, zip, ROWS_TO_PEEK));
  return readWorkbook(file, zip, 'Excel workbook');
}

const [OPEN, C, R, O, V] = Buffer.from('<crov');
const FIRST_LETTER = 0x41;

/** Counts a sheet's cells, and its rows that hold a value, by their tags. */
function sizeOf(file: string, xml: Buffer): { cells: number; rows: number } {
  if (!/worksheet\s*>|\/>\s*$/.test(xml.toString('latin1', Math.max(0, xml.length - 256)))) {
    throw damaged(file, 'one of its sheets has no end');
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
