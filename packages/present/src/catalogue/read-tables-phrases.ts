import { listOf } from '../words/format';

/** A cell's text is empty once its finding is stored, and `otherwise` then stands in its place. */
export function quoted(text: string, otherwise = 'the text'): string {
  if (text === '') return otherwise;
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

export function quotedList(
  texts: readonly string[],
  limit?: number,
  otherwise = 'those that it has',
): string {
  return texts.some(Boolean)
    ? listOf(
        texts.map((text) => quoted(text)),
        limit,
      )
    : otherwise;
}

export function rowList(rows: readonly number[]): string {
  return `${rows.length > 1 ? 'rows' : 'row'} ${listOf(rows.map(String))}`;
}
