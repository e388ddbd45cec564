/** Like `filter`, but gives back the very same list if every item is kept, as most often all are. */
export function keeping<Item>(items: readonly Item[], isKept: (item: Item) => boolean): readonly Item[] {
  return items.every(isKept) ? items : items.filter(isKept);
}
