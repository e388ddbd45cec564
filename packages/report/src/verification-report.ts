import { count, formatDate } from '@planfront/present';
import { masthead } from './parts/masthead';
import { panel } from './parts/panel';
import { tableSection } from './parts/section';
import { signatures } from './parts/signatures';
import { paragraph, stack, type Box, type Space } from './pdf/box';
import { writePdf } from './pdf/document';
import { paginate } from './pdf/paginate';
import { table, type Column, type Row } from './pdf/table';
import { BODY, INK, WHITE } from './pdf/theme';
import type { Check, Letterhead, Pdf } from './types';

const TITLE = 'Installation check';
const OUTCOME = { size: 22, bold: true };

const COLUMNS: readonly Column[] = [
  { heading: 'Check', wrapAt: 230 },
  { heading: 'Expected', wrapAt: 110, figures: true },
  { heading: 'Obtained', wrapAt: 110, figures: true },
  { heading: 'Tolerance', wrapAt: 70, figures: true },
  { heading: 'Result' },
];

/** The record of a self-test, to be signed and filed. A test that ran no check has failed. */
export async function verificationReport(
  checks: readonly Check[],
  machine: string,
  letterhead: Letterhead,
): Promise<Pdf> {
  const failed = checks.filter(({ passed }) => !passed);
  const hasPassed = checks.length > 0 && failed.length === 0;
  const title = `${TITLE}: ${hasPassed ? 'passed' : 'FAILED'}`;
  return writePdf(letterhead, { title, subject: title }, (pageSpace) => {
    const head = masthead(pageSpace, letterhead, TITLE, [
      ['Version', `Planfront ${letterhead.version}`],
      ['Date', formatDate(letterhead.date)],
    ]);
    const computer = paragraph(pageSpace, `Computer: ${machine}`, BODY, 6);
    const outcome = hasPassed
      ? passBanner(pageSpace, checks.length)
      : failBanner(pageSpace, failed.length, checks.length);

    // One table, so that the columns line up from group to group.
    const named = failed.map((check) => ({ ...check, title: `${check.group}: ${check.title}` }));
    const listed = [...named.map((check) => ({ ...check, group: 'Checks that failed' })), ...checks];
    const { head: headings, rows } = table(pageSpace, COLUMNS, listed.map(rowOf), { size: 8 });
    const sections = [...new Set(listed.map(({ group }) => group))].flatMap((group) =>
      tableSection(pageSpace, group, {
        head: headings,
        rows: rows.filter((_, at) => listed[at]!.group === group),
      }),
    );
    const blocks = [{ box: stack([stack([head, computer], 6), outcome], 14) }, ...sections];
    const last = { ...blocks.pop()!, keepWithNext: true };
    const foot = { box: signatures(pageSpace, ['Checked by', 'Approved by']), spaceBefore: 16 };
    return paginate([...blocks, last, foot], pageSpace.height);
  });
}

function rowOf({ title, expected, obtained, tolerance, passed }: Check): Row {
  const result = passed ? 'Pass' : ({ text: 'FAIL', bold: true, marker: 'square' } as const);
  return {
    cells: [{ text: title, bold: !passed }, expected, { text: obtained, bold: !passed }, tolerance, result],
  };
}

function passBanner(space: Space, total: number): Box {
  const sentence = `${total} of ${count(total, 'check')} gave the expected result on this computer.`;
  return panel(space, 'finding', (inside) =>
    stack([paragraph(inside, 'PASS', OUTCOME), paragraph(inside, sentence, BODY)]),
  );
}

/** White on black, so that it cannot be taken for a pass from across a desk. */
function failBanner({ pen, width }: Space, failed: number, total: number): Box {
  const what = total === 0 ? 'No check was run.' : `${failed} of ${count(total, 'check')} failed.`;
  const inside = { pen, width: width - 26 };
  const words = stack([
    paragraph(inside, 'FAIL', { ...OUTCOME, colour: WHITE }),
    paragraph(inside, `${what} Do not act on results from this installation.`, {
      size: 10,
      bold: true,
      colour: WHITE,
    }),
  ]);
  const height = words.height + 18;
  return {
    height,
    draw: (x, y) => {
      pen.rectangle({ x, y, width, height }, { fill: INK });
      words.draw(x + 13, y + 8);
    },
  };
}
