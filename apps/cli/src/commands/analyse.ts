import {
  analysisJson,
  fixed,
  FLAG_LABELS,
  formatScore,
  formatValue,
  GROUP_LABELS,
  groupOf,
  headingOf,
  Narrator,
  vocabulary,
  type AnalysisJson,
} from '@planfront/present';
import { robustScores, type Analysis, type PlanResult, type Solver } from '@planfront/review';
import type { Installation } from '@planfront/service';
import { ANALYSIS_FLAGS, analysePaths, enforceStrict } from '../analysis';
import { amount, oneOf, parse, SWITCH, TEXT } from '../arguments';
import { print, printJson, table } from '../terminal';

type Scores = Record<'withOverlap' | 'withoutOverlap', Map<string, number>>;

export async function run(args: string[], installation: Installation): Promise<void> {
  const { flags, paths } = parse(args, { ...ANALYSIS_FLAGS, json: SWITCH, order: TEXT, sigma: TEXT });
  const order = oneOf('order', flags.order, ['uncertainty', 'gain']);
  const sigma = amount('sigma', flags.sigma);
  const { analysis: ranked, solver } = await analysePaths(paths, flags, installation);
  const analysis =
    order === 'gain' ? { ...ranked, plans: ranked.plans.toSorted((a, b) => b.gain - a.gain) } : ranked;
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

function withScores(json: AnalysisJson, scores: Scores | null): { plans: readonly unknown[] } {
  if (!scores) return json;
  const plans = json.plans.map((plan) => ({
    ...plan,
    withOverlap: plan.withOverlap && { ...plan.withOverlap, robustScore: scores.withOverlap.get(plan.id) },
    withoutOverlap: { ...plan.withoutOverlap, robustScore: scores.withoutOverlap.get(plan.id) },
  }));
  return { ...json, plans };
}

function readable(
  { plans, cohort: { protocol } }: Analysis,
  scores: Scores | null,
  sigma: number | undefined,
): string[] {
  const { input, gainHeading } = vocabulary(protocol);
  const others = protocol.variables.filter((variable) => variable !== input);
  const row = (result: PlanResult): string[] => {
    const { plan, deciding, supersededBy } = result;
    const assessed = (text: string): string => (deciding.position === 'unmatched' ? '-' : text);
    const notes = [
      ...result.flags.map((flag) => FLAG_LABELS[flag]),
      result.verdict === 'none' &&
        result.verdictWithoutOverlap !== 'none' &&
        deciding.position !== 'unmatched' &&
        'Explained by anatomy',
      supersededBy !== null && `Replanned as ${supersededBy}`,
      plan.leftOut !== undefined && 'Left out',
    ];
    return [
      String(result.rank),
      plan.id,
      GROUP_LABELS[groupOf(result)],
      formatValue(plan.values[input.key]!, input),
      assessed(formatValue(deciding.targets[input.key]!, input)),
      assessed(formatValue(result.gain, input)),
      ...others.map((variable) =>
        plan.values[variable.key] === undefined ? '-' : formatValue(plan.values[variable.key]!, variable),
      ),
      assessed(fixed(deciding.minUncertainty, 2)) + (deciding.ceilingLimited ? '*' : ' '),
      assessed(formatScore(deciding.score)),
      ...(scores
        ? [formatScore(scores.withOverlap.get(plan.id) ?? scores.withoutOverlap.get(plan.id)!)]
        : []),
      notes.filter(Boolean).join('; '),
    ];
  };
  const headings = [
    ...['Rank', 'Plan', 'Verdict', headingOf(input), 'Attainable', gainHeading],
    ...others.map(headingOf),
    ...['Uncertainty (%)', 'Score', ...(scores ? [`Score at ${sigma} %`] : []), 'Notes'],
  ];
  const hasLimited = plans.some(({ deciding }) => deciding.ceilingLimited);
  return [
    `${protocol.name}. ${new Narrator(protocol).summary(plans)}`,
    '',
    table(headings, plans.map(row)),
    ...(hasLimited ? ['', `* This figure says nothing about ${input.label}: go by "${gainHeading}".`] : []),
  ];
}
