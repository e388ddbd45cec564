import { compared } from '@planfront/cohort';
import {
  frontierChart,
  isForPhysicist,
  listOf,
  say,
  uncertaintyChart,
  usualChart,
  type ChartSpec,
} from '@planfront/present';
import { shortlistOf, suspectsOf, underReview, type Analysis, type Solver } from '@planfront/review';
import { figures } from '../chart/figures';
import { headingBlock } from '../parts/section';
import { paragraph, type Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';

const HEIGHT = 285;

/** For each organ, its dose against its overlap. The first leads the report, and is that of the top of the shortlist. */
export function usualCharts(solver: Solver, analysis: Analysis): ChartSpec[] {
  const inputs = compared(analysis.cohort.protocol, 'input');
  const leading = shortlistOf(underReview(analysis))[0]?.input.key;
  return inputs
    .toSorted((a, b) => Number(b.key === leading) - Number(a.key === leading))
    .flatMap((input) => usualChart(solver, analysis, null, input) ?? []);
}

export function chartSection(space: Space, charts: readonly ChartSpec[]): Block[] {
  if (charts.length === 0) return [];
  return [
    headingBlock(space, 'The plans against the cohort'),
    ...chartRows(
      space,
      charts.map((chart) => [chart]),
    ),
  ];
}

/** The paper's Figure 2 and its frontier, under the warnings that bear on the uncertainty needed alone. */
export function physicistSection(
  space: Space,
  solver: Solver,
  analysis: Analysis,
  withCharts: boolean,
): Block[] {
  const warnings = analysis.warnings
    .filter((warning) => isForPhysicist(warning, analysis))
    .map((warning) => ({ box: paragraph(space, say(warning), { size: 8.5 }, 20), spaceBefore: 3 }));
  const hasCharts = withCharts && analysis.plans.length > 0;
  if (!hasCharts && warnings.length === 0) return [];
  const models = analysis.hasOverlap ? [false, true] : [false];
  const frontier = hasCharts && frontierChart(solver, analysis);
  const rows = [
    ...(hasCharts ? [models.map((withOverlap) => uncertaintyChart(analysis, withOverlap))] : []),
    ...(frontier ? [[frontier]] : []),
  ];
  const suspects = suspectsOf(analysis.plans).map(({ id }) => id);
  const introduction =
    'How far each plan is from the best, and how much dose uncertainty would excuse that.' +
    (suspects.length > 0 ? ` Both may rest on ${listOf(suspects, 3)}, which may be mistyped.` : '');
  return [
    headingBlock(space, 'For the physicist', introduction),
    ...warnings.map((block) => ({ ...block, keepWithNext: hasCharts })),
    ...chartRows(space, rows),
  ];
}

function chartRows(space: Space, rows: readonly (readonly ChartSpec[])[]): Block[] {
  return rows.map((charts, index) => ({ box: figures(space, charts, HEIGHT), spaceBefore: index ? 16 : 6 }));
}
