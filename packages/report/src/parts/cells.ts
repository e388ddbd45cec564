import type { Variable } from '@planfront/cohort';
import { fixed, formatScore, formatValue, groupOf, headingOf } from '@planfront/present';
import type { Judged, ModelResult } from '@planfront/review';
import type { Cell, Column } from '../pdf/table';
import { verdictLabel } from '../words/results';

/** For a figure that does not exist. */
export const NONE = '–';

export const RANK_COLUMN: Column = { heading: 'Rank' };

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

export function attainableCell(result: ModelResult | null, variable: Variable): string {
  return valueCell(assessed(result)?.targets[variable.key], variable);
}

export function scoreCell(result: ModelResult | null): string {
  return assessed(result) ? formatScore(result!.score) : NONE;
}

/** The dagger goes in front, so that the digits stay in line. */
export function uncertaintyCell(result: ModelResult | null): string {
  return assessed(result) ? `${result!.ceilingLimited ? '† ' : ''}${fixed(result!.minUncertainty, 2)}` : NONE;
}

/** With the shape that the verdict has on the charts. */
export function verdictCell(result: Judged): Cell {
  const text = verdictLabel(result);
  if (result.verdict === 'none' || groupOf(result) === 'superseded') return text;
  return { text, marker: result.verdict === 'replan' ? 'square' : 'triangle', bold: true };
}
