import { isBlank, tidied, type Book, type Merge, type Sheet } from '../grid';
import { MAX_COLUMNS, MAX_WORKBOOK_CELLS, tooMany } from '../limits';
import { decodeEntities } from './html-entities';
import { damaged, emptyFile } from './refusals';

const TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|comment)\b[^]*?(?:<\/\1\s*>|$)|<([/!?]?)([a-z[][\w:]*)([^<>]*)>/gi;
const BREAKS = /^(br|p|div|h\d|li|caption|title)$/;

/** One table, while its tags are read. */
class HtmlTable {
  readonly rows: string[][] = [];
  readonly merges: Merge[] = [];
  /** For each column, the last row that a cell above reaches down to. */
  private readonly coveredTo: number[] = [];
  private next = 0;
  private open: number | null = null;

  constructor(public caption: string) {}

  startRow(): void {
    this.rows.push([]);
    this.next = 0;
    this.endCell();
  }

  /** Gives how many columns it has passed. */
  startCell(attributes: string): number {
    if (this.rows.length === 0) this.startRow();
    const [top, from] = [this.rows.length - 1, this.next];
    while ((this.coveredTo[this.next] ?? -1) >= top) this.next++;
    const left = (this.open = this.next);
    const bottom = top + spanOf(/rowspan\s*=\s*["']?(\d+)/i, attributes) - 1;
    this.next += spanOf(/colspan\s*=\s*["']?(\d+)/i, attributes);
    for (let at = left; at < this.next; at++) this.coveredTo[at] = bottom;
    if (bottom > top || this.next > left + 1) this.merges.push({ top, bottom, left, right: this.next - 1 });
    this.rows[top]![left] = '';
    return this.next - from;
  }

  endCell(): void {
    this.open = null;
  }

  write(text: string): void {
    if (this.open === null) this.caption += text;
    else this.rows.at(-1)![this.open] += text;
  }
}

/** SheetJS shifts or drops cells where an end tag is left out, as HTML allows, and joins footnote marks to numbers. */
export function readHtmlBook(file: string, html: string): Book {
  const tables: HtmlTable[] = [];
  const nested: HtmlTable[] = [];
  let [before, from, cells] = ['', 0, 0];
  for (const { 0: tag, 2: mark, 3: tagName = '', 4: attributes = '', index } of html.matchAll(TAG)) {
    const name = tagName.toLowerCase();
    const table = nested.at(-1);
    const ending = BREAKS.test(name) ? '\n' : name === 'sup' && mark === '' ? '^' : '';
    const text = html.slice(from, index).replace(/\s+/g, ' ') + ending;
    from = index + tag.length;
    if (table) table.write(text);
    else before += text;
    if (name === 'table' && mark === '') {
      nested.push(new HtmlTable(before));
      tables.push(nested.at(-1)!);
      before = '';
    } else if (name === 'table') nested.pop();
    else if (/^t[rdh]$/.test(name) && table) {
      if (mark !== '') table.endCell();
      else if (name === 'tr') table.startRow();
      else cells += table.startCell(attributes);
      if (cells > MAX_WORKBOOK_CELLS) throw tooMany(file, MAX_WORKBOOK_CELLS, 'cell');
    }
  }
  if (nested.length > 0) throw damaged(file, 'its table has no end');
  tables.at(-1)?.write(`\n${before}`);
  const sheets = tables.map(toSheet);
  if (sheets.every(({ rows }) => rows.every((row) => row.every(isBlank)))) throw emptyFile(file);
  return { format: 'HTML table', sheets };
}

function spanOf(pattern: RegExp, attributes: string): number {
  return Math.min(MAX_COLUMNS, Number(pattern.exec(attributes)?.[1]) || 1);
}

function toSheet({ rows, merges, caption }: HtmlTable, index: number): Sheet {
  return {
    name: `Sheet${index + 1}`,
    isHidden: false,
    rows: rows.map((row) => row.map((cell) => tidied(decodeEntities(cell)))),
    merges,
    hasHiddenRows: false,
    caption: decodeEntities(caption),
  };
}
