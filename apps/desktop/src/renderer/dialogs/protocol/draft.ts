import type { Protocol, Variable } from '@planfront/cohort';
import { grayPer } from '@planfront/present/words';
import { plain } from '@planfront/service/client';

/** A protocol as a form holds it: any number may be blank, and lists are text. */
export interface Draft extends Omit<
  Protocol,
  'variables' | 'structures' | 'maxUncertainty' | 'geudExponent' | 'thresholds'
> {
  maxUncertainty?: number;
  geudExponent?: number;
  thresholds: Partial<Protocol['thresholds']>;
  variables: DraftVariable[];
  structures: Record<string, string>;
}

export interface DraftVariable extends Omit<Variable, 'plausible' | 'uncertaintyWeight'> {
  uncertaintyWeight?: number;
  plausible: { min?: number; max?: number };
}

export function draftOf(protocol: Protocol): Draft {
  const { variables, structures, ...rest } = plain(protocol);
  return {
    ...rest,
    variables: variables.map((variable) => ({ ...variable, plausible: variable.plausible ?? {} })),
    structures: Object.fromEntries(
      Object.entries(structures).map(([structure, names]) => [structure, names.join(', ')]),
    ),
  };
}

export function blankVariable(): DraftVariable {
  return { key: '', label: '', role: 'input', unit: 'Gy', uncertaintyWeight: 1, plausible: {} };
}

/** The structures that the variables measure, or measure overlap with. */
export function structuresOf({ variables }: Draft): string[] {
  const names = variables.flatMap(({ structure, metric }) => [
    structure,
    /^Overlap\((.+)\)$/i.exec(metric ?? '')?.[1],
  ]);
  return [...new Set(names.flatMap((name) => name?.trim() || []))];
}

/** What the service is asked to check. A new variable takes its key from its name: "Bladder gEUD" gives `bladderGeud`. */
export function protocolOf(draft: Draft): unknown {
  const keyOf = (label: string): string =>
    (label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [])
      .map((word, index) => (index ? word[0]!.toUpperCase() + word.slice(1) : word))
      .join('');
  const namesOf = (text = ''): string[] => text.split(',').flatMap((name) => name.trim() || []);
  return {
    ...draft,
    description: draft.description?.trim() || undefined,
    variables: draft.variables.map(({ plausible, ...variable }) => ({
      ...variable,
      key: variable.key || keyOf(variable.label),
      unit: variable.unit?.trim() || undefined,
      structure: variable.structure?.trim() || undefined,
      metric: variable.metric?.trim() || undefined,
      omitted: variable.omitted || undefined,
      plausible: plausible.min === undefined && plausible.max === undefined ? undefined : plausible,
    })),
    structures: Object.fromEntries(
      structuresOf(draft).map((structure) => [structure, namesOf(draft.structures[structure])]),
    ),
  };
}

/** Every dose in the form times one factor, as the built-in protocols were made. */
export function scaleDoses(draft: Draft, factor: number): void {
  const scaled = (value: number | undefined): number | undefined =>
    value && Number((value * factor).toPrecision(4));
  draft.thresholds.savingGy = scaled(draft.thresholds.savingGy);
  for (const variable of draft.variables.filter(({ unit }) => grayPer(unit))) {
    variable.reference = scaled(variable.reference);
    variable.plausible = { min: scaled(variable.plausible.min), max: scaled(variable.plausible.max) };
  }
}
