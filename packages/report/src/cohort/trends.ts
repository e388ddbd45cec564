import { compared, type Variable } from '@planfront/cohort';
import {
  controlChart,
  grouped,
  groupComparison,
  headingOf,
  noComparison,
  shiftSentence,
  type GroupComparison,
} from '@planfront/present';
import { segment } from '@planfront/present/draw';
import { extent, trendOf, type Analysis } from '@planfront/review';
import { figures } from '../chart/figures';
import { figureColumn } from '../parts/cells';
import { headingBlock, tableSection } from '../parts/section';
import { paragraph, type Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { table, type Cell } from '../pdf/table';
import { ACCENT, BODY, INK, MUTED } from '../pdf/theme';

const TITLE = 'Is the department getting better?';
const CHART_HEIGHT = 250;

/** Each organ's dose against the usual: by month, by technique and, only if asked for, by planner. */
export function trendSection(space: Space, analysis: Analysis, namesPlanners: boolean): Block[] {
  const inputs = compared(analysis.cohort.protocol, 'input');
  const blocks = inputs.flatMap((input, index): Block[] => {
    const trend = trendOf(analysis, input);
    if (!trend) return [];
    const [sentence, chart] = [shiftSentence(trend), controlChart(trend)];
    const by = (noun: 'technique' | 'planner'): Block[] => {
      const comparison = groupComparison(trend[`${noun}s`], noun, input);
      return comparison
        ? groupTable(space, comparison, noun, input)
        : index
          ? []
          : [{ box: paragraph(space, noComparison(noun), BODY), spaceBefore: 10 }];
    };
    const lead = sentence
      ? paragraph(space, sentence, { size: 10, bold: true }, 12)
      : !index &&
        paragraph(space, 'It takes ten plans with dates, from two months or more, to show a trend.', BODY);
    return [
      ...(lead ? [{ box: lead, spaceBefore: index ? 22 : 4, keepWithNext: true }] : []),
      ...(chart ? [{ box: figures(space, [chart], CHART_HEIGHT), spaceBefore: 10 }] : []),
      ...by('technique'),
      ...(namesPlanners ? by('planner') : []),
    ];
  });
  const lacking = 'The cohort is too small to have a usual dose, so there is no trend to show.';
  return [
    headingBlock(space, TITLE, 'Over the whole cohort, replans aside.'),
    ...(blocks.length > 0 ? blocks : [{ box: paragraph(space, lacking, BODY) }]),
  ];
}

function groupTable(
  space: Space,
  { sentence, rows }: GroupComparison,
  noun: string,
  input: Variable,
): Block[] {
  const { pen } = space;
  const [least, most] = extent([0, ...rows.flatMap(({ low, high }) => [low, high])]);
  const interval = ({ low, mean, high, differs }: (typeof rows)[number]): Cell => ({
    text: '',
    draw: (x, y, width) => {
      const along = (amount: number): number => x + (width * (amount - least)) / (most - least || 1);
      pen.line(segment(along(0), y - 8.5, along(0), y + 8.5), { stroke: MUTED, dash: [1, 1.5] });
      pen.line(segment(along(low), y, along(high), y), { stroke: ACCENT, weight: 1.2 });
      pen.circle([along(mean), y], 2.4, { fill: differs ? pen.palette.replan : INK });
    },
  });
  const group = headingOf({ label: 'Above the usual', unit: input.unit });
  const columns = [
    { heading: noun === 'planner' ? 'Planner' : 'Technique', wrapAt: 140, maxLines: 3 },
    figureColumn('Plans'),
    figureColumn('Mean', group),
    figureColumn('95 % interval', group),
    { heading: 'Dotted line: the usual', group, leastWidth: 150 },
  ];
  const cells = rows.map((row) => ({
    cells: [
      { text: row.name, bold: row.differs },
      grouped(row.plans),
      row.meanText,
      row.intervalText,
      interval(row),
    ],
  }));
  return tableSection(space, `${input.label} by ${noun}`, table(space, columns, cells), sentence);
}
