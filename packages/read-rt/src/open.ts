import { UserError, type Notice, type Plan, type Skipped } from '@planfront/cohort';
import type { InputFile, OnProgress } from '@planfront/files';
import { planIds } from './identity';
import { measurePlan } from './measure-plan';
import { MeasuredPlan } from './measured-plan';
import { NoteBook } from './notes';
import { readPlan } from './read-plan';
import { parseRequest, protocolRequests } from './requests';
import { skip, type Note, type Survey } from './source';
import { surveyFiles } from './survey';
import type { ExportedPlan, Exports, ExportsOptions, ExportsReading, Measurements } from './types';

interface Batch {
  readonly survey: Survey;
  readonly plans: readonly MeasuredPlan[];
}

type Step = (
  plan: MeasuredPlan,
  tick: () => void,
) => Promise<{ reasons: readonly string[]; notes: readonly Note[] }>;

/** Surveys the files that `sniffExport` claims. Doses and contours are read later, one plan at a time. */
export async function openExports(files: readonly InputFile[], onProgress?: OnProgress): Promise<Exports> {
  const survey = await surveyFiles(files, onProgress);
  const ids = planIds(survey.sources);
  const batch = { survey, plans: survey.sources.map((source, i) => new MeasuredPlan(ids[i]!, source)) };
  return {
    read: (options) => read(batch, options),
    measure: (requests, options) => measure(batch, requests, options),
  };
}

async function read(batch: Batch, options: ExportsOptions): Promise<ExportsReading> {
  const found: ExportedPlan[] = [];
  const plans: Plan[] = [];
  const remarks = await eachPlan(batch, options, async (measured, tick) => {
    const reading = await readPlan(measured, options, tick);
    if (reading.found) found.push(reading.found);
    if (reading.plan) plans.push(reading.plan);
    return { reasons: reading.reason ? [reading.reason] : [], notes: reading.notes };
  });
  return { found, plans, ...remarks };
}

async function measure(
  batch: Batch,
  typed: readonly string[],
  options: ExportsOptions,
): Promise<Measurements> {
  const { protocol } = options;
  const isTyped = typed.length > 0;
  const requests = isTyped
    ? typed.map((text) => parseRequest(text, protocol.geudExponent))
    : protocolRequests(protocol);
  if (requests.length === 0) {
    throw new UserError(
      'bad-metric',
      `No variable of the protocol "${protocol.name}" has a structure and a metric. Add them, or name a metric like Rectum:Mean.`,
    );
  }
  const plans: Measurements['plans'][number][] = [];
  const remarks = await eachPlan(batch, options, async (measured, tick) => {
    const { values, ...rest } = await measurePlan(measured, { requests, isTyped }, options, tick);
    if (values) plans.push({ id: measured.id, values });
    return rest;
  });
  return { plans, ...remarks };
}

async function eachPlan(
  { survey, plans }: Batch,
  { onProgress }: ExportsOptions,
  step: Step,
): Promise<{ skipped: Skipped[]; notices: Notice[] }> {
  const skipped = [...survey.skipped];
  const book = new NoteBook();
  for (const { note, file } of survey.notes) book.add(file, file, [note]);
  for (const [done, plan] of plans.entries()) {
    const { id, source } = plan;
    const tick = (): void => onProgress?.('Measuring plans', done, plans.length);
    try {
      tick();
      const { reasons, notes } = await step(plan, tick);
      skipped.push(...reasons.map((reason) => skip(source.file, id, reason)));
      book.add(id, source.file, notes);
      if (source.patientId !== null && id !== source.patientId)
        book.add(source.patientId, source.file, [SEVERAL_PLANS]);
    } finally {
      plan.close();
    }
  }
  onProgress?.('Measuring plans', plans.length, plans.length);
  return { skipped, notices: book.notices() };
}

const SEVERAL_PLANS: Note = {
  code: 'several-plans',
  text: 'A patient has several plans, so each ID has the plan or file added. Each counts as a plan of its own: leave out any that is a copy or a single phase.',
};
