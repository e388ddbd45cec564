import { listOf, withUnit } from '../words/format';
import { grayPer } from '../words/units';
import { BUILT_IN_PROTOCOLS } from './built-in';
import type { Protocol, Variable } from './schema';

export function isPlausible(value: number, { plausible, unit }: Variable): boolean {
  if (plausible) return value >= plausible.min && value <= plausible.max;
  return value >= 0 || (grayPer(unit) === null && unit !== '%');
}

/** Why a value, in the variable's unit, cannot be used, with the likely cause; null if it can. */
export function whyImplausible(value: number, variable: Variable): string | null {
  if (isPlausible(value, variable) && (value >= 0 || variable.role !== 'input')) return null;
  const stated = `${variable.label} is ${withUnit(Number(value.toPrecision(8)), variable)}`;
  if (value < 0) return `${stated}, but it cannot be negative. Check for a stray minus sign.`;
  const { min, max } = variable.plausible!;
  return `${stated}, outside the protocol's ${min} to ${withUnit(max, variable)}. ${likelyCause(value, variable)}`;
}

/** The other built-in protocols that a value would suit, the closest first. */
export function protocolsSuiting(value: number, variable: Variable): Protocol[] {
  const gray = value * (grayPer(variable.unit) ?? NaN);
  const twin = (protocol: Protocol): Variable | undefined =>
    protocol.variables.find(({ key, role }) => key === variable.key && role === 'output');
  return BUILT_IN_PROTOCOLS.filter((protocol) => twin(protocol) && isPlausible(gray, twin(protocol)!)).sort(
    (a, b) => Math.abs(gray - 0.98 * a.prescription!) - Math.abs(gray - 0.98 * b.prescription!),
  );
}

function likelyCause(value: number, variable: Variable): string {
  const gray = grayPer(variable.unit);
  if (value === 0) return 'A zero often stands for a missing value.';
  if (gray === 1 && isPlausible(value / 100, variable) && value > 1000) return 'It looks like cGy.';
  if (gray === 0.01 && isPlausible(value * 100, variable)) return 'It looks like Gy.';
  const [other] = protocolsSuiting(value, variable);
  if (other) return `It looks like a ${other.prescription} Gy plan, which does not fit this protocol.`;
  if (gray === 1 && variable.role === 'output' && value >= 88 && value <= 110) {
    return 'It looks like % of the prescription.';
  }
  if (variable.metric?.toLowerCase().startsWith('overlap') && value <= 100) {
    return 'So much overlap is more often a share of the target, or a volume, than a share of the organ.';
  }
  const slipped = [10, 0.1].some((factor) => isPlausible(value * factor, variable));
  return `Check ${listOf(slipped ? ['the decimal point', 'the unit'] : ['the value', 'its unit'])}.`;
}
