import type { Plan, Protocol } from '@planfront/cohort';
import {
  FLAG_LABELS,
  formatQuantity,
  GROUP_LABELS,
  groupOf,
  inSentence,
  vocabulary,
} from '@planfront/present';
import type { Analysis, Judged, PlanResult } from '@planfront/review';

export const DISCLAIMER =
  'Results are relative to this cohort. Planfront is decision support, not a medical device: a qualified person decides on every plan.';

export function verdictLabel(result: Judged): string {
  return GROUP_LABELS[groupOf(result)];
}

/** As the charts name the two models. */
export function modelName(protocol: Protocol, withOverlap: boolean): string {
  return `${withOverlap ? 'Allowing for' : 'Ignoring'} ${vocabulary(protocol).anatomy}`;
}

/** Explains the mark on an uncertainty that is limited by the best output. */
export function daggerNote(protocol: Protocol): string {
  const { coverage, input, gainHeading } = vocabulary(protocol);
  return `† Reflects ${coverage ?? 'other values'} alone, and says nothing about ${inSentence(input.label)}: go by the ${inSentence(gainHeading)}.`;
}

export function corrections({ uncorrected }: Plan, { variables }: Protocol): string[] {
  return variables.flatMap((variable) => {
    const imported = uncorrected?.[variable.key];
    if (imported === undefined) return [];
    if (imported === null) return `${variable.label} typed in; the import gave none`;
    return `${variable.label} corrected; imported as ${formatQuantity(imported, variable)}`;
  });
}

/** What a reader of a plan's row must know besides its figures. */
export function remarks(result: PlanResult, { cohort: { protocol }, hasOverlap }: Analysis): string {
  const { plan, flags, supersededBy, withOverlap } = result;
  return [
    ...flags
      .filter((flag) => flag !== 'unmatched' || groupOf(result) !== 'unassessed')
      .map((flag) => FLAG_LABELS[flag]),
    ...(plan.leftOut === undefined ? [] : ['Left out as a benchmark']),
    ...(hasOverlap && !withOverlap ? [`Assessed without ${vocabulary(protocol).anatomy}`] : []),
    ...corrections(plan, protocol),
    ...(plan.decision?.beforeChange ? ['Decided before its values changed'] : []),
    ...(supersededBy === null ? [] : [`Replanned as ${supersededBy}`]),
    ...(plan.replanOf === undefined ? [] : [`Replan of ${plan.replanOf}`]),
  ].join(' · ');
}
