import { describe, expect, it } from 'vitest';
import {
  asked,
  cellsOf,
  HEADINGS,
  lines,
  read,
  ROWS,
  VALUES,
  valuesOf,
  workbook,
} from '../testing/table-fixtures';

const BARE = 'Plan,gEUD,D95,Overlap';

describe('titles and footnotes', () => {
  it.each([
    ['columns:rectumGeud', ['Bladder', BARE, ...ROWS]],
    ['columns:rectumGeud', ['Structure:,Vessie', '', BARE, ...ROWS]],
    ['columns:rectumGeud', ['gEUD with a = 1', '', HEADINGS, ...ROWS]],
    ['columns:rectumGeud', ['PTV', BARE, ...ROWS]],
    ['columns:ptvD95', ['CTV doses', '', BARE, ...ROWS]],
    ['columns:overlap', [HEADINGS, ...ROWS, 'Note: overlap is a percentage of the PTV']],
    ['units:overlap', [BARE, ...ROWS, '* overlap in cm³']],
    ['units:overlap', ['All volumes in cc', '', BARE, ...ROWS]],
    ['units:rectumGeud', ['gEUD in % of the prescription', '', BARE, ...ROWS]],
  ])('raise the question %s for %j', async (question, rows) => {
    expect(asked(await read(lines(...rows)))).toContain(question);
  });

  it.each([
    ['Prostate and nodes', BARE],
    ['Full bladder protocol', HEADINGS],
    ['Doses in Gy; overlap in % of the rectum', BARE],
    ['gEUD for a 74 Gy course', BARE],
    ['Overlap in %', 'Plan,gEUD,D95,Rectum&PTV'],
  ])('leave no doubt with %s', async (title, headings) => {
    const reading = await read(lines(title, '', headings, ...ROWS));
    expect([valuesOf(reading), reading.plans[0]!.geudExponent]).toEqual([VALUES, undefined]);
  });

  it("count the sheet's name, and quote nothing of a title", async () => {
    expect(asked(await read(workbook({ Blase: { rows: cellsOf(BARE, ...ROWS) } })))).toEqual([
      'columns:rectumGeud',
    ]);
    expect(JSON.stringify(await read(lines('Zed Quirk bladder', '', BARE, ...ROWS)))).not.toMatch(/quirk/i);
  });
});

it.each([
  [['gEUD: bladder a = 2; rectum a = 11', '', HEADINGS, ROWS[0]!]],
  [[`${HEADINGS},a`, `${ROWS[0]},11`]],
  [['Plan,Structure,Metric,a,Value', 'A1,Rectum,gEUD,11,61.25', 'A1,PTV,gEUD,-10,73', 'A1,PTV,D95,,71.35']],
])('keeps the exponent that stands outside the heading in %j', async (rows) => {
  expect((await read(lines(...rows))).plans).toMatchObject([
    { geudExponent: 11, values: { rectumGeud: 61.25 } },
  ]);
});
