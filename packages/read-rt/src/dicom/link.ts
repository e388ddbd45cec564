import { listOf, UserError } from '@planfront/cohort';
import { folderOf } from '../identity';
import type { Note, Noted } from '../source';
import type { DoseHeader, Header, PlanHeader, StructuresHeader } from './header';

export function planOf(dose: DoseHeader, plans: readonly PlanHeader[]): PlanHeader | undefined {
  const referenced = plans.filter(({ uid }) => uid === dose.planUids[0]);
  const nearest = closest(dose, referenced);
  return nearest.length === 1 ? nearest[0] : undefined;
}

/** By reference, else by frame of reference. Null if there is none; throws if there is no telling which. */
export function structuresOf(
  dose: DoseHeader,
  plan: PlanHeader | undefined,
  sets: readonly StructuresHeader[],
): Noted<StructuresHeader> | null {
  const wanted = plan?.structuresUid || dose.structuresUid;
  const referenced = sets.filter(({ uid }) => wanted && uid === wanted);
  // A frame alone is too weak a link to cross patients: anonymisers can give many the same one.
  const isBeside = ({ file }: Header): boolean => folderOf(file.name) === folderOf(dose.file.name);
  const inFrame = sets.filter(
    (set) =>
      set.patientId === dose.patientId &&
      (set.patientId !== null || isBeside(set)) &&
      set.frames.some((frame) => dose.frames.includes(frame)),
  );
  const [set, ...rivals] = closest(dose, referenced.length ? referenced : inFrame);
  if (!set) return null;
  if (rivals.length) {
    const names = listOf([set, ...rivals].map(({ file }) => file.name));
    throw new UserError(
      'ambiguous-structures',
      `${dose.file.name} could belong with any of ${names}. Add its RT Plan, or put it in a folder with only its own structure set.`,
    );
  }
  const isOthers = set.patientId !== dose.patientId;
  if (isOthers && !isBeside(set)) return null;
  const notes: Note[] = [];
  if (isOthers) {
    notes.push({
      code: 'patient-id-differs',
      text: 'A dose and the structure set that it refers to have different patient IDs. Check that they belong together.',
    });
  }
  if (!referenced.length && wanted) {
    notes.push({
      code: 'other-structure-set',
      text: 'The structure set that the plan refers to is not there, so another on the same images was used. Check that its contours are those that were planned on.',
    });
  }
  return { value: set, notes };
}

/** Narrows equal candidates to the same patient, and then to those nearest in the folder tree. */
function closest<T extends Header>(dose: DoseHeader, candidates: readonly T[]): T[] {
  const path = folderOf(dose.file.name).split('/');
  const nearness = ({ file, patientId }: T): number => {
    const own = folderOf(file.name).split('/');
    const fork = path.findIndex((part, i) => part !== own[i]);
    const shared = fork < 0 ? path.length + Number(own.length === path.length) : fork;
    return shared + (patientId === dose.patientId ? 1000 : 0);
  };
  const best = Math.max(...candidates.map(nearness));
  return candidates.filter((candidate) => nearness(candidate) === best);
}
