import { describe, expect, it } from 'vitest';
import { asked, HEADINGS, lines, read, ROWS, VALUES, valuesOf } from '../testing/table-fixtures';

describe('rows that are no plans', () => {
  it.each([
    ['Mean,60,71,10', 'SD,2,1,5', 'Min,56,70,4', 'Max,63,72,17', 'n,3,3,3'],
    ['Mittelwert (n=3),60,71,10', 'Écart-type,2,1,5', 'Promedio:,60,71,10', 'Totaal,180,213,30'],
    ['Mean ± SD,60 ± 2,71 ± 1,10 ± 5'],
    [',,,', '* replanned after review', 'Exported on 3 May 2025', '# one, two, three, four, five', '-----'],
    [HEADINGS, `\ufeff${HEADINGS.toUpperCase()}`],
  ])('passes over %s and the like', async (...extra) => {
    const reading = await read(lines(HEADINGS, ROWS[0]!, ...extra, ...ROWS.slice(1), '', ...extra));
    expect([valuesOf(reading), reading.skipped]).toEqual([VALUES, []]);
    expect(reading.fields[0]!.why).toContain('Passed over');
  });

  it('never drops a row that may be a plan', async () => {
    const doubtful = ['SD,60,71,5', 'A4', 'A5 (boost)', ',60,71,5', 'VMAT average,60,71,5'];
    const reading = await read(lines('A0,60,71,5', HEADINGS, ...doubtful, 'MEAN-01,60,71,5', 'Max2,60,71,5'));
    expect(reading.skipped.map(({ row }) => row)).toEqual([1, 3, 4, 5, 6, 7]);
    expect(reading.plans.map(({ id }) => id)).toEqual(['MEAN-01', 'Max2']);
  });

  it.each([
    'Średnia,59.3,71.2,9',
    'Mean2024,59.33,71.17,9',
    '最小,55,70,4',
    'Reference,70,70.3,0',
    '75th percentile,62,72,12',
    '# B9,60,71,5',
  ])('sets aside %s, but not a plan with an odd ID', async (row) => {
    const plans = ['B1,55,70,4', 'B2,57,71,6', 'B3,58,72,8', 'B4,60,70,10', 'B5,62,72,12', 'B6,64,72,14'];
    const reading = await read(lines(HEADINGS, ...plans, row));
    expect([reading.plans.length, reading.skipped.map(({ row }) => row)]).toEqual([6, [8]]);
    expect((await read(lines(HEADINGS, ...plans, 'Pilot,61,71,7'))).skipped).toEqual([]);
    expect((await read(lines(HEADINGS, ...plans, row, 'B7,66,73,20'))).plans).toHaveLength(7);
  });

  it('sets aside the rows under a heading that differs, until the first comes again', async () => {
    const swapped = 'Plan ID,Prostate D95 (Gy),Rectum gEUD (Gy),Overlap (%)';
    const reading = await read(lines(HEADINGS, ROWS[0]!, swapped, 'B1,71,65,5', HEADINGS, ...ROWS.slice(1)));
    expect(valuesOf(reading)).toEqual(VALUES);
    expect(reading.skipped).toMatchObject([{ row: 4, id: 'B1', reason: expect.stringContaining('row 3') }]);
  });

  it('notices a repeated heading whose units alone differ', async () => {
    const names = 'Plan,gEUD,D95,Overlap';
    expect(
      (await read(lines(names, ',Gy,Gy,%', ...ROWS, names, ',Gy,Gy,cc', 'B1,60,71,5'))).skipped,
    ).toMatchObject([{ id: 'B1' }]);
  });

  it.each([
    ['B1,60,71,', 'Overlap is missing'],
    ['B1,#N/A,71,5', 'error #N/A'],
    ['B1,pending,71,5', 'not a number'],
    ['B1,6000,71,5', 'cGy'],
    ['B1,−60,71,5', 'negative'],
    ['B1,49,58.5,5', '60 Gy plan'],
    ['B1,60 cc,71,5', 'cannot be converted'],
    ['B1,60,71,98', 'share of the target'],
  ])('sets %s aside with its row, ID and reason', async (row, reason) => {
    const reading = await read(lines('Audit', '', HEADINGS, row, ...ROWS));
    expect(valuesOf(reading)).toEqual(VALUES);
    expect(reading.skipped).toEqual([
      { file: 'plans', row: 4, id: 'B1', reason: expect.stringContaining(reason) },
    ]);
  });
});

