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
