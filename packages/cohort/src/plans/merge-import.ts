import { followsExponent } from '../protocol/roles';
import { withUnit } from '../words/format';
import { outdated } from './decide';
import type { Cohort, Plan } from './schema';

export type Imported = Pick<Cohort, 'plans' | 'skipped' | 'notices'>;

export interface ImportChanges {
  readonly added: readonly string[];
  /** Each change is in words: "Rectum gEUD 63.4 → 61.2 Gy". */
  readonly updated: readonly { readonly id: string; readonly changes: readonly string[] }[];
  readonly unchanged: number;
}

const DETAILS = {
  date: 'Date',
  planner: 'Planner',
  technique: 'Technique',
  prescription: 'Prescription',
  replanOf: 'Replan of',
} as const;

/** Adds new plans and updates known ones by ID. No plan, decision or exclusion is lost. */
export function mergeImport(cohort: Cohort, imported: Imported): { cohort: Cohort; changes: ImportChanges } {
  const incoming = new Map(imported.plans.map((plan) => [plan.id, plan]));
  const updated: { id: string; changes: string[] }[] = [];
  const plans = cohort.plans.map((plan) => {
    const newer = incoming.get(plan.id);
    if (!newer) return plan;
    incoming.delete(plan.id);
    const merged = mergePlan(plan, newer, cohort);
    const changes = differences(plan, merged, cohort);
    if (changes.length) updated.push({ id: plan.id, changes });
    return merged;
  });

  // What was said about a file, or about a plan, is outdated when that is read again.
  const files = new Set<string | undefined>([
    ...imported.plans.map(({ source }) => source?.file),
    ...imported.skipped.map(({ file }) => file),
  ]);
  const ids = new Set<string | null>([
    ...imported.plans.map(({ id }) => id),
    ...imported.skipped.flatMap(({ id }) => id ?? []),
  ]);
  const repeated = new Set(imported.notices.map((notice) => JSON.stringify(notice)));
  return {
    cohort: {
      ...cohort,
      plans: [...plans, ...incoming.values()],
      skipped: [
        ...cohort.skipped.filter(({ file, id }) => (id === null ? !files.has(file) : !ids.has(id))),
        ...imported.skipped,
      ],
      notices: [
        ...cohort.notices.filter((notice) => !repeated.has(JSON.stringify(notice))),
        ...imported.notices,
      ],
    },
    changes: {
      added: [...incoming.keys()],
      updated,
      unchanged: imported.plans.length - incoming.size - updated.length,
    },
  };
}

/** A correction stands for as long as the export gives the value that was corrected, or the correction itself. */
function mergePlan(plan: Plan, newer: Plan, { protocol }: Cohort): Plan {
  const standing = Object.entries(plan.uncorrected ?? {}).filter(([key, value]) =>
    [undefined, value, plan.values[key]].includes(newer.values[key]),
  );
  const values = {
    ...plan.values,
    ...newer.values,
    ...Object.fromEntries(standing.map(([key]) => [key, plan.values[key]!])),
  };
  const changed = protocol.variables.filter(
    ({ key }) => key in plan.values && values[key] !== plan.values[key],
  );
  const stated = Object.fromEntries(Object.entries(newer).filter(([, value]) => value !== undefined));
  return {
    ...plan,
    ...stated,
    values,
    // Curves and an exponent describe the values that came with them.
    curves: newer.curves ?? (changed.some(({ role }) => role !== 'environment') ? undefined : plan.curves),
    geudExponent: newer.geudExponent ?? (changed.some(followsExponent) ? undefined : plan.geudExponent),
    uncorrected: standing.length ? Object.fromEntries(standing) : undefined,
    leftOut: plan.leftOut ?? newer.leftOut,
    decision: (changed.length ? outdated(plan.decision) : plan.decision) ?? newer.decision,
    source: changed.length || newer.curves ? (newer.source ?? plan.source) : (plan.source ?? newer.source),
  };
}

function differences(before: Plan, after: Plan, { protocol }: Cohort): string[] {
  const shown = (value: string | number | undefined): string | number =>
    typeof value === 'number' ? Number(value.toPrecision(6)) : (value ?? 'none');
  const values = protocol.variables
    .filter(({ key }) => before.values[key] !== after.values[key])
    .map((variable) => {
      const replaces = before.uncorrected?.[variable.key] === undefined ? '' : ', replacing a correction';
      return `${variable.label}: ${shown(before.values[variable.key])} → ${withUnit(shown(after.values[variable.key]), variable)}${replaces}`;
    });
  const details = (Object.keys(DETAILS) as (keyof typeof DETAILS)[])
    .filter((key) => before[key] !== after[key])
    .map((key) => `${DETAILS[key]}: ${shown(before[key])} → ${shown(after[key])}`);
  return [...values, ...details];
}
