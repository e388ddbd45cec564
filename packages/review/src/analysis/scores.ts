import type { Plan, Protocol, Variable } from '@planfront/cohort';
import {
  contenders,
  type AssessOptions,
  type Assessment,
  type Comparison,
  type Frontier,
  type Solver,
  type Unit,
} from '@planfront/solver';
import { columnOf } from '../column';
import type { ModelResult } from './types';

const PLANS_PER_REPORT = 256;

/** What translates between plans and the solver. See `model.ts`. */
interface Model extends Record<'inputs' | 'outputs' | 'environment', readonly Variable[]> {
  readonly protocol: Protocol;
  readonly withOverlap: boolean;
  covers(plan: Plan): boolean;
  unit(plan: Plan): Unit;
  comparison(reference: readonly Unit[]): Comparison;
  result(plan: Plan, unit: Unit, assessment: Assessment): ModelResult;
}

/** Some plans' results in one model against one reference set, found with as few linear programs as will do. */
export class Scores {
  /** For each plan, in order. Null where the model does not cover it, or covers no reference plan. */
  readonly results: (ModelResult | null)[];
  /** The reference plans that decide every result. Of a large cohort they are a few. */
  private readonly contenders: readonly Plan[];
  /** It holds the optima that have been found. Its HiGHS models have been freed. */
  private frontier: Pick<Frontier, 'recall'> | undefined;
  private done = 0;

  /** If the same contenders decided the `earlier` scores, only the plans that have changed since are scored. */
  constructor(
    solver: Solver,
    private readonly model: Model,
    private readonly plans: readonly Plan[],
    reference: readonly Plan[],
    private readonly options: AssessOptions = {},
    earlier?: Scores,
  ) {
    this.results = new Array<ModelResult | null>(plans.length).fill(null);
    const covered = plans.map((_, place) => place).filter((place) => model.covers(plans[place]!));
    this.contenders = covered.length > 0 ? contendersAmong(reference, model) : [];
    if (this.contenders.length === 0) return;
    if (earlier && this.isDecidedLike(earlier)) this.takeOver(earlier, covered);
    const open = this.unscored(covered);
    if (open.length > 0) this.solve(solver, open);
  }

  private isDecidedLike({ model, options, contenders: theirs }: Scores): boolean {
    const valuesOf = new Map(theirs.map(({ id, values }) => [id, values]));
    return (
      model.protocol === this.model.protocol &&
      model.withOverlap === this.model.withOverlap &&
      isExact(options) &&
      isExact(this.options) &&
      theirs.length === this.contenders.length &&
      this.contenders.every(({ id, values }) => valuesOf.get(id) === values)
    );
  }

  private takeOver(earlier: Scores, places: readonly number[]): void {
    const placeOf = new Map(earlier.plans.map(({ id }, place) => [id, place]));
    this.frontier = earlier.frontier;
    for (const place of places) {
      const { id, values } = this.plans[place]!;
      const before = placeOf.get(id) ?? -1;
      if (earlier.plans[before]?.values === values) this.results[place] = earlier.results[before]!;
      else this.recall(place);
    }
  }

  private unscored(places: readonly number[]): number[] {
    return places.filter((place) => this.results[place] === null);
  }

  private solve(solver: Solver, places: readonly number[]): void {
    const { model, plans, options } = this;
    const unitOf = new Map(this.contenders.map((plan) => [plan, model.unit(plan)]));
    const [own, others]: [number[], number[]] = [[], []];
    for (const place of places) (unitOf.has(plans[place]!) ? own : others).push(place);

    solver.withFrontier(model.comparison([...unitOf.values()]), (frontier) => {
      const assess = (some: readonly number[]): void => {
        const units = some.map((place) => unitOf.get(plans[place]!) ?? model.unit(plans[place]!));
        const take = (assessment: Assessment, index: number): void => {
          this.results[some[index]!] = model.result(plans[some[index]!]!, units[index]!, assessment);
        };
        frontier.assessEach(units, take, { ...options, onProgress: (more) => this.report(more) });
        this.done += some.length;
      };
      // The contenders' programs find nearly every facet, so that few of the other plans need a program of their own.
      assess(own);
      if (own.length > 0 && isExact(options)) this.frontier = frontier;
      for (const place of others) this.recall(place);
      assess(this.unscored(others));
    });
  }

  /** Scores a plan that is no contender from the optima that are known, if they prove its result. */
  private recall(place: number): void {
    const plan = this.plans[place]!;
    const unit = this.model.unit(plan);
    const assessment = this.frontier?.recall(unit);
    if (!assessment) return;
    this.results[place] = this.model.result(plan, unit, assessment);
    if (++this.done % PLANS_PER_REPORT === 0) this.report();
  }

  private report(more = 0): void {
    this.options.onProgress?.(this.done + more, this.plans.length);
  }
}

function isExact({ method }: AssessOptions): boolean {
  return method?.name !== 'stepwise';
}

function contendersAmong(reference: readonly Plan[], model: Model): Plan[] {
  const members = reference.filter((plan) => model.covers(plan));
  const column = ({ key }: Variable): Float64Array => columnOf(members, ({ values }) => values[key]);
  const places = contenders(model.inputs.map(column), [...model.outputs, ...model.environment].map(column));
  return places.map((place) => members[place]!);
}
