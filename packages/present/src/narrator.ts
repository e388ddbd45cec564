import { compared, type Protocol, type Values, type Variable } from '@planfront/cohort';
import {
  isShortlisted,
  Judge,
  type Flag,
  type Judged,
  type PlanResult,
  type Prediction,
  type Replan,
} from '@planfront/review';
import { ADD_PLANS, type Remedy } from './remedies';
import { FLAG_LABELS, placeOf, VERDICT_LABELS, vocabulary, type Vocabulary } from './words/vocabulary';
import {
  count,
  fixed,
  formatQuantity,
  formatUncertainty,
  formatValue,
  inSentence,
  listOf,
  withUnit,
} from './words/format';

export interface FlagNote {
  readonly flag: Flag;
  readonly label: string;
  readonly message: string;
  readonly remedies: readonly Remedy[];
}

/** Every sentence about results, so that the window, the terminal and the reports say the same. */
export class Narrator {
  private readonly words: Vocabulary;
  private readonly judge: Judge;

  constructor(private readonly protocol: Protocol) {
    this.words = vocabulary(protocol);
    this.judge = new Judge(protocol);
  }

  /** The finding for a whole cohort, in one sentence. */
  summary(plans: readonly PlanResult[]): string {
    if (plans.length === 0) return 'No plan could be assessed.';
    const shortlist = plans.filter(isShortlisted);
    const all = count(plans.length, 'plan');
    if (shortlist.length === 0) {
      const unassessed = plans.filter(({ deciding }) => deciding.position === 'unmatched').length;
      if (unassessed === plans.length)
        return 'No plan could be assessed: none has another to be compared with.';
      const caveat =
        2 * unassessed > plans.length ? `, but ${unassessed} had nothing to be compared with` : '';
      return `None of the ${all} stands out as worth replanning${caveat}.`;
    }
    const replan = shortlist.filter(({ verdict }) => verdict === 'replan').length;
    const review = shortlist.length - replan;
    const parts = [
      ...(replan ? [`${count(replan, 'is', 'are')} worth replanning`] : []),
      ...(review ? [`${count(review, 'is', 'are')} worth a review`] : []),
    ];
    const most = shortlist.reduce((largest, { gain }) => Math.max(largest, gain), 0);
    return `Of ${all}, ${listOf(parts)}, with up to ${formatQuantity(most, this.words.input)} to gain ${this.words.place}.`;
  }

  /** Why the plan has its verdict, short enough for a list. */
  reason(result: Judged): string {
    const { plan, deciding, verdict } = result;
    const { input, place } = this.words;
    if (verdict === 'replan') return `Even ${this.protocol.maxUncertainty} % uncertainty does not excuse it.`;
    if (verdict === 'review') {
      const dose = this.judge.worthSaving(plan, deciding);
      if (!dose)
        return `Only ${formatUncertainty(deciding.minUncertainty)} uncertainty or more would excuse it.`;
      const saving = formatQuantity(plan.values[dose.key]! - deciding.targets[dose.key]!, dose);
      return `${saving} less ${dose === input ? place : placeOf(dose, this.protocol)} looks attainable.`;
    }
    if (deciding.position === 'unmatched') return 'Not assessed: no other plan is comparable.';
    if (result.verdictWithoutOverlap !== 'none') return 'Explained by anatomy.';
    return deciding.status === 'efficient' && !this.hasRoom(result)
      ? 'No comparable plan did better.'
      : 'Close to the best comparable plans.';
  }

  /** What comparable plans achieved. */
  comparison(result: Judged): string {
    const { plan, deciding } = result;
    const { coverage } = this.words;
    const anatomy = result.withOverlap && this.words.anatomy;
    const same = listOf([
      ...(coverage ? [`the same ${coverage}`] : []),
      ...(anatomy ? [`as much ${anatomy}`] : []),
    ]);
    const alike = same ? ` with ${same}` : '';
    if (deciding.position === 'unmatched') {
      return `There is no other plan, or mix of plans,${alike}, so this one could not be assessed.`.replace(
        ',,',
        ',',
      );
    }
    const inputs = compared(this.protocol, 'input');
    if (deciding.status === 'efficient' && inputs.length === 1) {
      const lead = deciding.position === 'beyond' && this.lead(result);
      return `No other plan${alike} did better ${this.words.place}${lead ? `: the best of them needed ${lead} more` : ''}.`;
    }
    // With several inputs, a plan scores 1 as soon as one of them cannot be bettered.
    if (deciding.status === 'efficient' && !this.hasRoom(result))
      return `No other plan${alike} did better on ${listOf(inputs.map(({ label }) => inSentence(label)))} at once.`;
    const reached = inputs.map((input) => {
      const target = deciding.targets[input.key]!;
      const less = this.difference(plan.values[input.key]! - target, input);
      return `${formatQuantity(target, input)} ${placeOf(input, this.protocol)}, ${less} less`;
    });
    return `Comparable plans reached ${reached.join(', and ')}${alike && `,${alike}`}.`;
  }

  /** Null unless the verdict differs with and without overlap. */
  anatomy({ verdict, verdictWithoutOverlap, withOverlap }: Judged): string | null {
    if (verdict === verdictWithoutOverlap) return null;
    const without = `If ${this.words.anatomy} were ignored, the verdict would be ${VERDICT_LABELS[verdictWithoutOverlap]}`;
    if (withOverlap?.position === 'unmatched')
      return `${without}. Whether anatomy explains that, this cohort cannot tell.`;
    if (verdictWithoutOverlap === 'none') return `${without}.`;
    return `${verdict === 'none' ? 'Explained' : 'Partly explained'} by anatomy. ${without}.`;
  }

