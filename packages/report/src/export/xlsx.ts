import { CFB } from 'xlsx';
import type { Grid } from './grid';
import { escapeXml, MAIN, SharedStrings, STYLES, worksheet } from './worksheet';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export interface NamedGrid extends Grid {
  readonly name: string;
  /** Worth sorting and filtering. */
  readonly isList?: boolean;
}

/**
 * SheetJS only zips the parts: its own writer cannot format a whole column as text, freeze headings or wrap them.
 * The file has no document properties, so it says nothing that its cells do not.
 */
export function writeXlsx(grids: readonly NamedGrid[]): Uint8Array {
  const strings = new SharedStrings();
  const parts = [
    ...grids.map((grid, index) => ({
      type: 'worksheet',
      path: `worksheets/sheet${index + 1}.xml`,
      xml: worksheet(grid, strings, grid.isList ?? false),
    })),
    { type: 'styles', path: 'styles.xml', xml: STYLES },
    { type: 'sharedStrings', path: 'sharedStrings.xml', xml: strings.xml() },
  ];
  const sheets = grids.map(
    ({ name }, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const types = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${SPREADSHEET}.${type}+xml"/>`,
  );
  return zip({
    '[Content_Types].xml':
      `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationships([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  });
}

function relationships(parts: readonly { type: string; path: string }[]): string {
  const links = parts.map(
    ({ type, path }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${links.join('')}</Relationships>`;
}

function zip(files: Readonly<Record<string, string>>): Uint8Array {
  const archive = CFB.utils.cfb_new();
  for (const [path, xml] of Object.entries(files)) {
    CFB.utils.cfb_add(
      archive,
      `/${path}`,
      Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
    );
  }
  return new Uint8Array(CFB.write(archive, { fileType: 'zip', type: 'buffer', compression: true }));
}
