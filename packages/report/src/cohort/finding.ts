import {
  GROUP_LABELS,
  grouped,
  groupOf,
  GROUPS,
  MARKERS,
  proposalOf,
  summaryOf,
  undatedNote,
} from '@planfront/present';
import { layOutLegend } from '@planfront/present/draw';
import { underReview, type Analysis } from '@planfront/review';
import { panel } from '../parts/panel';
import { paragraph, stack, type Box, type Space } from '../pdf/box';
import { BODY, LEAD } from '../pdf/theme';

/** What people propose, then what the analysis found, then counts that account for every plan under review. */
export function finding(space: Space, analysis: Analysis): Box {
  const [proposal, summary] = [proposalOf(analysis), summaryOf(analysis)];
  const found = [summary !== proposal && summary, undatedNote(analysis)].filter(Boolean).join(' ');
  const groups = underReview(analysis).map(groupOf);
  const legend = GROUPS.flatMap((group) => {
    const total = groups.filter((each) => each === group).length;
    const label = `${GROUP_LABELS[group]}: ${grouped(total)}`;
    return total > 0 ? [{ marker: MARKERS[group], tone: group, label }] : [];
  });
  return panel(space, 'finding', (inside) =>
    stack(
      [
        paragraph(inside, proposal, { ...LEAD, size: 15 }, 3),
        found !== '' && paragraph(inside, found, { ...BODY, size: 9.5 }, 5),
        layOutLegend(inside.pen, { legend, lines: [], shade: null }, inside.width),
      ],
      4,
    ),
  );
}
