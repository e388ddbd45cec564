import { checkProtocol, DEFAULT_PROTOCOL, UserError, type Protocol } from '@planfront/cohort';
import { say, worded, wordNotice } from '@planfront/present';
import { utils, write, type BookType, type CellObject } from 'xlsx';
import { openTable } from '..';
import type { TableOptions } from '../types';

type TableReading = Awaited<ReturnType<typeof read>>;

export const HEADINGS = 'Plan ID,Rectum gEUD (Gy),Prostate D95 (Gy),Overlap (%)';
export const ROWS = ['A1,61.25,71.35,11.4', 'A2,56.48,70.62,4.5', 'A3,63.07,72.81,17.2'];
export const SIX = [...ROWS, 'A4,59.14,71.92,7.7', 'A5,62.36,70.48,13.1', 'A6,60.83,72.27,9.6'];

/** What `ROWS` hold, as `valuesOf` gives it. */
export const VALUES = [
  ['A1', 61.25, 71.35, 11.4],
  ['A2', 56.48, 70.62, 4.5],
  ['A3', 63.07, 72.81, 17.2],
];

export function lines(...rows: string[]): string {
  return `${rows.join('\n')}\n`;
}

/** The reading as the user sees it, with its findings in words. */
export async function read(content: string | Uint8Array, options: Partial<TableOptions> = {}) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const { extras, ...reading } = (await openTable('plans', bytes)).read({
    protocol: DEFAULT_PROTOCOL,
    ...options,
  });
  return { ...worded(reading), notices: reading.notices.map(wordNotice) };
}

export function valuesOf({ plans }: TableReading): (string | number)[][] {
  return plans.map(({ id, values }) => [id, ...Object.values(values)]);
}

/** The questions, as `choice` or `choice:key`. */
export function asked({ questions }: TableReading): string[] {
  return questions.map(({ choice, key }) => (key ? `${choice}:${key}` : choice));
}

export function noticed({ notices }: TableReading): string[] {
  return notices.map(({ code }) => code);
}

export async function refusal(
  content: string | Uint8Array,
  options: Partial<TableOptions> = {},
): Promise<{ code: string; message: string }> {
  try {
    await read(content, options);
  } catch (error) {
    if (error instanceof UserError) return { code: error.code, message: say(error.finding) };
    throw error;
  }
  throw new Error('The file was read.');
}

export function protocolWith(variables: readonly object[], rest: object = {}): Protocol {
  return checkProtocol({ name: 'Test', maxUncertainty: 3, variables, ...rest }, 'test');
}

export type FixtureCell = string | number | null | CellObject;

export interface FixtureSheet {
  readonly rows: readonly (readonly FixtureCell[])[];
  readonly merges?: readonly string[];
  readonly hiddenRows?: readonly number[];
  readonly isHidden?: boolean;
}

export function formatted(value: number, format: string): CellObject {
  return { t: 'n', v: value, z: format };
}

export function cellsOf(...rows: string[]): FixtureCell[][] {
  return rows.map((row) =>
    row.split(',').map((text) => (text === '' ? null : /^[\d.]+$/.test(text) ? Number(text) : text)),
  );
}

export function workbook(
  sheets: Readonly<Record<string, FixtureSheet>>,
  bookType: BookType = 'xlsx',
): Uint8Array {
  const book = utils.book_new();
  Object.entries(sheets).forEach(([name, { rows, merges = [], hiddenRows = [], isHidden }], index) => {
    const sheet = utils.aoa_to_sheet(rows.map((row) => [...row]));
    sheet['!merges'] = merges.map(utils.decode_range);
    sheet['!rows'] = rows.map((_, at) => (hiddenRows.includes(at + 1) ? { hidden: true } : {}));
    utils.book_append_sheet(book, sheet, name);
    if (isHidden) utils.book_set_sheet_visibility(book, index, 1);
  });
  return new Uint8Array(write(book, { type: 'buffer', bookType }) as Buffer);
}
