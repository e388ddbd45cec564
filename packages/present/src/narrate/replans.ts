import type { Protocol, Variable } from '@planfront/cohort';
import { awaitingReplan, type Analysis, type Replan } from '@planfront/review';
import { count, fixed, formatQuantity, formatUncertainty, formatValue, listOf } from '../words/format';
import { printedDifference } from '../words/printed';
import { placeOf, vocabulary } from '../words/vocabulary';

/** A smaller rise in the uncertainty needed, in %, is not worth a sentence. */
const NOTABLE_RISE = 0.1;

/** What a replan saved at the organ that stood out, and what had been predicted. Both as printed. */
export function benefitOf({ original, replan, predictedForInput }: Replan): {
  input: Variable;
  saved: number;
  predicted: number | null;
} {
  const { input } = original;
  const before = original.plan.values[input.key]!;
  return {
    input,
    saved: printedDifference(before, replan.plan.values[input.key]!, input),
    predicted: predictedForInput === null ? null : printedDifference(before, predictedForInput, input),
  };
}

/** "4.1 Gy less, of 5.3 predicted". */
export function formatBenefit({ input, saved, predicted }: ReturnType<typeof benefitOf>): string {
  const change = `${formatQuantity(Math.abs(saved), input)} ${saved < 0 ? 'more' : 'less'}`;
  if (predicted === null) return change;
  return saved < 0
    ? `${change}, where ${formatValue(predicted, input)} less was predicted`
    : `${change}, of ${formatValue(predicted, input)} predicted`;
}

export function replanSentence(pair: Replan, protocol: Protocol): string {
  const { original, replan, before, after, suspects, needsMoreUncertainty } = pair;
  const { input } = original;
  const [from, to] = [original.plan.values[input.key]!, replan.plan.values[input.key]!];
  return [
    `${input.label} went from ${formatValue(from, input)} to ${formatQuantity(to, input)}: ${formatBenefit(benefitOf(pair))}.`,
    suspects.length > 0 &&
      `The prediction rests on ${listOf(suspects.map(({ text }) => text))}, which may be mistyped.`,
    needsMoreUncertainty &&
      after.minUncertainty - before.minUncertainty >= NOTABLE_RISE &&
      `The score rose, yet the uncertainty needed rose too, from ${fixed(before.minUncertainty, 2)} to ` +
        `${formatUncertainty(after.minUncertainty)}: look at its ${vocabulary(protocol).coverage ?? 'other values'}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** All replans together, for each organ, and how many are still to be done. Null where there are none of either. */
export function replanTotal(analysis: Analysis): string | null {
  const replans = new Set(analysis.replans.map(({ replan }) => replan.plan));
  // What was predicted for a patient's first plan includes whatever a second replan can still save.
  const benefits = analysis.replans.map((pair) => ({
    ...benefitOf(pair),
    ...(replans.has(pair.original.plan) && { predicted: 0 }),
  }));
  const totals = [...new Set(benefits.map(({ input }) => input))].map((input) => {
    const own = benefits.filter((benefit) => benefit.input === input);
    const saved = own.reduce((sum, benefit) => sum + benefit.saved, 0);
    const predicted = own.reduce<number | null>(
      (sum, benefit) => (sum === null || benefit.predicted === null ? null : sum + benefit.predicted),
      0,
    );
    return `${count(own.length, 'replan')} ${placeOf(input, analysis.cohort.protocol)}: in all ${formatBenefit({ input, saved, predicted })}.`;
  });
  const waiting = awaitingReplan(analysis).length;
  const underCovered = analysis.replans.filter(({ replan }) => replan.flags.includes('under-covered')).length;
  const remarks = [
    underCovered > 0 &&
      `${count(underCovered, 'of them is', 'of them are')} under-covered, which flatters that figure.`,
    waiting > 0 && `${count(waiting, 'is', 'are')} decided but not yet done.`,
  ];
  return [...totals, ...remarks].filter(Boolean).join(' ') || null;
}
