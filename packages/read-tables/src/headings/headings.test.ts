import { describe, expect, it } from 'vitest';
import {
  asked,
  cellsOf,
  HEADINGS,
  lines,
  protocolWith,
  read,
  refusal,
  ROWS,
  VALUES,
  valuesOf,
  workbook,
} from '../testing/table-fixtures';
import { NO_COLUMN, ROW_NUMBERS } from '../types';

const withHeading = (place: number, heading: string): string =>
  lines(HEADINGS.split(',').with(place, heading).join(), ...ROWS);
const withColumn = (heading: string, ...cells: string[]): string =>
  lines(`${HEADINGS},${heading}`, ...ROWS.map((row, at) => `${row},${cells[at] ?? cells[0]}`));

describe('meaning', () => {
  it.each([
    'Plan-Nr.,Rektum gEUD [Gy],Prostata D95 [Gy],Rektumüberlappung [%]',
    'N° dossier,gEUD du rectum (Gy),D95 du PTV (Gy),Chevauchement rectum/PTV (%)',
    'ID del paciente,gEUD recto (Gy),D95 próstata (Gy),Solapamiento (%)',
    'Patiëntnummer,Endeldarm gEUD,Prostaat D95,Overlap met PTV (%)',
    'Piano,gEUD retto,D95 PTV,Sovrapposizione %',
    'PlanId,Rectum_gEUD[Gy],PTV_7400 D95%[Gy],Rectum&PTV [%]',
    'planID,rectumGeudGy,ptvD95Gy,overlapPct',
    'MRN,RECTUMGEUD,PTVD95,RECTUM_OVERLAP_PERCENT',
    'Case no.,Rectal EUD,PTV 74Gy D₉₅,% of rectum in PTV',
    'Trial number,OAR_Rectum_gEUD,PTV coverage D95,% de recto dentro del PTV',
    'Fall,Äquivalente uniforme Dosis Rektum,Zielvolumen D95,Ãœberlappung (%)',
    'ID do paciente,Dose uniforme équivalente rectum,D95 do PTV,Sobreposição (%)',
    'id,geud,d95,Overlap (% of rectum)',
    'Study ID,"Rectum\ngEUD",PTVp D95 %,Rectum-PTV overlap %',
  ])('understands %j', async (headings) => {
    const reading = await read(lines(headings, ...ROWS));
    expect([reading.questions, valuesOf(reading)]).toEqual([[], VALUES]);
  });

  it.each([
    ...[
      'Bladder gEUD',
      'Blase gEUD',
      'Rectal wall gEUD',
      'Rektumwand gEUD',

      'Rectum gEUD limit',
      'Attainable rectum gEUD (Gy)',
      'Rectum gEUD(a=1)',
      'Rectum-PTV gEUD',
      'opt Rectum gEUD',
      'Rectum gEUD EQD2',
      'gEUD exponent',
      '∆ Rectum gEUD',
    ].map((heading) => [heading, 1, 'rectumGeud'] as const),
    ...[
      'CTV D95',
      'PTV D98',

      'PTV D95 goal',
      'PTV D95 target',
      'PTV_5600 D95',
      'PTV D95cc',
      'Rectum D95',
      'PTV SV D95',
    ].map((heading) => [heading, 2, 'ptvD95'] as const),
    ...['Overlap (% of PTV)', 'PTV in rectum (%)', 'PTV overlap (%)', 'Overlap/PTV (%)', 'Overlap (‰)'].map(
      (heading) => [heading, 3, 'overlap'] as const,
    ),
  ])('asks before it takes %s', async (heading, place, key) => {
    const reading = await read(withHeading(place, heading));
    expect([asked(reading), reading.plans]).toEqual([[`columns:${key}`], []]);
    expect(reading.questions[0]!.options.map(({ value }) => value)).toContain(heading);
    expect(
      valuesOf(await read(withHeading(place, heading), { choices: { columns: { [key]: heading } } })),
    ).toEqual(VALUES);
  });

  it('reads plans without overlap when the only overlap is of the bladder', async () => {
    expect(valuesOf(await read(withHeading(3, 'Bladder overlap (%)')))).toEqual(
      VALUES.map((row) => row.slice(0, 3)),
    );
  });

  it('passes over near misses that stand beside the right column', async () => {
    const text = lines(
      'Plan,Bladder gEUD,CTV D95,Rektum gEUD,PTV D95,Overlap rectum,Overlap (% of PTV)',
      'A1,50,73,61.25,71.35,11.4,3',
    );
    expect(valuesOf(await read(text))).toEqual([VALUES[0]]);
  });

  it('asks between two candidates, naming both, unless one has the exact name', async () => {
    const { questions } = await read(withColumn('PTV_Boost D95', '73').replace('Prostate', 'PTV'));
    expect(questions[0]!.text).toContain('"PTV D95 (Gy)" and "PTV_Boost D95"');
    expect(valuesOf(await read(withColumn('PTV_Boost D95', '73')))).toEqual(VALUES);
    const twice = await read(withColumn('Rectum gEUD (Gy)', '50'));
    expect(twice.questions[0]!.options.map(({ value }) => value)).toEqual([
      'Rectum gEUD (Gy) (column B)',
      'Rectum gEUD (Gy) (column E)',
    ]);
  });

  it.each(['gEUD(a=11)', 'Rectum gEUD(11) [Gy]', 'rectum_geud_a11'])(
    'keeps the exponent in %s',
    async (heading) => {
      expect((await read(withHeading(1, heading))).plans[0]).toMatchObject({
        geudExponent: 11,
        values: { rectumGeud: 61.25 },
      });
    },
  );

  it("finds any of a protocol's structures and metrics", async () => {
    const protocol = protocolWith([
      { key: 'a', role: 'input', unit: '%', structure: 'Bladder', metric: 'V60Gy' },
      { key: 'b', role: 'input', unit: 'Gy', structure: 'Parotid_L', metric: 'Mean' },
      { key: 'c', role: 'output', unit: 'Gy', structure: 'Boost', metric: 'D2cc' },
    ]);
    const text = lines(
      'Plan,Rectum V60Gy[%],Vessie V6000cGy[%],Parotid_R Mean[Gy],Left parotid Dmean (Gy),Boost D2%[Gy],Boost D2cc[Gy]',
      'A1,9,12,30,25,77,76',
    );
    expect(valuesOf(await read(text, { protocol }))).toEqual([['A1', 12, 25, 76]]);
  });

  it('knows the variables of a generic protocol by their keys', async () => {
    const protocol = protocolWith([
      { key: 'x1', role: 'input' },
      { key: 'STEXP', role: 'output' },
    ]);
    expect(valuesOf(await read(lines('stexp,plan,x1,x2', '4831107317,1,0.5,9'), { protocol }))).toEqual([
      ['1', 0.5, 4831107317],
    ]);
  });
});

