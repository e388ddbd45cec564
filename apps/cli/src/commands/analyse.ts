import { compared } from '@planfront/cohort';
import {
  analysisJson,
  figuresOf,
  fixed,
  FLAG_LABELS,
  flagsShown,
  formatScore,
  formatValue,
  GROUP_LABELS,
  groupOf,
  GROUPS,
  headingOf,
  inSentence,
  listOf,
  sensitivityNotes,
  summaryOf,
  type AnalysisJson,
} from '@planfront/present';
import {
  goalsOf,
  inOrder,
  robustScores,
  underReview,
  type Analysis,
  type PlanResult,
  type Solver,
} from '@planfront/review';
import type { Installation } from '@planfront/service';
import { analysePaths, ANALYSIS_FLAGS, enforceStrict, PERIOD_FLAGS } from '../analysis';
import { amount, oneOf, parse, SWITCH, TEXT } from '../arguments';
import { print, printJson, table } from '../terminal';

type Scores = Record<'withOverlap' | 'withoutOverlap', Map<string, number>>;

export async function run(args: string[], installation: Installation): Promise<void> {
  const { flags, paths } = parse(args, {
    ...ANALYSIS_FLAGS,
    ...PERIOD_FLAGS,
    json: SWITCH,
    order: TEXT,
    sigma: TEXT,
  });
  const order = oneOf('order', flags.order, ['usual', 'uncertainty', 'gain']);
  const sigma = amount('sigma', flags.sigma);
  const { analysis: ranked, solver } = await analysePaths(paths, flags, installation);
  // Scripts get the plans by rank unless they ask for another order.
  const chosen = order ?? (flags.json ? 'uncertainty' : 'usual');
  const plans = inOrder(ranked.plans, chosen);
  const analysis = {
    ...ranked,
    plans:
      chosen === 'usual'
        ? GROUPS.flatMap((group) => plans.filter((result) => groupOf(result) === group))
        : plans,
  };
  const scores = sigma === undefined ? null : scoresAt(solver, analysis, sigma);

  if (flags.json) await printJson(withScores(analysisJson(analysis), scores));
  else print(...readable(analysis, scores, sigma));
  enforceStrict(flags, analysis.skipped);
}

function scoresAt(solver: Solver, analysis: Analysis, sigma: number): Scores {
  const inModel = (withOverlap: boolean): Map<string, number> => {
    const plans = analysis.plans
      .filter((result) => !withOverlap || result.withOverlap)
      .map(({ plan }) => plan);
    return new Map(
      robustScores(solver, analysis, plans, withOverlap, sigma).map((score, index) => [
        plans[index]!.id,
        score,
      ]),
    );
  };
  return { withOverlap: inModel(true), withoutOverlap: inModel(false) };
}

function withScores(json: AnalysisJson, scores: Scores | null): { plans: Iterable<unknown> } {
  if (!scores) return json;
  const plans = Array.from(json.plans, (plan) => ({
    ...plan,
    withOverlap: plan.withOverlap && { ...plan.withOverlap, robustScore: scores.withOverlap.get(plan.id) },
    withoutOverlap: { ...plan.withoutOverlap, robustScore: scores.withoutOverlap.get(plan.id) },
  }));
  return { ...json, plans };
}

function readable(analysis: Analysis, scores: Scores | null, sigma: number | undefined): string[] {
  const { protocol } = analysis.cohort;
  const plans = underReview(analysis);
  const [first, ...moreInputs] = compared(protocol, 'input');
  const others = protocol.variables.filter((variable) => variable.role !== 'input' || variable.omitted);
  const row = (result: PlanResult, index: number): string[] => {
    const { plan, deciding, supersededBy, withoutSuspects } = result;
    const { input, value, usual, excess, best, gain } = figuresOf(result);
    const shown = (number: number | null | undefined, variable = input): string =>
      typeof number === 'number' ? formatValue(number, variable) : '-';
    const matched = (text: string): string => (deciding.position === 'unmatched' ? '-' : text);
    const notes = [
      ...flagsShown(result)
        .filter((flag) => flag !== groupOf(result))
        .map((flag) => FLAG_LABELS[flag]),
      ...goalsOf(plan, protocol)
        .filter(({ isMet, isCoverage }) => !isMet && !isCoverage)
        .map(({ label }) => `Misses ${label}`),
      result.isExplainedByAnatomy && 'Explained by anatomy',
      withoutSuspects &&
        `${withoutSuspects.isUncertaintyAlone ? 'Uncertainty' : 'Best'} rests on ${listOf(
          withoutSuspects.suspects.map(({ text }) => text),
          2,
        )}`,
      supersededBy !== null && `Replanned as ${supersededBy}`,
      plan.leftOut !== undefined && 'Left out',
    ];
    return [
      String(index + 1),
      plan.id,
      GROUP_LABELS[groupOf(result)],
      ...(moreInputs.length ? [headingOf(input)] : []),
      shown(value),
      ...(analysis.rule === 'usual' ? [usual?.value, excess, best] : [best, gain]).map((number) =>
        shown(number),
      ),
      ...others.map((variable) => shown(plan.values[variable.key], variable)),
      String(result.rank),
      matched(fixed(deciding.minUncertainty, 2)) + (deciding.ceilingLimited ? '*' : ' '),
      matched(formatScore(deciding.score)),
      ...(scores
        ? [formatScore(scores.withOverlap.get(plan.id) ?? scores.withoutOverlap.get(plan.id)!)]
        : []),
      notes.filter(Boolean).join('; '),
    ];
  };
  const headings = [
    ...[
      'No.',
      'Plan',
      'Verdict',
      ...(moreInputs.length ? ['Stands out most', 'Value'] : [headingOf(first!)]),
    ],
    ...(analysis.rule === 'usual' ? ['Usual', 'Above', 'Best'] : ['Best', 'To gain']),
    ...others.map(headingOf),
    ...['Rank', 'Uncertainty (%)', 'Score', ...(scores ? [`Score at ${sigma} %`] : []), 'Notes'],
  ];
  const hasLimited = plans.some(({ deciding }) => deciding.ceilingLimited);
  return [
    `${protocol.name}. ${summaryOf(analysis)}`,
    ...sensitivityNotes(analysis),
    '',
    table(headings, plans.map(row)),
    ...(hasLimited
      ? ['', `* Coverage sets this figure, so it says nothing about ${inSentence(first!.label)}.`]
      : []),
  ];
}
