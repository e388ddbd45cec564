import { compared, grayPer, type Protocol, type Variable } from '@planfront/cohort';
import { inSentence, listOf, vocabulary } from '@planfront/present';
import type { Analysis } from '@planfront/review';

export type Topic = readonly [title: string, text: string];

function names(protocol: Protocol, role: Variable['role']): string {
  return listOf(compared(protocol, role).map(({ label }) => inSentence(label)));
}

/** The only place in a report that uses the method's own terms. */
export function methodTopics({ cohort: { protocol }, hasOverlap, method }: Analysis): Topic[] {
  const { maxUncertainty, thresholds } = protocol;
  const { anatomy } = vocabulary(protocol);
  const inputs = compared(protocol, 'input');
  const alike = listOf(
    [names(protocol, 'output'), hasOverlap ? names(protocol, 'environment') : ''].filter(Boolean),
  );
  const uncertain = [...inputs, ...compared(protocol, 'output')];
  const scale = uncertain.every(({ reference }) => reference)
    ? 'It is given in % of each value’s reference.'
    : 'It is given in % of each value’s reference; for a value without one, 1 % stands for one of its own units.';
  const saving = inputs.some(({ unit }) => grayPer(unit))
    ? `, or ${thresholds.savingGy} Gy or more could be gained`
    : '';
  const comparison = [
    `Data envelopment analysis (DEA) compares each plan with every weighted mix of the cohort’s plans${alike && ` that has at least its ${alike}`}.`,
    `The score is the share of the plan’s ${names(protocol, 'input')} that the best such mix needs, and that mix gives the attainable values.`,
    'A plan with a score of 1 is efficient: it lies on the frontier.',
    hasOverlap &&
      `All is worked out with and without ${anatomy}; the verdict allows for it wherever a plan has a value.`,
  ];
  const uncertainty = [
    'No value is exact. Following the uncertain DEA of Stubington, Ehrgott and Nohadani, the plan’s values are moved in its favour and all others against theirs.',
    'The uncertainty needed is the least such move that makes the plan efficient.',
    scale,
    method.name === 'stepwise' &&
      `Here it was searched for in steps of ${method.step} %, and is rounded up to a step.`,
  ];
  return [
    ['Comparison', comparison.filter(Boolean).join(' ')],
    ['Uncertainty', uncertainty.filter(Boolean).join(' ')],
    [
      'Verdicts',
      `Replan: even ${maxUncertainty} % uncertainty does not make the plan efficient. Review: it needs ${thresholds.uncertainty} % or more${saving}. ` +
        'Not assessed: no mix of other plans is comparable, which is not the same as good. The thresholds are settings of the protocol, not clinical standards.',
    ],
    [
      'Limits',
      'Every result is relative to this cohort: a weakness that all plans share goes unseen, and one wrong value can make its neighbours look poor. ' +
        'Only the values under Settings are compared, so a plan may have good reasons that are not seen here. ' +
        'An attainable value is an estimate from other patients’ plans, not a promise. ' +
        'Planfront is decision support, not a medical device, and does not replace clinical judgement.',
    ],
  ];
}