describe('where the headings are', () => {
  it.each([
    ['under titles', ['Rectum gEUD audit', 'Site:,Prostate', 'Prescription,74', '', HEADINGS]],
    ['directly under a title', ['Prostate', 'Plan,gEUD,D95,Overlap']],
    ['over a row of units', ['Plan,Rectum gEUD,Prostate D95,Overlap', '-,[Gy],Gy,%']],
    ['in two rows', ['Plan,Rectum,PTV,', ',gEUD,D95,Overlap']],
    ['in two rows with the metrics on top', ['Plan,gEUD,D95,Overlap', ',Rectum,PTV,Rectum']],
    ['in three rows', [',Rectum,PTV,Rectum', 'Plan,gEUD,D95,Overlap', 'Unit,Gy,Gy,%']],
  ])('finds them %s', async (_, headings) => {
    const reading = await read(lines(...headings, ...ROWS));
    expect([valuesOf(reading), reading.skipped]).toEqual([VALUES, []]);
    expect(reading.plans[0]!.source!.row).toBe(headings.length + 1);
  });

  it('spreads a group over its columns, merged or not', async () => {
    const rows = [
      ',Plan,Bladder,,Rectum,,PTV',
      ',,Overlap,gEUD,Overlap,gEUD,D95',
      ',A1,20,50,11.4,61.25,71.35',
    ];
    const merged = workbook({ Plans: { rows: cellsOf(...rows), merges: ['B1:B2', 'C1:D1', 'E1:F1'] } });
    for (const content of [lines(...rows), merged])
      expect(valuesOf(await read(content))).toEqual([VALUES[0]]);
  });

  it.each([
    [',Bladder,,', 'Plan,gEUD,PTV D95,Overlap'],
    [',Goal,,', 'Plan,Rectum gEUD,PTV D95,Overlap'],
    ['Plan,gEUD,D95,Overlap', ',Bladder,PTV,'],
  ])('does not overlook the other row of %s over %s', async (...headings) => {
    expect(asked(await read(lines(...headings, ...ROWS)))).toContain('columns:rectumGeud');
  });

  it('does not spread names that are centred over their columns', async () => {
    const rows = [
      ',,Rectum,,,Bladder,,',
      'Plan,gEUD,Mean,Max,gEUD,Mean,Max,PTV D95',
      'A1,61,30,74,50,31,75,71',
    ];
    expect(asked(await read(lines(...rows)))).toEqual(['columns:rectumGeud']);
  });

  it('does not take the first row of a long table for part of the heading', async () => {
    const rows = ['A1,Rectum,gEUD,61.25,Gy', 'A1,PTV,D95,71.35,Gy', 'A2,Rectum,gEUD,56.48,Gy'];
    expect((await read(lines('Plan,Narząd,Miara,Wynik,Unit', ...rows))).layout.headings).toContain('Wynik');
  });

  it("asks whether a column named like a structure holds its volume, and finds the rectum's", async () => {
    expect(asked(await read(withHeading(3, 'Rectum&PTV')))).toEqual(['units:overlap']);
    const text = lines('Plan,gEUD,D95,Overlap (cc),Rectum (cc)', 'A1,61.25,71.35,5.7,50');
    expect(valuesOf(await read(text))).toEqual([VALUES[0]]);
  });

  it('sees a structure over its metric across a blank row', async () => {
    expect(asked(await read(lines(',Bladder,,', '', 'Plan,gEUD,PTV D95,Overlap', ...ROWS)))).toContain(
      'columns:rectumGeud',
    );
  });

  it('takes the achieved value under a heading that spans the goal too', async () => {
    const rows = ['Plan,Rectum gEUD,,PTV D95,', ',Goal,Achieved,Goal,Achieved', 'A1,65,61.25,70.3,71.35'];
    for (const content of [
      lines(...rows),
      workbook({ Plans: { rows: cellsOf(...rows), merges: ['B1:C1', 'D1:E1'] } }),
    ]) {
      expect(valuesOf(await read(content))).toEqual([['A1', 61.25, 71.35]]);
    }
  });

  it('offers the headings, not the title, when it knows none of the words', async () => {
    const { headings } = await read(lines('Oddział,Radioterapia', 'Chory,Odbytnica,Stercz,Część', ...ROWS));
    expect(headings).toEqual(['Chory', 'Odbytnica', 'Stercz', 'Część']);
  });

  it('does not take a first plan without values for part of the heading', async () => {
    expect((await read(lines(HEADINGS, 'A0,-,n/a,', ...ROWS))).skipped).toMatchObject([{ row: 2, id: 'A0' }]);
  });

  it('asks for every column of a table without headings, and loses no row', async () => {
    expect(asked(await read(lines(...ROWS)))).toEqual(['columns:id', 'columns:rectumGeud', 'columns:ptvD95']);
    const columns = { id: 'A', rectumGeud: 'b', ptvD95: 'C', overlap: 'Column D' };
    expect(valuesOf(await read(lines(...ROWS), { choices: { columns } }))).toEqual(VALUES);
  });
});

