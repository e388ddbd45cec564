import { perPoint, type Plan, type Variable } from '@planfront/cohort';
import { contenders, type Unit } from '@planfront/solver';
import { columnOf } from '../column';

type Role = 'inputs' | 'outputs' | 'environment';

/** Plans on the normalised scale, a column for each variable. Far quicker to go through than the plans themselves. */
export class UnitTable {
  private readonly inputs: readonly Float64Array[];
  private readonly outputs: readonly Float64Array[];
  private readonly environment: readonly Float64Array[];

  constructor(
    readonly plans: readonly Plan[],
    variables: Readonly<Record<Role, readonly Variable[]>>,
  ) {
    const column = (variable: Variable): Float64Array => {
      const [key, point] = [variable.key, perPoint(variable)];
      return columnOf(plans, ({ values }) => values[key]! / point);
    };
    this.inputs = variables.inputs.map(column);
    this.outputs = variables.outputs.map(column);
    this.environment = variables.environment.map(column);
  }

  unit(row: number): Unit {
    return {
      id: this.plans[row]!.id,
      inputs: valuesAt(this.inputs, row),
      outputs: valuesAt(this.outputs, row),
      environment: valuesAt(this.environment, row),
    };
  }

  /** The rows that decide every result, if these plans are the reference set. Of a large cohort they are a few. */
  contenders(): number[] {
    return contenders(this.inputs, [...this.outputs, ...this.environment]);
  }

  /** Marks about so many rows with a 1. They are chosen by their values, so the order of the rows plays no part. */
  sample(size: number): Uint8Array {
    const share = size / this.plans.length;
    const [first, last] = [this.inputs[0]!, this.environment[0] ?? this.outputs[0] ?? this.inputs[0]!];
    const marks = new Uint8Array(first.length);
    for (let row = 0; row < marks.length; row++) {
      // Large irrational factors leave a fraction that has nothing to do with how good the plan is.
      const scrambled = 1e3 * (Math.SQRT2 * first[row]! + Math.PI * last[row]!);
      marks[row] = scrambled - Math.floor(scrambled) < share ? 1 : 0;
    }
    return marks;
  }
}

function valuesAt(columns: readonly Float64Array[], row: number): number[] {
  const values = new Array<number>(columns.length);
  for (let index = 0; index < columns.length; index++) values[index] = columns[index]![row]!;
  return values;
}
