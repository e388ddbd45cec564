import { isDecided } from '@planfront/cohort';
import type { OpenCohort } from '@planfront/library';
import {
  frontierChart,
  Narrator,
  overlapChart,
  timeChart,
  uncertaintyChart,
  worded,
  wordWarning,
} from '@planfront/present';
import {
  checkPlans,
  isShortlisted,
  predict,
  robustScores,
  type Analysis,
  type PlanResult,
} from '@planfront/review';
import { letterheadOf, makeDocument } from '../documents';
import { peerViews, planDetail, replanView } from '../views/plan-detail';
import { Results } from '../views/results';
import { some } from '../views/some';
import { outputFile, type Context, type Handlers } from './context';

type Names =
  | 'overview'
  | 'list'
  | 'rowsAt'
  | 'locate'
  | 'plan'
  | 'charts'
  | 'frontier'
  | 'replans'
  | 'check'
  | 'predict'
  | 'document';

const MAX_LISTED = 500;

/** What is asked of one cohort. */
export function cohortHandlers({
  installation,
  library,
  settings,
  solver,
  onProgress,
}: Context): Handlers<Names> {
  const kept = new WeakMap<OpenCohort, Results>();
  const resultsOf = (path: string): { analysis: Analysis; results: Results } => {
    const open = library.open(path);
    if (!kept.has(open)) kept.set(open, new Results());
    const results = kept.get(open)!;
    return { analysis: results.of(solver, open.cohort, { onProgress }), results };
  };
  const find = ({ plans }: Analysis, id: string | null): PlanResult | null =>
    plans.find(({ plan }) => plan.id === id) ?? null;
  const list: Handlers['list'] = ({ cohort, query, offset, limit }) =>
    resultsOf(cohort).results.list(query).page(offset, limit);

  return {
    overview: ({ cohort, ignoreOverlap }) => {
      const open = library.open(cohort);
      open.refresh();
      const { plans, hasOverlap, warnings, skipped, replans } =
        resultsOf(cohort).results.shown(ignoreOverlap);
      const { name, protocol } = open.cohort;
      const shortlist = plans.filter(isShortlisted);
      return {
        name,
        protocol,
        summary: new Narrator(protocol).summary(plans),
        plans: plans.length,
        shortlisted: shortlist.length,
        decided: shortlist.filter(isDecided).length,
        replans: replans.length,
        hasOverlap,
        warnings: warnings.map(wordWarning),
        skipped: worded(some(skipped, MAX_LISTED)),
        undo: worded(open.undoable),
        redo: worded(open.redoable),
        unsaved: worded(open.unsaved),
        events: worded(open.events),
      };
    },
    list,
    rowsAt: list,
    locate: ({ cohort, query, id }) => ({ index: resultsOf(cohort).results.list(query).indexOf(id) }),
    plan: ({ cohort, id, ignoreOverlap }) => {
      const { analysis, results } = resultsOf(cohort);
      const result = find(analysis, id);
      return result && planDetail(solver, analysis, result, find(results.shown(ignoreOverlap), id)!);
    },
    charts: ({ cohort, selected }) => {
      const { analysis } = resultsOf(cohort);
      const result = find(analysis, selected);
      return {
        withoutOverlap: uncertaintyChart(analysis, false, result),
        withOverlap: analysis.hasOverlap ? uncertaintyChart(analysis, true, result) : null,
        overlap: overlapChart(analysis, result),
        time: timeChart(analysis, result),
      };
    },
    frontier: ({ cohort, selected, sigma }) => {
      const { analysis } = resultsOf(cohort);
      const result = find(analysis, selected);
      const meetsAt =
        result && result.deciding.status !== 'efficient' ? result.deciding.minUncertainty : null;
      // The slider runs until plan and frontier have met, and a little further.
      const reach = meetsAt === null ? 0 : Math.ceil(12 * meetsAt + 1) / 10;
      const moved = Math.min(sigma, reach);
      const [score = null] = result
        ? robustScores(solver, analysis, [result.plan], result.withOverlap !== null, moved)
        : [];
      return {
        chart: frontierChart(solver, analysis, result, { sigma: moved, reach }),
        reach,
        meetsAt,
        score,
      };
    },
    replans: ({ cohort }) => {
      const { analysis } = resultsOf(cohort);
      const narrator = new Narrator(analysis.cohort.protocol);
      return {
        total: analysis.replans.length,
        replans: analysis.replans.slice(0, MAX_LISTED).map((pair) => replanView(pair, narrator)),
      };
    },
    check: ({ cohort, plan }) => {
      const { analysis } = resultsOf(cohort);
      const result = checkPlans(solver, analysis, [plan])[0]!;
      return { ...planDetail(solver, analysis, result), frontier: frontierChart(solver, analysis, result) };
    },
    predict: ({ cohort, values }) => {
      const { analysis } = resultsOf(cohort);
      const prediction = predict(solver, analysis, values);
      const { attainable } = prediction;
      return {
        sentence: new Narrator(analysis.cohort.protocol).prediction(prediction),
        targets: attainable?.targets ?? null,
        peers: attainable ? peerViews(analysis, attainable) : [],
      };
    },
    document: async ({ cohort, ...request }) => {
      const letterhead = letterheadOf(installation, settings.settings.preferences, onProgress);
      const { file, key, missingCharacters } = await makeDocument(
        solver,
        resultsOf(cohort).analysis,
        request,
        letterhead,
      );
      return { file: outputFile(file), key: key && outputFile(key), missingCharacters };
    },
  };
}
