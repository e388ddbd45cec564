import { say } from '@planfront/present';
import { protocolSchema, type Cohort } from '@planfront/cohort';
import { cohortOf, plan, syntheticPlans } from '@planfront/cohort/testing';
import { Narrator } from '@planfront/present';
import { analyse, fingerprint, isShortlisted, type ModelResult } from '@planfront/review';
import { loadSolver } from '@planfront/solver';
import { describe, expect, test } from 'vitest';
import { eventfulCohort, EVERYTHING, LEAST, LETTERHEAD, misplacedText, pagesOf } from '../testing';
import type { Contents, Letterhead } from '../types';
import { cohortReport } from './cohort-report';

const solver = await loadSolver();

async function print(cohort: Cohort, contents: Partial<Contents> = {}, letterhead: Partial<Letterhead> = {}) {
  const analysis = analyse(solver, cohort);
  const pdf = await cohortReport(
    solver,
    analysis,
    { ...LETTERHEAD, ...letterhead },
    { ...EVERYTHING, planSheets: false, ...contents },
  );
  const pages = await pagesOf(pdf);
  return { analysis, pdf, pages, text: pages.join(' ') };
}

const uncertainty = ({ ceilingLimited, minUncertainty }: ModelResult) =>
  `${ceilingLimited ? '† ' : ''}${minUncertainty.toFixed(2)}`;

describe('a cohort with one of everything', async () => {
  const { analysis, pdf, pages, text } = await print(eventfulCohort());

  test('page one has the letterhead, the finding, the warnings and the signature lines', () => {
    const summary = new Narrator(analysis.cohort.protocol).summary(analysis.plans);
    const expected = [
      LETTERHEAD.department,
      'Synthetic cohort',
      'Prostate 74 Gy',
      '4 Mar 2026',
      summary,
      'Prepared by',
      'Reviewed by',
    ];
    for (const words of [...expected, say(analysis.warnings[0]!)]) expect(pages[0]).toContain(words);
  });

  test('page one gives the figures of every shortlisted plan, and not those of a superseded one', () => {
    for (const { rank, plan, deciding, gain } of analysis.plans.filter(isShortlisted)) {
      const doses = [plan.values.rectumGeud!, deciding.targets.rectumGeud!, gain].map((dose) =>
        dose.toFixed(1),
      );
      expect(pages[0]).toContain([rank, plan.id, 'Review', ...doses, uncertainty(deciding)].join(' '));
    }
    expect(pages[0]).not.toContain('P002 Review');
    expect(text).toContain('Replanned as P002b');
  });

  test('the table of all plans agrees with the analysis in both models, and gives an unmatched plan no score', () => {
    const figures = (result: ModelResult | null) =>
      !result || result.position === 'unmatched'
        ? '– – –'
        : `${result.targets.rectumGeud!.toFixed(1)} ${result.score.toFixed(3)} ${uncertainty(result)}`;
    for (const { rank, plan, withOverlap, withoutOverlap, flags } of analysis.plans) {
      const values = ['rectumGeud', 'ptvD95', 'overlap'].map((key) => plan.values[key]?.toFixed(1) ?? '–');
      const row = [rank, plan.id, ...values, figures(withOverlap), figures(withoutOverlap)].join(' ');
      expect(text).toContain(flags.includes('unmatched') ? `${row} Not assessed` : row);
    }
  });

  test('a replan is shown beside its original and the prediction', () => {
    const { original, replan, predicted, before, after } = analysis.replans[0]!;
    const doses = [original.plan.values.rectumGeud!, predicted!, replan.plan.values.rectumGeud!].map((dose) =>
      dose.toFixed(1),
    );
    expect(text).toContain(
      `P002 P002b ${doses.join(' ')} ${before.score.toFixed(3)} ${after.score.toFixed(3)}`,
    );
  });

  test('what was decided, corrected, left out and set aside is on record', () => {
    expect(text).toContain('P001 Accept 1 Feb 2026 Hip prosthesis limits the beam angles.');
    expect(text).toContain('P001 Rectum gEUD 36.4 Gy');
    expect(text).toContain('P003 Hip prosthesis');
    expect(text).toContain('row 44 Its D95 is not a number.');
  });

  test('every page is numbered, and carries the version and the fingerprint', () => {
    expect(pages).toHaveLength(pdf.pages);
    pages.forEach((page, index) => {
      expect(page).toContain(
        `Planfront 1.2.3 · Data ${fingerprint(analysis)} Page ${index + 1} of ${pdf.pages}`,
      );
    });
  });

  test("the method's own terms appear nowhere before the method", () => {
    const [before, method] = text.split('The method and its limits');
    expect(before).not.toMatch(/\bDEA\b|efficien|capable|frontier/i);
    expect(method).toContain('not a medical device');
  });

  test('the charts are vectors, the font is embedded and lacks none of our own characters', () => {
    const raw = Buffer.from(pdf.bytes).toString('latin1');
    expect(raw).toContain('/FontFile2');
    expect(raw).not.toMatch(/Subtype \/Image|Helvetica/);
    expect(pdf.missingCharacters).toEqual([]);
  });

  test('the same report comes out as the same bytes', async () => {
    expect(Buffer.from((await print(eventfulCohort())).pdf.bytes).equals(pdf.bytes)).toBe(true);
  });
});

