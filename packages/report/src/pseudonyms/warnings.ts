import {
  listOf,
  similarIds,
  type Analysis,
  type PlanResult,
  type Remedy,
  type Warning,
} from '@planfront/review';
import type { Disguise } from './disguise';
import { disguiseNotice } from './notices';

/** The warnings with pseudonyms. */
export function disguiseWarnings(analysis: Analysis, disguise: Disguise): Warning[] {
  const notices = new Set(analysis.cohort.notices.map(({ message }) => message));
  return analysis.warnings.map(({ code, message, remedies }) => ({
    code,
    message: notices.has(message)
      ? disguiseNotice(message, disguise)
      : reword(code, message, analysis, disguise),
    remedies: remedies.map((remedy) => disguiseRemedy(remedy, disguise)),
  }));
}

/**
 * The analysis's own warnings mix IDs with counts, which look alike where IDs are short numbers. Their lists of
 * plans are therefore rebuilt. Should a list not be found, the whole message is treated as free text.
 */
function reword(code: string, message: string, analysis: Analysis, disguise: Disguise): string {
  const { scrubber } = disguise;
  const original = mentioned(code, analysis, (id) => id);
  if (original.length === 0 || message.startsWith('All plans')) return scrubber.scrubDistinctive(message);
  const list = listOf(original);
  const start = message.indexOf(list);
  if (start < 0) return scrubber.scrub(message);
  const twins = mentioned(code, analysis, (id) => disguise.id(id));
  const [before, after] = [message.slice(0, start), message.slice(start + list.length)];
  return scrubber.scrubDistinctive(before) + listOf(twins.toSorted()) + scrubber.scrubDistinctive(after);
}

function mentioned(
  code: string,
  { cohort, plans: results, replans }: Analysis,
  name: (id: string) => string,
): string[] {
  const names = (isNamed: (result: PlanResult) => boolean): string[] =>
    results.filter(isNamed).map(({ plan }) => name(plan.id));
  if (code === 'suspect-benchmark') return names(({ flags }) => flags.includes('suspect-benchmark'));
  if (code === 'similar-id') return similarIds(results).map(name);
  if (code === 'no-overlap') return names(({ withOverlap }) => !withOverlap);
  if (code !== 'unknown-original') return [];
  const usable = new Set(results.map(({ plan }) => plan));
  const linked = new Set(replans.map(({ replan }) => replan.plan));
  return cohort.plans
    .filter((plan) => plan.replanOf !== undefined && usable.has(plan) && !linked.has(plan))
    .map(({ id, replanOf }) => `${name(id)} (replan of ${name(replanOf!)})`);
}

function disguiseRemedy({ label, action }: Remedy, disguise: Disguise): Remedy {
  if (!('id' in action)) return { label, action };
  const id = disguise.id(action.id);
  const named = label.endsWith(` ${action.id}`)
    ? label.slice(0, -action.id.length) + id
    : disguise.scrubber.scrub(label);
  return { label: named, action: { ...action, id } };
}
