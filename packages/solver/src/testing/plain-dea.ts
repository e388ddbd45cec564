import loadHighs, { type Highs, type Model } from 'highs';
import type { UncertaintyWeights, Unit } from '../types';

type Lp = 'score' | 'slack' | 'sigma';

/**
 * The LPs as the paper writes them: every unit a column, the data unscaled, one warm HiGHS model per measure.
 * It shares no code with the solver, so tests use it as the second opinion and the benchmark as the baseline.
 */
export class PlainDea {
  private static highs: Promise<Highs> | undefined;
  private readonly models: Record<Lp, Model>;
  /** +1 for an input's row, −1 for an output's or an environment variable's, so that every row is "≤". */
  private readonly signs: number[];
  private readonly weights: number[];

  static async create(reference: readonly Unit[], weights?: UncertaintyWeights): Promise<PlainDea> {
    return new PlainDea(await (PlainDea.highs ??= loadHighs()), reference, weights);
  }

  private constructor(
    private readonly highs: Highs,
    private readonly reference: readonly Unit[],
    weights?: UncertaintyWeights,
  ) {
    const { inputs, outputs, environment = [] } = reference[0]!;
    this.signs = [...inputs.map(() => 1), ...[...outputs, ...environment].map(() => -1)];
    const uncertain = weights
      ? [...weights.inputs, ...weights.outputs]
      : [...inputs, ...outputs].map(() => 1);
    this.weights = [...uncertain, ...environment.map(() => 0)];
    this.models = {
      score: this.build(1, () => 0),
      slack: this.build(0, (unit) => sum(unit.inputs) - sum(unit.outputs)),
      sigma: this.build(-1, () => 0),
    };
    this.weights.forEach((weight, row) => this.models.sigma.changeCoefficient(row, 0, 2 * weight));
  }

  /** θ against the reference units other than the unit itself; null if infeasible. */
  superEfficiency(unit: Unit): number | null {
    const column = this.reference.indexOf(unit) + 1;
    if (column) this.models.score.changeColBounds(column, 0, 0);
    const theta = this.theta(unit, 0);
    if (column) this.models.score.changeColBounds(column, 0, this.highs.infinity);
    return theta;
  }

  /** The robust score; the nominal one at σ = 0. */
  score(unit: Unit, sigma = 0): number {
    if (unit.inputs.some((value, row) => value - sigma * this.weights[row]! < 0)) return 1;
    return Math.min(1, this.theta(unit, sigma) ?? 1);
  }

  /** The largest sum of input and output slacks at the given score. */
  totalSlack(unit: Unit, score: number): number | null {
    const bounds = this.row(unit).map((value, row) => (this.signs[row] === 1 ? score * value : value));
    const least = this.solve('slack', bounds);
    return least === null ? null : score * sum(unit.inputs) - sum(unit.outputs) - least;
  }

  minUncertainty(unit: Unit): number | null {
    const least = this.solve('sigma', this.row(unit));
    return least === null ? null : Math.max(0, -least);
  }

  dispose(): void {
    for (const model of Object.values(this.models)) model.dispose();
  }

  /** As Σλ = 1, moving every column by σw is the same as moving the right-hand side by σw the other way. */
  private theta(unit: Unit, sigma: number): number | null {
    const bounds = this.row(unit).map((value, row) => {
      const shift = sigma * this.weights[row]!;
      if (this.signs[row] === -1) return value - 2 * shift;
      this.models.score.changeCoefficient(row, 0, -(value - shift));
      return -shift;
    });
    return this.solve('score', bounds);
  }

  private solve(lp: Lp, bounds: readonly number[]): number | null {
    const model = this.models[lp];
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    bounds.forEach((bound, row) => model.changeRowBounds(row, -this.highs.infinity, bound));
    for (let attempt = 0; attempt < 2; attempt++) {
      model.raw.run();
      const status = model.getModelStatus();
      if (status === optimal) return model.getObjectiveValue();
      if (status === infeasible) return null;
      model.clearSolver();
    }
    throw new Error(`The plain ${lp} LP did not end optimal.`);
  }

  private row({ inputs, outputs, environment = [] }: Unit): number[] {
    return [...inputs, ...outputs, ...environment].map((value, row) => value * this.signs[row]!);
  }

  /** Column 0 is the free variable (θ or σ); the others are λ. */
  private build(firstCost: number, cost: (unit: Unit) => number): Model {
    const { reference, signs } = this;
    const { infinity } = this.highs;
    const numRows = signs.length + 1;
    const numCols = reference.length + 1;
    const model = this.highs.createModel();
    model.options.set({ output_flag: false, presolve: 'off', primal_feasibility_tolerance: 1e-9 });
    model.passModel({
      numCols,
      numRows,
      colCost: [firstCost, ...reference.map(cost)],
      colLower: [-infinity, ...reference.map(() => 0)],
      colUpper: [infinity, ...reference.map(() => infinity)],
      rowLower: [...signs.map(() => -infinity), 1],
      rowUpper: [...signs.map(() => 0), 1],
      matrix: {
        format: 'csc',
        numRows,
        numCols,
        starts: [0, 0, ...reference.map((_, index) => (index + 1) * numRows)],
        indices: reference.flatMap(() => [...signs.keys(), signs.length]),
        values: reference.flatMap((unit) => [...this.row(unit), 1]),
      },
    });
    return model;
  }
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
