import { compared, type Variable } from '@planfront/cohort';
import { figuresOf, formatSigned, headingOf, periodOf, vocabulary } from '@planfront/present';
import { underReview, type Analysis, type PlanResult } from '@planfront/review';
import {
  assessed,
  bestCell,
  figureColumn,
  idColumn,
  NONE,
  scoreCell,
  uncertaintyCell,
  valueCell,
  variableColumn,
  verdictCell,
} from '../parts/cells';
import { tableSection } from '../parts/section';
import type { Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { table, type Column, type TableOptions } from '../pdf/table';
import { daggerNote, modelName, remarks } from '../words/results';
import { suspectFinder, suspectNote } from '../words/suspects';

const DENSE: TableOptions = { size: 7.5, padding: 2.2, remarksFrom: 1 };
const LEADING: readonly Column[] = [{ heading: 'Rank', narrow: true }, idColumn()];
/** How many variables fit beside the results of two models, of one, and of none. */
const BESIDE = { two: 3, one: 6, none: 9 };

/** Every plan under review, in both models. A protocol with many variables gets further tables for their values. */
export function allPlansSection(space: Space, analysis: Analysis): Block[] {
  const { protocol } = analysis.cohort;
  const { variables } = protocol;
  const plans = underReview(analysis);
  const hasOrgans = compared(protocol, 'input').length > 1;
  if (!hasOrgans && variables.length <= (analysis.hasOverlap ? BESIDE.two : BESIDE.one)) {
    const { input } = vocabulary(protocol);
    return resultTable(
      space,
      analysis,
      variables.filter(({ key }) => key !== input.key),
    );
  }
  const parts = Math.ceil(variables.length / BESIDE.none);
  const size = Math.ceil(variables.length / parts);
  const values = Array.from({ length: parts }, (_, part) => {
    const shown = variables.slice(part * size, (part + 1) * size);
    const rows = plans.map((result) => ({ cells: leadingCells(result, shown) }));
    const title = `Values of all plans${parts > 1 ? `, part ${part + 1}` : ''}`;
    return tableSection(space, title, table(space, [...LEADING, ...shown.map(variableColumn)], rows, DENSE));
  });
  return [resultTable(space, analysis, []), ...values].flat();
}

function leadingCells({ rank, plan }: PlanResult, variables: readonly Variable[]): string[] {
  return [
    String(rank),
    plan.id,
    ...variables.map((variable) => valueCell(plan.values[variable.key], variable)),
  ];
}

/** Each row is about the organ that stands out most in its plan. */
function resultTable(space: Space, analysis: Analysis, beside: readonly Variable[]): Block[] {
  const { hasOverlap, scope } = analysis;
  const { protocol } = analysis.cohort;
  const plans = underReview(analysis);
  const [hasOrgans, isUsual] = [compared(protocol, 'input').length > 1, analysis.rule === 'usual'];
  const dose = hasOrgans ? undefined : headingOf(vocabulary(protocol).input);
  const models = hasOverlap ? (['withOverlap', 'withoutOverlap'] as const) : (['withoutOverlap'] as const);
  const columns = [
    ...LEADING,
    ...beside.map(variableColumn),
    ...(hasOrgans ? [{ heading: 'Stands out most', wrapAt: 110 }] : []),
    ...(isUsual
      ? ['Now', 'Usual', 'Above usual'].map((heading) => figureColumn(heading, dose))
      : [figureColumn(dose ?? 'Now')]),
    ...models.flatMap((model) => {
      const group = hasOverlap ? modelName(protocol, model === 'withOverlap') : undefined;
      return ['Best', 'Score', 'Needs (%)'].map((heading) => figureColumn(heading, group));
    }),
    { heading: 'Verdict' },
  ];
  const suspectsIn = suspectFinder(analysis);
  const rows = plans.map((result) => {
    const { input, value, usual, excess } = figuresOf(result);
    const cells = [
      ...leadingCells(result, beside),
      ...(hasOrgans ? [headingOf(input)] : []),
      valueCell(value, input),
      ...(isUsual
        ? [valueCell(usual?.value, input), excess === null ? NONE : formatSigned(excess, input)]
        : []),
      ...models.flatMap((model) => [
        bestCell(assessed(result[model])?.targets[input.key], input, suspectsIn(result, result[model])),
        scoreCell(result[model]),
        uncertaintyCell(result[model]),
      ]),
      verdictCell(result),
    ];
    return { cells, remark: remarks(result, analysis) };
  });
  const key = [
    'Best: what comparable plans reached. A score of 1 is among the best.',
    `Needs: the uncertainty that would excuse the plan, which sets its rank in the whole cohort; above ${protocol.maxUncertainty} % it is incapable.`,
    rows.some(({ cells }) => cells.includes(NONE)) && 'A dash means no value, or no comparable plan.',
    plans.some((result) => models.some((model) => result[model]?.ceilingLimited)) && daggerNote(protocol),
    suspectNote(plans.flatMap((result) => models.flatMap((model) => suspectsIn(result, result[model])))),
  ];
  const title = `All plans ${periodOf(scope)}`.trim();
  return tableSection(space, title, table(space, columns, rows, DENSE), key.filter(Boolean).join(' '));
}
