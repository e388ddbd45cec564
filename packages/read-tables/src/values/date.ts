import { textOf, type Cell } from '../grid';

export type DateOrder = 'dmy' | 'mdy';

/** The ISO date under each order; null where the cell is no date in that order. */
export type DateReadings = Readonly<Record<DateOrder, string | null>>;

const MONTHS = [
  /^(jan|ene|gen)/,
  /^(feb|fev)/,
  /^(mar|maa|mrt|mrz|maer)/,
  /^(apr|avr|abr)/,
  /^(may|mai|mei|mag)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aou|ago)/,
  /^(sep|set)/,
  /^(oct|okt|ott)/,
  /^nov/,
  /^(dec|dez|dic)/,
];
const TIME =
  /(?:[t,\s]+|\s+at\s+)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([ap]\.?m\.?)?\s*(z|utc|gmt|[+-]\d\d:?\d\d)?$/;
const DAYS_TO_1970 = 25_569;

export function readDate(cell: Cell): DateReadings {
  if (typeof cell === 'object' && cell.kind === 'moved') return either(null);
  if (typeof cell === 'object' && cell.kind === 'formatted' && cell.style === 'date') {
    return cell.isoDate ? readDate(cell.isoDate) : either(null);
  }
  const text = textOf(cell).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(TIME, '');
  const yearFirst = /^(\d{4})([-/.]?)(\d\d|(?<=\D)\d)\2(\d\d?)$/.exec(text);
  if (yearFirst) return either(isoDate(yearFirst[1]!, yearFirst[3]!, yearFirst[4]!));
  const [, first, second, year] = /^(\d\d?)[-/. ] ?(\d\d?)[-/. ] ?(\d{4}|\d\d)$/.exec(text) ?? [];
  if (year) return { dmy: isoDate(year, second!, first!), mdy: isoDate(year, first!, second!) };
  // A date that has lost its format shows as the days since 1900.
  if (/^[345]\d{4}([.,]\d+)?$/.test(text)) {
    return either(new Date((parseInt(text) - DAYS_TO_1970) * 86_400_000).toISOString().slice(0, 10));
  }
  return either(readNamedMonth(text));
}

function readNamedMonth(text: string): string | null {
  // The last, since a weekday such as "mardi" comes before the month.
  const month = (text.match(/\p{L}{3,}/gu) ?? [])
    .map((word) => MONTHS.findIndex((pattern) => pattern.test(word)) + 1)
    .findLast((number) => number > 0);
  const [first, second, ...rest] = text.match(/\d+/g) ?? [];
  if (!month || !first || !second || rest.length > 0) return null;
  return first.length === 4 ? isoDate(first, String(month), second) : isoDate(second, String(month), first);
}

function isoDate(year: string, month: string, day: string): string | null {
  const full = year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : Number(year);
  const date = new Date(Date.UTC(full, Number(month) - 1, Number(day)));
  const isReal = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return isReal && full >= 1970 && full <= 2100 ? date.toISOString().slice(0, 10) : null;
}

function either(date: string | null): DateReadings {
  return { dmy: date, mdy: date };
}
