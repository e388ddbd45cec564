import { unguardCsvText } from '@planfront/cohort';
import { notify, setAside, type Context, type Frame } from '../context';
import { filledCells, isBlank, textOf, type Cell, type Row } from '../grid';
import type { Column } from '../headings/column';
import type { Header } from '../headings/find-header';
import { holdsNumber } from '../values/number';
import { computedRows } from './computed-rows';
import { summaryKindOf } from './labels';
import { noteTeller, summaryTeller } from './not-plans';
import { RepeatedHeadings } from './repeated-heading';
import { lastValueCut, slipChecker } from './row-shape';
import { refuseUnsaved } from './unsaved';

export interface SortedRows extends Frame {
  /** The numbers of the rows of statistics, remarks and repeated headings. */
  readonly passedOver: readonly number[];
}

/** Every row below the heading that has anything in it. */
export function bodyOf({ sheet, columns, bodyStart }: Header): Frame {
  const rows: Row[] = [];
  const rowNumbers: number[] = [];
  for (let at = bodyStart; at < sheet.rows.length; at++) {
    if (sheet.rows[at]!.every(isBlank)) continue;
    rows.push(sheet.rows[at]!);
    rowNumbers.push(at + 1);
  }
  return { columns, rows, rowNumbers };
}

/** Keeps the rows that may be plans. One that may be a plan but cannot be read is set aside, never dropped. */
export function sortRows(
  context: Context,
  header: Header,
  body: Frame,
  id: Column | null,
  valueColumns: readonly number[],
): SortedRows {
  const used = id ? [id.index, ...valueColumns] : valueColumns;
  const headings = new RepeatedHeadings(header, valueColumns);
  const whySlipped = slipChecker(header, body, used);
  const hasValues = (row: Row): boolean => valueColumns.some((index) => holdsNumber(row[index]));
  const kindOf = summaryTeller(context, body, id);
  const isWide = header.layout === 'wide' && !context.isOwnExport;
  const computed = computedRows(body.rows, isWide ? id : null, valueColumns);
  const isNote = noteTeller(body, id, hasValues);
  const idOf = (row: Row): string | null => (id ? idText(context, row[id.index]) : null);
  // In a row whose cells have slipped, what stands under the ID may be part of a name.
  const isIdSafe = (row: Row): boolean =>
    !body.columns.some(
      ({ isPersonal, index }) =>
        isPersonal && (index < (id?.index ?? 0) || row.length <= body.columns.at(-1)!.index),
    );
  const cutRow = findCutRow(context, body, valueColumns);
  const sorted = {
    columns: body.columns,
    rows: [] as Row[],
    rowNumbers: [] as number[],
    passedOver: [] as number[],
  };

  header.sheet.rows.slice(0, header.rows[0] ?? 0).forEach((row, at) => {
    const isPlan = valueColumns.length > 1 && valueColumns.every((index) => holdsNumber(row[index]));
    if (!isPlan || summaryKindOf(textOf(filledCells(row)[0]))) return;
    setAside(
      context,
      at + 1,
      idOf(row),
      'The row stands above the headings. If it is a plan, move it below them.',
    );
  });
  body.rows.forEach((row, at) => {
    const number = body.rowNumbers[at]!;
    const isFilled = hasValues(row);
    const kind = kindOf(at) ?? (computed.has(at) ? 'doubtful' : null);
    if (isFilled) headings.endBlock();
    if (kind === 'summary' || (!isFilled && (headings.take(row, number) || kind !== null || isNote(row)))) {
      sorted.passedOver.push(number);
      return;
    }
    const slip = whySlipped(row);
    const reason =
      number === cutRow
        ? 'The file seems to be cut off in this row. If the row is complete, end it with a line break.'
        : headings.differingRow !== null
          ? `The headings in row ${headings.differingRow} differ from the first ones. Import the rows below them as a file of their own.`
          : kind !== null
            ? 'It looks like a row of statistics or a remark. If it is a plan, give it another ID.'
            : slip;
    if (reason !== null) return setAside(context, number, slip && !isIdSafe(row) ? null : idOf(row), reason);
    if (context.sheet.name !== null) refuseUnsaved(context, row, number, used);
    sorted.rows.push(row);
    sorted.rowNumbers.push(number);
  });
  return sorted;
}

/** An ID, or other text that is kept, exactly as the user sees it. */
export function idText({ isOwnExport, sheet }: Context, cell: Cell): string {
  const text = textOf(cell);
  if (sheet.delimiter === undefined) return text;
  if (isOwnExport) return unguardCsvText(text);
  // The way that CSV writers keep Excel from dropping leading zeros.
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

/** The number of the last row, if the text seems to stop in the middle of it. */
function findCutRow(
  context: Context,
  { rows, rowNumbers }: Frame,
  valueColumns: readonly number[],
): number | null {
  const number = rowNumbers.at(-1)!;
  if (!context.sheet.endsMidLine || number !== context.sheet.rows.length) return null;
  const isShort = rows.length > 1 && rows.slice(-4, -1).every(({ length }) => length > rows.at(-1)!.length);
  const cut = isShort ? 'likely' : lastValueCut(rows, valueColumns);
  if (cut === 'possible') {
    const doubt = `the file stops in row ${number} without a line end, on a value with fewer digits than most.`;
    notify(context, 'last-line', `${doubt} Check that it was not cut off.`);
  }
  return cut === 'likely' ? number : null;
}
