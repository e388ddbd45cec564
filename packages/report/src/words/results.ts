import { compared, type Decision, type Plan, type Protocol } from '@planfront/cohort';
import {
  FLAG_LABELS,
  formatDate,
  goalNotes,
  listOf,
  formatQuantity,
  groupOf,
  inSentence,
  vocabulary,
} from '@planfront/present';
import type { Analysis, Judged, PlanResult } from '@planfront/review';
import { SUSPECT_REMARK } from './suspects';

export const DISCLAIMER =
  'Results are relative to this cohort. Planfront is decision support, not a medical device: a qualified person decides on every plan.';

/** A longer note is cut short in a list, and given in full among the decisions. */
const BRIEF_NOTE = 400;

/** As the charts name the two models. */
export function modelName(protocol: Protocol, withOverlap: boolean): string {
  return `${withOverlap ? 'Allowing for' : 'Ignoring'} ${vocabulary(protocol).anatomy}`;
}

/** Explains the mark on an uncertainty that is limited by the best output. */
export function daggerNote(protocol: Protocol): string {
  const { coverage } = vocabulary(protocol);
  const inputs = listOf(compared(protocol, 'input').map(({ label }) => inSentence(label)));
  return `† Reflects ${coverage ?? 'other values'} alone, and says nothing about ${inputs}.`;
}

/** "Planner A, 4 Mar 2026". */
export function whoAndWhen({ by, date }: Decision): string {
  return [by, formatDate(date)].filter(Boolean).join(', ');
}

export function hasLongNote({ note }: Decision): boolean {
  return note.length > BRIEF_NOTE;
}

/** The reason in its author's words. */
export function reasonInBrief(decision: Decision): string {
  const note = decision.note.replace(/\s+/g, ' ').trim();
  if (!hasLongNote(decision)) return note && `“${note}”`;
  const start = [...note].slice(0, BRIEF_NOTE).join('');
  return `“${start.replace(/ \S{0,20}$/, '')} …” (in full under Further decisions)`;
}

export function decidedBy(decision: Decision): string {
  return `${decision.choice === 'undecided' ? 'Noted' : 'Decided'}${decision.by ? ' by' : ''} ${whoAndWhen(decision)}`;
}

export function missedGoals(result: Judged, protocol: Protocol): string[] {
  return goalNotes(result, protocol)
    .filter(({ isMet }) => !isMet)
    .map(({ label, limit, value }) => `${label} is ${value} (goal: ${limit})`);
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
export function remarks(
  result: PlanResult,
  analysis: Analysis,
  goals = missedGoals(result, analysis.cohort.protocol),
): string {
  const {
    cohort: { protocol },
    hasOverlap,
  } = analysis;
  const { plan, supersededBy, withOverlap } = result;
  return [
    ...(result.flags.includes('suspect-benchmark') ? [SUSPECT_REMARK] : []),
    ...(result.flags.includes('under-covered') && groupOf(result) !== 'under-covered'
      ? [FLAG_LABELS['under-covered']]
      : []),
    ...goals,
    ...(plan.leftOut === undefined ? [] : ['Left out as a benchmark']),
    ...(hasOverlap && !withOverlap ? [`Assessed without ${vocabulary(protocol).anatomy}`] : []),
    ...corrections(plan, protocol),
    ...(plan.decision?.beforeChange ? ['Decided before its values changed'] : []),
    ...(supersededBy === null ? [] : [`Replanned as ${supersededBy}`]),
    ...(plan.replanOf === undefined ? [] : [`Replan of ${plan.replanOf}`]),
  ].join(' · ');
}
