import type { Excerpt } from './shared';

/** The longest list that is sent to the window whole. */
export const MAX_LISTED = 500;

export function excerpt<Item>(items: readonly Item[], limit: number): Excerpt<Item> {
  return { total: items.length, first: items.slice(0, limit) };
}
