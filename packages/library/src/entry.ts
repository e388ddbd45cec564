import { isDecided, type Cohort, type Finding, type History } from '@planfront/cohort';

/** A cohort as the start screen lists it. */
export interface CohortEntry {
  readonly path: string;
  readonly name: string;
  /** Null for a file that cannot be read; `problem` then says why. */
  readonly summary: {
    readonly plans: number;
    readonly decided: number;
    /** How many plans the last import added; 0 while the cohort has only those with which it began. */
    readonly newPlans: number;
    /** How many shortlisted plans wait for a decision; null where that has not been worked out. */
    readonly waiting: number | null;
    readonly protocol: string;
    readonly savedAt: string;
  } | null;
  readonly problem: Finding | null;
}

export type WaitingIn = (cohort: Cohort) => number | null;

export function summaryOf({ cohort, changes }: History, waitingIn: WaitingIn): CohortEntry['summary'] {
  const savedAt = new Date(changes.at(-1)?.at ?? '');
  return {
    plans: cohort.plans.length,
    decided: cohort.plans.filter((plan) => isDecided({ plan })).length,
    newPlans: cohort.lastImport?.ids.length ?? 0,
    waiting: waitingIn(cohort),
    protocol: cohort.protocol.name,
    savedAt: Number.isNaN(savedAt.getTime()) ? '' : savedAt.toISOString(),
  };
}
