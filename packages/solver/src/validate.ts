import { InvalidProblemError } from './errors';
import type { Comparison, UncertaintyWeights, Unit } from './types';

/** Checks a comparison, and returns its weights with the default filled in. */
export function checkComparison({ reference, maxUncertainty, weights }: Comparison): UncertaintyWeights {
  const first = reference[0];
  if (!first) throw new InvalidProblemError('The reference set is empty.');
  for (const unit of reference) checkUnit(unit, first);
  checkSigma(maxUncertainty);
  if (!weights) return { inputs: first.inputs.map(() => 1), outputs: first.outputs.map(() => 1) };

  if (weights.inputs.length !== first.inputs.length || weights.outputs.length !== first.outputs.length) {
    throw new InvalidProblemError('Give one uncertainty weight for each input and each output.');
  }
  const all = [...weights.inputs, ...weights.outputs];
  if (!all.every((weight) => Number.isFinite(weight) && weight >= 0) || !all.some((weight) => weight > 0)) {
    throw new InvalidProblemError('Uncertainty weights must be 0 or more, and at least one must be above 0.');
  }
  return weights;
}

export function checkUnit(unit: Unit, like: Unit): void {
  const { inputs, outputs, environment = [] } = unit;
  if (
    inputs.length !== like.inputs.length ||
    outputs.length !== like.outputs.length ||
    environment.length !== (like.environment?.length ?? 0)
  ) {
    throw new InvalidProblemError(`"${unit.id}" does not have the same variables as "${like.id}".`);
  }
  if (!(
    inputs.every(Number.isFinite) &&
    outputs.every(Number.isFinite) &&
    environment.every(Number.isFinite)
  )) {
    throw new InvalidProblemError(`"${unit.id}" has a value that is not a finite number.`);
  }
  if (inputs.some((value) => value < 0)) {
    throw new InvalidProblemError(`"${unit.id}" has a negative input.`);
  }
}

export function checkSigma(sigma: number): void {
  if (!(Number.isFinite(sigma) && sigma >= 0)) {
    throw new InvalidProblemError(`An amount of uncertainty must be 0 or more, not ${sigma}.`);
  }
}
