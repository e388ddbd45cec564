import { compared, type Plan, type Variable } from '@planfront/cohort';
import {
  fixed,
  formatValue,
  goalNotes,
  GROUP_LABELS,
  groupOf,
  headingOf,
  wholeShares,
  type Narrator,
} from '@planfront/present';
import { nearestPlans, type Analysis, type Judged, type ModelResult, type Patient } from '@planfront/review';
import { table } from './terminal';

/** A plan's verdict, and all that there is to say about it. */
export function planText(result: Judged, narrator: Narrator): string[] {
  const group = groupOf(result);
  const others = compared(narrator.protocol, 'input').filter(({ key }) => key !== result.input.key);
  return [
    `${result.plan.id}: ${group === 'unassessed' ? '' : `${GROUP_LABELS[group]}. `}${narrator.reason(result)}`,
    ...[result.input, ...others].map((input) => narrator.comparison(result, input)),
    ...[
      narrator.uncertainty(result),
      narrator.anatomy(result),
      narrator.caution(result) ?? narrator.uncertaintyCaution(result),
    ].filter((text) => text !== null),
    ...narrator.flags(result).map(({ label, message }) => `${label}: ${message}`),
    ...goalNotes(result, narrator.protocol).map(
      ({ label, value, limit, isMet }) =>
        `Goal ${isMet ? 'met' : 'missed'}: ${label} is ${value} (${limit}).`,
    ),
  ];
}

export function nearestTable(analysis: Analysis, patient: Patient, input: Variable): string[] {
  const { variables } = analysis.cohort.protocol;
  const rows = nearestPlans(analysis, patient, input).map(({ plan, flags }) => [
    plan.id + (flags.includes('suspect-benchmark') ? ' (may be mistyped)' : ''),
    ...cells(plan, variables),
  ]);
  return rows.length ? ['', table(['Nearest plans', ...variables.map(headingOf)], rows)] : [];
}

export function peerTable({ cohort }: Analysis, { peers }: Pick<ModelResult, 'peers'>): string[] {
  if (peers.length === 0) return [];
  const { variables } = cohort.protocol;
  const thousandths = wholeShares(
    peers.map(({ weight }) => weight),
    1000,
  );
  const rows = peers.map(({ id }, index) => [
    id,
    fixed(thousandths[index]! / 1000, 3),
    ...cells(
      cohort.plans.find((plan) => plan.id === id)!,
      variables,
    ),
  ]);
  return ['', table(['Peer', 'Weight', ...variables.map(headingOf)], rows)];
}

function cells({ values }: Plan, variables: readonly Variable[]): string[] {
  return variables.map((variable) =>
    values[variable.key] === undefined ? '-' : formatValue(values[variable.key]!, variable),
  );
}