describe('several rows for each plan', () => {
  const LONG = 'Plan,Structure,Metric,Value,Unit';
  const longRows = (id: string, geud = 61.25): string[] => [
    `${id},Bladder,gEUD,50,Gy`,
    `${id},Rectum,gEUD,${geud},Gy`,
    `${id},PTV,D95%,7135,cGy`,
    `${id},Rectum,Overlap,11.4,%`,
  ];

  it('pivots a long table in any order', async () => {
    const reading = await read(
      lines(
        LONG,
        ...[...longRows('A1'), ...longRows('A2', 55)].sort((a, b) => a.slice(2).localeCompare(b.slice(2))),
      ),
    );
    expect(valuesOf(reading).sort()).toEqual([VALUES[0], ['A2', 55, 71.35, 11.4]]);
    expect(reading.headings).toContain('Bladder gEUD');
  });

  it('reads a long table whose metrics name their structures', async () => {
    const text = lines(
      'Patient ID;Parameter;Wert',
      'A1;Rektum gEUD [Gy];61,25',
      'A1;PTV D95 [Gy];71,35',
      'A1;Überlappung [%];11,4',
    );
    expect(valuesOf(await read(text))).toEqual([VALUES[0]]);
  });

  it('reads a row for each plan and structure, with the ID in the first of them only', async () => {
    const rows = ['A1,2025-03-14,Bladder,50,10,200,30', ',,Rectum,61.25,5,50,5.7', ',,PTV,73,71.35,120,'];
    const reading = await read(
      lines('Plan,Date,ROI,gEUD (Gy),D95 (Gy),Volume (cc),Overlap with PTV (cc)', ...rows),
    );
    expect([valuesOf(reading), reading.plans[0]!.date]).toEqual([[VALUES[0]], '2025-03-14']);
  });

  it('sets aside a plan with two values for one metric, or with none', async () => {
    const reading = await read(
      lines(LONG, ...longRows('A1'), ...longRows('A2'), 'A2,rectum,gEUD,58,Gy', ...longRows('A3').slice(2)),
    );
    expect(valuesOf(reading)).toEqual([VALUES[0]]);
    expect(reading.skipped).toMatchObject([
      { id: 'A2', row: 7, reason: expect.stringContaining('rows 7 and 10') },
      { id: 'A3', reason: 'Rectum gEUD is missing.' },
    ]);
  });

  it('does not merge two patients whose plans have the same ID', async () => {
    const text = lines(`Patient ID,${LONG}`, ...longRows('7,VMAT1'), ...longRows('8,VMAT1', 55));
    expect(asked(await read(text))).toEqual(['columns:id']);
    const reading = await read(text, { choices: { columns: { id: 'Patient ID' } } });
    expect(valuesOf(reading).map((row) => row.slice(0, 2))).toEqual([
      ['7', 61.25],
      ['8', 55],
    ]);
  });

  it('reads a bare metric by the structure column, even beside headings that name their own', async () => {
    const text = lines('Plan,Organ,gEUD,PTV D95', 'A1,Bladder,50,71.35', 'A1,Rectum,61.25,71.35');
    expect(valuesOf(await read(text))).toEqual([['A1', 61.25, 71.35]]);
  });

  it.each([
    'Plan,VOI,Endpoint,Value,Unit',
    'Dossier,Volume,Indicateur,Valeur,Unité',
    'Plan,ROI,Metric name,Metric value,Unit',
  ])('knows structures and metrics by their cells under %s', async (headings) => {
    expect(valuesOf(await read(lines(headings, ...longRows('A1'))))).toEqual([VALUES[0]]);
  });

  it('reads each section as the structure that is named above it', async () => {
    const headings = 'Plan,gEUD,PTV D95,Overlap';
    const bladder = ['A1,50,71.35,20', 'A2,48,70.62,9'];
    for (const rows of [
      [headings, 'Bladder', ...bladder, 'Rectum', ...ROWS],
      [headings, 'Rectum gEUD', ...ROWS, 'Results for the urinary bladder when full', ...bladder],
      [
        `,${headings}`,
        `Rectum,${ROWS[0]}`,
        `,${ROWS[1]}`,
        `,${ROWS[2]}`,
        `Bladder,${bladder[0]}`,
        `,${bladder[1]}`,
      ],
      ['Rektum', headings, ...ROWS, '', 'Pęcherz', headings, ...bladder],
    ]) {
      const reading = await read(lines(...rows));
      expect([valuesOf(reading), reading.skipped]).toEqual([VALUES, []]);
    }
    expect(asked(await read(lines(headings, 'Bladder', ...bladder)))).toEqual(['columns:rectumGeud']);
    expect(valuesOf(await read(lines('Plan,gEUD,D95,Overlap', 'Prostate only', ...ROWS)))).toEqual(VALUES);
  });

  it("does not take the only structure's gEUD for the rectum's", async () => {
    expect(asked(await read(lines('Plan,Structure,gEUD,D95', 'A1,Bladder,50,10', 'A1,PTV,,71')))).toEqual([
      'columns:rectumGeud',
    ]);
  });
});
