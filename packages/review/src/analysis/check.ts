import type { Solver } from '@planfront/solver';
import type { Plan, Values } from '../cohort/schema';
import { knownExponents, whyOtherExponent, whyUnusable } from '../cohort/usable';
import { whyImplausible } from '../protocol/plausibility';
import type { Variable } from '../protocol/schema';
import { UserError } from '../user-error';
import { formatQuantity, formatValue, inSentence, listOf } from '../words/format';
import { frontierPlans, judgePlans } from './analyse';
import { Model } from './model';
import { referencePlans } from './reference';
import type { Analysis, Judged, ModelResult } from './types';

/** Scores plans against a cohort that they do not join. */
export function checkPlans(solver: Solver, analysis: Analysis, plans: readonly Plan[]): Judged[] {
  const { protocol } = analysis.cohort;
  const reference = referenceOf(analysis);
  const [exponent = protocol.geudExponent] = knownExponents(reference, protocol);
  for (const plan of plans) {
    const reason = whyUnusable(plan, protocol) ?? whyOtherExponent(plan, exponent);
    if (reason) throw new UserError('unusable-plan', `${plan.id} cannot be checked. ${reason}`);
  }
  return judgePlans(
    solver,
    protocol,
    plans.map((plan) => ({ ...plan })),
    frontierPlans(analysis),
  );
}

/** A caution for a checked plan whose coverage or overlap the cohort has never seen, as a slip of unit would be. */
export function outsideCohort({ cohort, plans }: Analysis, { values }: Pick<Plan, 'values'>): string | null {
  const cautions = cohort.protocol.variables.flatMap((variable) => {
    const value = values[variable.key];
    const known = plans.map(({ plan }) => plan).filter((plan) => variable.key in plan.values);
    if (variable.role === 'input' || variable.omitted || value === undefined || known.length === 0) return [];
    const [min, max] = range(known, variable);
    if (value >= min && value <= max) return [];
    return `${variable.label} is ${formatQuantity(value, variable)}, outside the cohort's ${formatValue(min, variable)} to ${formatQuantity(max, variable)}.`;
  });
  return cautions.length ? `${cautions.join(' ')} Check the value and its unit.` : null;
}

export interface Prediction {
  readonly sentence: string;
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
    const reason =
      value === undefined ? `Give a value for ${variable.label}.` : whyImplausible(value, variable);
    if (reason) throw new UserError('unusable-plan', reason);
  }
  const stated = (variable: Variable, values: Values): string =>
    `${inSentence(variable.label)} ${formatQuantity(values[variable.key]!, variable)}`;
  const outside = (why: string): Prediction => ({
    sentence: `This is outside the cohort's experience: ${why}. No estimate is given.`,
    attainable: null,
  });
  for (const variable of given) {
    const [min, max] = range(reference, variable);
    if (wanted[variable.key]! >= min && wanted[variable.key]! <= max) continue;
    return outside(
      `its ${inSentence(variable.label)} runs from ${formatValue(min, variable)} to ${formatQuantity(max, variable)}`,
    );
  }

  // A plan that is worse than any in the cohort has the frontier as its target.
  const worst = Object.fromEntries(model.inputs.map((input) => [input.key, 2 * range(reference, input)[1]]));
  const [result] = model.assess(
    solver,
    [{ id: 'the new plan', values: { ...wanted, ...worst } }],
    frontierPlans(analysis),
  );
  const conditions = listOf(given.map((variable) => stated(variable, wanted)));
  if (result?.position !== 'behind')
    return outside(`no plan, or mix of plans, has reached ${conditions} together`);
  const reached = listOf(model.inputs.map((input) => stated(input, result.targets)));
  return {
    sentence: `${conditions ? `With ${conditions}, comparable` : 'The best'} plans reached ${reached}.`,
    attainable: { targets: result.targets, peers: result.peers },
  };
}

function referenceOf({ plans }: Analysis): Plan[] {
  if (plans.length === 0) throw new UserError('no-plans', 'The cohort has no usable plan to compare with.');
  return referencePlans(plans);
}

function range(plans: readonly Plan[], { key }: Variable): [min: number, max: number] {
  const values = plans.map((plan) => plan.values[key]!);
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
