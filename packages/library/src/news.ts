import {
  describeStep,
  nameOf,
  personName,
  planName,
  type Change,
  type Finding,
  type History,
  type PersonName,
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
  const clashes = history.clashes(arrived).map(planName);
  const failures = [...history.ineffective].flatMap(([id, why]): Finding[] => {
    const change = history.find(id);
    const step = change && !failedBefore.has(id) && describeStep(change.act);
    return step
      ? [{ code: 'file/ineffective', step, by: change.by && personName(nameOf(change.by)), why }]
      : [];
  });
  const joined: Finding[] =
    isOpening && clashes.length === 0 ? [] : [{ code: 'file/joined', by: authorsOf(arrived), clashes }];
  return [...joined, ...failures.slice(0, MAX_FAILURES)];
}

function authorsOf(changes: readonly Change[]): PersonName[] {
  return [...new Set(changes.flatMap(({ by }) => (by ? [nameOf(by)] : [])))].map(personName);
}
