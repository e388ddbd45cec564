import { DECISION_LABELS, headingOf, Narrator, vocabulary } from '@planfront/present';
import type { Analysis, PlanResult } from '@planfront/review';
import {
  assessed,
  attainableCell,
  figureColumn,
  idColumn,
  NONE,
  RANK_COLUMN,
  uncertaintyCell,
  valueCell,
  verdictCell,
} from '../parts/cells';
import type { Space } from '../pdf/box';
import { table, type Table } from '../pdf/table';
import { daggerNote, remarks } from '../words/results';

export function shortlistTable(space: Space, analysis: Analysis, results: readonly PlanResult[]): Table {
  const { protocol } = analysis.cohort;
  const { input, gainHeading } = vocabulary(protocol);
  const narrator = new Narrator(protocol);
  const columns = [
    RANK_COLUMN,
    idColumn('Plan', 3),
    { heading: 'Verdict' },
    figureColumn('Now', headingOf(input)),
    figureColumn('Attainable', headingOf(input)),
    { ...figureColumn(gainHeading), bold: true },
    figureColumn('Uncertainty needed (%)'),
    { heading: 'Why', wrapAt: 190 },
    { heading: 'Decision' },
  ];
  const rows = results.map((result) => {
    const { rank, plan, deciding, gain } = result;
    const cells = [
      String(rank),
      plan.id,
      verdictCell(result),
      valueCell(plan.values[input.key], input),
      attainableCell(deciding, input),
      assessed(deciding) ? valueCell(gain, input) : NONE,
      uncertaintyCell(deciding),
      narrator.reason(result),
      DECISION_LABELS[plan.decision?.choice ?? 'undecided'],
    ];
    return { cells, remark: remarks(result, analysis) };
  });
  return table(space, columns, rows, { size: 8, padding: 3.4, remarksFrom: 1 });
}

/** How to read the shortlist's figures. */
export function shortlistKey(analysis: Analysis, results: readonly PlanResult[]): string {
  const { protocol } = analysis.cohort;
  return [
    'Attainable: what comparable plans reached. Gains are worked out before rounding.',
    'Uncertainty needed: how far the values would have to be off, in its favour, to excuse the plan; it sets the rank among all plans.',
    ...(results.some(({ deciding }) => deciding.ceilingLimited) ? [daggerNote(protocol)] : []),
  ].join(' ');
}
