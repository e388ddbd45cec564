import type { Variable } from '@planfront/cohort';
import { headingOf, inSentence, vocabulary } from '@planfront/present';
import type { Analysis, PlanResult } from '@planfront/review';
import {
  attainableCell,
  figureColumn,
  idColumn,
  NONE,
  RANK_COLUMN,
  scoreCell,
  uncertaintyCell,
  valueCell,
  variableColumn,
  verdictCell,
} from '../parts/cells';
import { tableSection } from '../parts/section';
import type { Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { table, type TableOptions } from '../pdf/table';
import { daggerNote, modelName, remarks } from '../words/results';

const DENSE: TableOptions = { size: 7.5, padding: 2.2, remarksFrom: 1 };
/** How many variables fit beside the results of two models, of one, and of none. */
const BESIDE = { two: 3, one: 6, none: 9 };

/** Every plan in both models. A protocol with many variables gets further tables for their values. */
export function allPlansSection(space: Space, analysis: Analysis): Block[] {
  const { variables } = analysis.cohort.protocol;
  if (variables.length <= (analysis.hasOverlap ? BESIDE.two : BESIDE.one)) {
    return resultTable(space, analysis, variables);
  }
  const parts = Math.ceil(variables.length / BESIDE.none);
  const size = Math.ceil(variables.length / parts);
  const values = Array.from({ length: parts }, (_, part) => {
    const shown = variables.slice(part * size, (part + 1) * size);
    const rows = analysis.plans.map((result) => ({ cells: leadingCells(result, shown) }));
    const title = `Values of all plans${parts > 1 ? `, part ${part + 1}` : ''}`;
    return tableSection(
      space,
      title,
      table(space, [RANK_COLUMN, idColumn(), ...shown.map(variableColumn)], rows, DENSE),
    );
  });
  return [resultTable(space, analysis, [vocabulary(analysis.cohort.protocol).input]), ...values].flat();
}

function leadingCells({ rank, plan }: PlanResult, variables: readonly Variable[]): string[] {
  return [
    String(rank),
    plan.id,
    ...variables.map((variable) => valueCell(plan.values[variable.key], variable)),
  ];
}

function resultTable(space: Space, analysis: Analysis, variables: readonly Variable[]): Block[] {
  const { plans, cohort, hasOverlap } = analysis;
  const { input } = vocabulary(cohort.protocol);
  const models = hasOverlap ? (['withOverlap', 'withoutOverlap'] as const) : (['withoutOverlap'] as const);
  const columns = [
    RANK_COLUMN,
    idColumn(),
    ...variables.map(variableColumn),
    ...models.flatMap((model) => {
      const group = hasOverlap ? modelName(cohort.protocol, model === 'withOverlap') : undefined;
      const headings = [headingOf({ ...input, label: 'Attainable' }), 'Score', 'Uncertainty needed (%)'];
      return headings.map((heading) => figureColumn(heading, group));
    }),
    { heading: 'Verdict' },
  ];
  const rows = plans.map((result) => ({
    cells: [
      ...leadingCells(result, variables),
      ...models.flatMap((model) => [
        attainableCell(result[model], input),
        scoreCell(result[model]),
        uncertaintyCell(result[model]),
      ]),
      verdictCell(result),
    ],
    remark: remarks(result, analysis),
  }));
  const key = [
    `Attainable is the ${inSentence(input.label)} that comparable plans reached. A score of 1 is among the best.`,
    rows.some(({ cells }) => cells.includes(NONE)) && 'A dash means no value, or no comparable plan.',
    plans.some((result) => models.some((model) => result[model]?.ceilingLimited)) &&
      daggerNote(cohort.protocol),
  ];
  return tableSection(space, 'All plans', table(space, columns, rows, DENSE), key.filter(Boolean).join(' '));
}
