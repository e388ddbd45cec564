import { mainInput } from '@planfront/cohort';
import {
  frontierPlans,
  frontierSection,
  Model,
  shiftOf,
  type Analysis,
  type Judged,
  type Solver,
} from '@planfront/review';
import { valueChart } from './cohort-charts';
import { frontierCaution } from './scatter';
import type { ChartLine, ChartPoint, ChartSpec, XY } from './spec';
import { vocabulary } from '../words/vocabulary';
import { formatQuantity, formatUncertainty, inSentence, listOf } from '../words/format';

export interface FrontierOptions {
  /** Moves the selected plan and the frontier towards each other. */
  readonly sigma?: number;
  /** The axes hold the plan up to this σ, so that they stand still while it moves. */
  readonly reach?: number;
}

/** The first input against the first output, with the best achieved. Null for a protocol without an output. */
export function frontierChart(
  solver: Solver,
  analysis: Analysis,
  selected: Judged | null = null,
  { sigma = 0, reach = sigma }: FrontierOptions = {},
): ChartSpec | null {
  const { protocol } = analysis.cohort;
  const outputs = protocol.variables.filter(({ role }) => role === 'output');
  const output = outputs.find(({ omitted }) => !omitted) ?? outputs[0];
  if (!output || analysis.plans.length === 0) return null;
  const { anatomy } = vocabulary(protocol);
  const input = selected?.input ?? mainInput(protocol);
  const plan = selected?.plan ?? null;
  const movedBy = (amount: number): XY => ({
    x: (plan?.values[output.key] ?? NaN) + shiftOf(output, amount),
    y: (plan?.values[input.key] ?? NaN) - shiftOf(input, amount),
  });
  const caption = `Lower and further right is better. ${selected ? "This plan's height above the solid" : "A plan's height above the"} line is the most that could be avoidable${analysis.hasOverlap && !selected?.withOverlap ? `, if ${anatomy} is ignored` : ''}.${frontierCaution(analysis)}`;
  const chart = valueChart(analysis, selected, { input, across: output, caption, also: [movedBy(reach)] });

  const reference = frontierPlans(analysis);
  const line = (
    withOverlap: boolean,
    moved: number,
    label: string,
    style: ChartLine['style'],
  ): ChartLine[] => {
    const model = new Model(protocol, withOverlap);
    const section = frontierSection(solver, model, reference, {
      input,
      output,
      plan,
      sigma: moved,
      from: chart.x.min,
    });
    if (section.length === 0) return [];
    const last = section.at(-1)!;
    // Nothing reaches further right, so the frontier ends in a wall.
    const end = output.omitted
      ? { x: chart.x.max, y: last.y }
      : { x: last.x, y: Math.max(last.y, chart.y.max) };
    return [{ label, style, points: [...section, end] }];
  };
  const own = new Model(protocol, true).environment.map(
    (variable) =>
      `${formatQuantity(plan?.values[variable.key] ?? 0, variable)} ${inSentence(variable.label)}`,
  );
  const isOwn = Boolean(selected?.withOverlap);
  const general = analysis.hasOverlap ? `Best at any ${anatomy}` : 'Best achieved';
  const lines = [
    ...line(isOwn, sigma, isOwn ? `Best with ${listOf(own)} or more` : general, 'main'),
    ...(isOwn ? line(false, sigma, general, 'second') : []),
    ...(sigma > 0 ? line(isOwn, 0, 'Before uncertainty', 'faint') : []),
  ];
  if (!plan || sigma === 0 || Number.isNaN(movedBy(0).x)) return { ...chart, lines };

  const text = `moved by ${formatUncertainty(sigma)}`;
  const moved: ChartPoint = {
    ...movedBy(sigma),
    id: plan.id,
    marker: 'ring',
    shade: null,
    labelled: false,
    selected: false,
    text,
  };
  return {
    ...chart,
    lines,
    points: [moved, ...chart.points],
    arrows: [{ from: movedBy(0), to: movedBy(sigma) }],
    legend: [...chart.legend, { marker: 'ring', label: `This plan, ${text}` }],
  };
}
