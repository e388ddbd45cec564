import { whyImplausible } from '../protocol/plausibility';
import { compared, followsExponent } from '../protocol/roles';
import type { Protocol, Variable } from '../protocol/schema';
import type { Plan, Skipped } from './schema';
import type { Finding } from '../finding';

/** Why a protocol cannot assess these values; null if it can. */
export function whyUnusable({ values }: Pick<Plan, 'values'>, protocol: Protocol): Finding | null {
  let hasInput = false;
  for (const variable of protocol.variables) {
    const value = values[variable.key];
    if (value === undefined) {
      if (variable.role === 'environment' || variable.omitted) continue;
      return { code: 'unusable/no-value', label: variable.label };
    }
    const reason = whyImplausible(value, variable);
    if (reason) return reason;
    hasInput ||= variable.role === 'input' && !variable.omitted && (value > 0 || isVolume(variable));
  }
  if (hasInput) return null;
  const labels = compared(protocol, 'input').map(({ label }) => label);
  return { code: 'unusable/all-zero', labels };
}

/** No dose above 70 Gy is a real result, where a dose of 0 is more likely a missing one. */
function isVolume({ unit }: Variable): boolean {
  return unit === '%' || unit === 'cc';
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

export function whyOtherExponent({ geudExponent }: Plan, exponent: number): Finding | null {
  if (geudExponent === undefined || geudExponent === exponent) return null;
  return { code: 'unusable/exponent', own: geudExponent, wanted: exponent };
}

export function setAside({ id, source }: Plan, reason: Skipped['reason']): Skipped {
  return { ...source, file: source?.file ?? 'Typed in', row: source?.row ?? null, id, reason };
}
