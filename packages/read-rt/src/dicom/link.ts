import { fileName, UserError } from '@planfront/cohort';
import { folderOf } from '../identity';
import type { Note, Noted } from '../notes';
import type { DoseHeader, Header, PlanHeader, StructuresHeader } from './header';

export function planOf(dose: DoseHeader, plans: readonly PlanHeader[]): PlanHeader | undefined {
  const referenced = plans.filter(({ uid }) => uid === dose.planUids[0]);
  const nearest = closest(dose, referenced);
  return nearest.length === 1 ? nearest[0] : undefined;
}

/** By reference, else by frame of reference. Null if there is none; throws if there is no telling which. */
export function structureSetOf(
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
      set.framesOfReference.some((frame) => dose.framesOfReference.includes(frame)),
  );
  const [set, ...rivals] = closest(dose, referenced.length ? referenced : inFrame);
  if (!set) return null;
  if (rivals.length) {
    const candidates = [set, ...rivals].map(({ file }) => fileName(file.name));
    throw new UserError({ code: 'ambiguous-structures', file: fileName(dose.file.name), candidates });
  }
  const isOthers = set.patientId !== dose.patientId;
  if (isOthers && !isBeside(set)) return null;
  const notes: Note[] = [];
  if (isOthers) notes.push({ code: 'patient-id-differs' });
  if (!referenced.length && wanted) notes.push({ code: 'other-structure-set' });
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
