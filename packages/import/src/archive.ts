import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import { UserError } from '@planfront/cohort';
import type { InputFile } from '@planfront/files';
import yauzl, { type Entry, type ZipFile } from 'yauzl';

const FIRST_CHUNK = 16 * 1024;
const MAX_CHUNK = 4 * 1024 * 1024;
/** Above the largest dose grid; an entry is unpacked into memory. */
const MAX_ENTRY_BYTES = 1024 * 1024 * 1024;

/** Office and OpenDocument files are zips too, but each is one document. */
const DOCUMENT_PART = /^\/?(\[Content_Types\]\.xml|mimetype|content\.xml|xl\/.*|Index\/.*\.iwa)$/i;

/** Marks a failure of the zip's source, such as a cancelled read, which is no fault of the zip. */
class SourceFailure extends Error {}

class Source extends yauzl.RandomAccessReader {
  constructor(private readonly file: InputFile) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.chunks(start, end), { objectMode: false, highWaterMark: 0 });
  }

  /** Small at first, as most entries are wanted only for their head. */
  private async *chunks(start: number, end: number): AsyncGenerator<Uint8Array> {
    for (let at = start, size = FIRST_CHUNK; at < end; at += size, size = Math.min(4 * size, MAX_CHUNK)) {
      yield await this.file.read(at, Math.min(size, end - at)).catch((cause: unknown) => {
        throw new SourceFailure('', { cause });
      });
    }
  }
}

/** The files in a zip, unpacked only when read. Null for a document, or a zip that cannot be listed. */
export async function openArchive(file: InputFile): Promise<InputFile[] | null> {
  const files: InputFile[] = [];
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(new Source(file), file.size, { autoClose: false });
    for await (const entry of zip.eachEntry()) {
      if (DOCUMENT_PART.test(entry.fileName)) return null;
      if (entry.fileName.endsWith('/')) continue;
      const name = `${file.name}/${entry.fileName}`;
      files.push({
        name,
        size: entry.uncompressedSize,
        read: (offset, length) => unpack(zip, entry, name, offset, length),
      });
    }
  } catch (error) {
    if (error instanceof SourceFailure) throw error.cause;
    return null;
  }
  return files;
}

async function unpack(
  zip: ZipFile,
  entry: Entry,
  name: string,
  offset: number,
  length: number,
): Promise<Uint8Array> {
  const refuse = (code: string, fault: string): UserError =>
    new UserError(code, `${name} ${fault}. Unpack the zip yourself, and import the folder.`);
  const end = Math.min(offset + length, entry.uncompressedSize);
  if (entry.isEncrypted()) throw refuse('password-protected', 'is protected by a password');
  if (end > MAX_ENTRY_BYTES) throw refuse('too-large', 'unpacks to more than 1 GB');

  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // yauzl fails the stream if more comes out than the zip declares.
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size >= end && end < entry.uncompressedSize) break;
    }
  } catch (error) {
    throw error instanceof SourceFailure ? error.cause : refuse('damaged-file', 'cannot be unpacked');
  }
  const bytes = Buffer.concat(chunks);
  if (end === entry.uncompressedSize && crc32(bytes) !== entry.crc32)
    throw refuse('damaged-file', 'is damaged');
  return bytes.subarray(offset, end);
}
