import type { Book } from '../grid';
import { refuseLargeFile } from '../limits';
import { openDecoder } from './decode';
import { damaged, emptyFile, wrongKind } from './refusals';
import { containerOf, foreignKindOf, kindOfText } from './sniff';
import { readTextBook } from './text-book';

/** Gives the file's cells; a text file can be decoded again under another encoding. */
export type BookSource = (encoding?: string) => Book;

/** Each reader but that of text brings a large library with it, so it is loaded only for a file that needs them. */
export async function openBook(file: string, bytes: Uint8Array): Promise<BookSource> {
  if (bytes.length === 0) throw emptyFile(file);
  const foreign = foreignKindOf(bytes);
  if (foreign) throw wrongKind(file, foreign);
  refuseLargeFile(file, bytes.length);
  const container = containerOf(bytes);
  if (container === 'zip') return always(await (await import('./zip-book')).readZipBook(file, bytes));
  if (container) return always((await import('./compound-book')).readCompoundBook(file, bytes));

  const { detected, decodeAs } = await openDecoder(file, bytes);
  const kind = kindOfText(detected.text);
  if (typeof kind === 'object') throw wrongKind(file, kind.foreign);
  if (kind === 'html') return always((await import('./html-book')).readHtmlBook(file, detected.text));
  if (kind === 'xml-workbook') return always(await readXmlWorkbook(file, detected.text));
  if (kind === 'flat-document')
    return always((await import('./open-document')).readFlatDocument(file, detected.text));
  const books = new Map<string | undefined, Book>([[undefined, readTextBook(file, detected)]]);
  return (encoding) => {
    if (!books.has(encoding)) books.set(encoding, readTextBook(file, decodeAs(encoding!)));
    return books.get(encoding)!;
  };
}

async function readXmlWorkbook(file: string, text: string): Promise<Book> {
  if (!/<\/(\w+:)?Workbook\s*>/.test(text)) throw damaged(file, 'table-end');
  return (await import('./workbook')).readWorkbook(file, text.slice(text.indexOf('<')), 'Excel XML workbook');
}

function always(book: Book): BookSource {
  return () => book;
}
