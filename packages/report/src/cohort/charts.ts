import { overlapChart, timeChart, uncertaintyChart, type ChartSpec } from '@planfront/present';
import type { Analysis } from '@planfront/review';
import { figures } from '../chart/figures';
import { headingBlock } from '../parts/section';
import type { PageSpace } from '../pdf/document';
import type { Block } from '../pdf/paginate';

/** Of a page's height. The first row has the longest legends. */
const ROW_SHARES = { two: [0.46, 0.44], three: [0.35, 0.285, 0.28] };

export function chartSection(pageSpace: PageSpace, analysis: Analysis, frontier: ChartSpec | null): Block[] {
  if (analysis.plans.length === 0) return [];
  const models = analysis.hasOverlap ? [false, true] : [false];
  const others = [frontier, overlapChart(analysis), timeChart(analysis)].filter((chart) => chart !== null);
  const rows = [
    models.map((withOverlap) => uncertaintyChart(analysis, withOverlap)),
    others.slice(0, 1),
    others.slice(1),
  ].filter((charts) => charts.length > 0);
  const shares = rows.length > 2 ? ROW_SHARES.three : ROW_SHARES.two;
  return [
    headingBlock(pageSpace, 'Charts'),
    ...rows.map((charts, index) => ({
      box: figures(pageSpace, charts, pageSpace.height * shares[index]!),
      spaceBefore: index ? 16 : 0,
    })),
  ];
}
