import { describe, expect, it } from 'vitest';
import { asked, HEADINGS, lines, read, refusal, ROWS, SIX, VALUES, valuesOf } from './testing/table-fixtures';

const DOSES = VALUES.map((row) => row.slice(0, 3));
const eachPlan = (rows) =>
  VALUES.flatMap(([id, geud, d95, overlap], at) => rows({ id, geud, d95, overlap, at }));
const answers = ({ questions }) => questions[0].options.map(({ value }) => value);
const choose = (columns) => ({ choices: { columns } });

describe('plans that run across', () => {
  const values = ['61.25,56.48,63.07', '71.35,70.62,72.81', '11.4,4.5,17.2'];

  it.each([
    ['Plan', 'Rectum gEUD', 'PTV D95', 'Overlap (%)'],
    ['', 'Rectum gEUD', 'PTV D95', 'Overlap (%)'],
    ['Metric', 'Rectum gEUD', 'PTV D95', 'Overlap (%)'],
    ['Structure,Metric,Unit', 'Rectum,gEUD,Gy', 'PTV,D95,Gy', 'Rectum,Overlap,%'],
  ])('are read under the corner %j', async (corner, ...labels) => {
    const text = lines(`${corner},A1,A2,A3`, ...labels.map((label, at) => `${label},${values[at]}`));
    expect(valuesOf(await read(text))).toEqual(VALUES);
  });

  it('are set aside by their column', async () => {
    const { skipped } = await read(lines('Plan,A1,A2,A3', 'Rectum gEUD,61,,60', 'PTV D95,71,70,72'));
    expect(skipped).toMatchObject([{ id: 'A2', row: null, reason: expect.stringContaining('Column C') }]);
  });

  it("are refused if a stray comma gives one plan another's value", async () => {
    expect((await refusal(lines('Plan,A1,A2,A3', 'Rectum gEUD,61,25,56,63', 'PTV D95,71,70,72'))).code).toBe(
      'ragged-row',
    );
  });

  it('are read in any language once the user says so', async () => {
    const text = lines('Chory,A1,A2,A3', `Odbytnica,${values[0]}`, `Stercz,${values[1]}`);
    const columns = { id: 'Chory', rectumGeud: 'Odbytnica', ptvD95: 'Stercz' };
    expect(valuesOf(await read(text, { choices: { direction: 'across', columns } }))).toEqual(DOSES);
  });
});

describe('several rows for each plan', () => {
  it('finds the only column of numbers, and metrics in words', async () => {
    const rows = eachPlan(({ id, geud, d95 }) => [
      `${geud},7,DEUD,RECTUM,${id}`,
      `${d95},8,Dose at 95% [Gy],PTV,${id}`,
    ]);
    expect(valuesOf(await read(lines('got,Metric ID,what,structure,patID', ...rows)))).toEqual(DOSES);
  });

  it('joins a metric and its parameter, and asks which number is the value', async () => {
    const rows = eachPlan(({ id, geud, d95 }) => [
      `${id},Rectum,EUD,0,65,${geud}`,
      `${id},PTV,DoseAtVolume,0.95,70,${d95}`,
    ]);
    const text = lines('MRN,roi,type,parameter_value,level,goal_value', ...rows);
    expect(answers(await read(text))).toEqual(['goal_value', 'level']);
    expect(valuesOf(await read(text, choose({ value: 'goal_value' })))).toEqual(DOSES);
  });

  it('takes the columns that the user names', async () => {
    const rows = eachPlan(({ id, geud, d95 }) => [
      `${id},Rectum,gEUD,,${geud},Gy`,
      `${id},PTV,D,95,${100 * d95},cGy`,
    ]);
    const columns = { id: 'Chory', structure: 'Co', metric: 'Jak + Ile', value: 'Wynik', unit: 'Czego' };
    const reading = await read(lines('Chory,Co,Jak,Ile,Wynik,Czego', ...rows), choose(columns));
    expect(valuesOf(reading)).toEqual(DOSES.map(([id, geud, d95]) => [id, geud, expect.closeTo(d95, 9)]));
  });

  it('knows a list of structures under the heading "label"', async () => {
    const rows = eachPlan(({ id, geud, d95 }) => [`${id},PTV,73,${d95}`, `${id},Rectum,${geud},5`]);
    expect(valuesOf(await read(lines('patient,label,gEUD,D95', ...rows)))).toEqual(DOSES);
  });

  it("takes any of the protocol's names for a structure, unless a plan has two of them", async () => {
    const names = ['PTV', 'PTV_7400', 'PTV_High'];
    const rows = eachPlan(({ id, geud, d95, at }) => [
      `${id},${names[at]},73,${d95}`,
      `${id},Rectum,${geud},5`,
    ]);
    const text = lines('Plan,Structure,gEUD,D95', ...rows);
    expect(valuesOf(await read(text))).toEqual(DOSES);
    expect(asked(await read(`${text}A1,PTV_High,75,74\n`))).toEqual(['columns:ptvD95']);
  });

  it('asks for the unit of an overlap that is listed for each structure', async () => {
    const rows = eachPlan(({ id, geud, d95, overlap }) => [
      `${id},PTV,73,${d95},120`,
      `${id},Rectum,${geud},5,${overlap}`,
    ]);
    for (const heading of ['Overlap', 'PTV Overlap']) {
      expect(asked(await read(lines(`MRN,ROI,EUD,D95,${heading}`, ...rows)))).toEqual(['units:overlap']);
    }
  });

  it('names a single plan by its title, or else by its file', async () => {
    const rows = ['Metric,Structure,Value', 'gEUD,Rectum,61.25', 'D95,PTV,71.35'];
    expect(valuesOf(await read(lines(...rows)))).toEqual([['plans', 61.25, 71.35]]);
    expect(valuesOf(await read(lines('Patient ID: A1', ...rows)))).toEqual([DOSES[0]]);
    expect(valuesOf(await read(lines('Patient: Jane Roe', ...rows)))[0][0]).toBe('plans');
  });
});

