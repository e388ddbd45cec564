import type { Book } from '../grid';
import { damaged, passwordProtected, wrongKind } from './refusals';
import { readWorkbook } from './workbook';

const FREE_SECTOR = 0xffffffff;
const TABLE_SECTORS_IN_HEADER = 109;

/** The container of .xls and .doc files, and of any Office file that has a password. */
export function readCompoundBook(file: string, bytes: Uint8Array): Book {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasStream = (name: string): boolean => data.includes(Buffer.from(`${name}\0`, 'utf16le'));
  if (hasStream('EncryptedPackage')) throw passwordProtected(file);
  if (isCutOff(data)) throw damaged(file, 'its end is missing');
  if (!hasStream('Workbook') && !hasStream('Book')) {
    throw wrongKind(file, hasStream('WordDocument') ? 'a Word document' : 'another kind of Office file');
  }
  return readWorkbook(file, bytes, 'Excel 97–2003 workbook');
}

/** SheetJS would read what is left without a word. The allocation table says how much there should be. */
function isCutOff(data: Buffer): boolean {
  if (data.length < 1024) return true;
  const size = 2 ** data.readUInt16LE(30);
  const tableSectors = Math.min(data.readUInt32LE(44), TABLE_SECTORS_IN_HEADER);
  for (let index = 0; index < tableSectors; index++) {
    const start = (data.readUInt32LE(76 + 4 * index) + 1) * size;
    if (start + size > data.length) return true;
    for (let at = start; at < start + size; at += 4) {
      const next = data.readUInt32LE(at);
      if (next < FREE_SECTOR - 5 && (next + 1) * size >= data.length) return true;
    }
  }
  return data.length % 64 !== 0;
}
