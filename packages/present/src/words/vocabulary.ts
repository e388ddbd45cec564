import { compared, grayPer, mainInput, type Decision, type Protocol, type Variable } from '@planfront/cohort';
import type { Flag, Judged, ModelResult, PlanResult, Verdict } from '@planfront/review';
import { inSentence, listOf } from './format';

export const VERDICT_LABELS: Readonly<Record<Verdict, string>> = {
  replan: 'Replan',
  review: 'Review',
  none: 'No action',
};

/** Where lists put a plan: by its verdict, unless that would mislead. */
export type Group = Verdict | 'unassessed' | 'superseded';

export const GROUP_LABELS: Readonly<Record<Group, string>> = {
  ...VERDICT_LABELS,
  unassessed: 'Not assessed',
  superseded: 'Replanned',
};

export function groupOf(result: Judged | PlanResult): Group {
  if ('supersededBy' in result && result.supersededBy !== null) return 'superseded';
  return groupInModel(result.verdict, result.deciding);
}

export function groupInModel(verdict: Verdict, { position }: Pick<ModelResult, 'position'>): Group {
  return position === 'unmatched' ? 'unassessed' : verdict;
}

export const FLAG_LABELS: Readonly<Record<Flag, string>> = {
  unmatched: 'No comparable plan',
  'suspect-benchmark': 'Unusually good',
  'under-covered': 'Under-covered',
};

export const DECISION_LABELS: Readonly<Record<Decision['choice'], string>> = {
  replan: 'Replan',
  accept: 'Accept',
  undecided: 'Undecided',
};

/** The words in which one protocol's results are told. */
export interface Vocabulary {
  readonly input: Variable;
  /** "at the rectum", to follow an amount. */
  readonly place: string;
  /** "Gy to gain". */
  readonly gainHeading: string;
  /** "coverage"; null if no output is compared. */
  readonly coverage: string | null;
  /** "overlap"; null if no environment variable is. */
  readonly anatomy: string | null;
}

export function vocabulary(protocol: Protocol): Vocabulary {
  const input = mainInput(protocol);
  const outputs = compared(protocol, 'output');
  const names = (variables: readonly Variable[]): string | null =>
    listOf(variables.map(({ label }) => inSentence(label))) || null;
  return {
    input,
    place: placeOf(input, protocol),
    gainHeading: gainHeadingOf(input),
    coverage: outputs.length > 0 && outputs.every(({ unit }) => grayPer(unit)) ? 'coverage' : names(outputs),
    anatomy: names(compared(protocol, 'environment')),
  };
}

export function gainHeadingOf({ unit }: Pick<Variable, 'unit'>): string {
  return unit ? `${unit} to gain` : 'Room to gain';
}

/** The structure says enough, unless another input lies in it too. */
export function placeOf(input: Variable, protocol: Protocol): string {
  const isAlone =
    compared(protocol, 'input').filter(({ structure }) => structure === input.structure).length === 1;
  return input.structure && isAlone
    ? `at the ${inSentence(input.structure)}`
    : `in ${inSentence(input.label)}`;
}
