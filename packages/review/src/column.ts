/** One number of each item; NaN where it has none. */
export function columnOf<Item>(
  items: readonly Item[],
  read: (item: Item) => number | undefined,
): Float64Array {
  const column = new Float64Array(items.length);
  for (let place = 0; place < items.length; place++) column[place] = read(items[place]!) ?? NaN;
  return column;
}