  /** What the uncertainty needed means for this plan; null for one that needs none. */
  uncertainty({ deciding }: Judged): string | null {
    if (deciding.status === 'efficient') return null;
    const cap = `${this.protocol.maxUncertainty} %`;
    const needed = `Doses would have to be off by ${formatUncertainty(deciding.minUncertainty)} in its favour to excuse it`;
    const sentence = `${needed}; ${deciding.status === 'incapable' ? `more than ${cap} is not` : `up to ${cap} is`} plausible.`;
    if (!deciding.ceilingLimited) return sentence;
    const { coverage, input, gainHeading } = this.words;
    const ceiling = `That is where its ${coverage ?? 'other values'} would pass that of every comparable plan`;
    const limit =
      deciding.status === 'capable' ? ', which, however high, cannot make the verdict Replan' : '';
    return `${sentence} ${ceiling}, so this figure says nothing about ${inSentence(input.label)}${limit}. Go by “${gainHeading}”.`;
  }

  flags(result: Judged): FlagNote[] {
    return result.flags.map((flag) => ({ flag, label: FLAG_LABELS[flag], ...this.flagNote(flag, result) }));
  }

  replan({ original, replan, before, after, predicted, needsMoreUncertainty }: Replan): string {
    const { input } = this.words;
    const [from, to] = [original.plan.values[input.key]!, replan.plan.values[input.key]!];
    const change = `${input.label} went from ${formatValue(from, input)} to ${formatQuantity(to, input)}`;
    const sentence =
      predicted === null
        ? `${change}.`
        : `${change}; ${formatQuantity(predicted, input)} had been predicted.`;
    if (!needsMoreUncertainty) return sentence;
    return (
      `${sentence} The score rose, yet the uncertainty needed rose too, from ${fixed(before.minUncertainty, 2)} to ` +
      `${formatUncertainty(after.minUncertainty)}: look at its ${this.words.coverage ?? 'other values'}.`
    );
  }

  prediction({ given, outside: [span], attainable }: Prediction): string {
    const stated = (values: Values, variables: readonly Variable[]): string =>
      listOf(variables.map((one) => `${inSentence(one.label)} ${formatQuantity(values[one.key]!, one)}`));
    const conditions = stated(
      given,
      [...compared(this.protocol, 'output'), ...compared(this.protocol, 'environment')].filter(
        ({ key }) => key in given,
      ),
    );
    if (attainable)
      return `${conditions ? `With ${conditions}, comparable` : 'The best'} plans reached ${stated(attainable.targets, compared(this.protocol, 'input'))}.`;
    const why = span
      ? `its ${inSentence(span.quantity.label)} runs from ${formatValue(span.min, span.quantity)} to ${formatQuantity(span.max, span.quantity)}`
      : `no plan, or mix of plans, has reached ${conditions} together`;
    return `This is outside the cohort's experience: ${why}. No estimate is given.`;
  }

  private flagNote(flag: Flag, result: Judged): Pick<FlagNote, 'message' | 'remedies'> {
    const { plan, lead } = result;
    const { id } = plan;
    const leaveOut: Remedy[] =
      plan.leftOut === undefined ? [{ label: 'Leave it out', action: { kind: 'leave-out', id } }] : [];
    if (flag === 'unmatched') {
      return {
        message:
          'This plan is unassessed, which is not the same as good. Look at it yourself, or add plans like it.',
        remedies: [ADD_PLANS],
      };
    }
    if (flag === 'suspect-benchmark') {
      const others =
        result.withoutOverlap.position === 'unmatched'
          ? 'Every other plan needed at least'
          : 'The best comparable plans needed';
      const harm =
        'rank' in result
          ? 'One mistyped dose makes its neighbours look poor'
          : 'A mistyped dose would look like this';
      return {
        message: `${others} ${fixed(100 * (lead - 1), 0)} % more. ${harm}, so check its values.`,
        remedies: [{ label: 'Correct it', action: { kind: 'correct-plan', id } }, ...leaveOut],
      };
    }
    const output = this.judge.underCovered(plan)!;
    // As many digits as it takes to show that the two differ.
    const value = plan.values[output.key]!;
    const shown =
      formatValue(value, output) === formatValue(output.reference!, output)
        ? Number(value.toPrecision(6))
        : formatValue(value, output);
    return {
      message: `${output.label} is ${withUnit(shown, output)}, below the protocol's ${withUnit(output.reference!, output)}. Whatever its score, it may not be acceptable.`,
      remedies: [{ label: 'Mark for replanning', action: { kind: 'mark-replan', id } }, ...leaveOut],
    };
  }

  private hasRoom({ plan, deciding }: Judged): boolean {
    return compared(this.protocol, 'input').some(
      (input) => Number(formatValue(plan.values[input.key]! - deciding.targets[input.key]!, input)) > 0,
    );
  }

  private lead({ plan, deciding }: Judged): string | null {
    const { input } = this.words;
    const lead = plan.values[input.key]! * (deciding.superEfficiency! - 1);
    return Number(formatValue(lead, input)) === 0 ? null : formatQuantity(lead, input);
  }

  private difference(amount: number, variable: Variable): string {
    return Number(formatValue(amount, variable)) === 0 ? 'hardly any' : formatQuantity(amount, variable);
  }
}
