import type { HeadedRows, ReadingContext } from '../context';
import { filledCells, textOf, type Row } from '../grid';
import type { Column } from '../headings/column';
import { isRemark, summaryKindOf } from './labels';

/** Among codes such a word labels a statistic. Among other words it names a plan. */
const SUPERLATIVE = /^(best|worst|lowest|highest|optimal|acceptable|preferred)$/i;

/** Tells, by its index, whether a row holds statistics. Our own export has no such rows. */
export function testForStatistics(
  { isOwnExport }: ReadingContext,
  { rows, columns }: HeadedRows,
  id: Column | null,
): (at: number) => 'summary' | 'doubtful' | null {
  const first = columns.find(({ isPersonal }) => !isPersonal)?.index ?? 0;
  const ids = id ? rows.slice(0, 200).map((row) => textOf(row[id.index])) : [];
  const areIdsWords = 2 * ids.filter((text) => /^\p{L}{3,}$/u.test(text)).length >= ids.length;
  const kindAt = (at: number): ReturnType<typeof summaryKindOf> => {
    const row = rows[at];
    if (!row || isOwnExport) return null;
    const own = id ? textOf(row[id.index]) : '';
    if (own === '') return summaryKindOf(textOf(id ? filledCells(row)[0] : row[first]));
    if (areIdsWords && SUPERLATIVE.test(own)) return null;
    const isLabelled = first < id!.index && summaryKindOf(textOf(row[first])) === 'summary';
    return summaryKindOf(own) ?? (isLabelled ? 'partly' : null);
  };
  return (at) => {
    const kind = kindAt(at);
    if (kind === null || kind === 'summary') return kind;
    let [from, to] = [at, at];
    while (kindAt(from - 1) === 'short' && at - from < 8) from--;
    while (kindAt(to + 1) === 'short' && to - at < 8) to++;
    const isAmongOthers = kindAt(from - 1) === 'summary' || kindAt(to + 1) === 'summary';
    // Above a Mean row, "SD" may still be the last plan.
    const isSure = kindAt(from - 1) === 'summary' || (to > from && (isAmongOthers || to === rows.length - 1));
    return kind === 'short' && isSure ? 'summary' : 'doubtful';
  };
}

/** Tells whether a row without values is a remark or a rule, and not a plan whose values are missing. */
export function testForRemark(
  { rows }: HeadedRows,
  id: Column | null,
  hasValues: (row: Row) => boolean,
): (row: Row) => boolean {
  const sample = rows.slice(0, 200);
  const plans = sample.some(hasValues)
    ? sample.filter(hasValues)
    : sample.filter((row) => filledCells(row).length > 1);
  const wordsInId = Math.max(1, ...plans.map((row) => (id ? textOf(row[id.index]).split(/\s+/).length : 1)));
  return (row) => {
    const filled = filledCells(row).map(textOf);
    if (filled.every((text) => /^([-=_:+|\s]*|```\w*)$/.test(text))) return true;
    const own = id ? textOf(row[id.index]) : '';
    if (own === '') return filled.length === 1 || isRemark(filled[0]!, 2);
    return (
      isRemark(own, wordsInId) &&
      (filled.length <= 2 || /^\W/.test(own) || own.split(' ').length > wordsInId + 1)
    );
  };
}
