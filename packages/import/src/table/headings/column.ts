import { headingOf, type Protocol } from '@planfront/review';
import { columnLetter, folded, textOf, type Row } from '../grid';
import { roleOf, isPersonal, type Role } from './roles';
import { wordingOf, type Wording } from './wording';

export interface Column {
  /** Where its cells are in a row. */
  readonly index: number;
  /** Null for a column that pivoting has made. */
  readonly letter: string | null;
  /** Unique within the table. */
  readonly heading: string;
  /** The heading as written, which may be blank or repeat another. */
  readonly text: string;
  readonly wording: Wording;
  readonly role: Role | null;
  /** Holds names or birth dates, which must go no further. */
  readonly isPersonal: boolean;
}

export interface ColumnSource {
  readonly index: number;
  readonly text: string;
  /** The column's own part of a heading of several rows. */
  readonly leaf: string;
}

/** `sample` is some of the rows below the headings. */
export function describeColumns(
  sources: readonly ColumnSource[],
  sample: readonly Row[],
  protocol: Protocol,
): Column[] {
  const variableNames = new Set(
    protocol.variables.flatMap((variable) => [variable.key, variable.label, headingOf(variable)]).map(folded),
  );
  const uses = new Map<string, number>();
  for (const { text } of sources) uses.set(text, (uses.get(text) ?? 0) + 1);
  return sources.map(({ index, text, leaf }) => {
    const wording = wordingOf(text);
    const isVariable = variableNames.has(folded(text));
    const personal = !isVariable && isPersonal(wording, () => sample.map((row) => textOf(row[index])));
    const letter = columnLetter(index);
    const role =
      roleOf(wording) ?? (leaf === text || wording.metrics.length > 0 ? null : roleOf(wordingOf(leaf)));
    return {
      index,
      letter,
      heading: text === '' ? `Column ${letter}` : uses.get(text)! > 1 ? `${text} (column ${letter})` : text,
      text,
      wording,
      role: isVariable || personal ? null : role,
      isPersonal: personal,
    };
  });
}

export function withRole(columns: readonly Column[], ...roles: Role[]): Column[] {
  return columns.filter(({ role }) => role !== null && roles.includes(role));
}
