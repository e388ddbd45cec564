import type { Finding } from '../finding';
import { grayPer } from './units';
import { BUILT_IN_PROTOCOLS } from './built-in';
import type { Protocol, Variable } from './schema';
import { quantityOf } from './roles';

export function isPlausible(value: number, { plausible, unit }: Variable): boolean {
  if (plausible) return value >= plausible.min && value <= plausible.max;
  return value >= 0 || (grayPer(unit) === null && unit !== '%');
}

/** Why a value, in the variable's unit, cannot be used, with the likely cause; null if it can. */
export function whyImplausible(value: number, variable: Variable): Finding | null {
  if (isPlausible(value, variable) && (value >= 0 || variable.role !== 'input')) return null;
  // As short as it can be without looking plausible: 45.36, but 62.9996 beside a limit of 63.
  const short = [4, 8]
    .map((digits) => Number(value.toPrecision(digits)))
    .find((each) => !isPlausible(each, variable));
  const stated = { quantity: quantityOf(variable), value: short ?? value };
  if (value < 0 || !variable.plausible) return { code: 'implausible/negative', ...stated };
  return {
    code: 'implausible/outside',
    ...stated,
    ...variable.plausible,
    cause: likelyCause(value, variable),
  };
}

/** The built-in protocols of the same site that an output would suit, the closest first. */
export function protocolsSuiting(value: number, variable: Variable): Protocol[] {
  const gray = value * (grayPer(variable.unit) ?? NaN);
  const twin = (protocol: Protocol): Variable | undefined =>
    protocol.variables.find(
      ({ label, structure, role }) =>
        role === 'output' && label === variable.label && structure === variable.structure,
    );
  return BUILT_IN_PROTOCOLS.filter((protocol) => twin(protocol) && isPlausible(gray, twin(protocol)!)).sort(
    (a, b) => Math.abs(gray - 0.98 * a.prescription!) - Math.abs(gray - 0.98 * b.prescription!),
  );
}

function likelyCause(value: number, variable: Variable): Finding {
  const gray = grayPer(variable.unit);
  if (value === 0) return { code: 'cause/zero' };
  if (gray === 1 && isPlausible(value / 100, variable) && value > 1000)
    return { code: 'cause/unit', unit: 'cGy' };
  if (gray === 0.01 && isPlausible(value * 100, variable)) return { code: 'cause/unit', unit: 'Gy' };
  const prescription = protocolsSuiting(value, variable)[0]?.prescription;
  if (prescription) return { code: 'cause/prescription', prescription };
  if (gray === 1 && variable.role === 'output' && value >= 88 && value <= 110)
    return { code: 'cause/unit', unit: 'percent' };
  if (variable.metric?.toLowerCase().startsWith('overlap') && value <= 100) return { code: 'cause/overlap' };
  return {
    code: 'cause/unknown',
    mayBeDecimalPoint: [10, 0.1].some((factor) => isPlausible(value * factor, variable)),
  };
}
