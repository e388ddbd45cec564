import { zipSync } from 'fflate';
import type { Book } from '../grid';
import { MAX_WORKBOOK_CELLS, tooMany } from '../limits';
import { damaged, passwordProtected, wrongKind } from './refusals';
import { listZip, unpack } from './unzip';
import { readWorkbook } from './workbook';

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
  if (isExcel) checkExcel(file, parts);
  const hasHiddenRows = !isExcel && checkOpenDocument(file, parts);
  // Packed again without compression, so that SheetJS meets only sizes that have been checked.
  const plain = zipSync(Object.fromEntries(parts), { level: 0 });
  parts.clear();
  const book = readWorkbook(file, plain, isExcel ? 'Excel workbook' : 'OpenDocument spreadsheet');
  return hasHiddenRows
    ? { ...book, sheets: book.sheets.map((sheet) => ({ ...sheet, hasHiddenRows })) }
    : book;
}

function otherKind(has: (pattern: RegExp) => boolean): string {
  if (has(/^word\//)) return 'a Word document';
  if (has(/^ppt\//)) return 'a PowerPoint presentation';
  return has(/\.iwa$/) ? 'an Apple Numbers or Pages document' : 'a zip archive';
}

function checkExcel(file: string, parts: ReadonlyMap<string, Buffer>): void {
  let cells = 0;
  for (const [name, part] of parts) {
    if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
    if (!/worksheet\s*>|\/>\s*$/.test(part.toString('latin1', Math.max(0, part.length - 256)))) {
      throw damaged(file, 'one of its sheets has no end');
    }
    for (let at = 0; at < part.length; at++) {
      // "<c", and then no letter.
      if (part[at] === 0x3c && part[at + 1] === 0x63 && part[at + 2]! < 0x41) cells++;
    }
    if (cells > MAX_WORKBOOK_CELLS) throw tooMany(file, MAX_WORKBOOK_CELLS, 'cell');
  }
}

/** Returns whether any row is hidden, which SheetJS does not report for this format. */
function checkOpenDocument(file: string, parts: ReadonlyMap<string, Buffer>): boolean {
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) throw passwordProtected(file);
  const content = parts.get('content.xml')!.toString('latin1');
  if (!content.includes('<office:spreadsheet')) throw wrongKind(file, 'a text document or a presentation');
  // One short tag can stand for a million equal rows.
  let cells = 0;
  let rowRepeats = 1;
  for (const [tag, name] of content.matchAll(/<table:table-(row|cell)[ >][^<]*/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (name === 'row') rowRepeats = repeats;
    else if (!tag.trimEnd().endsWith('/>') || tag.includes('value-type')) cells += repeats * rowRepeats;
    if (cells > MAX_WORKBOOK_CELLS) throw tooMany(file, MAX_WORKBOOK_CELLS, 'cell');
  }
  return /<table:table-row [^>]*visibility="(collapse|filter)"/.test(content);
}
