import { CFB } from 'xlsx';
import type { Book } from '../grid';
import { damaged, passwordProtected, wrongKind } from './refusals';
import { readWorkbook } from './workbook';

const TABLE_SECTORS_IN_HEADER = 109;

/** The container of .xls and .doc files, and of any Office file that has a password. */
export function readCompoundBook(file: string, bytes: Uint8Array): Book {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasStream = (name: string): boolean => data.includes(Buffer.from(`${name}\0`, 'utf16le'));
  if (hasStream('EncryptedPackage')) throw passwordProtected(file);
  checkSectors(file, data);
  if (!hasStream('Workbook') && !hasStream('Book')) {
    throw wrongKind(file, hasStream('WordDocument') ? 'word' : 'office');
  }
  return readWorkbook(file, cellStream(file, data), 'Excel 97–2003 workbook');
}

/** The other streams hold no cells, and SheetJS believes whatever counts it finds in them. */
function cellStream(file: string, data: Buffer): Uint8Array {
  try {
    const container: unknown = CFB.read(data, { type: 'buffer' });
    const { content } = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
    // Anything but a first record of a workbook, SheetJS would read as text.
    if (content[0] === 0x09) return Buffer.from(content);
  } catch {
    // Reported below, like a stream that is no workbook.
  }
  throw damaged(file, 'sheets');
}

/** SheetJS would read what is left without a word, and follow a chain that loops until memory runs out. */
function checkSectors(file: string, data: Buffer): void {
  const cutOff = damaged(file, 'end');
  const tangled = damaged(file, 'contents');
  if (data.length < 1024 || data.length % 64 !== 0) throw cutOff;
  const size = 2 ** data.readUInt16LE(30);
  if (size !== 512 && size !== 4096) throw tangled;
  const sectorCount = Math.ceil(data.length / size) - 1;
  const linksIn = (start: number, count: number): number[] => {
    if (start + 4 * count > data.length) throw cutOff;
    return Array.from({ length: count }, (_, at) => data.readInt32LE(start + 4 * at));
  };
  const sector = (index: number): number[] => linksIn((index + 1) * size, size / 4);

  const tableSectors = linksIn(76, TABLE_SECTORS_IN_HEADER);
  for (let next = data.readInt32LE(68); next >= 0; next = tableSectors.pop()!) {
    if (tableSectors.length > sectorCount + TABLE_SECTORS_IN_HEADER) throw tangled;
    tableSectors.push(...sector(next));
  }
  const links = tableSectors.filter((index) => index >= 0).flatMap(sector);
  if (links.some((next) => next >= sectorCount)) throw cutOff;
  if (loops(links)) throw tangled;
  const smallLinks: number[] = [];
  for (let next = data.readInt32LE(60); next >= 0; next = links[next] ?? -1) smallLinks.push(...sector(next));
  if (loops(smallLinks)) throw tangled;
}

/** Each entry is the index of the next in its chain, or negative at the end. */
function loops(links: readonly number[]): boolean {
  const reachedFrom = new Int32Array(links.length).fill(-1);
  return links.some((_, start) => {
    let at = start;
    for (; reachedFrom[at] === -1; at = links[at]!) reachedFrom[at] = start;
    return reachedFrom[at] === start;
  });
}
