import { UserError } from '@planfront/cohort';
import { measureCurve, type Curve } from '@planfront/dose';
import { nameKey } from '../match';
import type { Note, Noted } from '../notes';

const AND = ['&', 'and', 'in', '∩', '*', 'overlap', 'ovl', 'ol', 'intersect'];
const OVERLAP = ['overlap', 'ovl', 'ol', 'intersection'];
const MINUS = ['-', '–', '−', 'minus', 'sub', 'not', 'notin', 'excl', 'out', 'outside', '\\', '!'];

/** How far two structures that are drawn alike may differ in their printed volumes. */
const SAMPLING_CC = 0.15;

/**
 * The overlap in % of the first structure, from a third whose whole name says that it is their
 * intersection or difference. Null if there is none, or the file has no volumes.
 */
export function overlapFromStructures(
  [name, other]: readonly [string, string],
  aliases: readonly [string, string],
  names: readonly string[],
  curveOf: (name: string) => Curve,
): Noted<number | null> {
  const { shared, rest } = combinations([name, other], aliases, names);
  const none = (note: Note): Noted<null> => ({ value: null, notes: [note] });
  const [third, ...rivals] = shared.length ? shared : rest;
  if (third === undefined) return { value: null, notes: [] };
  if (rivals.length) return none({ code: 'overlap-unclear/several', detail: [third, ...rivals] });
  let curves: [Curve, Curve, Curve];
  try {
    curves = [curveOf(name), curveOf(other), curveOf(third)];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return none({ code: 'overlap-unreadable', detail: { reason: error.finding } });
  }
  const [whole, target, part] = curves;
  if (!whole.volumeCc || part.volumeCc === null) return { value: null, notes: [] };
  const sharedCc = shared.length ? part.volumeCc : whole.volumeCc - part.volumeCc;
  const slackCc = SAMPLING_CC + 0.005 * whole.volumeCc;
  if (sharedCc < -slackCc || sharedCc > Math.min(whole.volumeCc, target.volumeCc ?? Infinity) + slackCc) {
    return none({ code: 'overlap-unclear/volume', detail: third });
  }
  const value = Math.min(100, Math.max(0, (100 * sharedCc) / whole.volumeCc));
  if (shared.length) return { value, notes: [] };
  if (hasMargin(whole, target, part, sharedCc)) {
    return none({ code: 'overlap-margin', detail: third });
  }
  return { value, notes: [{ code: 'overlap-by-subtraction', detail: third }] };
}

function combinations(
  pair: readonly [string, string],
  aliases: readonly [string, string],
  names: readonly string[],
): { shared: string[]; rest: string[] } {
  const spelled = (firsts: string[], seconds: string[]): { shared: Set<string>; rest: Set<string> } => {
    const pairs = firsts.flatMap((a) => seconds.map((b) => [a, b] as const));
    const either = pairs.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]);
    const shared = either.flatMap(([a, b]) => [
      ...AND.map((word) => a + word + b),
      ...OVERLAP.flatMap((word) =>
        ['', '-', '&', '/'].flatMap((link) => [a + link + b + word, word + a + link + b]),
      ),
    ]);
    return {
      shared: new Set(shared),
      rest: new Set(pairs.flatMap(([a, b]) => MINUS.map((word) => a + word + b))),
    };
  };
  const keys = pair.map(nameKey);
  const all = spelled([keys[0]!, nameKey(aliases[0])], [keys[1]!, nameKey(aliases[1])]);
  const plain = names.map(nameKey).filter((key) => !all.shared.has(key) && !all.rest.has(key));
  // "Rectum-PTV" says which PTV it means only if the plan has no other.
  const [firsts, seconds] = keys.map((key, i) => {
    const alias = nameKey(aliases[i]!);
    return plain.some((each) => each !== key && each.startsWith(alias)) ? [key] : [key, alias];
  });
  const { shared, rest } = spelled(firsts!, seconds!);
  const among = (set: Set<string>): string[] => names.filter((name) => set.has(nameKey(name)));
  return { shared: among(shared), rest: among(rest) };
}

/** What was subtracted lies within the target, and so cannot be colder than all of it. */
function hasMargin(whole: Curve, target: Curve, rest: Curve, removedCc: number): boolean {
  const doseGy = 0.95 * measureCurve(target, { kind: 'min' })!;
  const colderCc = (curve: Curve): number =>
    curve.volumeCc! * (1 - measureCurve(curve, { kind: 'volume-at-dose', doseGy })! / 100);
  return colderCc(whole) - colderCc(rest) > SAMPLING_CC + 0.005 * whole.volumeCc! + 0.1 * removedCc;
}
