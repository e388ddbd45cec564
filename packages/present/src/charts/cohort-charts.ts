import { compared, type Variable } from '@planfront/cohort';
import type { Analysis, Judged, ModelResult } from '@planfront/review';
import { dateAxis, numberAxis } from './axis';
import { markerOf, scatterChart } from './scatter';
import type { ChartSpec } from './spec';
import { vocabulary } from '../words/vocabulary';
import {
  formatDate,
  formatQuantity,
  formatScore,
  formatUncertainty,
  headingOf,
  inSentence,
} from '../words/format';

/** The paper's Figure 2a (without overlap) or 2b (with). The two share their axes. */
export function uncertaintyChart(
  analysis: Analysis,
  withOverlap: boolean,
  selected: Judged | null = null,
): ChartSpec {
  const { protocol } = analysis.cohort;
  const { anatomy } = vocabulary(protocol);
  const resultOf = (result: Judged): ModelResult | null =>
    withOverlap ? result.withOverlap : result.withoutOverlap;
  const all = [...analysis.plans, ...(selected ? [selected] : [])].map(
    ({ withoutOverlap }) => withoutOverlap,
  );
  const isStar = (result: Judged): boolean => !withOverlap && result.withOverlap?.status === 'efficient';
  const hasUnassessed = analysis.plans.some(({ deciding }) => deciding.position === 'unmatched');
  const caveat =
    withOverlap || !analysis.hasOverlap
      ? ' A diamond is there only for lack of a comparable plan.'
      : ' A star may only lack a comparable plan.';
  const x = numberAxis('Score (1 = among the best)', [1, ...all.map(({ score }) => score)]);
  const y = numberAxis('Uncertainty needed (%)', [
    0,
    protocol.thresholds.uncertainty,
    ...all.map((result) => result.minUncertainty),
  ]);
  const chart = scatterChart(analysis, selected, {
    title: analysis.hasOverlap
      ? `${withOverlap ? 'Allowing for' : 'Ignoring'} ${anatomy}`
      : 'Score and uncertainty needed',
    caption: `The best plans are at the bottom right. The higher a plan, the less dose uncertainty can excuse it.${hasUnassessed ? caveat : ''}`,
    x,
    y,
    arrows: true,
    place: (result) =>
      resultOf(result) && { x: resultOf(result)!.score, y: resultOf(result)!.minUncertainty },
    text: (result) =>
      `score ${formatScore(resultOf(result)!.score)}, needs ${formatUncertainty(resultOf(result)!.minUncertainty)}`,
    marker: (result) => (isStar(result) ? 'star' : markerOf(result, withOverlap)),
  });
  const levels = [
    {
      label: `Review from ${protocol.thresholds.uncertainty} %`,
      style: 'limit',
      level: protocol.thresholds.uncertainty,
    },
    { label: `Replan above ${protocol.maxUncertainty} %`, style: 'second', level: protocol.maxUncertainty },
  ] as const;
  const hasStar = chart.points.some(({ marker }) => marker === 'star');
  return {
    ...chart,
    lines: levels
      .filter(({ level }) => level <= y.max)
      .map(({ label, style, level }) => ({
        label,
        style,
        points: [x.min, x.max].map((at) => ({ x: at, y: level })),
      })),
    legend: [
      ...chart.legend,
      ...(hasStar ? [{ marker: 'star' as const, label: `Unbeaten once ${anatomy} counts` }] : []),
    ],
  };
}

/** The first input against another variable; `also` are further points that the axes must hold. */
export function valueChart(
  analysis: Analysis,
  selected: Judged | null,
  across: Variable,
  caption: string,
  also: readonly { x: number; y: number }[] = [],
): ChartSpec {
  const { input } = vocabulary(analysis.cohort.protocol);
  const plans = [...analysis.plans, ...(selected ? [selected] : [])].map(({ plan }) => plan);
  const valuesOf = ({ key }: Variable): number[] => plans.map(({ values }) => values[key] ?? NaN);
  return scatterChart(analysis, selected, {
    title: `${input.label} against ${inSentence(across.label)}`,
    caption,
    x: numberAxis(headingOf(across), [...valuesOf(across), ...also.map(({ x }) => x)]),
    y: numberAxis(headingOf(input), [...valuesOf(input), ...also.map(({ y }) => y)]),
    place: ({ plan: { values } }) =>
      values[across.key] === undefined ? null : { x: values[across.key]!, y: values[input.key]! },
    text: ({ plan: { values } }) =>
      [input, across]
        .map((variable) => `${inSentence(variable.label)} ${formatQuantity(values[variable.key]!, variable)}`)
        .join(', '),
  });
}

/** Null for a cohort without overlap. */
export function overlapChart(analysis: Analysis, selected: Judged | null = null): ChartSpec | null {
  const { protocol } = analysis.cohort;
  const [overlap] = compared(protocol, 'environment');
  if (!overlap || !analysis.hasOverlap) return null;
  const caption = `A plan well above others with as much ${inSentence(overlap.label)} cannot blame its anatomy.`;
  return valueChart(analysis, selected, overlap, caption);
}

/** Null unless plans have dates. */
export function timeChart(analysis: Analysis, selected: Judged | null = null): ChartSpec | null {
  const times = analysis.plans.flatMap(({ plan }) => (plan.date ? [Date.parse(plan.date)] : []));
  if (times.length < 2) return null;
  const { input, gainHeading, place } = vocabulary(analysis.cohort.protocol);
  return scatterChart(analysis, selected, {
    title: `${gainHeading} over time`,
    caption:
      'Every plan is compared with the whole cohort, later plans included. Points that sink show practice improving.',
    x: dateAxis('Plan date', times),
    y: numberAxis(`${gainHeading} ${place}`, [0, ...analysis.plans.map(({ gain }) => gain)]),
    place: ({ plan, gain, deciding }) =>
      plan.date && deciding.position !== 'unmatched' ? { x: Date.parse(plan.date), y: gain } : null,
    text: ({ plan, gain }) => `${formatDate(plan.date!)}, ${formatQuantity(gain, input)} to gain`,
  });
}
