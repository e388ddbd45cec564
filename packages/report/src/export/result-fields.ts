import { compared, type Protocol } from '@planfront/cohort';
import {
  FLAG_LABELS,
  GROUP_LABELS,
  groupInModel,
  headingOf,
  inSentence,
  Narrator,
  vocabulary,
} from '@planfront/present';
import { isShortlisted, type Analysis, type ModelResult, type PlanResult } from '@planfront/review';
import { modelName, verdictLabel } from '../words/results';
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
    { heading: 'Verdict', value: verdictLabel, width: 14 },
    { heading: 'Shortlisted', value: (result) => yesOrNo(isShortlisted(result)), width: 13 },
    { heading: 'Reason', value: (result) => narrator.reason(result), width: 46 },
    { heading: 'Flags', value: ({ flags }) => flags.map((flag) => FLAG_LABELS[flag]).join('; '), width: 20 },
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
      value: (result) =>
        result[model].peers
          .filter(({ id }) => id !== result.plan.id)
          .map(({ id, weight }) => `${id} (${Number((100 * weight).toPrecision(3))} %)`)
          .join('; '),
      width: 40,
    },
  ];
}
