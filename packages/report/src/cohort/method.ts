import type { Analysis } from '@planfront/review';
import { headingBlock } from '../parts/section';
import { columns, paragraph, stack, type Box, type Space } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { STRONG } from '../pdf/theme';
import { methodTopics } from '../words/method';

export function methodSection(space: Space, analysis: Analysis): Block[] {
  const topics = methodTopics(analysis).map(
    ([title, text]) =>
      (column: Space): Box =>
        stack([paragraph(column, title, STRONG), paragraph(column, text, { size: 8.5 }, 40)], 1),
  );
  return [
    headingBlock(space, 'The method and its limits'),
    { box: columns(space, topics.slice(0, 2)), keepWithNext: true },
    { box: columns(space, topics.slice(2)), spaceBefore: 9 },
  ];
}
