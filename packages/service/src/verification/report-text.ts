import type { Letterhead } from '@planfront/report';
import type { Analysis } from '@planfront/review';
import type { Solver } from '@planfront/solver';
import { plans as ANSWERS } from '../../../../resources/self-test/answers.json';
import { makeDocument } from '../documents';
import { PRINTED_VERDICTS } from './clinical-cohort';
import { same, type Line } from './line';
import { firstPageLines } from './printed-text';

/** A row says at least what the dose is, how it compares with the usual, and what might be gained. */
const LEAST_FIGURES = 3;

/** Makes the cohort's report as a user would, and compares the shortlist on its signed page with the known answers. */
export async function reportTextLines(
  solver: Solver,
  analysis: Analysis,
  letterhead: Letterhead,
): Promise<Line[]> {
  const { file } = await makeDocument(
    solver,
    analysis,
    { kind: 'report', contents: { charts: false, allPlans: false, method: false }, pseudonyms: false },
    letterhead,
  );
  const lines = firstPageLines(file.bytes);
  const verdictIn = (cells: readonly string[]): string | undefined =>
    cells.find((cell) => Object.values(PRINTED_VERDICTS).includes(cell));
  const rowOf = (id: string): string[] | undefined =>
    lines.find((cells) => cells.includes(id) && verdictIn(cells));
  const idsOf = (answers: typeof ANSWERS): string => answers.map(({ id }) => id).join(', ');
  const listed = ANSWERS.filter(({ verdict }) => verdict !== 'none');
  const counts = [
    ANSWERS,
    ...['replan', 'review'].map((verdict) => listed.filter((answer) => answer.verdict === verdict)),
  ];
  const summary = lines.flat().find((text) => text.startsWith('Of '));

  return [
    same(
      'Summary: plans, high priority, review',
      counts.map(({ length }) => length).join(', '),
      summary?.match(/\d+/g)?.slice(0, 3).join(', '),
    ),
    same('Plans on the shortlist', idsOf(listed), idsOf(ANSWERS.filter(({ id }) => rowOf(id)))),
    ...listed.map((answer) => {
      const row = rowOf(answer.id) ?? [];
      const printed = row.join(' ').match(/\d+\.\d+/g) ?? [];
      // The row begins with the plan's dose. Any figure after that must be one of the plan's known answers, as rounded.
      const wanted = printed.slice(1).map((figure) => nearestAnswer(answer, figure));
      const expected = [PRINTED_VERDICTS[answer.verdict], answer.read.rectumGeud.toFixed(1), ...wanted];
      const line = same(
        `Verdict and figures of ${answer.id}`,
        expected.join(', '),
        [verdictIn(row), ...printed].join(', '),
      );
      return { ...line, passed: line.passed && printed.length >= LEAST_FIGURES };
    }),
  ];
}

function nearestAnswer({ read, usual, withOverlap }: (typeof ANSWERS)[number], printed: string): string {
  const { attainableGy, minUncertainty } = withOverlap;
  const known = [
    ...Object.values(usual),
    read.rectumGeud - usual.value,
    attainableGy,
    read.rectumGeud - attainableGy,
    minUncertainty,
  ];
  const distance = (value: number): number => Math.abs(value - Number(printed));
  const nearest = known.reduce((best, value) => (distance(value) < distance(best) ? value : best));
  return nearest.toFixed(printed.length - printed.indexOf('.') - 1);
}
