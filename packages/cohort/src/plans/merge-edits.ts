import { UserError } from '../user-error';
import { changeProtocol } from './change-protocol';
import type { Cohort, Plan } from './schema';

/** The fields that describe one measurement, and must come from the same side. */
const MEASUREMENT = ['values', 'uncorrected', 'curves', 'geudExponent', 'source'] as const;

export interface Merged {
  readonly cohort: Cohort;
  /** What both changed, differently: plan IDs, or "the protocol". There `mine` was kept. */
  readonly conflicts: readonly string[];
}

/** Joins two people's changes to one cohort, given the version that both started from. */
export function mergeEdits(base: Cohort, mine: Cohort, theirs: Cohort): Merged {
  const conflicts = new Set<string>();
  const pick = <Value>(what: string, original: Value, own: Value, other: Value): Value => {
    if (isEqual(own, original)) return other;
    if (!isEqual(other, original) && !isEqual(other, own)) conflicts.add(what);
    return own;
  };
  const protocol = pick('the protocol', base.protocol, mine.protocol, theirs.protocol);
  let alike: Cohort[];
  try {
    // Under one protocol first, or values in Gy could be joined with values in cGy.
    alike = [base, mine, theirs].map((side) => changeProtocol(side, protocol));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { cohort: mine, conflicts: ['the protocol'] };
  }

  const sides = alike.map(({ plans }) => new Map(plans.map((plan) => [plan.id, plan])));
  const dropped = new Map(
    alike.flatMap((side) => side.dropped ?? []).map((variable) => [variable.key, variable]),
  );

  const mergePlan = (id: string): Plan | undefined => {
    const [original, own, other] = sides.map((side) => side.get(id));
    if (!own || !other || isEqual(own, other)) return pick(id, original, own, other);
    const part = (fields: readonly (keyof Plan)[]): Partial<Plan> => {
      const of = (plan: Plan | undefined): Partial<Plan> =>
        Object.fromEntries(fields.map((field) => [field, plan?.[field]]));
      return pick(id, of(original), of(own), of(other));
    };
    const others = (Object.keys({ ...own, ...other }) as (keyof Plan)[]).filter(
      (field) => !MEASUREMENT.some((name) => name === field),
    );
    return Object.assign({ ...own }, part(MEASUREMENT), ...others.map((field) => part([field]))) as Plan;
  };
  const ids = new Set([...sides[1]!.keys(), ...sides[2]!.keys()]);
  const cohort = {
    name: pick('the name', base.name, mine.name, theirs.name),
    protocol,
    dropped: dropped.size ? [...dropped.values()] : undefined,
    plans: [...ids].flatMap((id) => mergePlan(id) ?? []),
    skipped: mergeLists(base.skipped, mine.skipped, theirs.skipped),
    notices: mergeLists(base.notices, mine.notices, theirs.notices),
  };
  return { cohort, conflicts: [...conflicts] };
}

function mergeLists<Item>(base: readonly Item[], mine: readonly Item[], theirs: readonly Item[]): Item[] {
  const [inBase, inMine, inTheirs] = [base, mine, theirs].map((list) => new Set(list.map(canonical)));
  return [
    ...mine.filter((item) => inTheirs!.has(canonical(item)) || !inBase!.has(canonical(item))),
    ...theirs.filter((item) => !inMine!.has(canonical(item)) && !inBase!.has(canonical(item))),
  ];
}

/** As stored: the order of keys, and keys without a value, make no difference. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const has = (one: object, other: object): boolean =>
    Object.entries(one).every(([key, value]) => isEqual(value, (other as Record<string, unknown>)[key]));
  return has(a, b) && Object.entries(b).every(([key, value]) => value === undefined || key in a);
}

function canonical(item: unknown): string {
  return JSON.stringify(item, Object.keys(item as object).sort());
}
