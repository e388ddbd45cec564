/**
 * A copy with some fields changed, for a plan or its result. A spread would give each copy of a copy a new shape in V8,
 * and so have the whole analysis compiled again after every edit, which takes longer than running it.
 */
export function changed<Item extends object>(item: Item, changes: Partial<Item>): Item {
  return Object.assign({}, item, changes);
}