describe('IDs and names', () => {
  it('keeps IDs exactly as written, duplicates included', async () => {
    const ids = ['00123', '1-2', '12E3', 'S-DGF-36.2', '1.10', 'NA', '00123'];
    expect(
      (await read(lines(HEADINGS, ...ids.map((id) => `${id},60,71,5`)))).plans.map(({ id }) => id),
    ).toEqual(ids);
  });

  it.each([
    'Name',
    'Patient name',
    'Patient',
    'Nachname',
    'Nom du patient',
    'Date of birth',
    'Geburtsdatum',
    'DOB',
  ])('lets nothing of %s out', async (heading) => {
    const text = lines(
      HEADINGS.replace('Plan ID', heading),
      'Quirk Zed,60,71,5',
      'Quirk, Zed,60,71,5',
      'Quirk Zed,,71,5',
    );
    const question = await read(text);
    expect(question.questions[0]!.options.map(({ value }) => value)).toEqual([ROW_NUMBERS]);
    const numbered = await read(text, { choices: { columns: { id: ROW_NUMBERS } } });
    expect(numbered.plans.map(({ id }) => id)).toEqual(['Row 2']);
    expect(JSON.stringify([question, numbered])).not.toMatch(/Quirk|Zed/);
    expect((await refusal(text, { choices: { columns: { planner: heading } } })).code).toBe(
      'personal-column',
    );
  });

  it('asks when the plan ID does not tell the plans apart and the patient ID does', async () => {
    expect(asked(await read(withColumn('Patient ID', '7', '8', '9')))).toEqual([]);
    expect(asked(await read(withColumn('Patient ID', '7', '8', '9').replace(/^A\d/gm, 'VMAT1')))).toEqual([
      'columns:id',
    ]);
  });
});

