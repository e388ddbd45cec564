import type { Variable } from '@planfront/cohort';
import {
  fixed,
  formatScore,
  formatValue,
  GROUP_LABELS,
  groupOf,
  headingOf,
  MARKERS,
} from '@planfront/present';
import type { Judged, ModelResult } from '@planfront/review';
import type { Cell, Column } from '../pdf/table';
import { SUSPECT_MARK } from '../words/suspects';

/** For a figure that does not exist. */
export const NONE = '–';

export function idColumn(heading = 'Plan', maxLines = 8): Column {
  return { heading, bold: true, wrapAt: 130, isId: true, maxLines };
}

export function figureColumn(heading: string, group?: string): Column {
  return { heading, group, figures: true };
}

export function variableColumn(variable: Variable): Column {
  return figureColumn(headingOf(variable));
}

export function valueCell(value: number | null | undefined, variable: Variable): string {
  return value === undefined || value === null ? NONE : formatValue(value, variable);
}

/** A plan that nothing can be compared with has a perfect score by default, which must not be printed. */
export function assessed(result: ModelResult | null): ModelResult | null {
  return result?.position === 'unmatched' ? null : result;
}

/** The best achieved, marked if it rests on a plan that may be mistyped. */
export function bestCell(
  best: number | null | undefined,
  input: Variable,
  suspects: readonly string[],
): string {
  const text = valueCell(best, input);
  return suspects.length > 0 && text !== NONE ? `${SUSPECT_MARK} ${text}` : text;
}

export function scoreCell(result: ModelResult | null): string {
  return assessed(result) ? formatScore(result!.score) : NONE;
}

/** The dagger goes in front, so that the digits stay in line. */
export function uncertaintyCell(result: ModelResult | null): string {
  return assessed(result) ? `${result!.ceilingLimited ? '† ' : ''}${fixed(result!.minUncertainty, 2)}` : NONE;
}

/** With the shape that the verdict has on the charts. */
export function verdictCell(result: Judged, isStressed = true): Cell {
  const group = groupOf(result);
  const text = GROUP_LABELS[group];
  if (!['replan', 'review', 'under-covered'].includes(group)) return text;
  return { text, marker: MARKERS[group], tone: group, bold: isStressed };
}
