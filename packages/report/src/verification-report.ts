import { count, formatDate } from '@planfront/present';
import { masthead } from './parts/masthead';
import { panel } from './parts/panel';
import { tableSection } from './parts/section';
import { signatures } from './parts/signatures';
import { paragraph, stack, type Box, type Frame } from './pdf/box';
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
  return writePdf(letterhead, { title, subject: title }, (sheet) => {
    const head = masthead(sheet, letterhead, TITLE, [
      ['Version', `Planfront ${letterhead.version}`],
      ['Date', formatDate(letterhead.date)],
    ]);
    const computer = paragraph(sheet, `Computer: ${machine}`, BODY, 6);
    const outcome = hasPassed
      ? passBanner(sheet, checks.length)
      : failBanner(sheet, failed.length, checks.length);

    // One table, so that the columns line up from group to group.
    const named = failed.map((check) => ({ ...check, title: `${check.group}: ${check.title}` }));
    const listed = [...named.map((check) => ({ ...check, group: 'Checks that failed' })), ...checks];
    const { head: headings, rows } = table(sheet, COLUMNS, listed.map(rowOf), { size: 8 });
    const sections = [...new Set(listed.map(({ group }) => group))].flatMap((group) =>
      tableSection(sheet, group, {
        head: headings,
        rows: rows.filter((_, at) => listed[at]!.group === group),
      }),
    );
    const blocks = [{ box: stack([stack([head, computer], 6), outcome], 14) }, ...sections];
    const last = { ...blocks.pop()!, keepWithNext: true };
    const foot = { box: signatures(sheet, ['Checked by', 'Approved by']), spaceBefore: 16 };
    return paginate([...blocks, last, foot], sheet.height);
  });
}

function rowOf({ title, expected, obtained, tolerance, passed }: Check): Row {
  const result = passed ? 'Pass' : ({ text: 'FAIL', bold: true, marker: 'square' } as const);
  return {
    cells: [{ text: title, bold: !passed }, expected, { text: obtained, bold: !passed }, tolerance, result],
  };
}

function passBanner(frame: Frame, total: number): Box {
  const sentence = `${total} of ${count(total, 'check')} gave the expected result on this computer.`;
  return panel(frame, 'finding', (inside) =>
    stack([paragraph(inside, 'PASS', OUTCOME), paragraph(inside, sentence, BODY)]),
  );
}

/** White on black, so that it cannot be taken for a pass from across a desk. */
function failBanner({ pen, width }: Frame, failed: number, total: number): Box {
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
