import type { BatchReading, TableQuestion } from '@planfront/import';
import { listOf } from '@planfront/present';

const FLAGS: Readonly<Record<TableQuestion['choice'], string>> = {
  sheet: 'sheet',
  encoding: 'encoding',
  dateOrder: 'date-order',
  decimalMark: 'decimal-mark',
  columns: 'column',
  units: 'unit',
};
const MAX_OFFERED = 8;

/** What the window would ask, each with the flags that answer it. */
export function questionsAsFlags({ tables, exported }: BatchReading): string {
  const offer = (flag: string, key: string | undefined, values: readonly string[]): string[] =>
    values
      .slice(0, MAX_OFFERED)
      .map((value) => `    --${flag} "${key === undefined ? '' : `${key}=`}${value}"`);

  const lines = tables.flatMap(({ file, questions }) =>
    questions.flatMap(({ choice, key, text, options }) => [
      `${text.includes(file) ? '' : `${file}: `}${text} Choose with${options.length > MAX_OFFERED ? ', for example' : ''}:`,
      ...offer(
        FLAGS[choice],
        key,
        options.map(({ value }) => value),
      ),
    ]),
  );
  const open = exported.flatMap((plan) =>
    plan.matches.filter(({ basis }) => basis === 'open').map((match) => ({ plan, match })),
  );
  for (const structure of new Set(open.map(({ match }) => match.structure))) {
    const asked = open.filter(({ match }) => match.structure === structure);
    const names = asked.flatMap(({ plan, match }) =>
      match.suggestions.length ? match.suggestions : plan.structureNames,
    );
    lines.push(
      `It is not clear which structure is the ${structure} in ${listOf(
        asked.map(({ plan }) => `${plan.id} (${plan.file})`),
        3,
      )}. Name it with, for example:`,
      ...offer('structure', structure, [...new Set(names)]),
    );
  }
  return lines.join('\n');
}
