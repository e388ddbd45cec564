import { inSentence, withUnit, type Variable } from '@planfront/cohort';
import type { Context } from '../context';
import type { Column } from '../headings/column';
import { wordingOf } from '../headings/wording';
import type { Scale } from './scale';
import type { UnitEvidence } from './unit-evidence';

/** All that bears on the unit of one column. */
export interface UnitCase {
  readonly variable: Variable;
  readonly column: Column;
  readonly isExact: boolean;
  readonly scale: Scale;
  readonly evidence: UnitEvidence;
  /** Whether values in cc can be converted yet. */
  readonly hasVolume: boolean;
  /** What the doses settled so far have shown about the file. */
  readonly doses: 'absolute' | 'relative' | 'other-prescription' | null;
}

export interface Settled {
  /** For cells that state none; null while it is asked. */
  readonly unit: string | null;
  readonly why: string;
  readonly overridesCells?: boolean;
  readonly isOtherPrescription?: boolean;
}

export function findUnit({ units }: Scale, name: string | undefined): string | undefined {
  const wording = wordingOf(name ?? '');
  return units.find(
    ({ value }) => wording.units.join() === value && wording.words.every((word) => word === 'prescription'),
  )?.value;
}

/** `opening` runs on into "values such as 6062". */
export function askUnit(
  { questions }: Context,
  { variable, scale, evidence }: UnitCase,
  opening: string,
): Settled {
  const { plausible, label, key } = variable;
  const example = evidence.typicalValue(evidence.plain.length > 0 ? evidence.plain : evidence.marked);
  const values = Number.isNaN(example) ? inSentence(label) : `values such as ${example}`;
  const range = plausible
    ? ` The protocol expects ${plausible.min} to ${withUnit(plausible.max, variable)}.`
    : '';
  const text = `${opening} ${values}.${range} Which unit is ${inSentence(label)} in?`;
  questions.push({ choice: 'units', key, text, options: scale.units });
  return { unit: null, why: 'The unit is not clear.' };
}
