import { compared, type Protocol, type Variable } from '@planfront/cohort';
import {
  FLAG_LABELS,
  flagsShown,
  GROUP_LABELS,
  groupOf,
  groupInModel,
  headingOf,
  inSentence,
  listOf,
  Narrator,
  vocabulary,
  wholeShares,
} from '@planfront/present';
import {
  isShortlisted,
  type Analysis,
  type ModelResult,
  type PlanResult,
  type Usual,
} from '@planfront/review';
import { missedGoals, modelName } from '../words/results';
import { suspectFinder } from '../words/suspects';
import type { Field } from './grid';

const STANDINGS: Readonly<Record<ModelResult['status'], string>> = {
  efficient: 'Among the best',
  capable: 'Excused by uncertainty',
  incapable: 'Not excused',
};

const yesOrNo = (truth: boolean): string => (truth ? 'yes' : 'no');

/** The results in the model that gives the verdict and then, where there are two, in the one without overlap. */
export function resultFields({ cohort: { protocol }, hasOverlap }: Analysis): Field<PlanResult>[] {
  const narrator = new Narrator(protocol);
  const { anatomy } = vocabulary(protocol);
  const deciding: Field<PlanResult>[] = [
    { heading: 'Rank', value: ({ rank }) => rank, width: 8 },
    { heading: 'Verdict', value: (result) => GROUP_LABELS[groupOf(result)], width: 14 },
    { heading: 'Shortlisted', value: (result) => yesOrNo(isShortlisted(result)), width: 13 },
    { heading: 'Reason', value: (result) => narrator.reason(result), width: 46 },
    {
      heading: 'Flags',
      value: (result) =>
        flagsShown(result)
          .map((flag) => FLAG_LABELS[flag])
          .join('; '),
      width: 20,
    },
    {
      heading: 'Replanned as',
      value: ({ supersededBy }) => supersededBy ?? undefined,
      format: 'text',
      width: 16,
    },
    ...modelFields(protocol, 'deciding', ''),
  ];
  if (!hasOverlap) return deciding;
  const suffix = `, ${inSentence(modelName(protocol, false))}`;
  return [
    ...deciding,
    { heading: `Allows for ${anatomy}`, value: ({ withOverlap }) => yesOrNo(withOverlap !== null) },
    {
      heading: `Verdict${suffix}`,
      value: ({ withoutOverlap, verdictWithoutOverlap: verdict }) =>
        GROUP_LABELS[groupInModel(verdict, withoutOverlap)],
    },
    ...modelFields(protocol, 'withoutOverlap', suffix),
  ];
}

/** For each input its usual dose, and then what else bears on the plan's verdict. */
export function usualFields(analysis: Analysis): Field<PlanResult>[] {
  const { protocol } = analysis.cohort;
  const suspectsIn = suspectFinder(analysis);
  const narrator = new Narrator(protocol);
  const inputs = compared(protocol, 'input');
  const caution = (result: PlanResult): string | undefined => {
    const others = suspectsIn(result, result.withoutOverlap);
    if (others.length === 0) return undefined;
    return (
      narrator.caution(result) ??
      narrator.uncertaintyCaution(result) ??
      `The figures ${inSentence(modelName(protocol, false))} rest on ${listOf(others, 3)}, which may be mistyped.`
    );
  };
  const ofInput = ({ key, label, unit }: Variable): Field<PlanResult>[] => {
    const name = inSentence(label);
    const figure = (title: string, value: (usual: Usual, dose: number) => number): Field<PlanResult> => ({
      heading: headingOf({ label: title, unit }),
      format: '0.00',
      value: ({ plan, usual }) => usual?.[key] && value(usual[key], plan.values[key]!),
    });
    return [
      figure(`Usual ${name}`, ({ value }) => value),
      figure(`Usual ${name}, from`, ({ low }) => low),
      figure(`Usual ${name}, to`, ({ high }) => high),
      figure(`Above the usual ${name}`, ({ value }, dose) => dose - value),
      {
        heading: `Stands out in ${name}`,
        value: ({ usual }) => usual?.[key] && yesOrNo(usual[key].standsOut),
      },
    ];
  };
  return [
    ...(analysis.usual ? inputs.flatMap(ofInput) : []),
    ...(inputs.length > 1
      ? [{ heading: 'Stands out most', value: ({ input }: PlanResult) => input.label, width: 22 }]
      : []),
    { heading: 'Goals missed', value: (result) => missedGoals(result, protocol).join('; '), width: 40 },
    { heading: 'Caution', value: caution, width: 60 },
  ];
}

function modelFields(
  protocol: Protocol,
  model: 'deciding' | 'withoutOverlap',
  suffix: string,
): Field<PlanResult>[] {
  const { input, coverage } = vocabulary(protocol);
  const heading = (label: string, unit?: string): string => headingOf({ label: label + suffix, unit });
  // A plan without a comparable one scores 1 by default. In a column of figures that would pass for a result.
  const figure = (
    title: string,
    format: '0.00' | '0.000',
    value: (of: ModelResult, result: PlanResult) => number,
  ): Field<PlanResult> => ({
    heading: title,
    format,
    value: (result) => (result[model].position === 'unmatched' ? undefined : value(result[model], result)),
  });
  return [
    ...[...compared(protocol, 'input'), ...compared(protocol, 'output')].map(({ key, label, unit }) =>
      figure(heading(`Attainable ${inSentence(label)}`, unit), '0.00', ({ targets }) => targets[key]!),
    ),
    figure(
      heading('To gain', input.unit),
      '0.00',
      ({ targets }, { plan }) => plan.values[input.key]! - targets[input.key]!,
    ),
    figure(heading('Score'), '0.000', ({ score }) => score),
    figure(heading('Uncertainty needed', '%'), '0.00', ({ minUncertainty }) => minUncertainty),
    {
      heading: heading(`Uncertainty reflects ${coverage ?? 'other values'} alone`),
      value: (result) => yesOrNo(result[model].ceilingLimited),
    },
    {
      heading: heading('Standing'),
      value: (result) =>
        result[model].position === 'unmatched' ? FLAG_LABELS.unmatched : STANDINGS[result[model].status],
      width: 22,
    },
    {
      heading: heading('Compared with'),
      value: ({ plan, [model]: { peers } }) => {
        const tenths = wholeShares(
          peers.map(({ weight }) => weight),
          1000,
        );
        return peers
          .flatMap(({ id }, at) => (id === plan.id ? [] : `${id} (${tenths[at]! / 10} %)`))
          .join('; ');
      },
      width: 40,
    },
  ];
}
