import { frontierChart } from '@planfront/present';
import { fingerprint, shortlistOf, type Analysis, type Solver } from '@planfront/review';
import { writePdf } from '../pdf/document';
import { paginate, type Page } from '../pdf/paginate';
import { sheetPages } from '../sheet/plan-sheet';
import type { Contents, Letterhead, Pdf } from '../types';
import { allPlansSection } from './all-plans';
import { chartSection } from './charts';
import { firstPage } from './first-page';
import { methodSection } from './method';
import { recordSections } from './records';
import { replanSection } from './replans';
import { setAsideSection } from './set-aside';
import { settingsSection } from './settings';

/** More rows than this would bury the charts, which then go first. */
const LONG_LIST = 40;

export async function cohortReport(
  solver: Solver,
  analysis: Analysis,
  letterhead: Letterhead,
  contents: Contents,
): Promise<Pdf> {
  const { name } = analysis.cohort;
  const identity = { title: `Plan review: ${name}`, subject: name, fingerprint: fingerprint(analysis) };
  return writePdf(letterhead, identity, (pageSpace) => {
    const pageOf = (bookmark: string): number =>
      1 + pages.findIndex(({ bookmarks }) => bookmarks.includes(bookmark));
    const frontier = contents.charts ? frontierChart(solver, analysis) : null;
    const first = firstPage(pageSpace, analysis, letterhead, {
      chart: frontier,
      byGain: contents.byGain,
      pageOf,
    });
    const charts = contents.charts ? chartSection(pageSpace, analysis, first.hasChart ? null : frontier) : [];
    const blocks = [
      ...first.warnings,
      ...(first.shortlist.length > LONG_LIST ? [charts, first.shortlist] : [first.shortlist, charts]).flat(),
      ...(contents.replans ? replanSection(pageSpace, analysis) : []),
      ...(contents.allPlans ? allPlansSection(pageSpace, analysis) : []),
      ...recordSections(pageSpace, analysis),
      ...setAsideSection(pageSpace, analysis.skipped),
      ...(contents.method ? methodSection(pageSpace, analysis) : []),
      ...settingsSection(pageSpace, analysis, letterhead),
    ];
    const appended = contents.planSheets ? shortlistOf(analysis.plans, contents.byGain) : [];
    const pages: Page[] = [
      first.page,
      ...paginate(blocks, pageSpace.height),
      ...sheetPages(pageSpace, solver, analysis, appended, letterhead),
    ];
    return pages;
  });
}
