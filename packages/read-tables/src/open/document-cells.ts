import { MAX_COLUMNS } from '../limits';

const TAG = /<table:(table|table-column|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>/g;
const PERCENT = 'planfront-percent';
const PERCENT_STYLE =
  `<number:percentage-style style:name="${PERCENT}"><number:number number:decimal-places="2" number:min-decimal-places="2" number:min-integer-digits="1"/><number:text>%</number:text></number:percentage-style>` +
  `<style:style style:name="${PERCENT}" style:family="table-cell" style:data-style-name="${PERCENT}"/>`;

/** A formula that failed can be saved as the number 0, with the error as its text. */
const FAILED =
  / office:value-type="\w+"(?: office:currency="\w+")? office:value="0"(?=[^<]*>\s*<text:p>(?:#[^#]|\p{L}+ ?: ?5\d\d<))/gu;

/**
 * Spells out in each OpenDocument cell what SheetJS looks for only there: the format that it has from its row
 * or column, and that it is a percentage or an error.
 */
export function spellOutCells(content: string): string {
  let columnStyles: (string | undefined)[] = [];
  let rowStyle: string | undefined;
  let column = 0;
  const spelled = content
    .replace(FAILED, ' office:value-type="string"')
    .replace(TAG, (tag, name: string, attributes: string) => {
      const repeats = Number(/columns-repeated="(\d+)"/.exec(attributes)?.[1] ?? 1);
      if (name.endsWith('cell')) {
        const inherited = rowStyle ?? columnStyles[column];
        column += repeats;
        return name === 'table-cell' && /value-type="(?!string)/.test(attributes)
          ? numberCell(attributes, inherited)
          : tag;
      }
      const style = /default-cell-style-name="([^"]*)"/.exec(attributes)?.[1];
      if (name === 'table') columnStyles = [];
      else if (name === 'table-row') [rowStyle, column] = [style, 0];
      else
        for (let left = repeats; left > 0 && columnStyles.length < MAX_COLUMNS; left--)
          columnStyles.push(style);
      return tag;
    });
  return spelled.replace('<office:body', `${PERCENT_STYLE}$&`);
}

function numberCell(attributes: string, inherited: string | undefined): string {
  const own = /\stable:style-name="([^"]*)"/.exec(attributes);
  const style = attributes.includes('value-type="percentage"') ? PERCENT : (own?.[1] ?? inherited);
  const rest = own ? attributes.replace(own[0], '') : attributes;
  const start = `<table:table-cell${style ? ` table:style-name="${style}"` : ''}`;
  // SheetJS takes a cell without an end tag for an empty one.
  return rest.endsWith('/') ? `${start}${rest.slice(0, -1)}></table:table-cell>` : `${start}${rest}>`;
}
