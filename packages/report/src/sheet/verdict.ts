import { compared, type Variable } from '@planfront/cohort';
import {
  basisNote,
  dosePicture,
  figuresOf,
  GROUP_LABELS,
  groupOf,
  Narrator,
  replanSentence,
  say,
  vocabulary,
} from '@planfront/present';
import { outsideCohort, type Analysis, type Judged, type PlanResult } from '@planfront/review';
import { largeDosePicture } from '../chart/dose-picture';
import { panel } from '../parts/panel';
import { gap, paragraph, stack, type Box, type Space } from '../pdf/box';
import { BODY, LEAD, STRONG } from '../pdf/theme';
import { corrections } from '../words/results';
import { SUSPECT_MARK, suspectsBehind } from '../words/suspects';

/** The verdict, then a sentence and a picture for each organ, starting with the one that stands out most. */
export function verdictPanel(space: Space, analysis: Analysis, result: Judged): Box {
  const { protocol } = analysis.cohort;
  const narrator = new Narrator(protocol);
  const group = groupOf(result);
  const reason = narrator.reason(result);
  const headline = group === 'unassessed' ? reason : `${GROUP_LABELS[group]}: ${reason}`;
  const basis = basisNote(analysis, result.plan, result.input, figuresOf(result).usual);
  const explanation = [narrator.uncertainty(result), narrator.anatomy(result), basis]
    .filter(Boolean)
    .join(' ');
  const others = compared(protocol, 'input').filter(({ key }) => key !== result.input.key);
  return panel(space, 'finding', (inside) => {
    const organ = (input: Variable): Box =>
      stack(
        [
          paragraph(inside, narrator.comparison(result, input), BODY),
          largeDosePicture(inside, dosePicture(figuresOf(result, input)), suspectsBehind(result).length > 0),
        ],
        5,
      );
    return stack(
      [
        paragraph(inside, headline, LEAD),
        organ(result.input),
        explanation !== '' && paragraph(inside, explanation, BODY),
        ...others.map((input) => stack([gap(5), organ(input)])),
      ],
      4,
    );
  });
}

/** The plan's flags, and whatever else bears on its figures. Null if there is nothing to say. */
export function flagPanel(space: Space, analysis: Analysis, result: Judged | PlanResult): Box | null {
  const { plan } = result;
  const {
    cohort: { protocol },
    hasOverlap,
  } = analysis;
  const narrator = new Narrator(protocol);
  const notes = narrator.flags(result).map(({ label, message }) => [label, message]);
  const caution = narrator.caution(result);
  if (caution) notes.unshift([`${SUSPECT_MARK} Caution`, caution]);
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
  for (const pair of analysis.replans) {
    if (pair.original.plan !== plan && pair.replan.plan !== plan) continue;
    const link =
      pair.replan.plan === plan
        ? `This is a replan of ${pair.original.plan.id}.`
        : `Its replan is ${pair.replan.plan.id}.`;
    notes.push(['Replanned', `${replanSentence(pair, protocol)} ${link}`]);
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
