import type { HeadedRows, ReadingContext } from '../context';
import { isBlank, type Row } from '../grid';
import { matcherFor } from '../headings/match-variable';

/**
 * Makes one column of those that give a variable under several of the protocol's names for its structure, such as
 * "PTV_7400 D95" and "PTV_High D95". If a row fills two of them they may be different structures, and stay apart.
 */
export function mergeAliases({ protocol, choices, recalled }: ReadingContext, body: HeadedRows): HeadedRows {
  return protocol.variables.reduce((table, variable) => {
    const [first, ...rest] = matcherFor(
      variable,
      protocol,
    )(table.columns)
      .filter(({ tier }) => tier === 'exact' || tier === 'sure')
      .map(({ column }) => column);
    const chosen = { ...recalled.columns, ...choices.columns }[variable.key];
    if (!first || rest.length === 0 || rest.some(({ heading }) => heading === chosen)) return table;
    const filled = (row: Row): number[] =>
      [first, ...rest].map(({ index }) => index).filter((index) => !isBlank(row[index]));
    const isAlike = rest.every(({ meaning }) => meaning.units.join() === first.meaning.units.join());
    if (!isAlike || table.rows.some((row) => filled(row).length > 1)) return table;
    const rows = table.rows.map((row) => {
      const [from] = filled(row);
      return from === undefined ? row : row.with(first.index, row[from]);
    });
    return { ...table, rows, columns: table.columns.filter((column) => !rest.includes(column)) };
  }, body);
}
