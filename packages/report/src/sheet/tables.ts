import type { Plan } from '@planfront/cohort';
import { fixed, headingOf, inSentence, vocabulary } from '@planfront/present';
import type { Analysis, Judged } from '@planfront/review';
import {
  assessed,
  attainableCell,
  figureColumn,
  idColumn,
  NONE,
  scoreCell,
  uncertaintyCell,
  valueCell,
  variableColumn,
  verdictCell,
} from '../parts/cells';
import { heading } from '../parts/section';
import { columns, paragraph, stack, type Box, type Space } from '../pdf/box';
import { table, wholeTable, type Row } from '../pdf/table';
import { SMALL } from '../pdf/theme';
import { daggerNote, modelName, verdictLabel } from '../words/results';

export interface WeightedPeer {
  readonly plan: Plan;
  readonly weight: number;
}

/** With more variables than this, the peers need the page's whole width. */
const SIDE_BY_SIDE = 3;
const OPTIONS = { size: 8.5, padding: 2.4 };

export function sheetTables(
  space: Space,
  analysis: Analysis,
  result: Judged,
  peers: readonly WeightedPeer[],
): Box {
  const values = (column: Space): Box => valueTable(column, analysis, result);
  const mix = (column: Space): Box => peerTable(column, analysis, peers);
  const isNarrow = analysis.cohort.protocol.variables.length <= SIDE_BY_SIDE;
  const upper = isNarrow ? [columns(space, [values, mix], 22)] : [values(space), mix(space)];
  return stack([...upper, modelTable(space, analysis, result)], 10);
}

function valueTable(space: Space, { cohort: { protocol } }: Analysis, { plan, deciding }: Judged): Box {
  const { input } = vocabulary(protocol);
  const rows = protocol.variables.map((variable): Row => {
    const texts = [
      headingOf(variable),
      valueCell(plan.values[variable.key], variable),
      attainableCell(deciding, variable),
    ];
    return { cells: texts.map((text) => ({ text, bold: variable === input })) };
  });
  const headings = [
    { heading: 'Value', wrapAt: 200, maxLines: 3 },
    figureColumn('This plan'),
    figureColumn('Attainable'),
  ];
  return stack([heading(space, 'Values'), wholeTable(table(space, headings, rows, OPTIONS))]);
}

function peerTable(space: Space, { cohort }: Analysis, peers: readonly WeightedPeer[]): Box {
  const title = heading(space, 'Compared with');
  if (peers.length === 0)
    return stack([
      title,
      paragraph(space, 'No other plan, or mix of plans, sets a target for this one.', SMALL),
    ]);
  const { variables } = cohort.protocol;
  const rows = peers.map(({ plan, weight }) => ({
    cells: [
      plan.id,
      weight < 0.005 ? '< 1' : fixed(100 * weight, 0),
      ...variables.map((variable) => valueCell(plan.values[variable.key], variable)),
    ],
  }));
  const headings = [idColumn('Plan', 2), figureColumn('Share (%)'), ...variables.map(variableColumn)];
  const note = paragraph(space, 'Mixed in these shares, these plans give the attainable values.', SMALL);
  return stack([stack([title, wholeTable(table(space, headings, rows, OPTIONS))]), note], 3);
}

/** The result in each model, the one that gives the verdict first. */
function modelTable(space: Space, { cohort: { protocol } }: Analysis, result: Judged): Box {
  const { plan, withOverlap, withoutOverlap, verdictWithoutOverlap } = result;
  const { input, gainHeading, anatomy } = vocabulary(protocol);
  const views = [
    result,
    ...(withOverlap ? [{ ...result, deciding: withoutOverlap, verdict: verdictWithoutOverlap }] : []),
  ];
  const rows = views.map((view): Row => {
    const { deciding: model } = view;
    const texts = [
      anatomy ? modelName(protocol, model === withOverlap) : 'Against the cohort',
      attainableCell(model, input),
      assessed(model) ? valueCell(plan.values[input.key]! - model.targets[input.key]!, input) : NONE,
      scoreCell(model),
      uncertaintyCell(model),
    ];
    const verdict = view === result ? verdictCell(view) : `(${verdictLabel(view)})`;
    return { cells: [...texts.map((text) => ({ text, bold: view === result })), verdict] };
  });
  const attainable = headingOf({ ...input, label: `Attainable ${inSentence(input.label)}` });
  const headings = [
    { heading: 'Comparison', wrapAt: 160, maxLines: 3 },
    ...[attainable, gainHeading, 'Score', 'Uncertainty needed (%)'].map((title) => figureColumn(title)),
    { heading: 'Verdict' },
  ];
  const hasDagger = views.some(({ deciding }) => deciding.ceilingLimited);
  return stack(
    [
      wholeTable(table(space, headings, rows, OPTIONS)),
      hasDagger && paragraph(space, daggerNote(protocol), SMALL),
    ],
    3,
  );
}
