import { whyImplausible } from '../protocol/plausibility';
import { compared, followsExponent } from '../protocol/roles';
import type { Protocol } from '../protocol/schema';
import type { Plan, Skipped } from './schema';

/** Why a protocol cannot assess these values; null if it can. */
export function whyUnusable({ values }: Pick<Plan, 'values'>, protocol: Protocol): string | null {
  let hasInput = false;
  for (const variable of protocol.variables) {
    const value = values[variable.key];
    if (value === undefined) {
      if (variable.role === 'environment' || variable.omitted) continue;
      return `It has no value for ${variable.label}. Import a file that has one, or type it in.`;
    }
    const reason = whyImplausible(value, variable);
    if (reason) return reason;
    hasInput ||= variable.role === 'input' && !variable.omitted && value > 0;
  }
  if (hasInput) return null;
  const labels = compared(protocol, 'input').map(({ label }) => label);
  return `${labels.join(', ')} is 0, which leaves nothing to compare. A zero often stands for a missing value.`;
}

/** The gEUD exponents that the plans are known to have. */
export function knownExponents(plans: readonly Plan[], protocol: Protocol): number[] {
  if (!protocol.variables.some(followsExponent)) return [];
  const exponents = new Set<number>();
  for (const { geudExponent } of plans) if (geudExponent !== undefined) exponents.add(geudExponent);
  return [...exponents];
}

export interface SortedPlans {
  readonly usable: Plan[];
  readonly skipped: Skipped[];
}

export function sortOutPlans(plans: readonly Plan[], protocol: Protocol): SortedPlans {
  const mixesExponents = knownExponents(plans, protocol).length > 1;
  const usable: Plan[] = [];
  const skipped: Skipped[] = [];
  for (const plan of plans) {
    const reason =
      whyUnusable(plan, protocol) ?? (mixesExponents ? whyOtherExponent(plan, protocol.geudExponent) : null);
    if (reason === null) usable.push(plan);
    else skipped.push(setAside(plan, reason));
  }
  return { usable, skipped };
}

export function whyOtherExponent({ geudExponent }: Plan, exponent: number): string | null {
  if (geudExponent === undefined || geudExponent === exponent) return null;
  return (
    `Its gEUD was worked out with a = ${geudExponent}, and cannot be compared with those for a = ${exponent}. ` +
    'Import its DVH, or a gEUD with the same exponent.'
  );
}

export function setAside({ id, source }: Plan, reason: string): Skipped {
  return { ...source, file: source?.file ?? 'Typed in', row: source?.row ?? null, id, reason };
}
