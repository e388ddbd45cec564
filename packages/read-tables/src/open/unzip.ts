import { crc32, inflateRawSync } from 'node:zlib';
import { MAX_UNPACKED_BYTES, megabytes, tooLarge } from '../limits';
import { damaged, passwordProtected } from './refusals';

export interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly isStored: boolean;
  readonly checksum: number;
  readonly packed: Buffer;
}

const IN_ZIP64 = 0xffffffff;

export function listZip(file: string, bytes: Uint8Array): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end < 0) throw damaged(file, 'its end is missing');
  try {
    let at = zip.readUInt32LE(end + 16);
    if (at === IN_ZIP64) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
    const entries: ZipEntry[] = [];
    while (zip.readUInt32LE(at) === 0x02014b50) {
      entries.push(entryAt(zip, at));
      at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    }
    if (zip.readUInt16LE(at) !== 0x4b50) throw new RangeError('The directory has no end record.');
    return entries;
  } catch {
    throw damaged(file, 'its list of contents cannot be read');
  }
}

function entryAt(zip: Buffer, at: number): ZipEntry {
  const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
  let extra = nameEnd;
  const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
  while (extra < extraEnd && zip.readUInt16LE(extra) !== 1) extra += 4 + zip.readUInt16LE(extra + 2);
  // The Zip64 field holds, in this order, whichever of the three did not fit its own place.
  let wide = 0;
  const [, packedSize, header] = [24, 20, 42].map((offset) => {
    const value = zip.readUInt32LE(at + offset);
    return value === IN_ZIP64 ? Number(zip.readBigUInt64LE(extra + 4 + 8 * wide++)) : value;
  }) as [number, number, number];
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  return {
    name: zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/'),
    isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
    isStored: zip.readUInt16LE(at + 10) === 0,
    checksum: zip.readUInt32LE(at + 16),
    packed: zip.subarray(start, start + packedSize),
  };
}

/** Goes by the bytes that come out, never by the sizes that the zip declares. */
export function unpack(file: string, entries: readonly ZipEntry[]): Map<string, Buffer> {
  const excess = `unpacks to more than ${megabytes(MAX_UNPACKED_BYTES)}`;
  const parts = new Map<string, Buffer>();
  let room = MAX_UNPACKED_BYTES;
  for (const { name, isEncrypted, isStored, checksum, packed } of entries) {
    if (isEncrypted) throw passwordProtected(file);
    let part: Buffer;
    try {
      part = isStored ? packed : inflateRawSync(packed, { maxOutputLength: room + 1, chunkSize: 1 << 18 });
    } catch (error) {
      if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(file, excess);
      throw damaged(file, `its part ${name} cannot be unpacked`);
    }
    room -= part.length;
    if (room < 0) throw tooLarge(file, excess);
    if (crc32(part) !== checksum) throw damaged(file, `its part ${name} has changed since it was saved`);
    parts.set(name, part);
  }
  return parts;
}
