import type { Plan } from '@planfront/cohort';
import { modelsOf, robustCurveOf, type Analysis, type Judged, type Solver } from '@planfront/review';
import { numberAxis } from './axis';
import type { ChartLine, ChartSpec } from './spec';
import { vocabulary } from '../words/vocabulary';
import { listOf } from '../words/format';

const NO_POINTS = { points: [], arrows: [], legend: [], shade: null };

/** The plan's robust score against σ in each model, with the cap marked. */
export function scoreCurveChart(solver: Solver, analysis: Analysis, result: Judged): ChartSpec {
  const { protocol } = analysis.cohort;
  const { anatomy } = vocabulary(protocol);
  const cap = protocol.maxUncertainty;
  const lines = modelsOf(result).map((withOverlap, index): ChartLine => ({
    label: result.withOverlap ? `${withOverlap ? 'Allowing for' : 'Ignoring'} ${anatomy}` : 'Score',
    style: index === 0 ? 'main' : 'second',
    points: robustCurveOf(solver, analysis, result.plan, withOverlap).points.map(({ sigma, score }) => ({
      x: sigma,
      y: score,
    })),
  }));
  const y = numberAxis('Score', [0.98, 1, result.withoutOverlap.score], 0.08);
  return {
    ...NO_POINTS,
    title: 'Score as uncertainty grows',
    caption: 'The plan is excused where its line reaches 1.',
    x: numberAxis('Dose uncertainty (%)', [0, cap], 0.04),
    y,
    lines: [
      ...lines,
      {
        label: `Cap, ${cap} %`,
        style: 'limit',
        points: [y.min, y.max].map((level) => ({ x: cap, y: level })),
      },
    ],
  };
}

/** The plan's DVH over those of its peers. Null for a plan that came without curves. */
export function dvhChart(analysis: Analysis, { plan, deciding }: Judged): ChartSpec | null {
  const structures = Object.keys(plan.curves ?? {});
  if (structures.length === 0) return null;
  const peerIds = new Set(deciding.peers.map(({ id }) => id));
  const peers = analysis.cohort.plans.filter((peer) => peer !== plan && peer.curves && peerIds.has(peer.id));
  const linesOf = (
    { curves }: Plan,
    label: (structure: string) => string,
    style: (index: number) => ChartLine['style'],
  ): ChartLine[] =>
    structures.flatMap((structure, index) => {
      const curve = curves?.[structure];
      const points = curve?.doseGy.map((x, at) => ({ x, y: curve.volumePercent[at]! }));
      return points ? [{ label: label(structure), style: style(index), points }] : [];
    });
  const peersLabel = listOf(peers.map(({ id }) => id));
  const lines = [
    ...linesOf(
      plan,
      (structure) => structure,
      (index) => (['main', 'second', 'limit'] as const)[index % 3]!,
    ),
    ...peers.flatMap((peer) =>
      linesOf(
        peer,
        () => peersLabel,
        () => 'faint',
      ),
    ),
  ];
  return {
    ...NO_POINTS,
    title: 'Dose–volume histogram',
    caption: peers.length
      ? 'This plan over the plans that it is compared with.'
      : 'No comparable plan has a curve to show with it.',
    x: numberAxis('Dose (Gy)', [0, ...lines.map(({ points }) => points.at(-1)?.x ?? 0)], 0.02),
    y: numberAxis('Volume (%)', [0, 100], 0.03),
    lines,
  };
}
