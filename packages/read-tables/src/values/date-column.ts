import { cellText } from '@planfront/cohort';
import type { HeadedRows, ReadingContext } from '../context';
import { isBlank, textOf } from '../grid';
import type { Column } from '../headings/column';
import { readDate, type DateOrder, type DateReadings } from './date';

/** For each row: the ISO date, undefined where the cell is blank, and null where it holds no date. */
export function readDates(
  context: ReadingContext,
  { rows }: HeadedRows,
  column: Column | null,
): (string | null | undefined)[] {
  if (!column) return [];
  const known = new Map<unknown, DateReadings>();
  const readings = rows.map((row) => {
    const cell = row[column.index];
    if (isBlank(cell)) return undefined;
    const key = typeof cell === 'object' && cell.kind === 'formatted' ? `${cell.style}${cell.value}` : cell;
    return known.get(key) ?? known.set(key, readDate(cell)).get(key);
  });
  const all = [...known.values()];
  const proves = (order: DateOrder, other: DateOrder): boolean =>
    all.some((date) => date[order] && !date[other]);
  const [isDayFirst, isMonthFirst] = [proves('dmy', 'mdy'), proves('mdy', 'dmy')];
  const proven = isDayFirst === isMonthFirst ? undefined : isDayFirst ? 'dmy' : 'mdy';
  const headed = /dd.mm.(yy|aa)|tt.mm.jj|jj.mm.aa/i.test(column.text)
    ? 'dmy'
    : /mm.dd.yy/i.test(column.text)
      ? 'mdy'
      : undefined;
  const order = context.choices.dateOrder ?? proven ?? headed ?? context.recalled.dateOrder;
  const unclear = order ? -1 : readings.findIndex((date) => date?.dmy && date.mdy && date.dmy !== date.mdy);
  if (unclear >= 0 && !context.questions.some(({ choice }) => choice === 'dateOrder')) {
    const { dmy, mdy } = readings[unclear] as Record<DateOrder, string>;
    context.questions.push({
      choice: 'dateOrder',
      text: {
        code: 'ask/date-order',
        heading: cellText(column.heading),
        written: cellText(textOf(rows[unclear]?.[column.index])),
        dmy,
        mdy,
      },
      options: [
        { value: 'dmy', label: { code: 'option/date-order', order: 'dmy', date: dmy } },
        { value: 'mdy', label: { code: 'option/date-order', order: 'mdy', date: mdy } },
      ],
    });
  }
  return readings.map((date) => date && (order ? date[order] : (date.dmy ?? date.mdy)));
}
