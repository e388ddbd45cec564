import { headingOf, type Protocol, type Variable } from '@planfront/cohort';
import { columnLetter, folded, textOf, type Row } from '../grid';
import { roleByContent, type RowsBelow } from './content-role';
import { matcherFor } from './match-variable';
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

/** `sample` is some of the rows below the headings. With `below`, the cells too can give a column its role. */
export function describeColumns(
  sources: readonly ColumnSource[],
  sample: readonly Row[],
  protocol: Protocol,
  below?: RowsBelow,
): Column[] {
  const variableNames = new Set(
    protocol.variables.flatMap((variable) => [variable.key, variable.label, headingOf(variable)]).map(folded),
  );
  const uses = new Map<string, number>();
  for (const { text } of sources) uses.set(text, (uses.get(text) ?? 0) + 1);
  const columns = sources.map(({ index, text, leaf }): Column => {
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
  return below ? withContentRoles(columns, sample, below, protocol) : columns;
}

function withContentRoles(
  columns: Column[],
  sample: readonly Row[],
  below: RowsBelow,
  protocol: Protocol,
): Column[] {
  const isNamed = (variable: Variable): boolean =>
    matcherFor(variable, protocol)(columns).some(({ tier }) => tier === 'exact' || tier === 'sure');
  const headed = new Set(columns.map(({ role }) => role));
  if (protocol.variables.filter(({ role }) => role === 'input').every(isNamed)) return columns;
  if (headed.has('structure') && headed.has('metric')) return columns;
  return columns.map((column) => {
    const isOpen = column.role === null && !column.isPersonal;
    const role = isOpen ? roleByContent(sample, below, column.index, protocol) : null;
    return role && !headed.has(role) ? { ...column, role } : column;
  });
}

export function withRole(columns: readonly Column[], ...roles: Role[]): Column[] {
  return columns.filter(({ role }) => role !== null && roles.includes(role));
}
