import { compared, type Protocol, type Variable } from '@planfront/cohort';
import {
  asPrinted,
  dosePicture,
  figuresOf,
  formatSigned,
  headingOf,
  groupOf,
  inSentence,
  listOf,
  pictureScales,
  VERDICT_LABELS,
  vocabulary,
  withUnit,
  type DoseFigures,
} from '@planfront/present';
import { environmentOf, underCovered, type Analysis, type Order, type PlanResult } from '@planfront/review';
import { drawDosePicture, pictureKey } from '../chart/dose-picture';
import {
  bestCell,
  figureColumn,
  idColumn,
  NONE,
  uncertaintyCell,
  valueCell,
  verdictCell,
} from '../parts/cells';
import { paragraph, stack, type Box, type Space } from '../pdf/box';
import { table, type Cell, type Column, type Table } from '../pdf/table';
import { SMALL } from '../pdf/theme';
import { daggerNote, decidedBy, missedGoals, reasonInBrief, remarks } from '../words/results';
import { SUSPECT_MARK, suspectNote, suspectsBehind } from '../words/suspects';

const PICTURE_WIDTH = 84;

export interface Listed {
  /** From 1, within its list. */
  readonly position: number;
  readonly result: PlanResult;
}

type ReviewColumn = Column & {
  readonly cell: (result: PlanResult, figures: DoseFigures, position: number) => Cell;
};

/** One table for all the lists of a review, so that their columns and pictures line up. */
export function reviewTable(
  space: Space,
  analysis: Analysis,
  listed: readonly Listed[],
  order: Order,
): Table {
  const columns = columnsOf(space, analysis, order);
  const rows = listed.map(({ position, result }) => {
    const { plan, verdict, withoutSuspects } = result;
    const figures = figuresOf(result);
    const remark = [
      plan.decision && decidedBy(plan.decision),
      remarks(result, analysis, goalsBeyondRow(result, analysis.cohort.protocol)),
      withoutSuspects &&
        withoutSuspects.verdict !== verdict &&
        `${SUSPECT_MARK} Without ${listOf(suspectsBehind(result), 3)}, its verdict would be ${VERDICT_LABELS[withoutSuspects.verdict]}`,
    ];
    return {
      cells: columns.map(({ cell }) => cell(result, figures, position)),
      note: plan.decision && reasonInBrief(plan.decision),
      remark: remark.filter(Boolean).join(' · '),
    };
  });
  return table(space, columns, rows, { size: 8.5, padding: 3.6, remarksFrom: 1 });
}

/** The goals missed, but for a shortfall of coverage that the row's own figure shows. */
function goalsBeyondRow(result: PlanResult, protocol: Protocol): string[] {
  const output = underCovered(result.plan, protocol);
  const isPlain =
    output !== undefined &&
    output === coverageOf(protocol) &&
    asPrinted(result.plan.values[output.key]!, output) < output.reference!;
  // Coverage is the first of the goals.
  return missedGoals(result, protocol).slice(isPlain ? 1 : 0);
}

function coverageOf({ variables }: Protocol): Variable | undefined {
  return variables.find(({ role }) => role === 'output');
}

