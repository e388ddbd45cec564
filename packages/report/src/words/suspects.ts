import { FLAG_LABELS, listOf } from '@planfront/present';
import { suspectsOf, type Analysis, type Judged, type ModelResult } from '@planfront/review';

/** Goes with a figure that rests on a plan that may be mistyped. */
export const SUSPECT_MARK = '*';
export const SUSPECT_REMARK = `${FLAG_LABELS['suspect-benchmark']}: it may be mistyped`;

/** The IDs of the suspect plans on which a plan's verdict and best achieved rest. */
export function suspectsBehind({ withoutSuspects }: Pick<Judged, 'withoutSuspects'>): string[] {
  return withoutSuspects?.isUncertaintyAlone ? [] : allBehind({ withoutSuspects });
}

function allBehind({ withoutSuspects }: Pick<Judged, 'withoutSuspects'>): string[] {
  return withoutSuspects?.suspects.map(({ text }) => text) ?? [];
}

/**
 * The same for the figures of either model. The analysis tries only the deciding model without the suspects, and the
 * other may have one among its peers where that has none.
 */
export function suspectFinder({ plans }: Analysis): (result: Judged, model: ModelResult | null) => string[] {
  const suspects = new Set(suspectsOf(plans).map(({ id }) => id));
  return (result, model) => {
    if (!model || model === result.deciding) return allBehind(result);
    const own = 'rank' in result ? result.plan.id : null;
    const peers = model.peers.map(({ id }) => id).filter((id) => id !== own && suspects.has(id));
    return peers.length > 0 ? peers : allBehind(result);
  };
}

/** Explains the mark. Null without suspects. */
export function suspectNote(ids: readonly string[]): string | null {
  return ids.length > 0
    ? `${SUSPECT_MARK} Rests on ${listOf([...new Set(ids)], 3)}, which may be mistyped.`
    : null;
}
