import { InvalidProblemError } from '../errors';
import { ROUNDING } from '../tolerance';
import type { Facet, UncertaintyWeights, Unit } from '../types';

/**
 * Theorem 5: with one input and one output, the facet that gives σ* can be picked without trying any.
 * Uncertainty moves a unit along a line of constant x + y (weighted, if the weights differ),
 * so the answer is the facet whose two corners have that sum on either side of the unit's.
 *
 * The tests use it as an oracle for the program that gives σ*. `facets` must be all of the frontier's.
 */
export function chooseFacetDirectly(
  unit: Unit,
  facets: readonly Facet[],
  weights: UncertaintyWeights = { inputs: [1], outputs: [1] },
): Facet {
  if (unit.inputs.length !== 1 || unit.outputs.length !== 1 || unit.environment?.length) {
    throw new InvalidProblemError('The direct choice needs one input, one output and no environment.');
  }
  const sum = (x: number, y: number): number => weights.outputs[0]! * x + weights.inputs[0]! * y;
  const own = sum(unit.inputs[0]!, unit.outputs[0]!);
  const steepestFirst = facets.toSorted((a, b) => angle(a) - angle(b));
  const chosen = steepestFirst.find((facet, index) => {
    const next = steepestFirst[index + 1];
    // At a corner the steeper facet wins, whatever the rounding: the other may be one that uncertainty does not move.
    return !next || own <= sum(...corner(facet, next)) + ROUNDING * Math.abs(own);
  });
  if (!chosen) throw new InvalidProblemError('There are no facets to choose from.');
  return chosen;
}

function angle(facet: Facet): number {
  return Math.atan2(0 - facet.outputs[0]!, facet.inputs[0]!);
}

function corner(first: Facet, second: Facet): [x: number, y: number] {
  const [a, b, c, d] = [first.inputs[0]!, first.outputs[0]!, second.inputs[0]!, second.outputs[0]!];
  const determinant = a * d - b * c;
  return [
    (first.offset * d - b * second.offset) / determinant,
    (a * second.offset - first.offset * c) / determinant,
  ];
}
