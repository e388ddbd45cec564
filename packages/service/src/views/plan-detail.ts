import { compared, type Protocol, type Shown, type Values, type Variable } from '@planfront/cohort';
import {
  aimDvhChart,
  aimsOf,
  basisNote,
  dosePicture,
  dvhChart,
  figuresOf,
  goalNotes,
  groupOf,
  Narrator,
  say,
  scoreCurveChart,
  wholeShares,
  type DoseFigures,
} from '@planfront/present';
import {
  decidingFacetsOf,
  environmentOf,
  modelsOf,
  nearestPlans,
  outsideCohort,
  verdictsAtStake,
  type Analysis,
  type Judged,
  type ModelResult,
  type Patient,
  type PlanResult,
  type Prediction,
} from '@planfront/review';
import type { Solver } from '@planfront/solver';
import { replanView } from './progress';
import { excerpt } from './excerpt';
import type { NearPlan, OrganView, PeerView, PlanDetail, PredictionView } from './types';

/** `result` has both models. `shown` is the one that the list shows, which may ignore overlap. */
export function planDetail(
  solver: Solver,
  analysis: Analysis,
  result: Judged,
  shown: Judged | PlanResult = result,
  { isBrief = false } = {},
): PlanDetail {
  const { protocol } = analysis.cohort;
  const narrator = new Narrator(protocol);
  const { curves, anatomy, ...plan } = result.plan;
  const ranked = 'rank' in shown ? shown : null;
  const isSuspect = shown.flags.includes('suspect-benchmark');
  const spans = ranked ? [] : outsideCohort(analysis, plan);
  const inputs = [shown.input, ...compared(protocol, 'input').filter(({ key }) => key !== shown.input.key)];
  const organs = withoutRepeatedDvhs(
    inputs.map((input) => ({
      ...organView(analysis, result.plan, figuresOf(shown, input)),
      sentence: narrator.comparison(shown, input),
      dvh: dvhChart(analysis, shown, input),
    })),
  );
  return {
    plan,
    rank: ranked?.rank ?? null,
    group: groupOf(shown),
    organs,
    goals: goalNotes(shown, protocol),
    shown: shownOf(shown, protocol),
    ceilingLimited: shown.deciding.ceilingLimited,
    targets: shown.deciding.targets,
    minUncertainty: shown.deciding.minUncertainty,
    sentences: {
      reason: narrator.reason(shown),
      comparison: narrator.comparison(shown),
      uncertainty: narrator.uncertainty(shown),
      anatomy: narrator.anatomy(shown),
      caution: narrator.caution(shown),
      paper: narrator.paper(shown),
      outside: spans.length ? say({ code: 'outside-cohort', plan: null, spans }) : null,
    },
    flags: narrator.flags(shown),
    dependents: isSuspect && ranked ? excerpt(verdictsAtStake(analysis.plans, plan.id), 12) : null,
    peers: peerViews(analysis, shown.deciding).filter(({ id }) => !ranked || id !== plan.id),
    models: modelsOf(result).map((withOverlap) => ({
      ...(withOverlap ? result.withOverlap! : result.withoutOverlap),
      withOverlap,
      verdict: withOverlap ? result.verdict : result.verdictWithoutOverlap,
      facet: isBrief ? null : (decidingFacetsOf(solver, analysis, result.plan, withOverlap)?.score ?? null),
    })),
    replans: analysis.replans
      .filter(({ original, replan }) => original.plan === result.plan || replan.plan === result.plan)
      .map((pair) => replanView(pair, protocol)),
    scoreCurve:
      isBrief || result.withoutOverlap.status === 'efficient'
        ? null
        : scoreCurveChart(solver, analysis, result),
    dvh: organs[0]!.dvh,
    ...(isBrief && { isBrief }),
  };
}

export function predictionView(analysis: Analysis, prediction: Prediction): PredictionView {
  const { protocol } = analysis.cohort;
  const { patient, attainable, outside } = prediction;
  const narrator = new Narrator(protocol);
  const organs = withoutRepeatedDvhs(
    compared(protocol, 'input').map((input) => ({
      ...organView(analysis, patient, aimsOf(prediction, input)),
      sentence: null,
      dvh: aimDvhChart(analysis, patient, input),
    })),
  );
  return {
    sentence: narrator.prediction(prediction),
    caution: narrator.predictionCaution(prediction),
    isOutside: outside.length > 0 || organs.some(({ figures }) => !figures.usual && figures.best === null),
    values: patient.values,
    organs,
    targets: attainable?.targets ?? null,
    peers: attainable ? peerViews(analysis, attainable) : [],
  };
}

/** The numbers and the verdict on screen, which a decision keeps. */
export function shownOf(result: Judged, protocol: Protocol): Shown {
  const all = compared(protocol, 'input').map((input) => figuresOf(result, input));
  const valuesOf = (pick: (figures: DoseFigures) => number | null | undefined): Values =>
    Object.fromEntries(
      all.flatMap((figures) =>
        typeof pick(figures) === 'number' ? [[figures.input.key, pick(figures)!]] : [],
      ),
    );
  return {
    values: result.plan.values,
    verdict: groupOf(result),
    usual: valuesOf(({ usual }) => usual?.value),
    attainable: valuesOf(({ best }) => best),
  };
}

function organView(
  analysis: Analysis,
  patient: Patient,
  figures: DoseFigures,
): Omit<OrganView, 'sentence' | 'dvh'> {
  const { protocol } = analysis.cohort;
  const { input, usual } = figures;
  const outputs = protocol.variables.filter(({ role }) => role === 'output');
  return {
    figures,
    picture: dosePicture(figures),
    basis: basisNote(analysis, patient, input, usual),
    nearest: nearViews(analysis, patient, input),
    variables: [input, ...outputs, ...environmentOf(protocol, input)],
  };
}

/** Two inputs of one organ have the same DVH, and a chart of every structure serves all inputs. */
function withoutRepeatedDvhs(organs: readonly OrganView[]): OrganView[] {
  return organs.map((organ, index) =>
    organs.slice(0, index).some(({ dvh }) => dvh?.title === organ.dvh?.title)
      ? { ...organ, dvh: null }
      : organ,
  );
}

function nearViews(analysis: Analysis, patient: Patient, input: Variable): NearPlan[] {
  return nearestPlans(analysis, patient, input).map((result) => ({
    id: result.plan.id,
    values: result.plan.values,
    group: groupOf(result),
    isSuspect: result.flags.includes('suspect-benchmark'),
  }));
}

function peerViews({ cohort }: Analysis, { peers }: Pick<ModelResult, 'peers'>): PeerView[] {
  const percents = wholeShares(peers.map(({ weight }) => weight));
  return peers.map(({ id, weight }, index) => ({
    id,
    weight,
    percent: percents[index]!,
    values: cohort.plans.find((plan) => plan.id === id)!.values,
  }));
}
