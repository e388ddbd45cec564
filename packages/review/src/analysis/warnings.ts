import type { Plan } from '../cohort/schema';
import { knownExponents } from '../cohort/usable';
import { compared, perPoint } from '../protocol/roles';
import type { Protocol } from '../protocol/schema';
import { count, formatQuantity, grouped, inSentence, listOf } from '../words/format';
import { vocabulary } from '../words/vocabulary';
import { ADD_PLANS, EDIT_PROTOCOL, showPlan } from './remedies';
import { similarIdWarnings } from './similar-ids';
import type { PlanResult, Remedy, Warning } from './types';

/** "Nearly all" and "the same, to rounding", for an output that the planning system has normalised. */
const PINNED_SHARE = 0.9;
const PINNED_WITHIN = 0.001;

/** What changes how the whole cohort's results should be read. */
export function cohortWarnings(results: readonly PlanResult[], protocol: Protocol): Warning[] {
  const checks = [
    smallCohort,
    similarIdWarnings,
    missingOverlap,
    pinnedOutputs,
    ceilingLimited,
    exponents,
    lacksReference,
    negativeAfterMove,
  ];
  return results.length === 0 ? [] : checks.flatMap((check) => check(results, protocol));
}

/** Cooper's rule of thumb, which is stricter than the paper's I > M + N. */
function smallCohort(results: readonly PlanResult[], protocol: Protocol): Warning[] {
  const withOverlap = results.filter((result) => result.withOverlap);
  const inputs = compared(protocol, 'input').length;
  const others =
    compared(protocol, 'output').length + (withOverlap.length ? compared(protocol, 'environment').length : 0);
  const needed = Math.max(inputs * others, 3 * (inputs + others));
  const size = (withOverlap.length ? withOverlap : results).filter(
    ({ plan }) => plan.leftOut === undefined,
  ).length;
  if (size >= needed) return [];
  const message =
    `With only ${count(size, 'plan')} to compare with, most will look good for lack of a rival. ` +
    `Add plans: this protocol needs at least ${needed}.`;
  return [{ code: 'small-cohort', message, remedies: [ADD_PLANS] }];
}

function missingOverlap(results: readonly PlanResult[], protocol: Protocol): Warning[] {
  const { anatomy } = vocabulary(protocol);
  const lacking = results.filter((result) => !result.withOverlap).map(({ plan }) => plan.id);
  if (!anatomy || lacking.length === 0) return [];
  const who =
    lacking.length === results.length
      ? 'All plans were'
      : `${listOf(lacking)} ${lacking.length > 1 ? 'were' : 'was'}`;
  const message =
    `${who} assessed without ${anatomy}, as no value for it was found. Difficult anatomy can then pass for ` +
    `poor planning. Add a spreadsheet that has the ${anatomy}.`;
  return [{ code: 'no-overlap', message, remedies: [{ ...ADD_PLANS, label: 'Add a spreadsheet' }] }];
}

function pinnedOutputs(results: readonly PlanResult[], protocol: Protocol): Warning[] {
  return compared(protocol, 'output').flatMap((output): Warning[] => {
    const values = Float64Array.from(results.map(({ plan }) => plan.values[output.key]!)).sort();
    const median = values[values.length >> 1]!;
    const same = values.filter(
      (value) => Math.abs(value - median) <= PINNED_WITHIN * Math.abs(median),
    ).length;
    if (values.length < 3 || same < PINNED_SHARE * values.length) return [];
    const name = inSentence(output.label);
    const message =
      `${same === values.length ? 'All' : 'Nearly all'} plans have the same ${name} (${formatQuantity(median, output)}), ` +
      `so the least uncertainty excuses any of them and the order means little. Leave ${name} out of the comparison.`;
    const remedy: Remedy = { label: `Leave ${name} out`, action: { kind: 'omit-variable', key: output.key } };
    return [{ code: 'pinned-output', message, remedies: [remedy] }];
  });
}

function ceilingLimited(results: readonly PlanResult[], protocol: Protocol): Warning[] {
  const behind = results.filter(({ deciding }) => deciding.status !== 'efficient');
  const limited = behind.filter(({ deciding }) => deciding.ceilingLimited).length;
  const outputs = compared(protocol, 'output').filter(({ uncertaintyWeight }) => uncertaintyWeight > 0);
  if (3 * limited <= behind.length || outputs.length === 0) return [];
  const { input, gainHeading } = vocabulary(protocol);
  const names = listOf(outputs.map(({ label }) => inSentence(label)));
  const gain = inSentence(gainHeading);
  const message =
    `For ${count(limited, 'plan')} of the ${grouped(behind.length)} with room to improve, the uncertainty needed reflects ` +
    `${names} alone and says nothing about ${inSentence(input.label)}. Order by ${gain}, or take ${names} as exact.`;
  const remedies = outputs.map(({ key, label }): Remedy => ({
    label: `Take ${inSentence(label)} as exact`,
    action: { kind: 'take-as-exact', key },
  }));
  const byGain: Remedy = { label: `Order by ${gain}`, action: { kind: 'order-by-gain' } };
  return [{ code: 'ceiling-limited', message, remedies: [byGain, ...remedies] }];
}

