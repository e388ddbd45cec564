import {
  describeStep,
  nameOf,
  personName,
  planName,
  plansEditedBy,
  type Change,
  type Finding,
  type History,
} from '@planfront/cohort';

const MAX_FAILURES = 5;

/**
 * What the user must be told now that these changes have joined a history. On opening, colleagues' work is no news
 * unless it clashes with what this PC holds.
 */
export function newsOf(
  history: History,
  arrived: readonly Change[],
  failedBefore: ReadonlySet<string>,
  isOpening: boolean,
): Finding[] {
  if (arrived.length === 0) return [];
  const failures = [...history.ineffective].flatMap(([id, why]): Finding[] => {
    const change = history.find(id);
    const step = change && !failedBefore.has(id) && describeStep(change.act);
    return step
      ? [{ code: 'file/ineffective', step, by: change.by && personName(nameOf(change.by)), why }]
      : [];
  });
  const joined: Finding[] = isOpening ? [] : [{ code: 'file/joined' }];
  return [...joined, ...clashNews(history.clashes(arrived), arrived), ...failures.slice(0, MAX_FAILURES)];
}

/** That this user changed these plans, unaware that some of `theirs` had changed them too. */
export function clashNews(plans: readonly string[], theirs: readonly Change[]): Finding[] {
  const edited = new Set(plans);
  const clashes = theirs.flatMap(({ act, by }) =>
    (act.kind === 'import' ? act.plans.map(({ id }) => id) : plansEditedBy(act)).flatMap((plan) =>
      edited.has(plan) ? [{ plan, by }] : [],
    ),
  );
  if (clashes.length === 0) return [];
  const authors = new Set(clashes.flatMap(({ by }) => (by ? [nameOf(by)] : [])));
  const concerned = new Set(clashes.map(({ plan }) => plan));
  return [{ code: 'file/clash', plans: [...concerned].map(planName), by: [...authors].map(personName) }];
}
