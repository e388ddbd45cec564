import type { RowFault, RowFindings } from '@planfront/read-tables';
import { count, inSentence } from '../words/format';
import { quoted, rowList } from './read-tables-phrases';
import type { Wording } from './wording';

const FAULTS: Readonly<Record<RowFault, string>> = {
  'no-id': 'The row has no plan ID.',
  'above-headings': 'The row stands above the headings. If it is a plan, move it below them.',
  'cut-off': 'The file seems to be cut off in this row. If the row is complete, end it with a line break.',
  statistics: 'It looks like a row of statistics, limits or remarks. If it is a plan, give it another ID.',
  'name-slipped':
    'A name or a birth date seems to stand in the wrong column, and so may the values. Check for a comma in the name, or a missing cell.',
  'prescriptions-differ': "The plan's rows give different prescriptions. Give each plan its own ID.",
};

export const TABLE_ROWS: Wording<RowFindings> = {
  'row/unusable': ({ fault }) => FAULTS[fault],
  'row/other-headings': ({ row }) =>
    `The headings in row ${row} differ from the first ones. Import the rows below them as a file of their own.`,
  'row/slipped': ({ cells, headings }) =>
    `The row has ${count(cells, 'cell')} under ${count(headings, 'heading')}, so its values may stand in the wrong columns. ` +
    (cells < headings ? 'Add the missing cell.' : 'Check for a decimal comma or a stray separator.'),
  'row/prescription': ({ own, wanted }) =>
    `The prescription is ${own} Gy, which does not fit the protocol's ${wanted} Gy.`,
  'row/is-column': ({ letter, reason }) => `Column ${letter}, read as a row: ${reason}`,
  'cell/far-out': ({ label, text }) =>
    `${label} is ${text ? `${text}, ` : ''}far outside the protocol's range. Check that the row's cells stand in the right columns.`,
  'cell/missing': ({ label }) => `${label} is missing.`,
  'cell/gray-among-centigray': ({ label, value }) =>
    `${label} is ${value} in a column of cGy. It looks like Gy.`,
  'cell/conflict': ({ label, rows }) =>
    `${label} has different values in ${rowList(rows)}. Keep one, or give each plan its own ID.`,
  'cell/date': ({ label, text }) =>
    `${label} is ${text ? `the date ${text}` : 'a date'}. The spreadsheet may have turned a number into a date; type it again.`,
  'cell/error': ({ label, error }) => `${label} is the spreadsheet error ${error}.`,
  'cell/not-a-number': ({ label, text }) => `${label} is ${quoted(text, 'text')}, which is not a number.`,
  'cell/no-volume': ({ label, volume }) =>
    `${label} is in cc, and the ${inSentence(volume)} is missing or unusable.`,
  'cell/no-prescription': ({ label }) => `${label} is in %, and the prescription is missing or unreadable.`,
  'cell/unit': ({ quantity: { label, unit }, text }) =>
    `${label} is ${quoted(text, 'a value')}, which ${unit ? `cannot be converted to ${unit}` : 'has a unit, while the protocol gives none'}.`,
};
