import {
  count,
  grouped,
  headingOf,
  listOf,
  Narrator,
  printedDifference,
  vocabulary,
  wholeShares,
} from '@planfront/present';
import type { Analysis, Judged, ModelResult, PlanResult } from '@planfront/review';
import {
  assessed,
  bestCell,
  figureColumn,
  NONE,
  scoreCell,
  uncertaintyCell,
  valueCell,
} from '../parts/cells';
import { columns, paragraph, stack, type Box, type Space } from '../pdf/box';
import { table, wholeTable, type Row } from '../pdf/table';
import { MUTED, SMALL, STRONG } from '../pdf/theme';
import { daggerNote, modelName } from '../words/results';
import { suspectFinder, suspectNote } from '../words/suspects';

const PROSE = { size: 7.5 };

/** The paper's analysis of the plan: its standing, the blend that gives its target, and both models. */
export function physicistPart(space: Space, analysis: Analysis, result: Judged | PlanResult): Box {
  const { protocol } = analysis.cohort;
  const { deciding, withoutOverlap } = result;
  const sentences = [
    new Narrator(protocol).paper(result),
    'rank' in result && `Its rank is ${grouped(result.rank)} of ${count(analysis.plans.length, 'plan')}.`,
    blendOf(analysis, result),
    withoutOverlap.ceilingLimited && !deciding.ceilingLimited && daggerNote(protocol),
  ];
  const words = (column: Space): Box =>
    stack(
      [
        paragraph(column, 'For the physicist', { ...STRONG, colour: MUTED }),
        paragraph(column, sentences.filter(Boolean).join(' '), PROSE, 14),
      ],
      1,
    );
  const content = columns(space, [words, (column) => modelTable(column, analysis, result)]);
  return {
    height: content.height + 6,
    draw: (x, y) => {
      space.pen.rule(x, y, space.width, MUTED);
      content.draw(x, y + 6);
    },
  };
}

function blendOf({ cohort }: Analysis, result: Judged): string | null {
  const { peers } = result.deciding;
  if ('rank' in result && peers.every(({ id }) => id === result.plan.id)) return null;
  const shares = wholeShares(peers.map(({ weight }) => weight));
  const parts = peers.map(({ id }, index) => {
    const { values } = cohort.plans.find((plan) => plan.id === id)!;
    return `${shares[index]} % of ${id} (${valueCell(values[result.input.key], result.input)})`;
  });
  return assessed(result.deciding) && `The best achieved is a blend: ${listOf(parts, 12)}.`;
}

/** The result in each model, the one that gives the verdict first. */
function modelTable(space: Space, analysis: Analysis, result: Judged): Box {
  const { protocol } = analysis.cohort;
  const suspectsIn = suspectFinder(analysis);
  const { plan, input, withOverlap, withoutOverlap } = result;
  const rowOf = (model: ModelResult): Row => {
    const best = assessed(model)?.targets[input.key];
    const cells = [
      vocabulary(protocol).anatomy ? modelName(protocol, model === withOverlap) : 'Against the cohort',
      bestCell(best, input, suspectsIn(result, model)),
      best === undefined ? NONE : valueCell(printedDifference(plan.values[input.key]!, best, input), input),
      scoreCell(model),
      uncertaintyCell(model),
    ];
    return { cells };
  };
  const headings = [
    { heading: 'Model', wrapAt: 100, maxLines: 4 },
    figureColumn(headingOf({ ...input, label: 'Best' })),
    ...['To gain, up to', 'Score', 'Uncertainty needed (%)'].map((title) => figureColumn(title)),
  ];
  const models = [...(withOverlap ? [withOverlap] : []), withoutOverlap];
  const note = suspectNote(models.flatMap((model) => suspectsIn(result, model)));
  return stack(
    [
      wholeTable(table(space, headings, models.map(rowOf), { size: 7.5, padding: 2 })),
      note !== null && paragraph(space, note, SMALL, 3),
    ],
    2,
  );
}
