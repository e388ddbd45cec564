import { compared } from '@planfront/cohort';
import { extent, shortlistOf, type Analysis, type Judged, type PlanResult } from '@planfront/review';
import type { Axis, ChartPoint, ChartSpec, Marker, XY } from './spec';
import { GROUP_LABELS, groupOf, type Group } from '../words/vocabulary';
import { count, formatValue, headingOf } from '../words/format';

/** Above this many plans, only one is drawn in each cell of a grid that is finer than a marker. */
const MAX_POINTS = 1500;
const GRID = 56;
const LABELS = { byRank: 7, byGain: 3 };
const MAX_ARROWS = 40;

const MARKERS: Readonly<Record<Group, Marker>> = {
  replan: 'square',
  review: 'triangle',
  none: 'circle',
  unassessed: 'diamond',
  superseded: 'dot',
};

const LEGEND = (Object.keys(MARKERS) as Group[]).map((group) => ({
  marker: MARKERS[group],
  label: GROUP_LABELS[group],
}));

/** The shape of the group that the lists put the plan in. */
export function markerOf(result: Judged, withOverlap = true): Marker {
  const { withoutOverlap: deciding, verdictWithoutOverlap: verdict } = result;
  return MARKERS[groupOf(withOverlap ? result : { ...result, deciding, verdict })];
}

export interface Scatter {
  readonly title: string;
  readonly caption: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Null for a plan that has no place on this chart. */
  readonly place: (result: Judged) => XY | null;
  readonly text: (result: Judged) => string;
  /** By default, the shape of the plan's verdict. */
  readonly marker?: (result: Judged) => Marker;
  readonly arrows?: boolean;
}

/** A cohort's plans as points. `selected` may be a checked plan that is not one of them. */
export function scatterChart(analysis: Analysis, selected: Judged | null, scatter: Scatter): ChartSpec {
  const { title, x, y, place } = scatter;
  const [shaded] = compared(analysis.cohort.protocol, 'environment');
  const overlapOf = ({ plan }: Judged): number | undefined => shaded && plan.values[shaded.key];
  const [low, high] = extent(analysis.plans.map((result) => overlapOf(result) ?? NaN));
  const labelled = worthLabelling(shortlistOf(analysis.plans));

  const placed = analysis.plans.filter((result) => result !== selected && place(result));
  const drawn = placed.length > MAX_POINTS ? thin(placed, scatter, labelled) : placed;
  const points = [...(selected && place(selected) ? [selected] : []), ...drawn].map((result): ChartPoint => {
    const overlap = overlapOf(result);
    return {
      ...place(result)!,
      id: result.plan.id,
      marker: scatter.marker?.(result) ?? markerOf(result),
      shade: overlap === undefined ? null : Math.min(1, Math.max(0, (overlap - low) / (high - low || 1))),
      labelled: result === selected || labelled.has(result),
      selected: result === selected,
      text: scatter.text(result),
    };
  });
  const arrows = (scatter.arrows ? analysis.replans : []).flatMap(({ original, replan }) => {
    const [from, to] = [place(original), place(replan)];
    return from && to ? [{ from, to }] : [];
  });
  const notes = [
    drawn.length < placed.length &&
      `Of ${count(placed.length + points.length - drawn.length, 'plan')}, those hidden behind others are not drawn.`,
    arrows.length > MAX_ARROWS && `The first ${MAX_ARROWS} replans have arrows.`,
  ];
  const shapes = new Set(points.map(({ marker }) => marker));
  return {
    title,
    caption: [scatter.caption, ...notes].filter(Boolean).join(' '),
    x,
    y,
    points,
    lines: [],
    arrows: arrows.slice(0, MAX_ARROWS),
    legend: [
      ...LEGEND.filter(({ marker }) => shapes.has(marker)),
      ...(arrows.length ? [{ marker: 'arrow' as const, label: 'Plan to its replan' }] : []),
    ],
    shade:
      shaded && analysis.hasOverlap
        ? { label: headingOf(shaded), low: formatValue(low, shaded), high: formatValue(high, shaded) }
        : null,
  };
}

/** The first by rank, and those with the most to gain. Without a sort, as this runs for each sheet and slider move. */
function worthLabelling(shortlist: readonly PlanResult[]): Set<Judged> {
  const most: PlanResult[] = [];
  for (const result of shortlist) {
    const place = most.findLastIndex(({ gain }) => gain >= result.gain) + 1;
    if (place < LABELS.byGain) most.splice(place, Infinity, result, ...most.slice(place, LABELS.byGain - 1));
  }
  return new Set([...shortlist.slice(0, LABELS.byRank), ...most]);
}

/** Keeps the highest-ranked plan of each cell, so every outlier stays. */
function thin(
  results: readonly PlanResult[],
  { x, y, place }: Scatter,
  keep: ReadonlySet<Judged>,
): PlanResult[] {
  const step = (value: number, { min, max }: Axis): number =>
    Math.floor((GRID * (value - min)) / (max - min));
  const taken = new Set<number>();
  return results.filter((result) => {
    const point = place(result)!;
    const cell = step(point.x, x) * 2 * GRID + step(point.y, y);
    const isFirst = !taken.has(cell);
    taken.add(cell);
    return isFirst || keep.has(result);
  });
}
