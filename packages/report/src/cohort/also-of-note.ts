import { count, FLAG_LABELS, listOf } from '@planfront/present';
import { isShortlisted, type Analysis, type PlanResult } from '@planfront/review';
import { paragraph, stack, type Box, type Space } from '../pdf/box';

const MAX_NAMED = 8;
const MAX_LINES = 3;

/** What the signed page must not be silent about, though the shortlist lacks it. Null if there is nothing. */
export function alsoOfNote(space: Space, { plans }: Analysis): Box | null {
  const others = plans.filter((result) => result.supersededBy === null && !isShortlisted(result));
  const kinds: [label: string, isOfKind: (result: PlanResult) => boolean][] = [
    ['Marked for replanning', ({ plan }) => plan.decision?.choice === 'replan'],
    [FLAG_LABELS['under-covered'], ({ flags }) => flags.includes('under-covered')],
  ];
  const lines = kinds.flatMap(([label, isOfKind]) => {
    const ids = others.filter(isOfKind).map(({ plan }) => plan.id);
    // Long IDs can cut the list short, so the number comes first.
    const total = ids.length > 1 ? ` (${count(ids.length, 'plan')})` : '';
    const text = `${label}, though not on the shortlist${total}:  ${listOf(ids, MAX_NAMED)}.`;
    return ids.length ? [paragraph(space, text, { size: 8.5, bold: true }, MAX_LINES)] : [];
  });
  return lines.length ? stack(lines, 2) : null;
}
