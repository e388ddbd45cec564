import type { Some } from './types';

export function some<Item>(items: readonly Item[], limit: number): Some<Item> {
  return { total: items.length, first: items.slice(0, limit) };
}
