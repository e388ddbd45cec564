import type { Protocol, Variable } from './schema';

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
