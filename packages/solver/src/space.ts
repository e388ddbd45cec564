import type { UncertaintyWeights, Unit } from './types';

/** The matrix (X, −Y, −Z), one array for each row. Each column is a point: one reference unit. */
export type Cloud = readonly Float64Array[];

/**
 * The coordinates in which every LP is posed: (x, −y, −z), so that less is better on each axis,
 * centred and scaled per axis, so that tolerances mean the same for fractions and for billions.
 */
export class Space {
  /** The reference set in an order fixed by its values, so that the order given decides no tie. */
  readonly units: readonly Unit[];
  readonly cloud: Cloud;
  readonly inputCount: number;
  readonly outputCount: number;
  readonly dimension: number;
  readonly origin: readonly number[];
  readonly scale: readonly number[];
  /** (w, w, 0): how far a unit moves down each axis for one unit of σ. */
  readonly weights: Float64Array;

  constructor(reference: readonly Unit[], weights: UncertaintyWeights) {
    this.inputCount = weights.inputs.length;
    this.outputCount = weights.outputs.length;
    this.dimension = this.inputCount + this.outputCount + (reference[0]?.environment?.length ?? 0);
    this.units = this.sorted(reference);

    const raw = Array.from({ length: this.dimension }, (_, axis) => this.column(this.units, axis));
    const spreads = raw.map(spread);
    this.origin = spreads.map(({ centre }) => centre);
    this.scale = spreads.map(({ width }) => width);
    this.cloud = raw.map((values, axis) => values.map((value) => this.scaled(value, axis)));

    const weight = [...weights.inputs, ...weights.outputs];
    this.weights = Float64Array.from(this.scale, (scale, axis) => (weight[axis] ?? 0) / scale);
  }

  sorted(units: readonly Unit[]): Unit[] {
    const columns = Array.from({ length: this.dimension }, (_, axis) => this.column(units, axis));
    const order = units.map((_, index) => index);
    order.sort((a, b) => {
      for (const values of columns) if (values[a] !== values[b]) return values[a]! < values[b]! ? -1 : 1;
      return units[a]!.id < units[b]!.id ? -1 : Number(units[a]!.id > units[b]!.id);
    });
    return order.map((index) => units[index]!);
  }

  /** (x, −y, −z). */
  point(unit: Unit): number[] {
    const point: number[] = [];
    for (let axis = 0; axis < this.dimension; axis++)
      point.push(this.scaled(this.oriented(unit, axis), axis));
    return point;
  }

  /** (x − σw, 0, 0). It is a direction, so it is scaled but not centred. */
  inputs(unit: Unit, sigma = 0): number[] {
    return this.scale.map((scale, axis) =>
      axis < this.inputCount ? unit.inputs[axis]! / scale - sigma * this.weights[axis]! : 0,
    );
  }

  private scaled(value: number, axis: number): number {
    return (value - this.origin[axis]!) / this.scale[axis]!;
  }

  private column(units: readonly Unit[], axis: number): Float64Array {
    const values = new Float64Array(units.length);
    units.forEach((unit, index) => (values[index] = this.oriented(unit, axis)));
    return values;
  }

  private oriented(unit: Unit, axis: number): number {
    if (axis < this.inputCount) return unit.inputs[axis]!;
    const output = axis - this.inputCount;
    return -(output < this.outputCount
      ? unit.outputs[output]!
      : unit.environment![output - this.outputCount]!);
  }
}

const SAMPLE_SIZE = 1024;

/**
 * An axis is centred on its median and scaled by the median distance from it. Scaling by the range would let a few huge
 * values squeeze all others to zero. The width has two floors: one keeps such huge values within the solver's reach,
 * and the other keeps rounding noise from being magnified where nearly all values are equal.
 */
function spread(values: Float64Array): { centre: number; width: number } {
  const stride = Math.ceil(values.length / SAMPLE_SIZE);
  const sample = values.filter((_, index) => index % stride === 0).sort();
  const centre = sample[sample.length >> 1]!;
  const distances = sample.map((value) => Math.abs(value - centre)).sort();
  const farthest = values.reduce((most, value) => Math.max(most, Math.abs(value - centre)), 0);
  const width = Math.max(distances[distances.length >> 1]!, farthest * 1e-4, Math.abs(centre) * 1e-3);
  return { centre, width: width || 1 };
}
