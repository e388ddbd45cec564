import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Cohort, Plan } from '@planfront/cohort';
import { cohortOf, syntheticPlans } from '@planfront/cohort/testing';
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

function curvesOf({ values }: Plan): Plan['curves'] {
  const doseGy = Array.from({ length: 81 }, (_, dose) => dose);
  const falling = (middle: number, spread: number) => ({
    doseGy,
    volumePercent: doseGy.map((dose) => 100 / (1 + Math.exp((dose - middle) / spread))),
    volumeCc: null,
  });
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
