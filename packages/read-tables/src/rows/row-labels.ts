import type { Protocol } from '@planfront/cohort';
import { textOf, type Row } from '../grid';
import type { Column } from '../headings/column';
import { isNameOf } from '../headings/match-variable';
import { meaningOf, withoutLimit } from '../headings/meaning';
import { parseNumber, rounded } from '../values/number';

const DOSE_AT_VOLUME = /^dose[ _]?at[ _]?(absolute|relative)?[ _]?volume$/i;
const VOLUME_AT_DOSE = /^(absolute|relative)?[ _]?volume[ _]?at[ _]?dose$/i;

export function needsParameter(metric: string): boolean {
  return DOSE_AT_VOLUME.test(metric) || VOLUME_AT_DOSE.test(metric);
}

/** Each row's metric. A name and its parameter in two columns, as "DoseAtVolume" and 0.95, make one: "D95%". */
export function metricsOf(rows: readonly Row[], columns: readonly Column[]): string[] {
  const texts = rows.map((row) => columns.map(({ index }) => withoutLimit(textOf(row[index]))));
  const isRelative = (name: string): boolean => DOSE_AT_VOLUME.test(name) && !/absolute/i.test(name);
  const areFractions = texts.every(
    ([name = '', parameter = '']) => !isRelative(name) || !((parseNumber(parameter)?.value ?? 0) > 1),
  );
  return texts.map(([name = '', ...rest]) => {
    const parsed = parseNumber(rest[0] ?? '');
    if (parsed?.suffix !== '') return [name, ...rest].join(' ');
    const { value } = parsed;
    if (isRelative(name)) return `D${areFractions ? rounded(100 * value) : value}%`;
    if (DOSE_AT_VOLUME.test(name)) return `D${value}cc`;
    // No dose level is above 200 Gy, so such a number is in cGy.
    if (VOLUME_AT_DOSE.test(name))
      return `V${value > 200 ? rounded(value / 100) : value}Gy${/absolute/i.test(name) ? ' (cc)' : ''}`;
    // A metric that takes no parameter, such as the mean, is often written with 0.
    return value === 0 ? name : [name, ...rest].join(' ');
  });
}

/**
 * Gives one name to a structure that the rows call by several of the protocol's names for it. If any plan
 * has two of those names they may be different structures, so they stay apart and the user is asked.
 */
export function unifyStructures(
  names: readonly string[],
  planKeys: readonly string[],
  protocol: Protocol,
): string[] {
  const distinct = [...new Set(names)];
  const unified = new Map<string, string>();
  for (const structure of new Set(protocol.variables.flatMap((variable) => variable.structure ?? []))) {
    const spellings = new Set(distinct.filter((name) => isNameOf(structure, meaningOf(name), protocol)));
    if (spellings.size < 2) continue;
    const byPlan = new Map<string | undefined, string>();
    const isOneEach = names.every((name, at) => {
      if (!spellings.has(name)) return true;
      if (!byPlan.has(planKeys[at])) byPlan.set(planKeys[at], name);
      return byPlan.get(planKeys[at]) === name;
    });
    if (isOneEach) for (const name of spellings) unified.set(name, structure);
  }
  return names.map((name) => unified.get(name) ?? name);
}
