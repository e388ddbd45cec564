import { count, listOf, UserError } from '@planfront/cohort';
import type { Noted } from '../source';
import type { DoseHeader, PlanHeader } from './header';

const TOTALS = ['PLAN', 'MULTI_PLAN'];

/** The ways in which one plan's dose files make a whole-course dose: each is a list of files to sum. */
export function totalDoses(
  doses: readonly DoseHeader[],
  plan: PlanHeader | undefined,
): Noted<DoseHeader[]>[] {
  const labelled = (...types: string[]): DoseHeader[] =>
    doses.filter(({ summation }) => types.includes(summation));
  const [totals, fractions, beams] = [labelled(...TOTALS), labelled('FRACTION'), labelled('BEAM')];
  if (totals.length) return totals.map((dose) => ({ value: [dose], notes: [] }));
  if (fractions.length) return fractionGroupDoses(fractions, plan);
  if (beams.length) return [beamDoses(beams, plan)];
  const { file, summation } = doses[0]!;
  throw incomplete(
    `${file.name} is labelled ${summation || 'with no Dose Summation Type'}, so it may be only part of the course.`,
  );
}

/** FRACTION means every session of one fraction group, but some systems use it for one session. */
function fractionGroupDoses(doses: DoseHeader[], plan: PlanHeader | undefined): Noted<DoseHeader[]>[] {
  const notes = [
    {
      code: 'fraction-dose',
      text: 'A dose labelled FRACTION was taken as that of the whole course, which is what Pinnacle means by it. Check that it is not that of one session.',
    },
  ];
  const numbers = (holders: readonly Pick<PlanHeader, 'groups'>[]): number[] =>
    holders.flatMap(({ groups }) => groups.map(({ number }) => number));
  const [wanted, given] = [numbers(plan ? [plan] : []), numbers(doses)];
  if (wanted.length <= 1 && new Set(given).size <= 1) return doses.map((dose) => ({ value: [dose], notes }));
  if (
    given.length === wanted.length &&
    wanted.every((number) => given.includes(number)) &&
    doses.every(({ groups }) => groups.length)
  ) {
    return [
      {
        value: doses,
        notes: [
          ...notes,
          { code: 'summed-fraction-groups', text: "The doses of a plan's fraction groups were summed." },
        ],
      },
    ];
  }
  throw incomplete(
    `${doses[0]!.file.name} is the dose of one fraction group of several, and there is not exactly one dose for each.`,
  );
}

function beamDoses(doses: DoseHeader[], plan: PlanHeader | undefined): Noted<DoseHeader[]> {
  const { name } = doses[0]!.file;
  if (!plan)
    throw incomplete(
      `${name} is the dose of a beam, and without the RT Plan there is no telling whether all beams are there.`,
    );
  const isOneGroup = plan.groups.length === 1;
  const beamsOf = ({ groups }: Pick<PlanHeader, 'groups'>): string[] =>
    groups.flatMap(({ number, beams }) =>
      beams.map((beam) => (isOneGroup ? `${beam}` : `${beam} of group ${number}`)),
    );
  const wanted = beamsOf(plan);
  const covered = new Set<string>();
  const chosen: DoseHeader[] = [];
  // Oncentra adds an empty dose that names all the beams, so the doses of single beams go first.
  for (const dose of doses.toSorted((a, b) => beamsOf(a).length - beamsOf(b).length)) {
    const beams = beamsOf(dose);
    if (beams.length === 0)
      throw incomplete(`${dose.file.name} is the dose of a beam, but does not say which.`);
    const twin = chosen.find((other) => beamsOf(other).join() === beams.join());
    if (twin)
      throw incomplete(`${twin.file.name} and ${dose.file.name} are both the dose of beam ${listOf(beams)}.`);
    if (beams.some((beam) => covered.has(beam))) continue;
    beams.forEach((beam) => covered.add(beam));
    chosen.push(dose);
  }
  const missing = wanted.filter((beam) => !covered.has(beam));
  if (wanted.length === 0)
    throw incomplete(`${name} is the dose of a beam, but ${plan.file.name} lists no beams.`);
  if (missing.length)
    throw incomplete(`${plan.file.name} has doses by beam, but none for beam ${listOf(missing)}.`);
  const text = 'There is no plan dose, so the doses of all its beams were summed.';
  return { value: chosen, notes: [{ code: 'summed-beams', text, detail: count(covered.size, 'beam') }] };
}

function incomplete(why: string): UserError {
  return new UserError('incomplete-dose', `${why} Export the plan's total dose.`);
}
