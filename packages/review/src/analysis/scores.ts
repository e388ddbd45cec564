import type { Plan, Protocol, Variable } from '@planfront/cohort';
import type { AssessOptions, Assessment, Comparison, Frontier, Solver, Unit } from '@planfront/solver';
import type { ModelResult } from './types';
import { UnitTable } from './unit-table';

const PLANS_PER_REPORT = 256;
/** So many ordinary plans are solved with the contenders, as some facets lie only in the way of a poor plan. */
const SAMPLE_SIZE = 50;

/** What translates between plans and the solver. See `model.ts`. */
interface Model extends Record<'inputs' | 'outputs' | 'environment', readonly Variable[]> {
  readonly protocol: Protocol;
  readonly withOverlap: boolean;
  covered(plans: readonly Plan[]): readonly Plan[];
  comparison(reference: readonly Unit[]): Comparison;
  result(plan: Plan, unit: Unit, assessment: Assessment): ModelResult;
}

/** Some plans' results in one model against one reference set, found with as few linear programs as will do. */
export class Scores {
  /** For each plan, in order. Null where the model does not cover it, or covers no reference plan. */
  readonly results: (ModelResult | null)[];
  /** The plans that the model covers, and the result for each of its rows. */
  private readonly table: UnitTable;
  private readonly found: (ModelResult | null)[];
  /** The reference plans that decide every result. */
  private readonly contenders = new Map<Plan, Unit>();
  /** It holds the optima that have been found. Its HiGHS models have been freed. */
  private frontier: Pick<Frontier, 'recall'> | undefined;
  private done = 0;

  /** If the same contenders decided the `earlier` scores, only the plans that have changed since are scored. */
  constructor(
    solver: Solver,
    private readonly model: Model,
    plans: readonly Plan[],
    reference: readonly Plan[],
    private readonly options: AssessOptions = {},
    earlier?: Scores,
  ) {
    const covered = model.covered(plans);
    this.table = new UnitTable(covered, model);
    this.found = new Array<ModelResult | null>(covered.length).fill(null);
    if (covered.length > 0) {
      const members = reference === plans ? this.table : new UnitTable(model.covered(reference), model);
      for (const row of members.contenders()) this.contenders.set(members.plans[row]!, members.unit(row));
    }
    if (this.contenders.size > 0) {
      if (earlier && this.isDecidedLike(earlier)) this.takeOver(earlier);
      if (this.found.includes(null)) this.solve(solver);
    }
    let row = 0;
    this.results =
      covered === plans
        ? this.found
        : plans.map((plan) => (plan === covered[row] ? this.found[row++]! : null));
  }

  private isDecidedLike({ model, options, contenders: theirs }: Scores): boolean {
    const valuesOf = new Map(Array.from(theirs.keys(), ({ id, values }) => [id, values]));
    return (
      model.protocol === this.model.protocol &&
      model.withOverlap === this.model.withOverlap &&
      isExact(options) &&
      isExact(this.options) &&
      theirs.size === this.contenders.size &&
      [...this.contenders.keys()].every(({ id, values }) => valuesOf.get(id) === values)
    );
  }

  private takeOver(earlier: Scores): void {
    const rowOf = new Map(earlier.table.plans.map(({ id }, row) => [id, row]));
    this.frontier = earlier.frontier;
    this.table.plans.forEach(({ id, values }, row) => {
      const before = rowOf.get(id) ?? -1;
      if (earlier.table.plans[before]?.values === values) this.found[row] = earlier.found[before]!;
      else this.recall(row);
    });
  }

  private solve(solver: Solver): void {
    const { model, table, found, contenders, options } = this;
    const isSampled = table.sample(SAMPLE_SIZE);
    const first: number[] = [];
    for (let row = 0; row < found.length; row++)
      if (found[row] === null && (isSampled[row] || contenders.has(table.plans[row]!))) first.push(row);

    solver.withFrontier(model.comparison([...contenders.values()]), (frontier) => {
      // Their programs find nearly every facet, so that few of the other plans need a program of their own.
      this.assess(frontier, first);
      if (isExact(options)) this.frontier ??= frontier;
      this.assess(frontier, this.recallAll());
    });
  }

  private assess(frontier: Frontier, rows: readonly number[]): void {
    const { model, table } = this;
    const units = rows.map((row) => this.contenders.get(table.plans[row]!) ?? table.unit(row));
    const take = (assessment: Assessment, index: number): void => {
      this.found[rows[index]!] = model.result(table.plans[rows[index]!]!, units[index]!, assessment);
    };
    frontier.assessEach(units, take, { ...this.options, onProgress: (more) => this.report(more) });
    this.done += rows.length;
  }

  /** Returns the rows that are still without a result. */
  private recallAll(): number[] {
    const open: number[] = [];
    for (let row = 0; row < this.found.length; row++)
      if (this.found[row] === null && !this.recall(row)) open.push(row);
    return open;
  }

  /** Scores a plan that is no contender from the optima that are known, if they prove its result. */
  private recall(row: number): boolean {
    const unit = this.table.unit(row);
    const assessment = this.frontier?.recall(unit);
    if (!assessment) return false;
    this.found[row] = this.model.result(this.table.plans[row]!, unit, assessment);
    if (++this.done % PLANS_PER_REPORT === 0) this.report();
    return true;
  }

  private report(more = 0): void {
    this.options.onProgress?.(this.done + more, this.found.length);
  }
}

function isExact({ method }: AssessOptions): boolean {
  return method?.name !== 'stepwise';
}
