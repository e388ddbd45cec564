import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { BUILT_IN_PROTOCOLS, type Cohort, type Plan } from '@planfront/cohort';
import { cohortOf, scatteredPlans, syntheticPlans } from '@planfront/cohort/testing';
import { extractText, getDocumentProxy } from 'unpdf';
import './node-20';
import type { Contents, Letterhead, Pdf } from '../types';

export const LETTERHEAD: Letterhead = {
  version: '1.2.3',
  date: '2026-03-04',
  department: 'Department of Radiotherapy',
  logo: null,
  paper: 'A4',
  fontFolder: dirname(createRequire(import.meta.url).resolve('@expo-google-fonts/roboto/package.json')),
};

export const EVERYTHING: Contents = {
  charts: true,
  replans: true,
  allPlans: true,
  method: true,
  planSheets: true,
};
export const LEAST: Contents = {
  charts: false,
  replans: false,
  allPlans: false,
  method: false,
  planSheets: false,
};

/** Each page's text, with every run of white space as one space. */
export async function pagesOf({ bytes }: Pdf): Promise<string[]> {
  const { text } = await extractText(await getDocumentProxy(bytes.slice()));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

/** The texts that leave the page's margins or lie over one another. */
export async function misplacedText({ bytes }: Pdf): Promise<string[]> {
  const pdf = await getDocumentProxy(bytes.slice());
  const faults: string[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view as [number, number, number, number];
    const areas = (await page.getTextContent()).items.flatMap((item) => {
      if (!('str' in item) || item.str.trim() === '' || item.transform[1] !== 0) return [];
      const [left, bottom] = item.transform.slice(4) as [number, number];
      return { text: item.str, left, bottom, right: left + item.width, top: bottom + 0.7 * item.height };
    });
    areas.forEach((a, index) => {
      if (a.left < 40 || a.right > width - 36 || a.bottom < 20 || a.top > height - 36)
        faults.push(`${number}: ${a.text}`);
      for (const b of areas.slice(index + 1)) {
        const meet = a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.bottom < b.top && b.bottom < a.top;
        if (meet) faults.push(`${number}: ${a.text} / ${b.text}`);
      }
    });
  }
  return faults;
}

function falling(middle: number, spread: number): NonNullable<Plan['curves']>[string] {
  const doseGy = Array.from({ length: 81 }, (_, dose) => dose);
  const volumePercent = doseGy.map((dose) => 100 / (1 + Math.exp((dose - middle) / spread)));
  return { doseGy, volumePercent, volumeCc: null };
}

function curvesOf({ values }: Plan): Plan['curves'] {
  return { Rectum: falling(2 * values.rectumGeud! - 82, 8), PTV: falling(values.ptvD95! + 2, 0.7) };
}

/** 42 synthetic plans and a replan, with one of everything that can happen to a plan. */
export function eventfulCohort(
  idOf = (id: string): string => id,
  note = 'Hip prosthesis limits the beam angles.',
): Cohort {
  const plans = syntheticPlans(42).map((plan, index): Plan => ({
    ...plan,
    id: idOf(plan.id),
    curves: curvesOf(plan),
    date: `2025-${String(1 + (index % 12)).padStart(2, '0')}-15`,
    technique: 'VMAT',
    source: { file: 'exports/plans.xlsx', sheet: 'Prostate', row: index + 2 },
  }));
  const change = (index: number, changes: Partial<Plan>, extraGy = 0): void => {
    const { values } = { ...plans[index]!, ...changes };
    plans[index] = {
      ...plans[index]!,
      ...changes,
      values: { ...values, rectumGeud: values.rectumGeud! + extraGy },
    };
  };
  change(
    0,
    { decision: { choice: 'accept', note, date: '2026-02-01' }, uncorrected: { rectumGeud: 36.4 } },
    4,
  );
  change(1, { decision: { choice: 'replan', note: '', date: '2026-02-02' } }, 5);
  change(2, { leftOut: note });
  change(3, { values: { rectumGeud: 60, ptvD95: 71.5 } });
  change(4, { values: { rectumGeud: 70, ptvD95: 68.2, overlap: 4 } });
  const { values } = plans[1]!;
  plans.push({
    id: idOf('P002b'),
    replanOf: plans[1]!.id,
    values: { ...values, rectumGeud: values.rectumGeud! - 4.5 },
  });
  return {
    ...cohortOf(plans),
    skipped: [
      {
        file: 'exports/plans.xlsx',
        sheet: 'Prostate',
        row: 44,
        id: idOf('P099'),
        reason: 'Its D95 is not a number.',
      },
    ],
  };
}

export const NOVEMBER = { kind: 'dates', from: '2026-11-01', to: '2026-11-30' } as const;

/**
 * 400 plans, whose last 23 are of November. Of those P378 to P381 have 6 Gy too much, P382 has 2 Gy too little and
 * P383 is under-covered. P010, of January, waits for its replan.
 */
export function monthlyCohort(): Cohort {
  const decided = (choice: 'replan' | 'accept', note: string): Plan['decision'] => ({
    choice,
    note,
    date: '2026-11-30',
    by: 'Physicist A',
  });
  const decisions: Record<string, Plan['decision']> = {
    P010: decided('replan', ''),
    P378: decided('replan', 'The ring structure was left out.'),
    P379: decided('accept', 'Hip prosthesis'),
    P382: decided('replan', 'Earlier pelvic surgery'),
  };
  const extraGy: Record<string, number> = { P010: 6, P378: 6, P379: 6, P380: 6, P381: 6, P382: -2 };
  const plans = scatteredPlans(400, 3).map(({ id, values }, index): Plan => {
    const month = index < 377 ? 1 + Math.floor(index / 38) : 11;
    const ptvD95 = id === 'P383' ? 69 : month === 11 ? Math.max(70.5, values.ptvD95!) : values.ptvD95!;
    return {
      id,
      values: {
        ...values,
        ptvD95,
        rectumGeud: values.rectumGeud! + (extraGy[id] ?? (id === 'P383' ? -2 : 0)),
      },
      date: `2026-${String(month).padStart(2, '0')}-15`,
      planner: `Planner ${'ABC'[index % 3]}`,
      technique: index % 4 ? 'VMAT' : 'IMRT',
      decision: decisions[id],
    };
  });
  return cohortOf(plans);
}

/** 42 plans and TYPO, whose 58 Gy was typed as 48. */
export function mistypedCohort(): Cohort {
  return cohortOf([
    ...scatteredPlans(42, 1, 0.1),
    { id: 'TYPO', values: { rectumGeud: 48, ptvD95: 71.5, overlap: 9 } },
  ]);
}

/** 40 synthetic head and neck plans with curves. H1 has 15 Gy too much at the right parotid. */
export function headAndNeckCohort(): Cohort {
  const protocol = BUILT_IN_PROTOCOLS.find(({ name }) => name.startsWith('Head and neck'))!;
  const plans = scatteredPlans(40).map((plan, index, all): Plan => {
    const [left, right] = [plan.values, all.at(-1 - index)!.values];
    const values = {
      leftParotidMean: left.rectumGeud! - 30,
      rightParotidMean: right.rectumGeud! - (index === 0 ? 15 : 30),
      ptvD95: left.ptvD95! - 2,
      leftParotidOverlap: left.overlap!,
      rightParotidOverlap: right.overlap!,
    };
    const curves = {
      Parotid_L: falling(values.leftParotidMean, 6),
      Parotid_R: falling(values.rightParotidMean, 6),
    };
    return { id: `H${index + 1}`, values, curves };
  });
  return cohortOf(plans, protocol);
}
