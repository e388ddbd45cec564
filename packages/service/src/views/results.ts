import type { Cohort } from '@planfront/cohort';
import {
  analyse,
  ignoringOverlap,
  reuseAnalysis,
  type AnalyseOptions,
  type Analysis,
} from '@planfront/review';
import type { Solver } from '@planfront/solver';
import type { ListQuery } from '../contract';
import { PriorityList } from './list';

/** What has been worked out for an open cohort, kept until the cohort changes. */
export class Results {
  private analysis: Analysis | undefined;
  private ignoring: Analysis | undefined;
  private last: { query: string; list: PriorityList } | undefined;

  of(solver: Solver, cohort: Cohort, options: AnalyseOptions): Analysis {
    if (this.analysis?.cohort === cohort) return this.analysis;
    this.analysis =
      (this.analysis && reuseAnalysis(this.analysis, cohort)) ?? analyse(solver, cohort, options);
    this.ignoring = this.last = undefined;
    return this.analysis;
  }

  /** The current analysis as the overlap switch shows it. */
  shown(ignoreOverlap: boolean): Analysis {
    const analysis = this.analysis!;
    return ignoreOverlap ? (this.ignoring ??= { ...analysis, plans: ignoringOverlap(analysis) }) : analysis;
  }

  list(query: ListQuery): PriorityList {
    const key = JSON.stringify(query);
    if (this.last?.query !== key)
      this.last = { query: key, list: new PriorityList(this.shown(query.ignoreOverlap), query) };
    return this.last.list;
  }
}
