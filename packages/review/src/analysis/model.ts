import { compared, perPoint, type Plan, type Protocol, type Values, type Variable } from '@planfront/cohort';
import type { AssessOptions, Assessment, Comparison, Solver, Unit } from '@planfront/solver';
import type { ModelResult } from './types';

/** A protocol as one DEA model, with or without its environment. Translates plans to units, and results back. */
export class Model {
  readonly inputs: readonly Variable[];
  readonly outputs: readonly Variable[];
  readonly environment: readonly Variable[];

  constructor(
    readonly protocol: Protocol,
    readonly withOverlap: boolean,
  ) {
    this.inputs = compared(protocol, 'input');
    this.outputs = compared(protocol, 'output');
    this.environment = withOverlap ? compared(protocol, 'environment') : [];
  }

  covers({ values }: Pick<Plan, 'values'>): boolean {
    if (!this.withOverlap) return true;
    return this.environment.length > 0 && this.environment.every(({ key }) => values[key] !== undefined);
  }

  unit({ id, values }: Plan): Unit {
    const normalise = (variable: Variable): number => values[variable.key]! / perPoint(variable);
    return {
      id,
      inputs: this.inputs.map(normalise),
      outputs: this.outputs.map(normalise),
      environment: this.environment.map(normalise),
    };
  }

  comparison(reference: readonly Unit[]): Comparison {
    const weight = ({ uncertaintyWeight }: Variable): number => uncertaintyWeight;
    return {
      reference,
      maxUncertainty: this.protocol.maxUncertainty,
      weights: { inputs: this.inputs.map(weight), outputs: this.outputs.map(weight) },
    };
  }

  /** A result for each plan, in order: null where the model does not cover it, or covers no reference plan. */
  assess(
    solver: Solver,
    plans: readonly Plan[],
    reference: readonly Plan[],
    options?: AssessOptions,
  ): (ModelResult | null)[] {
    const members = new Map<Plan, Unit>();
    for (const plan of reference) if (this.covers(plan)) members.set(plan, this.unit(plan));
    const covered = members.size > 0 ? plans.filter((plan) => this.covers(plan)) : [];
    if (covered.length === 0) return plans.map(() => null);

    const units = covered.map((plan) => members.get(plan) ?? this.unit(plan));
    const assessments = solver.assess({ units, ...this.comparison([...members.values()]) }, options);
    let next = 0;
    return plans.map((plan) =>
      covered[next] === plan ? this.result(plan, units[next]!, assessments[next++]!) : null,
    );
  }

  private result(plan: Plan, unit: Unit, assessment: Assessment): ModelResult {
    const targets: Values = {};
    for (const side of ['inputs', 'outputs'] as const) {
      this[side].forEach((variable, index) => {
        const target = assessment.targets[side][index]!;
        // Scaling there and back would leave a plan with no slack a saving in the sixteenth digit.
        targets[variable.key] =
          target === unit[side][index] ? plan.values[variable.key]! : target * perPoint(variable);
      });
    }
    const { score, minUncertainty, status, ceilingLimited, superEfficiency, position, peers } = assessment;
    return { score, minUncertainty, status, ceilingLimited, superEfficiency, position, peers, targets };
  }
}
