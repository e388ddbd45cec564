import { fixed, formatValue, headingOf, VERDICT_LABELS, type Narrator } from '@planfront/present';
import type { Analysis, Judged, ModelResult } from '@planfront/review';
import { table } from './terminal';

/** A plan's verdict, and all that there is to say about it. */
export function planText(result: Judged, narrator: Narrator): string[] {
  const verdict = result.deciding.position === 'unmatched' ? '' : `${VERDICT_LABELS[result.verdict]}. `;
  return [
    `${result.plan.id}: ${verdict}${narrator.reason(result)}`,
    narrator.comparison(result),
    ...[narrator.uncertainty(result), narrator.anatomy(result)].filter((text) => text !== null),
    ...narrator.flags(result).map(({ label, message }) => `${label}: ${message}`),
  ];
}

export function peerTable({ cohort }: Analysis, { peers }: Pick<ModelResult, 'peers'>): string[] {
  if (peers.length === 0) return [];
  const { variables } = cohort.protocol;
  const rows = peers.map(({ id, weight }) => {
    const { values } = cohort.plans.find((plan) => plan.id === id)!;
    return [
      id,
      fixed(weight, 3),
      ...variables.map((variable) =>
        values[variable.key] === undefined ? '-' : formatValue(values[variable.key]!, variable),
      ),
    ];
  });
  return ['', table(['Peer', 'Weight', ...variables.map(headingOf)], rows)];
}
