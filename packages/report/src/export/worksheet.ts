import { utils } from 'xlsx';
import type { Grid, Value } from './grid';

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** The most that Excel opens in one cell. */
const MAX_TEXT = 32_767;
const CUT = ' … [cut short: a cell holds no more]';

/** Places in the `cellXfs` of `STYLES`. */
const STYLE = { general: 0, heading: 1, text: 2, prose: 3, '0.00': 4, '0.000': 5 } as const;

const style = (format: number, alignment = '', face = 'fontId="0" fillId="0"'): string =>
  `<xf numFmtId="${format}" ${face} borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">` +
  `<alignment vertical="top" ${alignment}/></xf>`;

export const STYLES = `<styleSheet xmlns="${MAIN}">
<numFmts count="1"><numFmt numFmtId="164" formatCode="0.000"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FF0F5E73"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="6">${[
  style(0),
  style(49, 'wrapText="1"', 'fontId="1" fillId="2"'),
  style(49, 'horizontal="left" indent="1"'),
  style(0, 'horizontal="left" wrapText="1"'),
  style(2),
  style(164),
].join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** A workbook writes what XML cannot hold as `_xHHHH_`, so text that looks like that is escaped in turn. */
export function escapeXml(text: string): string {
  const hex = (character: string): string =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/giu, (character) => `_x${hex(character)}_`)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The workbook's texts, each stored once. A cell that points here is never read as a formula or a number. */
export class SharedStrings {
  private readonly places = new Map<string, number>();

  placeOf(text: string): number {
    if (!this.places.has(text)) this.places.set(text, this.places.size);
    return this.places.get(text)!;
  }

  xml(): string {
    const items = [...this.places.keys()].map((text) => {
      const held = text.length > MAX_TEXT ? text.slice(0, MAX_TEXT - CUT.length) + CUT : text;
      return `<si><t xml:space="preserve">${escapeXml(held)}</t></si>`;
    });
    return `<sst xmlns="${MAIN}" uniqueCount="${items.length}">${items.join('')}</sst>`;
  }
}

function widthOf({ heading, width }: Grid['columns'][number]): number {
  return width ?? Math.max(14, Math.ceil(heading.length / 2) + 5);
}

/** With its headings frozen and, if it is a list to work through, its first column too and a filter. */
export function worksheet({ columns, rows }: Grid, strings: SharedStrings, isList: boolean): string {
  const letters = columns.map((_, index) => utils.encode_col(index));
  const styles = columns.map(({ format }) => STYLE[format ?? 'general']);
  const cell = (value: Value, column: number, row: number): string => {
    if (value === undefined || value === '') return '';
    const start = `<c r="${letters[column]}${row}" s="${row === 1 ? STYLE.heading : styles[column]}"`;
    return typeof value === 'number'
      ? `${start}><v>${value}</v></c>`
      : `${start} t="s"><v>${strings.placeOf(value)}</v></c>`;
  };
  // Not every program makes room for a wrapped heading, and its unit would then be hidden.
  const lines = Math.max(...columns.map((column) => (column.heading.length + 2 > widthOf(column) ? 3 : 1)));
  const height = ` ht="${2 + 15 * lines}" customHeight="1"`;
  const data = [columns.map(({ heading }) => heading), ...rows].map(
    (values, index) =>
      `<row r="${index + 1}"${index === 0 ? height : ''}>${values.map((value, at) => cell(value, at, index + 1)).join('')}</row>`,
  );
  const widths = columns.map((column, index) => {
    return `<col min="${index + 1}" max="${index + 1}" width="${widthOf(column)}" style="${styles[index]}" customWidth="1"/>`;
  });
  const pane = isList
    ? 'xSplit="1" topLeftCell="B2" activePane="bottomRight"'
    : 'topLeftCell="A2" activePane="bottomLeft"';
  const range = `A1:${letters.at(-1)}${data.length}`;
  return (
    `<worksheet xmlns="${MAIN}"><dimension ref="${range}"/>` +
    `<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" ${pane} state="frozen"/></sheetView></sheetViews>` +
    `<cols>${widths.join('')}</cols><sheetData>${data.join('')}</sheetData>` +
    `${isList ? `<autoFilter ref="${range}"/>` : ''}</worksheet>`
  );
}
