import {
  fixed,
  headingOf,
  vocabulary,
  type Analysis,
  type Judged,
  type ModelResult,
  type Plan,
} from '@planfront/review';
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
} from '../parts/cells';
import { heading } from '../parts/section';
import { columns, gap, paragraph, stack, type Box, type Frame } from '../pdf/box';
import { table, wholeTable, type Row } from '../pdf/table';
import { SMALL } from '../pdf/theme';
import { daggerNote, modelName } from '../words/results';

export interface WeightedPeer {
  readonly plan: Plan;
  readonly weight: number;
}

/** With more variables than this, the peers need the page's whole width. */
const SIDE_BY_SIDE = 3;
const OPTIONS = { size: 8.5, padding: 2.6 };

export function sheetTables(
  frame: Frame,
  analysis: Analysis,
  result: Judged,
  peers: readonly WeightedPeer[],
): Box {
  const values = (column: Frame): Box => valueTable(column, analysis, result);
  if (peers.length === 0) return values(frame);
  const mix = (column: Frame): Box => peerTable(column, analysis, peers);
  return analysis.cohort.protocol.variables.length <= SIDE_BY_SIDE
    ? columns(frame, [values, mix], 22)
    : stack([values(frame), mix(frame)], 10);
}

function valueTable(frame: Frame, { cohort: { protocol } }: Analysis, result: Judged): Box {
  const { plan, deciding, withOverlap, withoutOverlap } = result;
  const { input } = vocabulary(protocol);
  const models = withOverlap ? [withOverlap, withoutOverlap] : [withoutOverlap];
  const headings = withOverlap
    ? [true, false].map((allowing) => figureColumn(modelName(protocol, allowing), 'Attainable'))
    : [figureColumn('Attainable')];
  const rows = protocol.variables.map((variable): Row => {
    const bold = variable === input;
    const own = { text: valueCell(plan.values[variable.key], variable), bold };
    const targets = models.map((model) => ({
      text: attainableCell(model, variable),
      bold: bold && model === deciding,
    }));
    return { cells: [{ text: headingOf(variable), bold }, own, ...targets] };
  });
  const resultRow = (label: string, cell: (model: ModelResult) => string): Row => ({
    cells: [label, '', ...models.map(cell)],
  });
  const gain = (model: ModelResult): string =>
    assessed(model) ? valueCell(plan.values[input.key]! - model.targets[input.key]!, input) : NONE;
  const results = [
    resultRow(vocabulary(protocol).gainHeading, gain),
    resultRow('Score', scoreCell),
    resultRow('Uncertainty needed (%)', uncertaintyCell),
  ];
  const all = table(
    frame,
    [{ heading: '', wrapAt: 200, maxLines: 3 }, figureColumn('This plan'), ...headings],
    [...rows, ...results],
    OPTIONS,
  );
  return stack([
    heading(frame, 'Values'),
    wholeTable(all),
    models.some(({ ceilingLimited }) => ceilingLimited) &&
      stack([gap(3), paragraph(frame, daggerNote(protocol), SMALL)]),
  ]);
}

function peerTable(frame: Frame, { cohort }: Analysis, peers: readonly WeightedPeer[]): Box {
  const { variables } = cohort.protocol;
  const rows = peers.map(({ plan, weight }) => ({
    cells: [
      plan.id,
      weight < 0.005 ? '< 1' : fixed(100 * weight, 0),
      ...variables.map((variable) => valueCell(plan.values[variable.key], variable)),
    ],
  }));
  const headings = [idColumn('Plan', 2), figureColumn('Share (%)'), ...variables.map(variableColumn)];
  return stack([
    heading(frame, 'Compared with'),
    wholeTable(table(frame, headings, rows, OPTIONS)),
    gap(3),
    paragraph(frame, 'Mixed in these shares, these plans give the attainable values.', SMALL),
  ]);
}
