import {
  KEY_HEADINGS,
  nameOf,
  personName,
  planName,
  type Cohort,
  type HistoryEntry,
  type Notice,
  type Skipped,
} from '@planfront/cohort';
import type { Analysis, Judged, ModelResult, PlanResult } from '@planfront/review';
import { writeCsv } from '../export/csv';
import { Disguise } from './disguise';

/** As in the ranking, where results this close are put in the order of their IDs. */
const TIE = 1e-9;

export interface Pseudonymised {
  readonly analysis: Analysis;
  readonly checked: Judged[];
  readonly pseudonymOf: ReadonlyMap<string, string>;
  /** A CSV file of each pseudonym and its ID. */
  readonly key: Uint8Array;
}

/** The same results with no ID or name left in them, nor any order that came from the IDs. */
export function pseudonymise(analysis: Analysis, checked: readonly Judged[] = []): Pseudonymised {
  const plans = checked.map(({ plan }) => plan);
  const disguise = new Disguise(analysis.cohort, plans, analysis.warnings);
  const twins = new Map<Judged, PlanResult>();
  for (const result of breakTiesAnew(analysis.plans, disguise)) {
    const supersededBy = result.supersededBy && disguise.alias('plan', result.supersededBy);
    twins.set(result, { ...judgedTwin(result, disguise), rank: twins.size + 1, supersededBy });
  }
  const replans = analysis.replans.map((pair) => {
    const { original: first, replan: second, before, after, ...rest } = pair;
    const [original, replan] = [twins.get(first)!, twins.get(second)!];
    const isDeciding = before === first.deciding && after === second.deciding;
    const model = isDeciding ? 'deciding' : 'withoutOverlap';
    return { ...disguise.marked(rest), original, replan, before: original[model], after: replan[model] };
  });
  return {
    analysis: {
      ...analysis,
      cohort: cohortTwin(analysis.cohort, disguise),
      plans: [...twins.values()],
      replans: sortedBy(replans, ({ replan }) => replan.plan.id),
      warnings: noticeTwins(analysis.warnings, disguise),
      skipped: skippedTwins(analysis.skipped, disguise),
    },
    checked: checked.map((result) => twins.get(result) ?? judgedTwin(result, disguise)),
    pseudonymOf: disguise.codes,
    key: keyOf(disguise),
  };
}

/** A history under the pseudonyms that the cohort's reports have. */
export function pseudonymiseHistory(
  cohort: Cohort,
  entries: readonly HistoryEntry[],
): { entries: HistoryEntry[]; key: Uint8Array } {
  const names = entries.map(({ plan, by, what }) => [
    plan && planName(plan),
    by && [by.user, nameOf(by)].map(personName),
    what,
  ]);
  const disguise = new Disguise(cohort, [], names);
  // A change's ID is a hash of its content, against which IDs could be tried out, so it gives way to a number.
  const changes = new Set(entries.map(({ change }) => change));
  const numbers = new Map([...changes].map((change, index) => [change, String(index + 1)]));
  const twins = entries.map((entry) => ({
    ...disguise.marked(entry),
    change: numbers.get(entry.change) ?? '',
    plan: entry.plan && disguise.alias('plan', entry.plan),
    by: entry.by && { user: disguise.alias('person', nameOf(entry.by)) },
    note: entry.note && disguise.scrubber.scrub(entry.note),
  }));
  // The plans of one import would be in the order of their rows.
  return {
    entries: sortedBy(twins, ({ change, plan }) => change.padStart(9) + (plan ?? '')),
    key: keyOf(disguise),
  };
}

function keyOf({ codes }: Disguise): Uint8Array {
  const rows = sortedBy([...codes], ([, code]) => code).map(([id, code]) => [code, id]);
  return writeCsv({ columns: KEY_HEADINGS.map((heading) => ({ heading })), rows });
}

function cohortTwin({ protocol, plans, skipped, notices, lastImport }: Cohort, disguise: Disguise): Cohort {
  const scrub = (title: string): string => disguise.scrubber.scrubDistinctive(title);
  return {
    name: 'Pseudonymised cohort',
    protocol: {
      ...protocol,
      name: scrub(protocol.name),
      description: protocol.description && scrub(protocol.description),
    },
    plans: sortedBy(
      plans.map((plan) => disguise.plan(plan)),
      ({ id }) => id,
    ),
    skipped: skippedTwins(skipped, disguise),
    notices: noticeTwins(notices, disguise),
    lastImport: lastImport && {
      at: lastImport.at,
      by: disguise.alias('person', lastImport.by),
      ids: lastImport.ids.map((id) => disguise.alias('plan', id)).sort(),
    },
  };
}

function judgedTwin<Result extends Judged>(result: Result, disguise: Disguise): Result {
  const { plan, withOverlap, withoutOverlap, deciding, ...rest } = result;
  const twinOf = (model: ModelResult): ModelResult => ({
    ...model,
    peers: model.peers.map(({ id, weight }) => ({ id: disguise.alias('plan', id), weight })),
  });
  const models = { withOverlap: withOverlap && twinOf(withOverlap), withoutOverlap: twinOf(withoutOverlap) };
  const chosen = deciding === withOverlap ? models.withOverlap : models.withoutOverlap;
  return { ...result, ...disguise.marked(rest), ...models, deciding: chosen, plan: disguise.plan(plan) };
}

/** What format 1 stored as a sentence may hold anything. */
function noticeTwins(notices: readonly Notice[], disguise: Disguise): Notice[] {
  const findings = notices.filter((notice) => !('message' in notice));
  return [
    ...disguise.marked(findings),
    ...(findings.length < notices.length ? [{ code: 'withheld' } as const] : []),
  ];
}

/** A row's number would tell the place of its ID in the file, so only a row without an ID keeps it. */
function skippedTwins(rows: readonly Skipped[], disguise: Disguise): Skipped[] {
  const twins = rows.map(({ file, sheet, row, id, reason }): Skipped => ({
    file: disguise.alias('file', file),
    sheet: sheet && disguise.alias('sheet', sheet),
    row: id === null ? row : null,
    id: id && disguise.alias('plan', id),
    reason: typeof reason === 'string' ? { code: 'withheld' } : disguise.marked(reason),
  }));
  return sortedBy(twins, ({ id }) => id ?? '');
}

function breakTiesAnew(results: readonly PlanResult[], disguise: Disguise): PlanResult[] {
  const runs: PlanResult[][] = [];
  results.forEach((result, index) => {
    const [previous, own] = [results[index - 1]?.deciding, result.deciding];
    const isTied =
      previous &&
      Math.abs(previous.minUncertainty - own.minUncertainty) <= TIE &&
      Math.abs(previous.score - own.score) <= TIE;
    if (isTied) runs.at(-1)!.push(result);
    else runs.push([result]);
  });
  return runs.flatMap((run) => sortedBy(run, ({ plan }) => disguise.alias('plan', plan.id)));
}

function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}
