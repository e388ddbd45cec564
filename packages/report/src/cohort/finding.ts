import { GROUP_LABELS, groupOf, Narrator, type Group, type Marker } from '@planfront/present';
import type { Analysis } from '@planfront/review';
import { drawMarker } from '@planfront/present/draw';
import { panel } from '../parts/panel';
import { columns, paragraph, stack, type Box, type Space } from '../pdf/box';
import { INK, LEAD, lineHeight, SMALL, type TextStyle } from '../pdf/theme';

const FIGURE: TextStyle = { size: 16, bold: true };

interface Tally {
  readonly label: string;
  readonly total: number;
  readonly detail: string;
  readonly marker?: Marker;
}

/** The result in a sentence, over counts that account for every plan. */
export function finding(space: Space, analysis: Analysis): Box {
  const summary = new Narrator(analysis.cohort.protocol).summary(analysis.plans);
  const tiles = talliesOf(analysis).map((tally) => (column: Space) => tile(column, tally));
  return panel(space, 'finding', (inside) =>
    stack([paragraph(inside, summary, LEAD, 5), columns(inside, tiles, 8)], 7),
  );
}

function talliesOf({ plans, skipped }: Analysis): Tally[] {
  const tally = (group: Group, detail: string, marker?: Marker): Tally => ({
    label: GROUP_LABELS[group],
    total: plans.filter((result) => groupOf(result) === group).length,
    detail,
    marker,
  });
  const always = [
    tally('replan', 'beyond uncertainty', 'square'),
    tally('review', 'room to improve', 'triangle'),
    tally('none', 'within thresholds'),
  ];
  const ifAny = [
    tally('unassessed', 'no comparable plan'),
    tally('superseded', 'off the shortlist'),
    { label: 'Set aside', total: skipped.length, detail: 'could not be used' },
  ];
  return [...(plans.length > 0 ? always : []), ...ifAny.filter(({ total }) => total > 0)];
}

function tile(space: Space, { label, total, detail, marker }: Tally): Box {
  const { pen } = space;
  const figure = total.toLocaleString('en-GB');
  const words = stack([
    paragraph(space, figure, FIGURE),
    paragraph(space, label, { size: 8.5, bold: true }),
    paragraph(space, detail, SMALL),
  ]);
  return {
    height: words.height,
    draw: (x, y) => {
      words.draw(x, y);
      const at = [x + pen.width(figure, FIGURE) + 8, y + lineHeight(FIGURE) / 2 + 1] as const;
      if (marker) drawMarker(pen, marker, at, 3, { fill: INK });
    },
  };
}
