import { withUnit } from '@planfront/present';
import type { Analysis } from '@planfront/review';
import { NONE } from '../parts/cells';
import { headingBlock } from '../parts/section';
import { columns, paragraph, stack, type Box, type Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { table, type Table } from '../pdf/table';
import { BODY, SMALL } from '../pdf/theme';
import type { Stamp } from '../types';
import { measureOf, provenanceOf, roleOf, settingsOf, statedGoals, weightOf } from '../words/settings';

const PER_ROW = 4;
const FINGERPRINT =
  'The fingerprint covers the plans and every setting: with the same one, version and period, two reports have the same figures.';

/** Always printed, since a result cannot be reproduced without it. */
export function settingsSection(space: Space, analysis: Analysis, stamp: Stamp): Block[] {
  const settings = [...settingsOf(analysis), ...provenanceOf(analysis, stamp)];
  const grid = Array.from({ length: Math.ceil(settings.length / PER_ROW) }, (_, row) => {
    const cells = Array.from({ length: PER_ROW }, (_, at) => (column: Space): Box => {
      const setting = settings[row * PER_ROW + at];
      if (!setting) return stack([]);
      return stack([
        paragraph(column, setting.label, SMALL),
        paragraph(column, withUnit(setting.value, setting), BODY, 6),
      ]);
    });
    return columns(space, cells, 12);
  });
  const goals = statedGoals(analysis.cohort.protocol).join('; ');
  const { head, rows } = variableTable(space, analysis);
  return [
    headingBlock(space, 'Settings', FINGERPRINT),
    { box: stack(grid, 6), keepWithNext: true },
    { box: head, spaceBefore: 10, keepWithNext: true },
    ...rows.map((box, index) => ({ box, repeat: head, keepWithNext: index < rows.length - 1 })),
    ...(goals
      ? [{ box: paragraph(space, `Clinical goals: ${goals}.`, { size: 8 }, 30), spaceBefore: 8 }]
      : []),
  ];
}

function variableTable(space: Space, { cohort }: Analysis): Table {
  const rows = cohort.protocol.variables.map((variable) => {
    const { label, reference, plausible } = variable;
    const cells = [
      label,
      measureOf(variable) || NONE,
      roleOf(variable),
      reference === undefined ? NONE : withUnit(reference, variable),
      String(weightOf(variable) ?? NONE),
      plausible ? `${plausible.min} to ${withUnit(plausible.max, variable)}` : NONE,
    ];
    return { cells };
  });
  const headings = [
    { heading: 'Value', bold: true, wrapAt: 140 },
    { heading: 'Measured as', wrapAt: 120 },
    { heading: 'Part played' },
    ...['Reference', 'Uncertainty weight', 'Accepted range'].map((heading) => ({ heading, figures: true })),
  ];
  return table(space, headings, rows, { size: 8 });
}
