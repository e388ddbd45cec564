import { DECISION_LABELS, formatDate, type Analysis, type Skipped } from '@planfront/review';
import { idColumn, NONE, valueCell } from '../parts/cells';
import { tableSection } from '../parts/section';
import type { Frame } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { table, type Column, type Row } from '../pdf/table';

const PROSE = 420;

/** What people decided, changed and left out, and what the import could not use. */
export function recordSections(frame: Frame, { plans: results, skipped, cohort }: Analysis): Block[] {
  const plans = results.map(({ plan }) => plan);
  const section = (title: string, columns: Column[], rows: Row[], introduction?: string): Block[] =>
    tableSection(frame, title, table(frame, columns, rows, { size: 8 }), introduction);

  const decisions = plans.flatMap(({ id, decision }) =>
    decision
      ? { cells: [id, DECISION_LABELS[decision.choice], formatDate(decision.date), decision.note] }
      : [],
  );
  const corrected = plans.flatMap(({ id, values, uncorrected = {} }) =>
    cohort.protocol.variables
      .filter(({ key }) => uncorrected[key] !== undefined)
      .map((variable) => {
        const { key, label, unit } = variable;
        const stated = (value: number | null | undefined): string =>
          typeof value === 'number'
            ? `${Number(value.toPrecision(6))} ${unit ?? ''}`.trim()
            : valueCell(value, variable);
        return { cells: [id, label, stated(uncorrected[key]), stated(values[key])] };
      }),
  );
  const leftOut = plans.flatMap(({ id, leftOut: why }) => (why === undefined ? [] : { cells: [id, why] }));
  const setAside = skipped.map((row) => ({ cells: [row.id ?? NONE, placeOf(row), row.reason] }));
  return [
    ...section(
      'Decisions',
      [idColumn(), { heading: 'Decision' }, { heading: 'Date' }, { heading: 'Note', wrapAt: PROSE }],
      decisions,
    ),
    ...section(
      'Corrected values',
      [idColumn(), { heading: 'Value', wrapAt: 200 }, { heading: 'Imported' }, { heading: 'Used' }],
      corrected,
    ),
    ...section(
      'Plans left out',
      [idColumn(), { heading: 'Why', wrapAt: PROSE }],
      leftOut,
      'These plans are scored, but no other plan is compared with them.',
    ),
    ...section(
      'Set aside',
      [idColumn(), { heading: 'Where', wrapAt: 150, maxLines: 8 }, { heading: 'Why', wrapAt: PROSE }],
      setAside,
      'These could not be used, and play no part in any result.',
    ),
  ];
}

function placeOf({ file, sheet, row }: Skipped): string {
  return [file, sheet && `sheet “${sheet}”`, row !== null && `row ${row}`].filter(Boolean).join(', ');
}
