/**
 * Where each item is in a list. Callers mostly ask in the list's own order, which needs no index.
 * Indexing 100,000 objects would take as long as scoring them.
 */
export class Places<Item> {
  private last = 0;
  private index: Map<Item, number> | undefined;

  constructor(private readonly items: readonly Item[]) {}

  /** Undefined for an item that is not in the list. */
  of(item: Item): number | undefined {
    if (this.items[this.last] === item) return this.last;
    const next = (this.last + 1) % this.items.length;
    if (this.items[next] === item) return (this.last = next);
    this.index ??= new Map(this.items.map((each, place) => [each, place]));
    return this.index.get(item);
  }
}