test('the settings are printed even when every optional part is off', async () => {
  const analysis = analyse(solver, cohortOf(syntheticPlans(12)), {
    method: { name: 'stepwise', step: 0.25 },
  });
  const text = (await pagesOf(await cohortReport(solver, analysis, LETTERHEAD, LEAST))).join(' ');
  for (const setting of [
    'exponent a 8',
    'of 3.6 %',
    'of 0.75 %',
    'of 1.5 Gy',
    'ratio of 1.1',
    'steps of 0.25 %',
    '70.3 Gy 1',
  ]) {
    expect(text).toContain(setting);
  }
  expect(text).not.toMatch(/Charts|All plans|The method/);
});

test('a long shortlist goes on where page one says, and long tables repeat their headings', async () => {
  const { analysis, pages, text } = await print(cohortOf(syntheticPlans(300)));
  const shortlist = analysis.plans.filter(isShortlisted);
  const [, rest, page] = /goes on with (\d+) more plans on page (\d+)/.exec(pages[0]!)!.map(Number);
  const next = shortlist.at(-rest!)!;
  expect(pages[page! - 1]).toContain(`Decision ${next.rank} ${next.plan.id} Review`);
  for (const { rank, plan } of shortlist) expect(text.split(` ${rank} ${plan.id} Review `)).toHaveLength(2);

  const withRows = pages.filter((one) => /P\d{3} \d\d\.\d \d\d\.\d \d+\.\d/.test(one));
  expect(withRows.length).toBeGreaterThan(5);
  for (const one of withRows)
    expect(one).toMatch(/All plans.*Allowing for overlap Ignoring overlap Rank Plan/);
});

test('with no plan shortlisted, page one lists the first few by rank', async () => {
  const { analysis, pages } = await print(cohortOf(syntheticPlans(3)));
  expect(pages[0]).toContain('No plan is shortlisted');
  for (const { rank, plan } of analysis.plans) expect(pages[0]).toContain(`${rank} ${plan.id}`);
});

test('with no usable plan, page one says why', async () => {
  const { pages } = await print(cohortOf([{ id: 'X1', values: { rectumGeud: 6000, ptvD95: 71 } }]), {
    planSheets: true,
  });
  expect(pages[0]).toMatch(/No plan could be assessed\..*X1 .*It looks like cGy/);
});

test.each(['A4', 'Letter'] as const)(
  'long IDs, notes and many warnings stay inside the %s page and clear of each other',
  async (paper) => {
    const cohort = eventfulCohort(
      (id) => `${'1.2.840.113619.2.55.3'.repeat(4)}_${id}`,
      'A long note. '.repeat(900),
    );
    const notices = Array.from({ length: 20 }, (_, at) => ({
      code: 'notice',
      message: `Notice ${at}: ${'words '.repeat(60)}end.`,
    }));
    const { pdf, pages, text } = await print(
      { ...cohort, name: 'Name '.repeat(80), notices },
      { planSheets: true },
      { paper },
    );
    expect(await misplacedText(pdf)).toEqual([]);
    expect(pages[0]).toMatch(
      /more warnings\. All are given in full from page 2\..*Shortlist.*P005.*Prepared by/,
    );
    for (const { message } of notices) expect(text).toContain(message);
    expect(text).toContain('cut short at the');
  },
);

test.each([
  [
    'many variables without units',
    ['input', 'input', 'input', 'input', 'output', 'output', 'output', 'environment'],
  ],
  ['no output', ['input', 'environment']],
  ['a single input', ['input']],
])('a protocol with %s is printed with all its values', async (_, roles) => {
  const variables = roles.map((role, at) => ({ key: `measured_quantity_number_${at}`, role }));
  const protocol = protocolSchema.parse({ name: 'Generic', maxUncertainty: 3.6, variables });
  const plans = Array.from({ length: 8 }, (_, plan) => ({
    id: `U${plan}`,
    values: Object.fromEntries(
      variables.map(({ key }, at) => [key, 1000 + (((plan + 1) * (at + 3) * 37) % 101) * 7]),
    ),
  }));
  const { pdf, text } = await print(cohortOf(plans, protocol), { planSheets: true });
  for (const { id, values } of plans) expect(text).toContain(`${id} ${Object.values(values).join(' ')}`);
  expect(text).not.toMatch(/undefined|null|NaN|\bGy\b|rectum/i);
  expect(await misplacedText(pdf)).toEqual([]);
});

test('a report is cancelled by throwing from its progress callback', async () => {
  const onProgress = (_: string, done: number) => {
    if (done === 1) throw new Error('Cancelled');
  };
  await expect(print(cohortOf(syntheticPlans(3)), {}, { onProgress })).rejects.toThrow('Cancelled');
});

test('page one names the plans off the shortlist that are marked for replanning, or under-covered', async () => {
  const decision = { choice: 'replan', note: '', date: '2026-03-04' } as const;
  const plans = [
    { ...plan('marked', 55, 72, 9), decision },
    plan('thin', 54, 69, 9),
    plan('poor', 62, 71, 9),
  ];
  const [first] = (await print(cohortOf(plans), LEAST)).pages;
  expect(first).toContain('Marked for replanning, though not on the shortlist: marked.');
  expect(first).toContain('Under-covered, though not on the shortlist: thin.');
});

test('the shortlist can start with the most to gain', async () => {
  const cohort = cohortOf([plan('best', 55, 73, 9), plan('far', 58, 70.5, 9), plan('high', 63, 72.9, 9)]);
  expect((await print(cohort, LEAST)).pages[0]).toMatch(/1 far .* 2 high /);
  expect((await print(cohort, { ...LEAST, byGain: true })).pages[0]).toMatch(/2 high .* 1 far /);
});
