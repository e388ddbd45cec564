import { fileName, UserError, type Finding } from '@planfront/cohort';
import { folderOf, stemOf } from '../identity';
import { attempt, skip, type PlanSource, type Survey } from '../source';
import { withoutCopies } from './copies';
import { readDoses } from './dose';
import type { DoseHeader, Header, PlanHeader, StructuresHeader } from './header';
import { planOf, structureSetOf } from './link';
import { openDicomPlan } from './open-plan';
import { totalDoses } from './total-dose';

interface Course {
  readonly plan: PlanHeader | undefined;
  readonly doses: DoseHeader[];
}

/** Links doses, plans and structure sets into plans, and adds them to the survey. */
export async function surveyDicom(all: readonly Header[], survey: Survey, tick: () => void): Promise<void> {
  const headers = await withoutCopies(all, tick);
  const sets = headers.filter((header) => header.kind === 'structures');
  const plans = headers.filter((header) => header.kind === 'plan');
  const doses = headers.filter((header) => header.kind === 'dose');
  const used = new Set<Header | undefined>();

  for (const course of coursesOf(doses, plans)) {
    tick();
    const set = await addCourse(course, sets, survey);
    used.add(set).add(course.plan);
  }
  const patientsWithPlans = new Set(
    [...used].map((header) => header?.kind === 'structures' && header.patientId),
  );
  for (const header of [...sets, ...plans]) {
    if (used.has(header)) continue;
    const { file, patientId } = header;
    const noDose: Finding = { code: 'no-dose', file: fileName(file.name) };
    if (patientId !== null && patientsWithPlans.has(patientId)) {
      survey.notes.push({ note: { code: 'unused-dicom' }, file: file.name });
    } else if (header.kind === 'structures') {
      survey.sources.push({
        ...describe(header, undefined),
        withoutDose: noDose,
        open: () => openDicomPlan(header, new UserError(noDose)),
      });
    } else if (!sets.some(({ uid }) => uid === header.structuresUid)) {
      survey.skipped.push(skip(file.name, patientId, noDose));
    }
  }
}

function coursesOf(doses: readonly DoseHeader[], plans: readonly PlanHeader[]): Course[] {
  const courses = new Map<string, Course>();
  for (const dose of doses) {
    const plan = planOf(dose, plans);
    const owner = plan?.file.name ?? folderOf(dose.file.name);
    const key = [dose.patientId, dose.framesOfReference.join(), dose.planUids.join(), owner].join('\n');
    courses.set(key, { plan, doses: [...(courses.get(key)?.doses ?? []), dose] });
  }
  return [...courses.values()].map(({ plan, doses: all }) => {
    const grids = all.filter(({ hasGrid }) => hasGrid);
    return { plan, doses: grids.length ? grids : all };
  });
}

/** Gives the structure set that the course was linked to. */
async function addCourse(
  { plan, doses }: Course,
  sets: readonly StructuresHeader[],
  survey: Survey,
): Promise<StructuresHeader | undefined> {
  const first = doses[0]!;
  const link = await attempt(() => structureSetOf(first, plan, sets));
  if (!link || link instanceof UserError) {
    // The dose is decoded first, so that the user does not fetch a structure set for one that is unusable.
    const failure = link ?? (await attempt(() => readDoses(doses.slice(-1))));
    const lacking: Finding = { code: 'no-structure-set', file: fileName(first.file.name) };
    survey.skipped.push(
      skip(first.file.name, first.patientId, failure instanceof UserError ? failure.finding : lacking),
    );
    return undefined;
  }
  const set = link.value;
  const totals = await attempt(() => totalDoses(doses, plan));
  if (totals instanceof UserError) {
    survey.sources.push({
      ...describe(first, plan),
      withoutDose: totals.finding,
      open: () => openDicomPlan(set, totals),
    });
    return set;
  }
  for (const { value, notes } of totals) {
    const isSum = value[0]!.planUids.length > 1 || value[0]!.summation === 'MULTI_PLAN';
    survey.sources.push({
      ...describe(value[0]!, isSum ? undefined : plan),
      ...(isSum && { label: 'plan sum' }),
      notes: [...link.notes, ...notes],
      open: () => openDicomPlan(set, value),
    });
  }
  return set;
}

function describe({ file, patientId }: Header, plan: PlanHeader | undefined): Omit<PlanSource, 'open'> {
  return {
    patientId,
    fallbackId: folderOf(file.name).split('/').at(-1) || stemOf(file.name),
    label: plan?.label ?? '',
    file: file.name,
    format: 'DICOM-RT',
    prescription: plan?.prescription,
    date: plan?.date,
    notes: [],
  };
}
