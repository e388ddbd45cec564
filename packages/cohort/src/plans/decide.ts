import { z } from 'zod';
import { UserError } from '../user-error';
import { decisionSchema, type Decision, type Plan } from './schema';

const parts = decisionSchema.pick({ choice: true, note: true }).partial();

/** A part that is not given stays as it is. `seen` is what the user had on screen of the parts that are. */
export const decideSchema = parts.extend({
  kind: z.literal('decide'),
  id: z.string(),
  seen: parts.optional(),
});

/** Never replaces what the user has not seen: a colleague's choice is refused by name, and their note is kept. */
export function decided(plan: Plan, edit: z.infer<typeof decideSchema>, today: string): Decision | undefined {
  const { choice: recorded, note: written } = plan.decision ?? { choice: 'undecided', note: '' };
  const choice = edit.choice ?? recorded;
  if (recorded !== choice && recorded !== (edit.seen?.choice ?? recorded)) {
    throw new UserError(
      'bad-edit',
      `The decision on ${plan.id} has just been changed by someone else. Look at theirs, then decide again.`,
    );
  }
  const note = edit.note === undefined ? written : joinNotes(written, edit.seen?.note ?? written, edit.note);
  if (choice === 'undecided' && note === '') return undefined;
  const stillOutdated = edit.choice === undefined && plan.decision?.beforeChange;
  return { choice, note, date: today, ...(stillOutdated && { beforeChange: true }) };
}

/** The decision as it stands once the plan's values have changed. */
export function outdated(decision: Decision | undefined): Decision | undefined {
  return decision && decision.choice !== 'undecided' ? { ...decision, beforeChange: true } : decision;
}

function joinNotes(written: string, seen: string, typed: string): string {
  if (written === seen || written === typed) return typed;
  // The notes were joined at the last pause in typing, and only the user's own part goes on.
  const others = seen && written.endsWith(`\n${seen}`) ? written.slice(0, -seen.length - 1) : written;
  return [others, typed].filter(Boolean).join('\n');
}

export function isDecided({ plan }: { readonly plan: Plan }): boolean {
  return plan.decision !== undefined && plan.decision.choice !== 'undecided';
}
