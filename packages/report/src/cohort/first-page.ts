import { count, formatDate, type ChartSpec } from '@planfront/present';
import { shortlistOf, type Analysis, type PlanResult } from '@planfront/review';
import { figures } from '../chart/figures';
import { masthead, type Fact } from '../parts/masthead';
import { heading, tableSection } from '../parts/section';
import { signatures } from '../parts/signatures';
import { paragraph, stack, type Box, type Space } from '../pdf/box';
import type { PageSpace } from '../pdf/document';
import type { Block, Page } from '../pdf/paginate';
import { SMALL } from '../pdf/theme';
import type { Letterhead } from '../types';
import { DISCLAIMER } from '../words/results';
import { alsoOfNote } from './also-of-note';
import { finding } from './finding';
import { pointer, type PageOf } from './pointer';
import { setAsideBox } from './set-aside';
import { shortlistKey, shortlistTable } from './shortlist';
import { warningPanel, warningSection } from './warnings';

const SPACING = 14;
const CONTINUATION = 'Rest of the shortlist';
/** Shown in place of an empty shortlist. */
const FIRST_FEW = 5;
/** More than a page can hold. */
const MAX_ROWS = 40;
/** The part of the free height that warnings may take from the shortlist. */
const WARNING_SHARE = 0.36;
const CHART = { least: 150, full: 230, most: 310 };

export interface FirstPage {
  readonly page: Page;
  /** All the warnings, unless the page holds them in full. */
  readonly warnings: readonly Block[];
  /** The rows of the shortlist that did not fit. */
  readonly shortlist: readonly Block[];
  /** The chart is on the page, and large enough not to be needed again. */
  readonly hasChart: boolean;
}

interface Options {
  /** Shown if there is room to spare. */
  readonly chart: ChartSpec | null;
  readonly byGain: boolean | undefined;
  readonly pageOf: PageOf;
}

/** The page that stands alone and is signed. */
export function firstPage(
  pageSpace: PageSpace,
  analysis: Analysis,
  letterhead: Letterhead,
  options: Options,
): FirstPage {
  const { chart, pageOf } = options;
  const head = masthead(pageSpace, letterhead, 'Plan review', factsOf(analysis, letterhead));
  const top = stack([head, finding(pageSpace, analysis)], SPACING);
  const foot = stack([paragraph(pageSpace, DISCLAIMER, SMALL), signatures(pageSpace)]);
  let room = pageSpace.height - top.height - foot.height - 2 * SPACING;

  const warnings = warningPanel(pageSpace, analysis.warnings, WARNING_SHARE * room, pageOf);
  room -= warnings.box ? warnings.box.height + SPACING : 0;
  const also = alsoOfNote(pageSpace, analysis);
  room -= also ? also.height + SPACING : 0;
  const { box: list, rest } = fittedShortlist(pageSpace, analysis, room, options);
  room -= list.height + SPACING;
  const drawn = chart && room >= CHART.least ? figures(pageSpace, [chart], Math.min(room, CHART.most)) : null;
  const figure = drawn && drawn.height <= room + 1 ? drawn : null;

  const body = stack([top, warnings.box, list, also, figure], SPACING);
  return {
    page: {
      bookmarks: ['Finding'],
      draw: (x, y) => {
        body.draw(x, y);
        foot.draw(x, y + pageSpace.height - foot.height);
      },
    },
    warnings: warnings.isComplete ? [] : warningSection(pageSpace, analysis.warnings),
    shortlist: tableSection(
      pageSpace,
      CONTINUATION,
      shortlistTable(pageSpace, analysis, rest),
      shortlistKey(analysis, rest),
    ),
    hasChart: figure !== null && figure.height >= CHART.full,
  };
}

function factsOf({ cohort, plans }: Analysis, { date }: Letterhead): Fact[] {
  const leftOut = plans.filter(({ plan }) => plan.leftOut !== undefined).length;
  const size = plans.length.toLocaleString('en-GB');
  return [
    ['Cohort', cohort.name],
    ['Protocol', cohort.protocol.name],
    ['Plans', leftOut > 0 ? `${size} (${leftOut.toLocaleString('en-GB')} left out)` : size],
    ['Date', formatDate(date)],
  ];
}

function fittedShortlist(
  space: Space,
  analysis: Analysis,
  height: number,
  { byGain, pageOf }: Options,
): { box: Box; rest: PlanResult[] } {
  const shortlist = shortlistOf(analysis.plans, byGain);
  const current = analysis.plans.filter(({ supersededBy }) => supersededBy === null);
  const listed = shortlist.length > 0 ? shortlist.slice(0, MAX_ROWS) : current.slice(0, FIRST_FEW);
  if (listed.length === 0) return { box: setAsideBox(space, analysis.skipped, height, pageOf), rest: [] };
  const title =
    shortlist.length > 0
      ? heading(space, byGain ? 'Shortlist, with the most to gain first' : 'Shortlist')
      : heading(space, 'No plan is shortlisted', 'For reference, these come first by rank.');
  const { head, rows } = shortlistTable(space, analysis, listed);

  for (let shown = rows.length; ; shown--) {
    const rest = shortlist.slice(shown);
    const onward = (): string =>
      `The shortlist goes on with ${count(rest.length, 'more plan')} on page ${pageOf(CONTINUATION)}.`;
    const box = stack(
      [
        stack([title, head, ...rows.slice(0, shown)]),
        rest.length > 0 && pointer(space, onward),
        paragraph(space, shortlistKey(analysis, listed.slice(0, shown)), SMALL),
      ],
      4,
    );
    if (box.height <= height || shown === 0) return { box, rest };
  }
}
