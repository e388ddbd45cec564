import { headingOf, UserError } from '@planfront/review';
import { textOf } from './grid';
import type { BookSource } from './open/open-book';
import type { TableOptions, TableReading } from './types';

export function readTable(file: string, source: BookSource, { protocol }: TableOptions): TableReading {
  const { format, sheets } = source();
  const [first = [], ...rows] = sheets[0]!.rows;
  const headings = first.map(textOf);
  const columns = protocol.variables.map((variable) => {
    const column = headings.findIndex((text) => [variable.key, headingOf(variable)].includes(text));
    if (column < 0) throw new UserError('no-table', `${file} has no column "${headingOf(variable)}".`);
    return [variable.key, column] as const;
  });
  const plans = rows
    .map((row, index) => ({
      id: textOf(row[0]),
      values: Object.fromEntries(columns.map(([key, at]) => [key, Number(textOf(row[at]) || NaN)])),
      source: { file, row: index + 2 },
    }))
    .filter(({ id }) => id !== '');
  const bad = plans.find(({ values }) => Object.values(values).some(Number.isNaN));
  if (bad) throw new UserError('no-table', `${file}, row ${bad.source.row}: a value is not a number.`);
  const rest = { preview: [], fields: [], questions: [], skipped: [], notices: [], betterProtocol: null };
  return { file, format, sheets: [], sheet: null, signature: headings.join('|'), headings, plans, ...rest };
}
