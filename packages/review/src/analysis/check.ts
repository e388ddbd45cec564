import {
  knownExponents,
  planName,
  quantityOf,
  UserError,
  whyImplausible,
  whyOtherExponent,
  whyUnusable,
  type Plan,
  type Values,
  type Variable,
} from '@planfront/cohort';
import type { Solver } from '@planfront/solver';
import { frontierPlans, judgePlans } from './analyse';
import { Model } from './model';
import { referencePlans } from './reference';
import type { Analysis, Judged, ModelResult } from './types';
import type { Span } from '../findings';

/** Scores plans against a cohort that they do not join. */
export function checkPlans(solver: Solver, analysis: Analysis, plans: readonly Plan[]): Judged[] {
  const { protocol } = analysis.cohort;
  const reference = referenceOf(analysis);
  const [exponent = protocol.geudExponent] = knownExponents(reference, protocol);
  for (const plan of plans) {
    const reason = whyUnusable(plan, protocol) ?? whyOtherExponent(plan, exponent);
    if (reason) throw new UserError({ code: 'unusable-plan/checked', plan: planName(plan.id), reason });
  }
  return judgePlans(
    solver,
    protocol,
    plans.map((plan) => ({ ...plan })),
    frontierPlans(analysis),
  );
}

/** A caution for a checked plan whose coverage or overlap the cohort has never seen, as a slip of unit would be. */
export function outsideCohort({ cohort, plans }: Analysis, { values }: Pick<Plan, 'values'>): Span[] {
  return cohort.protocol.variables.flatMap((variable) => {
    const value = values[variable.key];
    const known = plans.map(({ plan }) => plan).filter((plan) => variable.key in plan.values);
    if (variable.role === 'input' || variable.omitted || value === undefined || known.length === 0) return [];
    const [min, max] = range(known, variable);
    return value >= min && value <= max ? [] : [{ quantity: quantityOf(variable), value, min, max }];
  });
}

export interface Prediction {
  /** The outputs and the environment that it holds for. */
  readonly given: Values;
  /** The given values that lie beyond all of the cohort's. */
  readonly outside: readonly Span[];
  /** Null outside the cohort's experience. */
  readonly attainable: Pick<ModelResult, 'targets' | 'peers'> | null;
}

/** What is attainable before planning starts, given the outputs wanted and the environment. */
export function predict(solver: Solver, analysis: Analysis, wanted: Values): Prediction {
  const { protocol } = analysis.cohort;
  const model = new Model(protocol, analysis.hasOverlap);
  const given = [...model.outputs, ...model.environment];
  const reference = referenceOf(analysis).filter((plan) => model.covers(plan));
  for (const variable of given) {
    const value = wanted[variable.key];
    if (value === undefined)
      throw new UserError({ code: 'unusable-plan/value-needed', label: variable.label });
    const reason = whyImplausible(value, variable);
    if (reason) throw new UserError({ code: 'unusable-plan/value', reason });
  }
  const stated = Object.fromEntries(given.map(({ key }) => [key, wanted[key]!]));
  const outside = given.flatMap((variable) => {
    const [value, [min, max]] = [wanted[variable.key]!, range(reference, variable)];
    return value >= min && value <= max ? [] : [{ quantity: quantityOf(variable), value, min, max }];
  });
  if (outside.length) return { given: stated, outside, attainable: null };

  // A plan that is worse than any in the cohort has the frontier as its target.
  const worst = Object.fromEntries(model.inputs.map((input) => [input.key, 2 * range(reference, input)[1]]));
  const [result] = model.assess(
    solver,
    [{ id: 'the new plan', values: { ...wanted, ...worst } }],
    frontierPlans(analysis),
  );
  const attainable = result?.position === 'behind' ? { targets: result.targets, peers: result.peers } : null;
  return { given: stated, outside, attainable };
}

function referenceOf({ plans }: Analysis): Plan[] {
  if (plans.length === 0) throw new UserError({ code: 'no-plans/cohort' });
  return referencePlans(plans);
}

function range(plans: readonly Plan[], { key }: Variable): [min: number, max: number] {
  const values = plans.map((plan) => plan.values[key]!);
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
