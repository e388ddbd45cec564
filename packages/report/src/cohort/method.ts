import type { Analysis } from '@planfront/review';
import { headingBlock } from '../parts/section';
import { columns, gap, paragraph, stack, type Box, type Space } from '../pdf/box';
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
    ...topics.flatMap((_, index) =>
      index % 2
        ? []
        : {
            box: columns(space, [topics[index]!, topics[index + 1] ?? (() => gap(0))]),
            spaceBefore: index ? 9 : 0,
          },
    ),
  ];
}
