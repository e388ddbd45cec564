import type { Sheet } from '../grid';
import { MAX_WORKBOOK_CELLS, tooMany } from '../limits';
import { passwordProtected, wrongKind } from './refusals';

/** SheetJS ignores these conditions of a number format, and complains of each on the console. */
const CONDITION = /<style:map style:condition="value\(\)(?!&gt;=0")[^>]*>/g;

/** A formula whose result is shown. SheetJS would take one that gives empty text for one without a value. */
const CALCULATED = / table:formula="[^"]*"(?=[^<]*><text:p)/g;

/** Checks the parts and readies them for SheetJS. Returns what is hidden, which SheetJS does not report. */
export function prepareOpenDocument(
  file: string,
  parts: Map<string, Buffer>,
): Pick<Sheet, 'isHidden' | 'hasHiddenRows'>[] {
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) throw passwordProtected(file);
  const content = parts.get('content.xml')!.toString('latin1');
  if (!content.includes('<office:spreadsheet')) throw wrongKind(file, 'a text document or a presentation');
  refuseRepeatedCells(file, content);
  const styles = parts.get('styles.xml')?.toString('latin1');
  if (styles) parts.set('styles.xml', Buffer.from(styles.replace(CONDITION, ''), 'latin1'));
  parts.set('content.xml', Buffer.from(content.replace(CONDITION, '').replace(CALCULATED, ''), 'latin1'));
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