function columnsOf(space: Space, analysis: Analysis, order: Order): ReviewColumn[] {
  const { protocol } = analysis.cohort;
  const hasOrgans = compared(protocol, 'input').length > 1;
  const group = hasOrgans ? undefined : headingOf(vocabulary(protocol).input);
  const isUsual = analysis.rule === 'usual';
  const scales = pictureScales(analysis);
  const figure = (heading: string, cell: ReviewColumn['cell']): ReviewColumn => ({
    ...figureColumn(heading, group),
    cell,
  });
  const columns: (ReviewColumn | false)[] = [
    { heading: '', narrow: true, cell: (_, __, position) => String(position) },
    { ...idColumn('Plan', 3), cell: ({ plan }) => plan.id },
    // Under a proposal to replan, "No action" would read as its contradiction.
    {
      heading: 'Verdict',
      cell: (result) => (groupOf(result) === 'none' ? 'Not listed' : verdictCell(result)),
    },
    hasOrgans && { heading: 'Stands out most', wrapAt: 100, cell: ({ input }) => headingOf(input) },
    {
      heading: '',
      group,
      leastWidth: hasOrgans ? 0.7 * PICTURE_WIDTH : PICTURE_WIDTH,
      cell: ({ input }, figures) => ({
        text: '',
        draw: (x, y, width) =>
          drawDosePicture({ ...space, width }, dosePicture(figures, scales[input.key]), x, y),
      }),
    },
    figure('Now', (_, { value, input }) => valueCell(value, input)),
    isUsual && figure('Usual', (_, { usual, input }) => valueCell(usual?.value, input)),
    isUsual && {
      ...figure('Above usual', (_, { excess, input }) =>
        excess === null ? NONE : formatSigned(excess, input),
      ),
      bold: true,
    },
    figure('Best', (result, { best, input }) => bestCell(best, input, suspectsBehind(result))),
    (!isUsual || order === 'gain') && {
      ...figure('To gain, up to', (_, { gain, input }) => valueCell(gain, input)),
      bold: true,
    },
    showsUncertainty(analysis, order) && {
      ...figureColumn('Uncertainty needed (%)'),
      cell: ({ deciding }) => uncertaintyCell(deciding),
    },
  ];
  return [...columns.filter((column) => column !== false), ...circumstances(protocol, analysis.hasOverlap)];
}

function showsUncertainty({ rule }: Analysis, order: Order): boolean {
  return rule === 'frontier' || order === 'uncertainty';
}

/** The plan's coverage, and the overlap of the organ that its row is about. */
function circumstances(protocol: Protocol, hasOverlap: boolean): ReviewColumn[] {
  const column = (heading: string, variableOf: (result: PlanResult) => Variable): ReviewColumn => ({
    ...figureColumn(heading),
    cell: (result) => valueCell(result.plan.values[variableOf(result).key], variableOf(result)),
  });
  const output = coverageOf(protocol);
  const overlapOf = (input: Variable): Variable => environmentOf(protocol, input)[0]!;
  const overlaps = hasOverlap ? [...new Set(compared(protocol, 'input').map(overlapOf))] : [];
  const areOverlaps = overlaps.every(({ metric }) => /^overlap/i.test(metric ?? ''));
  const heading = overlaps.length === 1 ? headingOf(overlaps[0]!) : areOverlaps && 'Its overlap (%)';
  return [
    ...(output ? [column(headingOf(output), () => output)] : []),
    ...(hasOverlap && heading ? [column(heading, ({ input }) => overlapOf(input))] : []),
  ];
}

/** How to read these rows. */
export function reviewKey(space: Space, analysis: Analysis, listed: readonly Listed[], order: Order): Box {
  const results = listed.map(({ result }) => result);
  const hasUncertainty = showsUncertainty(analysis, order);
  const shortfalls = new Set(
    results.flatMap(({ plan }) => underCovered(plan, analysis.cohort.protocol) ?? []),
  );
  const notes = [
    ...[...shortfalls].map(
      (output) =>
        `Under-covered: ${inSentence(output.label)} is below ${withUnit(output.reference!, output)}.`,
    ),
    hasUncertainty &&
      'Uncertainty needed: how far the values would have to be off, in its favour, to excuse the plan.',
    hasUncertainty &&
      results.some(({ deciding }) => deciding.ceilingLimited) &&
      daggerNote(analysis.cohort.protocol),
    suspectNote(results.flatMap(suspectsBehind)),
  ].filter(Boolean);
  return stack(
    [
      pictureKey(space, analysis.rule === 'usual'),
      notes.length > 0 && paragraph(space, notes.join(' '), SMALL, 5),
    ],
    2,
  );
}
