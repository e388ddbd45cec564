import { headingOf, Narrator, vocabulary } from '@planfront/present';
import type { Analysis } from '@planfront/review';
import { figureColumn, idColumn, scoreCell, uncertaintyCell, valueCell, verdictCell } from '../parts/cells';
import { tableSection } from '../parts/section';
import type { Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { table } from '../pdf/table';
import { daggerNote } from '../words/results';

export function replanSection(space: Space, { replans, cohort: { protocol } }: Analysis): Block[] {
  const { input } = vocabulary(protocol);
  const narrator = new Narrator(protocol);
  const columns = [
    idColumn('Original'),
    idColumn('Replan'),
    ...['Before', 'Predicted', 'After'].map((heading) => figureColumn(heading, headingOf(input))),
    ...['Score', 'Uncertainty needed (%)'].flatMap((group) =>
      ['Before', 'After'].map((heading) => figureColumn(heading, group)),
    ),
    { heading: 'Verdict now' },
  ];
  const rows = replans.map((pair) => {
    const { original, replan, before, after, predicted } = pair;
    const values = [original.plan.values[input.key], predicted, replan.plan.values[input.key]];
    return {
      cells: [
        original.plan.id,
        replan.plan.id,
        ...values.map((value) => valueCell(value, input)),
        ...[before, after].map(scoreCell),
        ...[before, after].map(uncertaintyCell),
        verdictCell(replan),
      ],
      remark: pair.needsMoreUncertainty ? narrator.replan(pair) : undefined,
    };
  });
  const key = [
    'Predicted is what looked attainable for the original before any replan joined the cohort.',
    ...(replans.some(({ before, after }) => before.ceilingLimited || after.ceilingLimited)
      ? [daggerNote(protocol)]
      : []),
  ];
  return tableSection(
    space,
    'Replans, before and after',
    table(space, columns, rows, { size: 8 }),
    key.join(' '),
  );
}
