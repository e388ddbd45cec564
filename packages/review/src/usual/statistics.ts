/** The value below which a share of the sorted values lies, interpolated between its neighbours. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below]! + (place - below) * (sorted[Math.ceil(place)]! - sorted[below]!);
}

export function median(values: ArrayLike<number>): number {
  const copy = new Float64Array(values);
  const upper = select(copy, copy.length >> 1);
  const lower = copy.length % 2 ? upper : select(copy.subarray(0, copy.length >> 1), (copy.length >> 1) - 1);
  return lower + 0.5 * (upper - lower);
}

/** Hoare's selection: the value that sorting would put at a place, with all smaller ones moved before it. */
function select(values: Float64Array, place: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[place]!;
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[left]! < pivot) left++;
      while (values[right]! > pivot) right--;
      if (left > right) break;
      const moved = values[left]!;
      values[left++] = values[right]!;
      values[right--] = moved;
    }
    if (right < place) low = left;
    if (place < left) high = right;
  }
  return values[place]!;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The share of a normal distribution that lies more than z standard deviations above its mean, by its power series. */
export function normalTail(z: number): number {
  let sum = 0;
  for (let term = z, k = 3; Math.abs(term) > 1e-17 * Math.abs(sum); term *= (z * z) / k, k += 2) sum += term;
  return Math.max(0, 0.5 - (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI));
}

/** The z that has a given share of a normal distribution above it, for a share of at most a half. */
export function normalQuantile(tail: number): number {
  let [low, high] = [0, 8];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (normalTail(middle) > tail) low = middle;
    else high = middle;
  }
  return high;
}

/** The same for Student's t, by Fisher's expansion, which is close from about ten degrees of freedom. */
export function studentQuantile(tail: number, freedom: number): number {
  const z = normalQuantile(tail);
  return z + (z ** 3 + z) / (4 * freedom) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2);
}

/** "Nearly all" and "the same, to rounding", for an output that the planning system has normalised. */
const PINNED = { share: 0.9, within: 0.001 };

/** The value that nearly all have, and whether all do. Null if they vary. */
export function pinnedValue(values: ArrayLike<number>): { value: number; isAll: boolean } | null {
  const value = select(new Float64Array(values), values.length >> 1);
  let same = 0;
  for (let index = 0; index < values.length; index++)
    if (Math.abs(values[index]! - value) <= PINNED.within * Math.abs(value)) same++;
  return values.length >= 3 && same >= PINNED.share * values.length
    ? { value, isAll: same === values.length }
    : null;
}
