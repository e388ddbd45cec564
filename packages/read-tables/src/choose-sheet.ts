import { createHash } from 'node:crypto';
import { fileName, quantityOf, sheetName, UserError, type Finding } from '@planfront/cohort';
import { folded, placeOf, type Book } from './grid';
import { findHeader, merit, type Header } from './headings/find-header';
import { isOwnExport } from './own-export';
import { isUnsaved } from './rows/unsaved';
import type { TableOptions, TableQuestion } from './types';

export interface SheetChoice {
  /** While there is a question, that of the first sheet that it offers. */
  readonly header: Header;
  readonly question?: TableQuestion;
  /** The other sheets that may hold plans. */
  readonly unread: readonly string[];
}

export function chooseSheet(
  file: string,
  { sheets }: Book,
  { protocol, choices, recall }: TableOptions,
): SheetChoice {
  const wanted = sheets[0]?.name === null ? undefined : choices?.sheet;
  const chosen =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => wanted !== undefined && folded(name!) === folded(wanted));
  if (wanted !== undefined && !chosen) {
    throw new UserError({
      code: 'no-such-sheet',
      file: fileName(file),
      wanted: sheetName(wanted),
      sheets: sheets.map(({ name }) => sheetName(name ?? '')),
    });
  }
  const headers = (chosen ? [chosen] : sheets).flatMap((sheet) => findHeader(sheet, protocol) ?? []);
  if (headers.length === 0) {
    const place = placeOf(file, chosen);
    if ((chosen ? [chosen] : sheets).some(({ rows }) => rows.some((row) => row.some(isUnsaved))))
      throw new UserError({ code: 'formula-without-value', ...place, cell: null });
    throw new UserError({ code: 'no-table', ...place, example: protocol.variables.map(quantityOf) });
  }
  const own = headers.find(({ sheet, columns }) => sheet.name === 'Plans' && isOwnExport(columns));
  if (own) return { header: own, unread: [] };

  const candidates = likeliest(headers);
  const recalled = candidates.filter(
    (header) => candidates.length > 1 && recall?.(signatureOf(header))?.sheet === header.sheet.name,
  );
  const header = recalled.length === 1 ? recalled[0]! : candidates[0]!;
  if (candidates.length === 1 || recalled.length === 1) {
    const others = headers.filter(
      (other) => other !== header && other.found > 0 && other.hasNumbers && (other.hasId || other.fits),
    );
    return { header, unread: others.map(({ sheet }) => sheet.name!) };
  }
  const names = candidates.map(({ sheet }) => sheet.name!);
  const text: Finding = { code: 'ask/sheet', sheets: names.map(sheetName) };
  return {
    header,
    unread: [],
    question: { choice: 'sheet', text, options: names.map((name) => ({ value: name, label: name })) },
  };
}

/** Each test narrows the field only if some sheet passes it. */
function likeliest(headers: readonly Header[]): readonly Header[] {
  const narrow = (among: readonly Header[], test: (header: Header) => boolean): readonly Header[] =>
    among.some(test) ? among.filter(test) : among;
  const fitting = narrow(
    narrow(headers, ({ fits }) => fits),
    ({ hasNumbers }) => hasNumbers,
  );
  const visible = narrow(
    narrow(fitting, ({ found }) => found > 0),
    ({ sheet }) => !sheet.isHidden,
  );
  const best = Math.max(...visible.map(merit));
  const left = visible[0]!.fits
    ? narrow(visible, ({ hasId }) => hasId)
    : narrow(visible, (header) => merit(header) === best);
  return left[0]!.hasNumbers ? left : left.slice(0, 1);
}

/** Letters outside ASCII are left out, so that it is the same under any 8-bit encoding. */
export function signatureOf({ columns }: Header): string {
  const headings = columns.map(({ text }) => text.replace(/\P{ASCII}+/gu, '?').toLowerCase());
  return createHash('sha256').update(JSON.stringify(headings)).digest('hex').slice(0, 24);
}