/** Plans of different known exponents never get this far together. */
function exponents(results: readonly PlanResult[], protocol: Protocol): Warning[] {
  const plans = results.map(({ plan }) => plan);
  const [exponent] = knownExponents(plans, protocol);
  if (exponent === undefined) return [];
  if (exponent !== protocol.geudExponent) {
    const message =
      `The gEUD values were worked out with a = ${exponent}, but the protocol says a = ${protocol.geudExponent}. ` +
      "Change the protocol's exponent, so that reports state the right one.";
    const remedy: Remedy = { label: `Set a to ${exponent}`, action: { kind: 'set-exponent', exponent } };
    return [{ code: 'other-exponent', message, remedies: [remedy] }];
  }
  const unknown = plans.filter(({ geudExponent }) => geudExponent === undefined).length;
  if (unknown === 0) return [];
  const message =
    `The gEUD exponent is not known for ${count(unknown, 'plan')}; the others have a = ${exponent}. ` +
    'Make sure that it is the same for all, as it can move a gEUD by several Gy.';
  return [
    {
      code: 'unknown-exponent',
      message,
      remedies: [EDIT_PROTOCOL],
    },
  ];
}

function lacksReference(_: readonly PlanResult[], protocol: Protocol): Warning[] {
  const labels = [...compared(protocol, 'input'), ...compared(protocol, 'output')]
    .filter(({ reference, uncertaintyWeight }) => reference === undefined && uncertaintyWeight > 0)
    .map(({ label }) => label);
  if (labels.length === 0) return [];
  const message =
    `The protocol gives no reference for ${listOf(labels)}, so "1 %" of uncertainty moves such a value by 1 of its own unit. ` +
    'Give each a reference to make that a true percentage.';
  return [{ code: 'no-reference', message, remedies: [EDIT_PROTOCOL] }];
}

/** The plan assessed moves its inputs down by σ, and every other plan its outputs. */
function negativeAfterMove(results: readonly PlanResult[], protocol: Protocol): Warning[] {
  const largest = results.reduce((most, { deciding }) => Math.max(most, deciding.minUncertainty), 0);
  const labels = [...compared(protocol, 'input'), ...compared(protocol, 'output')]
    .filter((variable) =>
      results.some(({ plan, deciding }) => {
        const sigma = Math.min(
          variable.role === 'input' ? deciding.minUncertainty : largest,
          protocol.maxUncertainty,
        );
        const value = plan.values[variable.key]!;
        return value >= 0 && value < sigma * variable.uncertaintyWeight * perPoint(variable);
      }),
    )
    .map(({ label }) => label);
  if (labels.length === 0) return [];
  const message =
    `The uncertainty used takes some values of ${listOf(labels)} below zero, which cannot happen in reality. ` +
    'Lower the uncertainty weight or the cap.';
  return [
    {
      code: 'negative-value',
      message,
      remedies: [EDIT_PROTOCOL],
    },
  ];
}

export function suspectWarning(suspects: readonly Plan[], dependents: number): Warning {
  const isOne = suspects.length === 1;
  const message =
    `${listOf(suspects.map(({ id }) => id))} ${isOne ? 'is' : 'are'} far better than any comparable plan, as a mistyped dose ` +
    `would be. ${dependents ? count(dependents, 'verdict depends', 'verdicts depend') : 'No verdict depends'} on ${isOne ? 'it' : 'them'}. Check the values before acting.`;
  const remedies = suspects.slice(0, 3).map(({ id }) => showPlan(id));
  return { code: 'suspect-benchmark', message, remedies };
}

export function brokenLinkWarning(replans: readonly Plan[]): Warning {
  const links = listOf(replans.map(({ id, replanOf }) => `${id} (replan of ${replanOf})`));
  const { id } = replans[0]!;
  return {
    code: 'unknown-original',
    message: `No earlier plan was found for ${links}. Correct the link, or add the original.`,
    remedies: [showPlan(id)],
  };
}
