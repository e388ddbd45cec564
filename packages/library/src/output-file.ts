import { fileName, UserError } from '@planfront/cohort';
import { writeAtomically } from './disk';
import { faultOf } from './faults';

/** Saves a report or an export where the user asked. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  try {
    writeAtomically(path, bytes);
  } catch (error) {
    const why = faultOf(error);
    const isInUse = why.code === 'disk' && ['in-use', 'in-use-or-read-only'].includes(why.fault);
    throw new UserError({ code: 'not-saved/output', file: fileName(path), why, isInUse });
  }
}
