import type { Meaning } from './meaning';

/** What a column is for, other than holding a variable. */
export type Role =
  | 'plan-id'
  | 'case-id'
  | 'plan-name'
  | 'index'
  | 'date'
  | 'planner'
  | 'technique'
  | 'prescription'
  | 'replanOf'
  | 'structure'
  | 'metric'
  | 'value'
  | 'unit';

/** The best first. */
export const ID_ROLES: readonly Role[] = ['plan-id', 'case-id', 'plan-name'];

/** A role needs one of the first words, and allows only the second beside them. The first that fits wins. */
const RULES: readonly (readonly [Role, string, string])[] = [
  ['replanOf', 'replan', 'plan id by'],
  ['date', 'date', 'plan approval'],
  ['planner', 'planner', 'plan name id surname'],
  ['technique', 'technique', 'plan approval'],
  ['prescription', 'prescription', 'plan total ptv'],
  ['structure', 'structure', 'name id'],
  ['metric', 'metric', 'name id'],
  ['unit', 'unit', ''],
  ['index', 'number', ''],
  ['plan-id', 'plan', 'id number anon'],
  ['plan-name', 'plan', 'name'],
  ['case-id', 'id patient case mrn', 'number anon plan'],
];

export function roleOf({ words, metrics, tokens, units }: Meaning): Role | null {
  if (metrics.length > 0) return null;
  const said = words.join(' ');
  const isPlanned = tokens.includes('planned') || words.includes('approval');
  if (isPlanned && /^(approval )?on$/.test(said)) return 'date';
  if (tokens.includes('planned') && said === 'by') return 'planner';
  if (said === 'total' && tokens.includes('dose')) return 'prescription';
  if (said === '' && tokens.some((token) => ['value', 'result', 'dose'].includes(token))) return 'value';
  if (/^(metric|plan) (value|result)$/.test(tokens.join(' '))) return 'value';
  // A plain "Replan" or "Replanned" column holds yes or no.
  if (said === 'replan' && !tokens.includes('of')) return null;
  const named = words.map((word) => (word === 'replaces' ? 'replan' : word));
  const core = named.includes('date') ? named.filter((word) => !/^(d+|m+|y+|j+|t+|a+)$/.test(word)) : named;
  const rule = RULES.find(([, needed, allowed]) => {
    const known = `${needed} ${allowed}`.split(' ');
    return (
      core.some((word) => needed.split(' ').includes(word)) && core.every((word) => known.includes(word))
    );
  });
  if (!rule || (rule[0] !== 'prescription' && units.length > 0)) return null;
  return units.includes('fraction') || units.includes('%') ? null : rule[0];
}

const OWNERS = new Set(['plan', 'planner', 'structure', 'metric', 'technique', 'file', 'course', 'protocol']);

/** Whether a column holds patients' names or birth dates. A plain "Patient" may hold names or numbers. */
export function isPersonal({ words, metrics }: Meaning, cells: () => string[]): boolean {
  if (words.includes('birth')) return true;
  if (metrics.length > 0) return false;
  const isOwned = words.some((word) => OWNERS.has(word)) && !words.includes('patient');
  if (words.includes('name') || words.includes('surname')) return !isOwned;
  if (words.join(' ') !== 'patient') return false;
  const filled = cells().filter((text) => text !== '');
  const isName = (text: string): boolean => !/\d/.test(text) || /\p{L}{2}[ ,^]+\p{L}{2}/u.test(text);
  return filled.filter(isName).length > filled.length / 2;
}
