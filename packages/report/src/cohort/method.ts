import type { Analysis } from '@planfront/review';
import { headingBlock } from '../parts/section';
import { columns, paragraph, stack, type Box, type Frame } from '../pdf/box';
import type { Block } from '../pdf/paginate';
import { STRONG } from '../pdf/theme';
import { methodTopics } from '../words/method';

export function methodSection(frame: Frame, analysis: Analysis): Block[] {
  const topics = methodTopics(analysis).map(
    ([title, text]) =>
      (column: Frame): Box =>
        stack([paragraph(column, title, STRONG), paragraph(column, text, { size: 8.5 }, 40)], 1),
  );
  return [
    headingBlock(frame, 'The method and its limits'),
    { box: columns(frame, topics.slice(0, 2)), keepWithNext: true },
    { box: columns(frame, topics.slice(2)), spaceBefore: 9 },
  ];
}
