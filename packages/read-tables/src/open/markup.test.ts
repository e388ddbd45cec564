import { describe, expect, it } from 'vitest';
import {
  asked,
  HEADINGS,
  lines,
  read,
  refusal,
  ROWS,
  VALUES,
  valuesOf,
  workbook,
} from '../testing/table-fixtures';

describe('HTML', () => {
  const HEAD =
    '<table><tr><th rowspan=2>Plan&nbsp;ID<th colspan="2">gEUD<th rowspan=2>PTV D<sub>95</sub><th rowspan=2>&Uuml;berlappung<br>(&#37;)<tr><th>Blase<th>Rektum';

  it('is read without end tags, and without the text of comments', async () => {
    const rows =
      '<tr><td>A1<td/><td><comment>was 5</comment>61.25<td>71.35<td>11.4<tr><td>A2<td>50<td>56.4<sup>1</sup><td>70<td>4';
    const reading = await read(`${HEAD}${rows}</table>`);
    expect([valuesOf(reading), reading.skipped.map(({ id }) => id)]).toEqual([[VALUES[0]], ['A2']]);
  });

  it('keeps what an attribute says out of the cell', async () => {
    const rows = '<tr><td title="gEUD > 60">A1<td>50<td>61.25<td>71.35<td>11.4';
    expect(valuesOf(await read(`${HEAD}${rows}</table>`))).toEqual([VALUES[0]]);
  });

  it('counts the text above the table as its title', async () => {
    const html = '<html><h2>Bladder</h2><table><tr><td>Plan<td>gEUD<td>D95<tr><td>A1<td>50<td>71</table>';
    expect(asked(await read(html))).toEqual(['columns:rectumGeud']);
  });

  it('is refused when it is cut off', async () => {
    expect((await refusal(`${HEAD}<tr><td>A1`)).code).toBe('damaged-file');
  });
});

describe('a flat OpenDocument', () => {
  const text = (value: string, more = ''): string =>
    `<table:table-cell office:value-type="string"><text:p>${value}</text:p>${more}</table:table-cell>`;
  const number = (value: number, type = 'float'): string =>
    `<table:table-cell office:value-type="${type}" office:value="${value}"/>`;
  const flat = (...rows: string[][]): string =>
    '<?xml version="1.0"?><office:document><office:automatic-styles>' +
    '<number:number-style style:name="N1"><number:number number:decimal-places="0" number:min-integer-digits="3"/></number:number-style>' +
    '<style:style style:name="ce1" style:family="table-cell" style:data-style-name="N1"/></office:automatic-styles>' +
    '<office:body><office:spreadsheet><table:table table:name="Plans"><table:table-column table:default-cell-style-name="ce1"/>' +
    [['Plan', 'gEUD', 'D95', 'Overlap (%)'].map((heading) => text(heading)), ...rows]
      .map((row) => `<table:table-row>${row.join('')}</table:table-row>`)
      .join('') +
    '</table:table></office:spreadsheet></office:body></office:document>';
  const doses = [number(61.25), number(71.35)];

  it("takes a format from the column, and a percentage from the cell's type", async () => {
    const xml = flat([number(7), ...doses, number(0.114, 'percentage')]);
    expect(valuesOf(await read(xml))).toEqual([['007', 61.25, 71.35, 11.4]]);
    expect((await refusal(xml.slice(0, -60))).code).toBe('damaged-file');
  });

  it('keeps the text beside a picture, and does not read an error as 0', async () => {
    const failed =
      '<table:table-cell office:value-type="float" office:value="0"><text:p>#DIV/0!</text:p></table:table-cell>';
    const picture = '<draw:table draw:name="1"><draw:image></draw:image></draw:table>';
    const reading = await read(
      flat([text('A1', picture), ...doses, number(11.4)], [text('A2'), ...doses, failed]),
    );
    expect([valuesOf(reading), reading.skipped.map(({ id }) => id)]).toEqual([[VALUES[0]], ['A2']]);
  });
});

describe('CSV that a spreadsheet has opened with the wrong delimiter', () => {
  const german = [HEADINGS, ...ROWS].map((line) => line.replaceAll(',', ';').replaceAll('.', ','));

  it('is read from a single column', async () => {
    for (const all of [[HEADINGS, ...ROWS], german]) {
      const reading = await read(workbook({ Plans: { rows: [[], ...all.map((line) => [line])] } }));
      expect([valuesOf(reading), reading.plans[0]!.source!.row]).toEqual([VALUES, 3]);
    }
  });

  it('is read with empty cells after each line', async () => {
    expect(valuesOf(await read(lines(...[HEADINGS, ...ROWS].map((line) => `${line};;`))))).toEqual(VALUES);
  });

  it('is refused when its numbers have been split', async () => {
    const rows = german.map((line) => line.split(','));
    expect((await refusal(workbook({ Plans: { rows } }))).code).toBe('split-numbers');
  });
});

it("reads R's row numbers as a column of their own", async () => {
  const rows = ROWS.map((row, at) => `"${at + 1}" ${row.replaceAll(',', ' ')}`);
  expect(valuesOf(await read(lines('"id" "geud" "d95" "overlap"', ...rows)))).toEqual(VALUES);
});

it.each(['ID;PWXL\r\nC;X1;Y1;K"Plan"\r\n', 'TABLE\n0,1\n"EXCEL"\n'])('names the kind of %j', async (text) => {
  expect((await refusal(text)).message).toMatch(/SYLK|DIF/);
});
