import type { Decision, Plan, Shown } from './schema';

/** One change to a plan's decision, as it is stored. A part that is not given stays as it is. */
export interface Deciding {
  readonly choice?: Decision['choice'];
  readonly note?: string;
  /** The note that the author had before them. Whatever else has been written meanwhile is kept. */
  readonly overNote?: string;
  readonly shown?: Shown;
}

export type Signature = Pick<Decision, 'date' | 'by' | 'at'>;

export function decided(plan: Plan, change: Deciding, signature: Signature): Decision | undefined {
  const { decision } = plan;
  const written = decision?.note ?? '';
  const note = change.note === undefined ? written : joinNotes(written, change.overNote ?? '', change.note);
  const choice = change.choice ?? decision?.choice ?? 'undecided';
  if (choice === 'undecided') return note === '' ? undefined : { choice, note, ...signature };
  if (decision && change.choice === undefined) return { ...decision, note };
  const { shown } = change;
  const isOutdated = Object.entries(shown?.values ?? {}).some(
    ([key, value]) => !isSameValue(value, plan.values[key] ?? NaN),
  );
  return { choice, note, ...signature, ...(shown && { shown }), ...(isOutdated && { beforeChange: true }) };
}

/** The decision as it stands once the plan's values have changed. */
export function outdated(decision: Decision | undefined): Decision | undefined {
  return decision && decision.choice !== 'undecided' ? { ...decision, beforeChange: true } : decision;
}

/** Equal but for the rounding that a change of unit brings. */
export function isSameValue(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.abs(a);
}

function joinNotes(written: string, seen: string, typed: string): string {
  if (written === seen || written === typed) return typed;
  // The notes were joined at the last pause in typing, and only the user's own part goes on.
  const lines = `\n${written}\n`;
  const others = seen ? lines.replace(`\n${seen}\n`, '\n').slice(1, -1) : written;
  return [others, typed].filter(Boolean).join('\n');
}

export function isDecided({ plan }: { readonly plan: Plan }): boolean {
  return plan.decision !== undefined && plan.decision.choice !== 'undecided';
}
