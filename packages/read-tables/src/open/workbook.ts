import { zipSync } from 'fflate';
import { read, type CellObject, type WorkBook } from 'xlsx';
import { isBlank, type Book, type InputSheet, type Row } from '../grid';
import { damaged, emptyFile, passwordProtected } from './refusals';
import { splitLines } from './split-lines';
import { cellConverter, UNSAVED } from './workbook-cell';

const NO_CELLS: Row = [];

/** Markup comes as decoded text. */
export function readWorkbook(file: string, data: Uint8Array | string, format: string): Book {
  const workbook = parse(file, data);
  const sheets = workbook.SheetNames.map((name, index) => {
    if (!workbook.Sheets[name]) throw damaged(file, 'sheets', name);
    return splitLines(file, toSheet(workbook, name, index));
  });
  if (sheets.every(({ rows }) => rows.every((row) => row.every(isBlank)))) throw emptyFile(file);
  return { format, sheets };
}

/** The first rows of every sheet, without the cost of the rest. */
export function peekWorkbook(file: string, data: Uint8Array, rowCount: number): Row[] {
  const workbook = parse(file, data, rowCount);
  return workbook.SheetNames.flatMap((name, index) =>
    workbook.Sheets[name] ? toSheet(workbook, name, index).rows : [],
  );
}

/** Packed again without compression, so that SheetJS meets only sizes that have been checked. */
export function repack(parts: Map<string, Buffer>): Uint8Array {
  const zip = zipSync(Object.fromEntries(parts), { level: 0 });
  parts.clear();
  return zip;
}

function parse(file: string, data: Uint8Array | string, sheetRows = 0): WorkBook {
  const isText = typeof data === 'string';
  try {
    return read(isText ? data : Buffer.from(data.buffer, data.byteOffset, data.length), {
      type: isText ? 'string' : 'buffer',
      dense: true,
      sheetRows,
      // Keeps SheetJS from guessing numbers and dates in text.
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      // Needed for hidden rows, and for formulas that have no value.
      cellStyles: true,
      sheetStubs: true,
    });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) throw passwordProtected(file);
    throw damaged(file, 'sheets');
  }
}

function toSheet(workbook: WorkBook, name: string, index: number): InputSheet {
  const source = workbook.Sheets[name]!;
  const cells = (source['!data'] ?? []) as (CellObject[] | undefined)[];
  const convert = cellConverter(Boolean(workbook.Workbook?.WBProps?.date1904));
  const hasPlaceholders = isToBeCalculated(workbook) && formulasAreAllZero(cells);
  const rows = Array.from(cells, (row) =>
    row ? row.map((cell) => (hasPlaceholders && cell?.f ? UNSAVED : convert(cell))) : NO_CELLS,
  );
  return {
    name,
    isHidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    rows,
    merges: (source['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, bottom: e.r, left: s.c, right: e.c })),
    hasHiddenRows: (source['!rows'] ?? []).some((row, at) => row?.hidden && !rows[at]?.every(isBlank)),
  };
}

/** Scripts that cannot calculate save 0 for every formula, and leave the work to whoever opens the file. */
function isToBeCalculated(workbook: WorkBook): boolean {
  const settings = workbook.Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined;
  return ['1', 'true'].includes(String(settings?.CalcPr?.fullCalcOnLoad));
}

function formulasAreAllZero(cells: readonly (CellObject[] | undefined)[]): boolean {
  return cells.every((row) => !row || row.every((cell) => !cell?.f || cell.v === 0));
}
