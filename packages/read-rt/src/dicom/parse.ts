import { fileName, UserError } from '@planfront/cohort';
import type { InputFile } from '@planfront/files';
import dicomParser, { type DataSet } from 'dicom-parser';
import { inflateSync } from 'fflate';
import type { DicomDamage } from '../findings';
import { firstElementAt, hasExplicitType } from './framing';
import { SYNTAX, TAG } from './tags';
import { bytesOf } from './values';

export interface Parsed {
  /** As much as could be read. Null if that is nothing. */
  readonly dataSet: DataSet | null;
  /** What the file's header declares; empty without one. */
  readonly syntax: string;
  readonly storageClass: string;
  readonly isBigEndian: boolean;
  /** Where in the file the data set's offsets count from; null if it was deflated. */
  readonly bodyAt: number | null;
  /** No element that was read is cut off or malformed. */
  readonly isWhole: boolean;
}

const MAX_FILE_BYTES = 2 ** 30;

/** Never throws. With `untilTag`, stops at that element and does not read its value. */
export function parseBytes(bytes: Uint8Array, untilTag?: string): Parsed {
  const parsed = {
    dataSet: null,
    syntax: '',
    storageClass: '',
    isBigEndian: false,
    bodyAt: null,
    isWhole: false,
  };
  try {
    // dicom-parser reads a header only after a preamble, and trusts it; so the body is handed over alone.
    const stream = new dicomParser.ByteStream(
      dicomParser.littleEndianByteArrayParser,
      bytes,
      firstElementAt(bytes) ?? 0,
    );
    while (bytes[stream.position] === 2 && bytes[stream.position + 1] === 0) {
      const { tag, dataOffset, length } = hasExplicitType(bytes.subarray(stream.position))
        ? dicomParser.readDicomElementExplicit(stream, [])
        : dicomParser.readDicomElementImplicit(stream);
      if (tag === TAG.transferSyntax)
        parsed.syntax = dicomParser.readFixedString(bytes, dataOffset, length).trim();
      if (tag === TAG.storageClass)
        parsed.storageClass = dicomParser.readFixedString(bytes, dataOffset, length).trim();
    }
    const stored = bytes.subarray(stream.position);
    const body = parsed.syntax === SYNTAX.deflated ? inflateSync(stored) : stored;
    parsed.isBigEndian = body[0] === 0 && body[1] !== 0;
    const little = hasExplicitType(body) ? SYNTAX.explicit : SYNTAX.implicit;
    const TransferSyntaxUID = parsed.isBigEndian ? SYNTAX.bigEndian : little;
    const dataSet = dicomParser.parseDicom(body, { TransferSyntaxUID, untilTag });
    return {
      ...parsed,
      dataSet,
      bodyAt: body === stored ? stream.position : null,
      isWhole: !isCutOff(dataSet, untilTag),
    };
  } catch (failure) {
    return { ...parsed, dataSet: (failure as { dataSet?: DataSet }).dataSet ?? null };
  }
}

export interface ParsedFile extends Parsed {
  readonly dataSet: DataSet;
  /** The value of Pixel Data; empty if there is none. */
  readonly pixels: Uint8Array;
}

/** With `pixelsAt`, the pixels are read into a buffer of their own, where they are aligned and need no copy. */
export async function parseFile(file: InputFile, pixelsAt: number | null = null): Promise<ParsedFile> {
  if (file.size > MAX_FILE_BYTES) throw new UserError({ code: 'dicom-too-large', file: fileName(file.name) });
  const bytes = await file.read(0, pixelsAt ?? file.size);
  const { dataSet, ...rest } = parseBytes(bytes, pixelsAt === null ? undefined : TAG.pixelData);
  if (!dataSet || !rest.isWhole) throw damaged(file.name);
  if (pixelsAt === null) return { dataSet, ...rest, pixels: bytesOf(dataSet, TAG.pixelData) };
  const length = dataSet.elements[TAG.pixelData]?.length ?? Infinity;
  if (pixelsAt + length > file.size) throw damaged(file.name);
  return { dataSet, ...rest, pixels: await file.read(pixelsAt, length) };
}

export function damaged(file: string, damage: DicomDamage = 'cut-off'): UserError {
  return new UserError({ code: 'bad-dicom/damaged', file: fileName(file), damage });
}

/** dicom-parser only warns when a sequence runs off the end, and says nothing when a value does. */
function isCutOff({ elements, warnings, byteArray }: DataSet, untilTag?: string): boolean {
  return (
    warnings.some((warning) => /eof encountered before finding (?!sequence item tag or)/.test(warning)) ||
    Object.values(elements).some(
      ({ tag, dataOffset, length }) => tag !== untilTag && dataOffset + length > byteArray.length,
    )
  );
}
