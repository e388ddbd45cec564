import type { Protocol } from '@planfront/cohort';

const PELVIC = ['Hip prosthesis', 'Spacer', 'Clinician’s choice'];
const ELSEWHERE = ['Coverage first', 'Anatomy', 'Clinician’s choice'];

/** The three commonest reasons to accept a listed plan, for the protocol's site. */
export function commonReasons({ variables }: Protocol): readonly string[] {
  const isPelvic = variables.some(({ label, structure = '' }) =>
    /rect(um|al)|prostat/i.test(label + structure),
  );
  return isPelvic ? PELVIC : ELSEWHERE;
}

/** A reason is added to what has been written, and only once. */
export function withReason(note: string, reason: string): string {
  return note.includes(reason) ? note : [note.trimEnd(), `${reason}.`].filter(Boolean).join('\n');
}
