import type { Quantity } from './findings';
import type { Protocol, Variable } from './schema';
import { grayPer } from './units';

/** The variables of one role that take part in the comparison. */
export function compared(protocol: Protocol, role: Variable['role']): Variable[] {
  return protocol.variables.filter((variable) => variable.role === role && !variable.omitted);
}

/** The input that lists and sentences speak of: the rectum's gEUD in the paper. */
export function mainInput(protocol: Protocol): Variable {
  return compared(protocol, 'input')[0]!;
}

/** How much of a variable's unit makes one point of the normalised scale. */
export function perPoint({ reference }: Variable): number {
  return reference === undefined ? 1 : reference / 100;
}

/** Whether the variable is a gEUD that takes the protocol's exponent. */
export function followsExponent({ metric }: Variable): boolean {
  return metric?.toLowerCase() === 'geud';
}

/** The part of a variable that a finding carries. */
export function quantityOf({ label, unit }: Variable): Quantity {
  return { label, unit };
}

/** The targets and their prescriptions in Gy. By default, the first output's structure at the protocol's prescription. */
export function targetsOf({ targets, variables, prescription }: Protocol): Readonly<Record<string, number>> {
  const structure = variables.find(({ role }) => role === 'output')?.structure;
  return targets ?? (structure && prescription ? { [structure]: prescription } : {});
}

/** How far above the usual an input must be to matter. By default 1 Gy, 2 % of a volume, or 1 cc. */
export function minExcessOf({ minExcess, unit }: Pick<Variable, 'minExcess' | 'unit'>): number {
  const gray = grayPer(unit);
  return minExcess ?? (gray ? 1 / gray : unit === '%' ? 2 : unit === 'cc' ? 1 : 0);
}

/** Half the width of the usual range of a protocol with one input, in standard deviations. */
export function usualRangeOf({ thresholds }: Protocol): number {
  return thresholds.usualRange ?? 2;
}
