import { Narrator, say, VERDICT_LABELS, vocabulary } from '@planfront/present';
import { outsideCohort, type Analysis, type Judged, type PlanResult, type Replan } from '@planfront/review';
import { panel } from '../parts/panel';
import { paragraph, stack, type Box, type Space } from '../pdf/box';
import { BODY, LEAD, STRONG } from '../pdf/theme';
import { corrections } from '../words/results';

export function verdictPanel(space: Space, { cohort }: Analysis, result: Judged): Box {
  const narrator = new Narrator(cohort.protocol);
  const reason = narrator.reason(result);
  const headline =
    result.deciding.position === 'unmatched' ? reason : `${VERDICT_LABELS[result.verdict]}: ${reason}`;
  const sentences = [narrator.comparison(result), narrator.uncertainty(result), narrator.anatomy(result)];
  return panel(space, 'finding', (inside) =>
    stack(
      [paragraph(inside, headline, LEAD), paragraph(inside, sentences.filter(Boolean).join(' '), BODY)],
      3,
    ),
  );
}

/** The plan's flags, and whatever else bears on its figures. Null if there is nothing to say. */
export function flagPanel(
  space: Space,
  analysis: Analysis,
  result: Judged | PlanResult,
  replans: readonly Replan[],
): Box | null {
  const { plan } = result;
  const {
    cohort: { protocol },
    hasOverlap,
  } = analysis;
  const narrator = new Narrator(protocol);
  const notes = narrator.flags(result).map(({ label, message }) => [label, message]);
  const spans = 'rank' in result ? [] : outsideCohort(analysis, plan);
  if (spans.length) notes.push(['Unusual value', say({ code: 'outside-cohort', plan: null, spans })]);
  if (plan.decision?.beforeChange)
    notes.push(['Decision', 'Its values have changed since the decision below was made.']);
  if (plan.leftOut !== undefined)
    notes.push(['Left out', `No plan is compared with this one: ${plan.leftOut}`]);
  if (hasOverlap && !result.withOverlap) {
    const { anatomy } = vocabulary(protocol);
    notes.push([
      'Missing value',
      `Assessed without ${anatomy}, so difficult anatomy can pass for poor planning.`,
    ]);
  }
  for (const correction of corrections(plan, protocol)) notes.push(['By hand', `${correction}.`]);
  for (const pair of replans) {
    const [label, link] =
      pair.replan.plan === plan
        ? ['Replanned', `This is a replan of ${pair.original.plan.id}.`]
        : ['Replanned', `Its replan is ${pair.replan.plan.id}.`];
    notes.push([label, `${narrator.replan(pair)} ${link}`]);
  }
  if (notes.length === 0) return null;

  return panel(space, 'warning', ({ pen, width }) => {
    const indent = 10 + Math.max(...notes.map(([label]) => pen.width(label!, STRONG)));
    const lines = notes.map(([label, message]): Box => {
      const text = paragraph({ pen, width: width - indent }, message!, BODY, 4);
      return {
        height: text.height,
        draw: (x, y) => {
          pen.text(label!, x, y, STRONG);
          text.draw(x + indent, y);
        },
      };
    });
    return stack(lines, 3);
  });
}
