import type { Protocol, Skipped } from '@planfront/cohort';
import type { Analysis, Judged, PlanResult } from '@planfront/review';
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

/** The same results with no ID left in them, nor any order that came from the IDs. */
export function pseudonymise(analysis: Analysis, checked: readonly Judged[] = []): Pseudonymised {
  const { cohort } = analysis;
  const disguise = new Disguise(
    cohort,
    checked.map(({ plan }) => plan),
  );
  const twins = new Map<Judged, PlanResult>();
  for (const result of breakTiesAnew(analysis.plans, disguise)) {
    const supersededBy = result.supersededBy === null ? null : disguise.id(result.supersededBy);
    twins.set(result, { ...disguise.judged(result), rank: twins.size + 1, supersededBy });
  }
  const replans = analysis.replans.map((pair) => {
    const [original, replan] = [twins.get(pair.original)!, twins.get(pair.replan)!];
    const model =
      pair.before === pair.original.deciding && pair.after === pair.replan.deciding
        ? 'deciding'
        : 'withoutOverlap';
    return { ...pair, original, replan, before: original[model], after: replan[model] };
  });
  const skipped = (rows: readonly Skipped[]): Skipped[] =>
    sortedBy(
      rows.map((row) => disguise.skipped(row)),
      ({ id }) => id ?? '',
    );
  const key = sortedBy([...disguise.codes], ([, code]) => code).map(([id, code]) => [code, id]);
  return {
    analysis: {
      cohort: {
        name: 'Pseudonymised cohort',
        protocol: disguiseProtocol(cohort.protocol, disguise),
        plans: sortedBy(
          cohort.plans.map((plan) => disguise.plan(plan)),
          ({ id }) => id,
        ),
        skipped: skipped(cohort.skipped),
        notices: cohort.notices.map((notice) => disguise.notice(notice)),
      },
      method: analysis.method,
      plans: [...twins.values()],
      hasOverlap: analysis.hasOverlap,
      replans: sortedBy(replans, ({ replan }) => replan.plan.id),
      warnings: analysis.warnings.map((warning) => disguise.notice(warning)),
      skipped: skipped(analysis.skipped),
    },
    checked: checked.map((result) => twins.get(result) ?? disguise.judged(result)),
    pseudonymOf: disguise.codes,
    key: writeCsv({ columns: [{ heading: 'Pseudonym' }, { heading: 'Plan ID' }], rows: key }),
  };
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
  return runs.flatMap((run) => sortedBy(run, ({ plan }) => disguise.id(plan.id)));
}

function disguiseProtocol(protocol: Protocol, { scrubber }: Disguise): Protocol {
  const { name, description } = protocol;
  return {
    ...protocol,
    name: scrubber.scrubDistinctive(name),
    ...(description !== undefined && { description: scrubber.scrubDistinctive(description) }),
  };
}

function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}
