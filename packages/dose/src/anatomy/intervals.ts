/** Stretches of one axis as from, to, from, to, … in mm. They ascend and never overlap, as a strip's crossings do. */
export type Intervals = readonly number[];

export function lengthOf(intervals: Intervals): number {
  let length = 0;
  for (let i = 0; i < intervals.length; i += 2) length += intervals[i + 1]! - intervals[i]!;
  return length;
}

export function contains(intervals: Intervals, position: number): boolean {
  let passed = 0;
  while (passed < intervals.length && intervals[passed]! <= position) passed++;
  return passed % 2 === 1;
}

export function unite(first: Intervals, second: Intervals): Intervals {
  if (first.length === 0) return second;
  if (second.length === 0) return first;
  if (second.length === 2 && first[0]! <= second[0]! && second[1]! <= first[1]!) return first;
  const united: number[] = [];
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const isFirstNext = j === second.length || (i < first.length && first[i]! <= second[j]!);
    const from = isFirstNext ? first[i++]! : second[j++]!;
    const to = isFirstNext ? first[i++]! : second[j++]!;
    const last = united.length - 1;
    if (last < 0 || from > united[last]!) united.push(from, to);
    else if (to > united[last]!) united[last] = to;
  }
  return united;
}

/** The length that lies in both. */
export function commonLength(first: Intervals, second: Intervals): number {
  if (first.length === 0 || second.length === 0) return 0;
  return Math.max(0, lengthOf(first) + lengthOf(second) - lengthOf(unite(first, second)));
}

/** Divides the intervals into `count` parts of equal length, and gives the point at `shift` (0 to 1) along each. */
export function spread(intervals: Intervals, count: number, shift: number): number[] {
  const step = lengthOf(intervals) / count;
  const points: number[] = [];
  let ahead = shift * step;
  for (let i = 0; i < intervals.length; i += 2) {
    const length = intervals[i + 1]! - intervals[i]!;
    for (; ahead < length && points.length < count; ahead += step) points.push(intervals[i]! + ahead);
    ahead -= length;
  }
  return points;
}
