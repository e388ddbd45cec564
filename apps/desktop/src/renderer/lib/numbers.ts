import type { Values, Variable } from '@planfront/cohort';
import { formatValue } from '@planfront/present/words';

/** A typed number, with a decimal point or comma. Undefined for a blank, and NaN for anything else. */
export function parseTyped(text: string): number | undefined {
  const trimmed = text.trim().replace(',', '.');
  if (trimmed === '') return undefined;
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(trimmed) ? Number(trimmed) : NaN;
}

/** What a form holds for each variable; NaN where that is not a number. */
export type TypedValues = Record<string, number | undefined>;

/** Null while something typed is not a number. */
export function valuesOf(typed: TypedValues): Values | null {
  const given = Object.entries(typed).filter((entry): entry is [string, number] => entry[1] !== undefined);
  return given.some(([, value]) => Number.isNaN(value)) ? null : Object.fromEntries(given);
}

export function shownValue(values: Values, variable: Variable): string {
  const value = values[variable.key];
  return value === undefined ? '–' : formatValue(value, variable);
}
