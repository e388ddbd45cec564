import type { Plan } from '@planfront/cohort';
import { dvhChart, frontierChart, scoreCurveChart, type ChartSpec } from '@planfront/present';
import type { Analysis, Judged, PlanResult, Solver } from '@planfront/review';

/** The charts of one cohort's plan sheets, each at a cost that does not grow with the cohort. */
export class SheetCharts {
  /** The plans that show on the frontier chart or shape it. */
  private readonly visible: readonly PlanResult[];
  private readonly captions = new Map<boolean, string>();

  constructor(
    private readonly solver: Solver,
    private readonly analysis: Analysis,
  ) {
    const drawn = new Set(frontierChart(solver, analysis)?.points.map(({ id }) => id));
    const ends = new Set(
      analysis.cohort.protocol.variables.flatMap(({ key }) => extremes(analysis.plans, key)),
    );
    this.visible = analysis.plans.filter(
      (result) =>
        drawn.has(result.plan.id) ||
        ends.has(result) ||
        result.deciding.score === 1 ||
        result.withoutOverlap.score === 1,
    );
  }

  of(result: Judged, peers: readonly Plan[]): ChartSpec[] {
    const { solver, analysis } = this;
    const reduced = { ...analysis, plans: this.visible, cohort: { ...analysis.cohort, plans: [...peers] } };
    const frontier = frontierChart(solver, reduced, result);
    const first = frontier ? this.focused(frontier, result, peers) : scoreCurveChart(solver, reduced, result);
    const dvh = dvhChart(reduced, result);
    return dvh ? [first, dvh] : [first];
  }

  /** Names only the plan and its peers, and keeps the whole cohort's caption, which counts the plans. */
  private focused(chart: ChartSpec, result: Judged, peers: readonly Plan[]): ChartSpec {
    const hasOverlap = result.withOverlap !== null;
    if (!this.captions.has(hasOverlap)) {
      this.captions.set(hasOverlap, frontierChart(this.solver, this.analysis, result)!.caption);
    }
    const named = new Set(peers.map(({ id }) => id));
    return {
      ...chart,
      caption: this.captions.get(hasOverlap)!,
      points: chart.points.map((point) => ({ ...point, labelled: point.selected || named.has(point.id) })),
      legend: [{ marker: 'ring', label: 'This plan' }, ...chart.legend],
    };
  }
}

function extremes(results: readonly PlanResult[], key: string): PlanResult[] {
  const known = results.filter(({ plan }) => plan.values[key] !== undefined);
  if (known.length === 0) return [];
  return [-1, 1].map((sign) =>
    known.reduce((best, next) =>
      sign * next.plan.values[key]! > sign * best.plan.values[key]! ? next : best,
    ),
  );
}
