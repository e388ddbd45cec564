import { EXPORT_HEADINGS, type Protocol, type Variable } from '@planfront/cohort';
import { headingOf, inSentence, withUnit } from '@planfront/present';
import { measureOf } from '../words/settings';
import { gridOf } from './grid';
import { enteredFields } from './plan-grid';
import { writeXlsx } from './xlsx';

const OPTIONAL = 'Optional';

/** A blank workbook that the import reads without a question. */
export function importTemplate(protocol: Protocol): Uint8Array {
  const guide = [
    [EXPORT_HEADINGS.id, 'Yes', 'One row for each plan, each with an ID of its own. Leading zeros are kept.'],
    ...protocol.variables.map((variable) => [
      headingOf(variable),
      needOf(variable),
      describe(variable, protocol),
    ]),
    [
      EXPORT_HEADINGS.date,
      OPTIONAL,
      'Year, month and day, as in 2026-03-04. With dates, results are also shown over time.',
    ],
    [EXPORT_HEADINGS.planner, OPTIONAL, 'Any text.'],
    [EXPORT_HEADINGS.technique, OPTIONAL, 'Any text, such as VMAT.'],
    [
      EXPORT_HEADINGS.prescription,
      OPTIONAL,
      `The prescribed dose. This template is for the protocol “${protocol.name}”.`,
    ],
    [EXPORT_HEADINGS.replanOf, OPTIONAL, 'For a replan, the ID of the plan that it replaces.'],
  ];
  return writeXlsx([
    { name: 'Plans', ...gridOf(enteredFields(protocol), []) },
    {
      name: 'What goes where',
      columns: [
        { heading: 'Column', width: 28 },
        { heading: 'Needed', width: 16 },
        { heading: 'What to enter', format: 'prose', width: 90 },
      ],
      rows: guide,
    },
  ]);
}

function needOf({ role }: Variable): string {
  return role === 'environment' ? 'Recommended' : 'Yes';
}

function describe(variable: Variable, { geudExponent }: Protocol): string {
  const { label, role, unit, metric, structure, plausible } = variable;
  const other = /^Overlap\((.+)\)$/i.exec(metric ?? '')?.[1];
  const measure = other
    ? `The share of the ${inSentence(structure!)} that lies inside the ${inSentence(other)}`
    : `${metric ? measureOf(variable) : label}${metric?.toLowerCase() === 'geud' ? ` with a = ${geudExponent}` : ''}`;
  return [
    `${measure}, as a plain number${unit ? ` in ${unit}` : ''}.`,
    plausible && `From ${plausible.min} to ${withUnit(plausible.max, variable)} is accepted.`,
    role === 'environment' && 'Give it for every plan or for none: a row that alone lacks it is set aside.',
  ]
    .filter(Boolean)
    .join(' ');
}
