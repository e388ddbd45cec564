import { compared, mainInput, type Variable } from '@planfront/cohort';
import type { Analysis, Judged, ModelResult } from '@planfront/review';
import { dateAxis, numberAxis } from './axis';
import { markerOf, scatterChart } from './scatter';
import type { ChartSpec, XY } from './spec';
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
  const hasUnassessed = analysis.plans.some(({ isAssessed }) => !isAssessed);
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
    caption: `The best plans are at the bottom right. The higher a plan, the less dose uncertainty can excuse it.${!withOverlap && analysis.hasOverlap ? ` Shapes show the verdict if ${anatomy} were ignored.` : ''}${hasUnassessed ? caveat : ''}`,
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
    {
      label: `Incapable above ${protocol.maxUncertainty} %`,
      style: 'second',
      level: protocol.maxUncertainty,
    },
  ] as const;
  const hasStar = chart.points.some(({ marker }) => marker === 'star');
  return {
    ...chart,
    lines: levels
      .filter(({ level, style }) => level <= y.max && (style === 'second' || analysis.rule === 'frontier'))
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

interface ValueChart {
  readonly input: Variable;
  readonly across: Variable;
  readonly caption: string;
  /** Further points that the axes must hold. */
  readonly also?: readonly XY[];
  readonly byVerdict?: boolean;
}

/** An input against another variable. */
export function valueChart(
  analysis: Analysis,
  selected: Judged | null,
  { input, across, caption, also = [], byVerdict }: ValueChart,
): ChartSpec {
  const plans = [...analysis.plans, ...(selected ? [selected] : [])].map(({ plan }) => plan);
  const valuesOf = ({ key }: Variable): number[] => plans.map(({ values }) => values[key] ?? NaN);
  return scatterChart(analysis, selected, {
    title: `${input.label} against ${inSentence(across.label)}`,
    caption,
    byVerdict,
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
  return valueChart(analysis, selected, { input: mainInput(protocol), across: overlap, caption });
}

/** Null unless plans have dates. */
export function timeChart(analysis: Analysis, selected: Judged | null = null): ChartSpec | null {
  const times = analysis.plans.flatMap(({ plan }) => (plan.date ? [Date.parse(plan.date)] : []));
  if (times.length < 2) return null;
  const { input, gainHeading, place } = vocabulary(analysis.cohort.protocol);
  const gainOf = ({ plan, deciding }: Judged): number =>
    plan.values[input.key]! - deciding.targets[input.key]!;
  return scatterChart(analysis, selected, {
    title: `${gainHeading} over time`,
    caption:
      'Every plan is compared with the whole cohort, later plans included. Points that sink show practice improving.',
    x: dateAxis('Plan date', times),
    y: numberAxis(`${gainHeading} ${place}`, [0, ...analysis.plans.map(gainOf)]),
    place: (result) =>
      result.plan.date && result.deciding.position !== 'unmatched'
        ? { x: Date.parse(result.plan.date), y: gainOf(result) }
        : null,
    text: (result) =>
      `${formatDate(result.plan.date!)}, up to ${formatQuantity(gainOf(result), input)} to gain`,
  });
}
