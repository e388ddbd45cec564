import { fileFromBytes } from '@planfront/files';
import { expect, it } from 'vitest';
import { measureExports, textFile } from '../testing/exports';

/** A rectum that gets from 0 to 40 Gy evenly, so its mean is 20 Gy. */
const table = (head: string, row: (gray: number, percent: number) => string, step = 1): string =>
  `${head}\n${Array.from({ length: 40 / step + 2 }, (_, i) => `${row(i * step, Math.max(0, 100 - 2.5 * i * step))}\n`).join('')}`;
const mean = (text: string): ReturnType<typeof measureExports> =>
  measureExports([textFile(text)], 'Rectum:Mean');
const MONACO = 'Patient ID: 1~7 | Plan Name: A | Dose Units: Gy | Volume Units: %';

it.each([
  [
    'a relative axis too',
    table('Dose (Gy),Relative dose (%),Rectum (%)', (gray, left) => `${gray},${2 * gray},${left}`),
  ],
  ['an index column', table(',Dose (Gy),Volume Rectum (%)', (gray, left) => `${gray},${gray},${left}`)],
  ['German headings', table('Rectum;\nDosis (Gy);Volumen (%)', (gray, left) => `${gray};${left}`)],
  ["Monaco's rows and commas", table(MONACO, (gray, left) => `Rectum,${gray.toFixed(1)},${left.toFixed(1)}`)],
  [
    "Monaco's rows and semicolons",
    `${table(MONACO, (gray, left) => `Rectum;${gray};${left}`)}03.03.25 10:11\n`,
  ],
])('reads a table with %s', async (_, text) => {
  expect(await mean(text)).toMatchObject({ values: [expect.closeTo(20, 6)], codes: [] });
});

it('takes the volume from a heading in capitals', async () => {
  const text = table('RECTUM DOSE (GY),RECTUM VALUE (% OF 50 CC)', (gray, left) => `${gray},${left}`);
  expect((await measureExports([textFile(text)], 'Rectum:Volume')).values).toEqual([50]);
});

it('warns of wide bins, and of the dose of one beam', async () => {
  const row = (gray: number, left: number): string => `${gray}\t${left}`;
  expect((await mean(table('Dose (Gy)\tRectum (%)', row, 5))).codes).toEqual(['coarse-dvh']);
  expect((await mean(table('#Dosename:Beam dose: B1\n#RoiName:Rectum\n#Unit: Gy', row))).codes).toEqual([
    'partial-dose',
  ]);
});

it('refuses cGy that are headed Gy', async () => {
  const { values, reasons } = await mean(
    table('Dose (Gy),Rectum (%)', (gray, left) => `${100 * gray},${left}`),
  );
  expect([values, reasons]).toEqual([[null], expect.stringContaining('cGy')]);
});

it('reads the dash of Windows-1252 in a name', async () => {
  const text = table('Dose (Gy),Rectum\x96PTV (%)', (gray, left) => `${gray},${left}`);
  const { values } = await measureExports(
    [fileFromBytes('a.csv', Buffer.from(text, 'latin1'))],
    'Rectum–PTV:Mean',
  );
  expect(values).toEqual([expect.closeTo(20, 6)]);
});

it.each([
  '#Dosename:Plan dose: A\n#RoiName:Rectum\n#Dose unit: Gy (RBE)',
  '#Dosename:Plan dose: A\n#RoiName:Rectum\n#Unit: GyE',
  'Dose [Gy(RBE)]\tRectum (%)',
])('reads RBE-weighted dose, with a notice (%#)', async (head) => {
  expect(await mean(table(head, (gray, left) => `${gray}\t${left}`))).toMatchObject({
    values: [expect.closeTo(20, 6)],
    codes: ['effective-dose'],
  });
});

it("keeps RayStation's plans whole and apart when the dose is named over each structure", async () => {
  const part = (dose: string, roi: string, scale: number): string =>
    table(
      `#Dosename:Plan dose: ${dose}\n#RoiName:${roi}\n#Unit: Gy`,
      (gray, left) => `${scale * gray}\t${left}`,
    );
  const text = `#PatientId:7\n${part('A', 'Rectum', 1)}${part('B', 'Rectum', 0.5)}${part('A', 'PTV', 0.8)}${part('B', 'PTV', 0.4)}`;
  const { plans } = await measureExports([textFile(text)], 'Rectum:Mean', 'PTV:Mean');
  expect(plans.map(({ id, values }) => [id, ...Object.values(values).map(Math.round)])).toEqual([
    ['7 A', 20, 16],
    ['7 B', 10, 8],
  ]);
});

it('scales a curve that starts a little under 100 %, with a notice, and refuses one that starts far under', async () => {
  const scaled = (share: number): string =>
    table('Dose (Gy),Rectum (%)', (gray, left) => `${gray},${share * left}`);
  expect(await mean(scaled(0.97))).toMatchObject({
    values: [expect.closeTo(20, 6)],
    warnings: expect.stringContaining('Rectum: 97.0 %'),
  });
  expect((await mean(scaled(0.6))).reasons).toMatch(/accounts for 60 of 100 %/);
});

it('reads a curve whose first row is one bin up', async () => {
  const text = table('Dose (Gy),Rectum (%)', (gray, left) => `${gray},${left}`).replace('0,100\n', '');
  expect(await mean(text)).toMatchObject({ values: [expect.closeTo(20, 6)], codes: [] });
});

it('reads a table that ends with its hottest voxel still in it, with a notice', async () => {
  const text = table(
    'Rectum\t\nDose (Gy)\tVolume (cc)',
    (gray, left) => `${gray}\t${Math.max(0.02, left / 25)}`,
  );
  expect(await mean(text)).toMatchObject({ values: [expect.closeTo(20, 1)], codes: ['open-ended-dvh'] });
});