describe('IDs', () => {
  it('offers patient and plan together where the plan ID repeats', async () => {
    const wide = lines(`UR,${HEADINGS}`, ...SIX.map((row) => row.replace(',', ',Prostate,')));
    const long = lines(
      'Plan ID,UR,Structure,gEUD,D95',
      ...[
        ...eachPlan(({ id, geud, d95 }) => [
          `Prostate,${id},PTV,73,${d95}`,
          `Prostate,${id},Rectum,${geud},5`,
        ]),
        'Prostate,A4,PTV,73,71',
        'Prostate,A4,Rectum,60,5',
      ],
    );
    for (const text of [wide, long]) {
      expect(answers(await read(text))[0]).toBe('UR + Plan ID');
      expect(valuesOf(await read(text, choose({ id: 'UR + Plan ID' })))[0].slice(0, 3)).toEqual([
        'A1 Prostate',
        61.25,
        71.35,
      ]);
    }
  });

  const withIds = (heading, ids) =>
    lines(HEADINGS.replace('Plan ID', heading), ...ROWS.map((row, at) => row.replace(/A\d/, `"${ids[at]}"`)));

  it.each([
    ['ID', 'Jane Roe', 'John Doe', 'Erika Muster'],
    ['Plan', 'ROE^JANE', 'DOE^JOHN', 'MUSTER^ERIKA'],
    ['Plan ID', 'Roe, J', 'Doe, J', 'Muster, E'],
    ['Patient ID', 'Roe', 'Doe', 'Muster'],
    ['ID', 'jane roe', 'john doe', 'erika muster'],
    ['Case', 'Roe_1041', 'Doe_1042', 'Muster_1043'],
  ])('asks before it takes names under %s, such as %s', async (heading, ...ids) => {
    expect(asked(await read(withIds(heading, ids)))).toEqual(['columns:id']);
    expect((await read(withIds(heading, ids), choose({ id: heading }))).plans).toHaveLength(3);
  });

  it.each([
    ['Plan', 'Prostate VMAT', 'Prostate IMRT', 'Prostate Boost'],
    ['ID', 'North Site 1', 'North Site 2', 'North Site 3'],
  ])('does not ask about %s, such as %s', async (heading, ...ids) => {
    expect(asked(await read(withIds(heading, ids)))).toEqual([]);
  });
});

describe('a clinical goal that stands with its metric', () => {
  it('is no part of the metric, down or across', async () => {
    const down = eachPlan(({ id, geud, d95 }) => [
      `${id},Rectum,gEUD < 65 Gy,${geud}`,
      `${id},PTV,D95% >= 95%,${d95}`,
    ]);
    expect(valuesOf(await read(lines('ID,ROI,Clinical goal,Value', ...down)))).toEqual(DOSES);
    const across = [
      'Structure,Metric,Goal,A1,A2,A3',
      'Rectum,gEUD,<65,61.25,56.48,63.07',
      'PTV,D95,>70,71.35,70.62,72.81',
    ];
    expect(valuesOf(await read(lines(...across)))).toEqual(DOSES);
  });

  it('is not taken for the value, whatever its heading', async () => {
    const rows = SIX.map((row) => row.split(',')).flatMap(([id, geud, d95]) => [
      `${id},Rectum,gEUD,65,${geud}`,
      `${id},PTV,D95,70.3,${d95}`,
    ]);
    expect(answers(await read(lines('ID,ROI,Metric,Dose,Uzyskano', ...rows)))).toEqual(['Uzyskano', 'Dose']);
  });
});

it("joins columns under the protocol's names for one structure, unless a row fills two", async () => {
  const rows = [
    'ID,Rectum gEUD,PTV_7400 D95,PTV_High D95',
    'A1,61.25,71.35,',
    'A2,56.48,,70.62',
    'A3,63.07,72.81,',
  ];
  expect(valuesOf(await read(lines(...rows)))).toEqual(DOSES);
  expect(asked(await read(lines(...rows, 'A4,60,71,73')))).toEqual(['columns:ptvD95']);
});
