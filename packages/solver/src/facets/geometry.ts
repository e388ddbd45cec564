import { dot } from '../lp/ray';
import type { Facet, UncertaintyWeights, Unit } from '../types';

/** The numerator of (5) and (7) at σ = 0: how far the unit lies behind the facet. */
function gap(unit: Unit, facet: Facet): number {
  const side =
    dot(facet.inputs, unit.inputs) +
    dot(facet.outputs, unit.outputs) +
    dot(facet.environment, unit.environment ?? []);
  return side - facet.offset;
}

/** How fast that gap closes as σ grows. */
function closingRate(facet: Facet, weights: UncertaintyWeights | undefined): number {
  const ones = (values: readonly number[]): number[] => values.map(() => 1);
  const { inputs, outputs } = weights ?? { inputs: ones(facet.inputs), outputs: ones(facet.outputs) };
  return 2 * (dot(facet.inputs, inputs) - dot(facet.outputs, outputs));
}

/**
 * The DEA distance (5), or (8) after the unit and the facet have each moved by σ.
 * Infinite for a facet that no change of inputs reaches.
 */
export function deaDistance(unit: Unit, facet: Facet, sigma = 0, weights?: UncertaintyWeights): number {
  const length = Math.hypot(...facet.inputs);
  return length === 0 ? Infinity : Math.abs(gap(unit, facet) - sigma * closingRate(facet, weights)) / length;
}

/** The inputs of the target point (Definition 11): the nearest on the facet with the unit's outputs. */
export function targetPoint(unit: Unit, facet: Facet): number[] | null {
  const square = dot(facet.inputs, facet.inputs);
  if (square === 0) return null;
  return unit.inputs.map((value, index) => value - (gap(unit, facet) * facet.inputs[index]!) / square);
}

/** The σ at which the unit meets the facet (7). Infinite for a facet that uncertainty does not move. */
export function facetUncertainty(unit: Unit, facet: Facet, weights?: UncertaintyWeights): number {
  const rate = closingRate(facet, weights);
  return rate === 0 ? Infinity : Math.abs(gap(unit, facet)) / rate;
}
