import { join } from 'node:path';
import { planName, UserError } from '@planfront/cohort';
import type { OnProgress } from '@planfront/files';
import { safeFileName } from '@planfront/library';
import { localDate } from '@planfront/present';
import type { Letterhead } from '@planfront/report';
import { checkPlans, withScope, type Analysis, type Judged, type PlanResult } from '@planfront/review';
import type { Solver } from '@planfront/solver';
import type { DocumentRequest } from './contract';
import { VERSION, type Installation } from './installation';
import type { Preferences } from './settings/schema';

const USUAL_CONTENTS = { charts: true, replans: true, allPlans: true, method: true, planSheets: false };

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Document {
  readonly file: NamedBytes;
  readonly key: NamedBytes | null;
  readonly missingCharacters: readonly string[];
}

export function letterheadOf(
  { codeFolder }: Installation,
  { department, logo, paper }: Preferences,
  onProgress?: OnProgress,
): Letterhead {
  return {
    version: VERSION,
    date: localDate(),
    department,
    logo: logo === null ? null : Buffer.from(logo, 'base64'),
    paper,
    fontFolder: join(codeFolder, 'fonts'),
    onProgress,
  };
}

export function findPlan({ plans, skipped }: Analysis, id: string): PlanResult {
  const result = plans.find(({ plan }) => plan.id === id);
  if (result) return result;
  const reason = skipped.find((row) => row.id === id)?.reason;
  const plan = planName(id);
  throw new UserError(
    reason ? { code: 'no-such-plan/set-aside', plan, reason } : { code: 'no-such-plan/unknown', plan },
  );
}

/** A report, a plan sheet or an export. The app and the command line get the same bytes from here. */
export async function makeDocument(
  solver: Solver,
  whole: Analysis,
  { kind, plan, contents, pseudonyms, scope = whole.scope }: Omit<DocumentRequest, 'cohort'>,
  letterhead: Letterhead,
): Promise<Document> {
  const report = await import('@planfront/report');
  const original = withScope(whole, scope);
  const checked = typeof plan === 'object' && kind !== 'aims' ? checkPlans(solver, original, [plan]) : [];
  const member = typeof plan === 'string' ? findPlan(original, plan).plan.id : null;
  const hidden = pseudonyms ? report.pseudonymise(original, checked) : null;
  const analysis = hidden?.analysis ?? original;
  const subject: Judged | undefined =
    member === null
      ? (hidden?.checked ?? checked)[0]
      : findPlan(analysis, hidden?.pseudonymOf.get(member) ?? member);

  const stem = `${safeFileName(kind === 'sheet' && subject ? `Plan ${subject.plan.id}` : analysis.cohort.name)} ${letterhead.date}`;
  const key = hidden && { name: `${stem} key.csv`, bytes: hidden.key };
  if (kind === 'csv' || kind === 'workbook') {
    const bytes = kind === 'csv' ? report.exportCsv(analysis) : report.exportWorkbook(analysis, letterhead);
    return {
      file: { name: `${stem}.${kind === 'csv' ? 'csv' : 'xlsx'}`, bytes },
      key,
      missingCharacters: [],
    };
  }
  if (kind === 'sheet' && !subject) throw new UserError({ code: 'no-such-plan/not-chosen' });
  const { bytes, missingCharacters } = await (kind === 'sheet'
    ? report.planSheet(solver, analysis, subject!, letterhead)
    : report.cohortReport(solver, analysis, letterhead, { ...USUAL_CONTENTS, ...contents }));
  return { file: { name: `${stem}.pdf`, bytes }, key, missingCharacters };
}
