import { overlapChart, timeChart, uncertaintyChart, type Analysis, type ChartSpec } from '@planfront/review';
import { figures } from '../chart/figures';
import { headingBlock } from '../parts/section';
import type { Sheet } from '../pdf/document';
import type { Block } from '../pdf/paginate';

/** Two rows of charts and their heading fill about three quarters of a page, and three rows a whole one. */
const ROW_SHARE = { few: 0.35, many: 0.305 };

export function chartSection(sheet: Sheet, analysis: Analysis, frontier: ChartSpec | null): Block[] {
  if (analysis.plans.length === 0) return [];
  const models = analysis.hasOverlap ? [false, true] : [false];
  const others = [frontier, overlapChart(analysis), timeChart(analysis)].filter((chart) => chart !== null);
  const rows = [
    models.map((withOverlap) => uncertaintyChart(analysis, withOverlap)),
    ...(others.length === 3 ? [others.slice(0, 1), others.slice(1)] : [others]),
  ].filter((charts) => charts.length > 0);
  const height = sheet.height * (rows.length > 2 ? ROW_SHARE.many : ROW_SHARE.few);
  return [
    headingBlock(sheet, 'Charts'),
    ...rows.map((charts, index) => ({ box: figures(sheet, charts, height), spaceBefore: index ? 16 : 0 })),
  ];
}
