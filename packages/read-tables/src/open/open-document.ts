import type { Book, InputSheet } from '../grid';
import { MAX_WORKBOOK_CELLS, tooMany } from '../limits';
import { spellOutCells } from './document-cells';
import { damaged, passwordProtected, wrongKind } from './refusals';
import { readWorkbook, repack } from './workbook';

/** SheetJS ignores these conditions of a number format, and complains of each on the console. */
const CONDITION = /<style:map style:condition="value\(\)(?!&gt;=0")[^>]*>/g;

/** A formula whose result is shown. SheetJS would take one that gives empty text for one without a value. */
const CALCULATED = / table:formula="[^"]*"(?=[^<]*>\s*<text:p)/g;

/** SheetJS loses the text of a cell that a picture is anchored in, and takes a chart's data for a sheet. */
const DRAWING = /<draw:(table|custom-shape)(?:\s[^<>]*)?(?<!\/)>[^]*?(?:<\/draw:\1>|$)/g;

/** An .ods file, from its unpacked parts. */
export function readOpenDocument(file: string, parts: Map<string, Buffer>): Book {
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) throw passwordProtected(file);
  const content = parts.get('content.xml')!.toString('latin1').replace(DRAWING, '');
  // The format does not require this part, but SheetJS does.
  const styles = parts.get('styles.xml')?.toString('latin1') ?? '<office:document-styles/>';
  parts.set('styles.xml', Buffer.from(styles.replace(CONDITION, ''), 'latin1'));
  parts.set('content.xml', Buffer.from(prepared(file, content), 'latin1'));
  const visibility = visibilityOf(content);
  const book = readWorkbook(file, repack(parts), 'OpenDocument spreadsheet');
  return { ...book, sheets: book.sheets.map((sheet, index) => ({ ...sheet, ...visibility[index] })) };
}

/** A .fods file holds styles and cells in one piece of XML. */
export function readFlatDocument(file: string, xml: string): Book {
  if (!/<\/office:document\s*>/.test(xml)) throw damaged(file, 'end');
  const manifest = Buffer.from('<manifest:manifest/>');
  return readOpenDocument(
    file,
    new Map([
      ['content.xml', Buffer.from(xml)],
      ['META-INF/manifest.xml', manifest],
    ]),
  );
}

function prepared(file: string, content: string): string {
  if (!content.includes('<office:spreadsheet')) throw wrongKind(file, 'open-text');
  refuseRepeatedCells(file, content);
  return spellOutCells(content.replace(CONDITION, '').replace(CALCULATED, ''));
}

/** What is hidden, which SheetJS does not report. */
function visibilityOf(content: string): Pick<InputSheet, 'isHidden' | 'hasHiddenRows'>[] {
  const hiding =
    /<style:style style:name="([^"]+)"[^>]*>\s*<style:table-properties [^>]*table:display="false"/g;
  const hiddenStyles = [...content.matchAll(hiding)].map(([, name]) => name);
  return content
    .split('<table:table ')
    .slice(1)
    .map((table) => ({
      isHidden: hiddenStyles.includes(/^[^>]*table:style-name="([^"]+)"/.exec(table)?.[1]),
      hasHiddenRows: /<table:table-row [^>]*visibility="(collapse|filter)"/.test(table),
    }));
}

/** One short tag can stand for a million equal rows. */
function refuseRepeatedCells(file: string, content: string): void {
  let cells = 0;
  let rowRepeats = 1;
  for (const [tag, name] of content.matchAll(/<table:table-(row|cell)[ >][^<]*/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (name === 'row') rowRepeats = repeats;
    else if (!tag.trimEnd().endsWith('/>') || tag.includes('value-type')) cells += repeats * rowRepeats;
    if (cells > MAX_WORKBOOK_CELLS) throw tooMany(file, MAX_WORKBOOK_CELLS, 'cell');
  }
}