describe('choices', () => {
  const text = withHeading(1, 'OAR figure');

  it('takes a heading in any case, a letter, and "none"', async () => {
    for (const [rectumGeud, overlap] of [
      ['oar FIGURE', null],
      ['B', NO_COLUMN],
    ] as const) {
      expect(valuesOf(await read(text, { choices: { columns: { rectumGeud, overlap } } }))[0]).toEqual([
        'A1',
        61.25,
        71.35,
      ]);
    }
  });

  it('lists what exists when a choice does not', async () => {
    expect((await refusal(text, { choices: { columns: { rectumGeud: 'Dose' } } })).message).toContain(
      '"OAR figure"',
    );
    expect((await refusal(text, { choices: { columns: { rectum: 'B' } } })).message).toContain('rectumGeud');
    expect((await refusal(text, { choices: { units: { ptvD95: 'cc' } } })).message).toContain(
      'Gy, cGy and %',
    );
  });

  it('does not let one column feed two variables', async () => {
    expect(asked(await read(text, { choices: { columns: { rectumGeud: 'B', ptvD95: 'B' } } }))).toEqual([
      'columns:rectumGeud',
      'columns:ptvD95',
    ]);
  });

  it('recalls the choices for a file with the same headings', async () => {
    const { signature } = await read(text);
    const recall = (key: string) =>
      key === signature ? { columns: { rectumGeud: 'OAR figure', planner: 'Gone' } } : undefined;
    expect(valuesOf(await read(text.replace('A1', 'B1'), { recall }))[1]).toEqual(VALUES[1]);
    expect((await read(lines(HEADINGS, ...ROWS))).signature).not.toBe(signature);
  });

  it('asks for no missing column in a file that only adds to others', async () => {
    expect(valuesOf(await read(lines('Patient ID,Overlap (%)', 'A1,11.4'), { partial: true }))).toEqual([
      ['A1', 11.4],
    ]);
  });
});
