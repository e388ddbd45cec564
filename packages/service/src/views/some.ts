import type { Some } from './shared';

/** The longest list that is sent to the window whole. */
export const MAX_LISTED = 500;

export function some<Item>(items: readonly Item[], limit: number): Some<Item> {
  return { total: items.length, first: items.slice(0, limit) };
}
