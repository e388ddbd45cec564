import { count, formatDate, type ChartSpec } from '@planfront/present';
import {
  fingerprint,
  type Analysis,
  type Judged,
  type PlanResult,
  type Replan,
  type Solver,
} from '@planfront/review';
import { figures } from '../chart/figures';
import { masthead, type Fact } from '../parts/masthead';
import { signatures } from '../parts/signatures';
import { paragraph, shrinkToFit, stack, type Box, type Space } from '../pdf/box';
import { writePdf, type PageSpace } from '../pdf/document';
import type { Page } from '../pdf/paginate';
import { SMALL, TITLE } from '../pdf/theme';
import { shorten } from '../pdf/wrap';
import type { Letterhead, Pdf } from '../types';
import { DISCLAIMER } from '../words/results';
import { settingsInBrief } from '../words/settings';
import { decisionBox } from './decision';
import { SheetCharts } from './sheet-charts';
import { sheetTables, type WeightedPeer } from './tables';
import { flagPanel, verdictPanel } from './verdict';

const SPACING = 11;
const CHART = { least: 185, most: 300 };

interface Subject {
  readonly analysis: Analysis;
  readonly result: Judged | PlanResult;
  readonly peers: readonly WeightedPeer[];
  readonly replans: readonly Replan[];
  readonly charts: readonly ChartSpec[];
}

/** One page on a plan of the cohort, or on a checked plan that is not in it. */
export async function planSheet(
  solver: Solver,
  analysis: Analysis,
  result: Judged,
  letterhead: Letterhead,
): Promise<Pdf> {
  const { id } = result.plan;
  const identity = {
    title: `Plan sheet: ${id}`,
    subject: analysis.cohort.name,
    fingerprint: fingerprint(analysis),
  };
  return writePdf(letterhead, identity, (pageSpace) =>
    sheetPages(pageSpace, solver, analysis, [result], letterhead),
  );
}

/** Each is laid out only when it is drawn, so that thousands take the memory of one. */
export function sheetPages(
  pageSpace: PageSpace,
  solver: Solver,
  analysis: Analysis,
  results: readonly Judged[],
  letterhead: Letterhead,
): Page[] {
  if (results.length === 0) return [];
  const charts = new SheetCharts(solver, analysis);
  const planOf = new Map(analysis.plans.map(({ plan }) => [plan.id, plan]));
  const replansOf = new Map<Judged, Replan[]>();
  for (const pair of analysis.replans) {
    for (const member of [pair.original, pair.replan])
      replansOf.set(member, [...(replansOf.get(member) ?? []), pair]);
  }
  return results.map((result) => ({
    bookmarks: [`Plan ${result.plan.id}`],
    draw: (x, y) => {
      const peers = result.deciding.peers
        .map(({ id, weight }) => ({ plan: planOf.get(id)!, weight }))
        .filter(({ plan }) => plan !== result.plan);
      const subject = {
        analysis,
        result,
        peers,
        replans: replansOf.get(result) ?? [],
        charts: charts.of(
          result,
          peers.map(({ plan }) => plan),
        ),
      };
      const head = sheetHead(pageSpace, subject, letterhead);
      const foot = signatures(pageSpace);
      const room = pageSpace.height - head.height - SPACING - foot.height;
      head.draw(x, y);
      shrinkToFit(pageSpace, room, (space, height) => body(space, subject, height)).draw(
        x,
        y + head.height + SPACING,
      );
      foot.draw(x, y + pageSpace.height - foot.height);
    },
  }));
}

function sheetHead(pageSpace: PageSpace, { analysis, result }: Subject, letterhead: Letterhead): Box {
  const { id, date, planner, technique } = result.plan;
  const size = analysis.plans.length;
  const details = [date && formatDate(date), technique, planner].filter(Boolean).join(', ');
  const facts: Fact[] = [
    ['Cohort', analysis.cohort.name],
    ['Protocol', analysis.cohort.protocol.name],
    'rank' in result
      ? ['Rank', `${result.rank.toLocaleString('en-GB')} of ${count(size, 'plan')}`]
      : ['Not in the cohort', `Checked against ${count(size, 'plan')}`],
    ...(details ? [['Planned', details] as const] : []),
    ['Date', formatDate(letterhead.date)],
  ];
  const title = `Plan ${id}`;
  const shown = shorten(pageSpace.pen, title, TITLE, pageSpace.width - (letterhead.logo ? 150 : 0));
  const head = masthead(pageSpace, letterhead, shown, facts);
  // The sheet is filed under its ID, so one that the title cannot hold is given in full.
  const isShortened = shown !== pageSpace.pen.typeface.printable(title);
  return stack([head, isShortened && paragraph(pageSpace, `Full ID: ${id}`, SMALL, 4)], 4);
}

function body(space: Space, { analysis, result, peers, replans, charts }: Subject, height: number): Box {
  const top = stack(
    [
      verdictPanel(space, analysis, result),
      flagPanel(space, analysis, result, replans),
      sheetTables(space, analysis, result, peers),
    ],
    SPACING,
  );
  const smallPrint = paragraph(space, `${DISCLAIMER} ${settingsInBrief(analysis)}`, { ...SMALL, size: 6.5 });
  const room = height - top.height - smallPrint.height - 3 * SPACING;
  const decision = decisionBox(space, result.plan.decision, room - CHART.least);
  const chartHeight = Math.max(CHART.least, Math.min(CHART.most, room - decision.height));
  return stack([top, figures(space, charts, chartHeight), decision, smallPrint], SPACING);
}
