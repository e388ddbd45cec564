import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { formatted, read, workbook, type FixtureCell } from './testing/table-fixtures';

const WORDS = [
  {
    id: 'Plan ID',
    rectum: 'Rectum',
    target: 'Prostate',
    other: 'Bladder',
    overlap: 'overlap',
    volume: 'volume',
    mean: 'Mean',
  },
  {
    id: 'Plan-Nr.',
    rectum: 'Rektum',
    target: 'PTV_7400',
    other: 'Blase',
    overlap: 'Überlappung',
    volume: 'Volumen',
    mean: 'Mittelwert',
  },
  {
    id: 'N° dossier',
    rectum: 'Rectum',
    target: 'PTV',
    other: 'Vessie',
    overlap: 'chevauchement',
    volume: 'volume',
    mean: 'Moyenne',
  },
  {
    id: 'Caso',
    rectum: 'Recto',
    target: 'Próstata',
    other: 'Vejiga',
    overlap: 'solapamiento',
    volume: 'volumen',
    mean: 'Promedio',
  },
];

const hundredths = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const cohorts = fc.uniqueArray(
  fc.record({
    id: fc.stringMatching(/^(00\d{3}|\d-\d|\d\dE\d|P\d{1,3}|É \d\d)$/),
    rectumGeud: hundredths(40, 68),
    ptvD95: hundredths(69, 74),
    overlap: hundredths(2, 40),
    volume: hundredths(30, 150),
  }),
  { minLength: 2, maxLength: 12, selector: ({ id }) => id },
);
const forms = fc.record({
  words: fc.constantFrom(...WORDS),
  layout: fc.constantFrom('one row', 'units row', 'two rows', 'units in cells', 'long'),
  geudUnit: fc.constantFrom('Gy', 'cGy', '%'),
  d95Unit: fc.constantFrom('Gy', 'cGy', '%'),
  overlapUnit: fc.constantFrom('%', 'fraction', 'cc'),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
  hasTitle: fc.boolean(),
  hasMean: fc.boolean(),
  hasGap: fc.boolean(),
  offset: fc.nat(2),
  container: fc.constantFrom('text', 'text', 'text', 'text', 'xlsx', 'xls', 'ods'),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  mark: fc.constantFrom('.', ','),
  hasThousands: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'cp1252'),
  addBOM: fc.boolean(),
});

type Cohort = typeof cohorts extends fc.Arbitrary<infer T> ? T : never;
type Form = typeof forms extends fc.Arbitrary<infer T> ? T : never;

function numberText(value: number, { mark, hasThousands }: Form): string {
  const [whole, decimals] = String(Number(value.toPrecision(15))).split('.');
  const grouped = hasThousands ? whole!.replace(/\B(?=\d{3}$)/, mark === '.' ? ',' : '.') : whole!;
  return decimals ? `${grouped}${mark}${decimals}` : grouped;
}

function tableOf(cohort: Cohort, form: Form): FixtureCell[][] {
  const { words, layout, geudUnit, d95Unit, overlapUnit } = form;
  const dose = (gray: number, unit: string): number =>
    gray * (unit === 'Gy' ? 1 : unit === 'cGy' ? 100 : 100 / 74);
  const share = ({ overlap, volume }: Cohort[number]): number =>
    overlap * (overlapUnit === '%' ? 1 : overlapUnit === 'cc' ? volume / 100 : 0.01);
  const all: [string, string, string, (plan: Cohort[number]) => number][] = [
    [words.rectum, 'gEUD', geudUnit, (plan) => dose(plan.rectumGeud, geudUnit)],
    [words.target, 'D95%', d95Unit, (plan) => dose(plan.ptvD95, d95Unit)],
    [words.rectum, words.overlap, overlapUnit, share],
    [words.rectum, words.volume, 'cc', (plan) => plan.volume],
    [words.other, 'gEUD', 'Gy', (plan) => plan.rectumGeud - 7],
  ];
  const columns = form.order.map((at) => all[at]!);
  if (layout === 'long') {
    const rows = cohort.flatMap((plan) =>
      columns.map(([structure, metric, unit, of]) => [plan.id, structure, metric, of(plan), unit]),
    );
    return [[words.id, 'Structure', 'Metric', 'Value', 'Unit'], ...rows];
  }
  const cell = (value: number, unit: string): FixtureCell => {
    if (layout !== 'units in cells') return value;
    if (form.container === 'xlsx' && unit === '%') return formatted(value / 100, '0.0%');
    return `${numberText(value, form)} ${unit}`;
  };
  const headings = {
    'one row': [
      [words.id, ...columns.map(([structure, metric, unit]) => `${structure} ${metric} [${unit}]`)],
    ],
    'units row': [
      [words.id, ...columns.map(([structure, metric]) => `${structure} ${metric}`)],
      [null, ...columns.map(([, , unit]) => unit)],
    ],
    'two rows': [
      [
        words.id,
        ...columns.map(([structure], at) => (structure === columns[at - 1]?.[0] ? null : structure)),
      ],
      [null, ...columns.map(([, metric, unit]) => `${metric} (${unit})`)],
    ],
    'units in cells': [[words.id, ...columns.map(([structure, metric]) => `${structure} ${metric}`)]],
  }[layout];
  const rows = cohort.map((plan) => [plan.id, ...columns.map(([, , unit, of]) => cell(of(plan), unit))]);
  return [
    ...headings,
    rows[0]!,
    ...(form.hasGap ? [[], ...headings] : []),
    ...rows.slice(1),
    ...(form.hasMean ? [rows[0]!.with(0, words.mean)] : []),
  ];
}

function fileOf(cohort: Cohort, form: Form): Uint8Array {
  const table = [...(form.hasTitle ? [['Prostate audit, 74 Gy'], []] : []), ...tableOf(cohort, form)];
  const rows = table.map((row) => [...Array<null>(form.offset).fill(null), ...row]);
  if (form.container !== 'text')
    return workbook({ Notes: { rows: [['See the next sheet']] }, Data: { rows } }, form.container);
  const text = (cell: FixtureCell): string =>
    typeof cell === 'number' ? numberText(cell, form) : String(cell ?? '');
  const quote = (cell: string): string => (cell.includes(form.delimiter) ? `"${cell}"` : cell);
  const written = rows.map((row) => row.map(text).map(quote).join(form.delimiter) + form.lineEnd).join('');
  return iconv.encode(written, form.encoding, { addBOM: form.addBOM });
}

it('reads a cohort back equal from any mix of forms', async () => {
  const property = fc.asyncProperty(cohorts, forms, async (cohort, form) => {
    const { plans, questions, skipped } = await read(fileOf(cohort, form));
    expect([questions, skipped]).toEqual([[], []]);
    expect(plans.map(({ id, values }) => ({ id, ...values }))).toEqual(
      cohort.map(({ id, rectumGeud, ptvD95, overlap }) => ({
        id,
        rectumGeud: expect.closeTo(rectumGeud, 11),
        ptvD95: expect.closeTo(ptvD95, 11),
        overlap: expect.closeTo(overlap, 11),
      })),
    );
  });
  await fc.assert(property, { seed: 74, numRuns: 300 });
});
