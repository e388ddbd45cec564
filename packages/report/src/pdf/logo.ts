import { inflateSync } from 'node:zlib';
import { UserError } from '@planfront/cohort';

const MAX_PIXELS = 25_000_000;
const PNG_SIGNATURE = '89504e470d0a1a0a';
/** By PNG colour type. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Baseline, extended and progressive: the kinds of JPEG that every PDF viewer shows. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];
const JPEG_SCAN = 0xda;

const DAMAGED = 'is damaged or incomplete. Save it again from a picture program, or choose another';
const UNUSUAL =
  'is stored in a way that a PDF cannot hold. Save it again as an ordinary PNG, without interlacing';

/** Throws a `UserError` unless the picture can be printed. A PDF would take a damaged one and show a blank. */
export function checkLogo(bytes: Uint8Array): void {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    if (data.toString('hex', 0, 8) === PNG_SIGNATURE) checkPng(data);
    else if (data.toString('hex', 0, 3) === 'ffd8ff') checkJpeg(data);
    else refuse('is not a PNG or JPEG picture. Save it as one of those');
  } catch (error) {
    if (error instanceof UserError) throw error;
    refuse(DAMAGED);
  }
}

function refuse(why: string): never {
  throw new UserError('bad-logo', `The logo ${why}.`);
}

function checkSize(width: number, height: number): void {
  if (width === 0 || height === 0) refuse(DAMAGED);
  if (width * height > MAX_PIXELS) refuse(`is ${width} × ${height} pixels. Use a smaller copy`);
}

function checkPng(data: Buffer): void {
  const chunks = new Map<string, Buffer[]>();
  for (let at = 8; !chunks.has('IEND'); at += 12 + data.readUInt32BE(at)) {
    const type = data.toString('latin1', at + 4, at + 8);
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)!.push(data.subarray(at + 8, at + 8 + data.readUInt32BE(at)));
  }
  const header = chunks.get('IHDR')![0]!;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [bits, colourType, isInterlaced] = [header[8]!, header[9]!, header[12] === 1];
  checkSize(width, height);
  const channels = CHANNELS[colourType];
  if (!channels || ![1, 2, 4, 8, 16].includes(bits) || (colourType === 3 && !chunks.has('PLTE')))
    refuse(DAMAGED);
  // PDFKit unpacks such pictures itself, and takes a pixel to be at least a byte.
  if (bits < 8 && (isInterlaced || (colourType === 3 && chunks.has('tRNS')))) refuse(UNUSUAL);

  const row = 1 + Math.ceil((width * channels * bits) / 8);
  const pixels = inflateSync(Buffer.concat(chunks.get('IDAT')!), { maxOutputLength: 2 * row * height + 64 });
  if (pixels.length < row * height) refuse(DAMAGED);
  for (let line = 0; line < (isInterlaced ? 1 : height); line++) if (pixels[line * row]! > 4) refuse(DAMAGED);
}

function checkJpeg(data: Buffer): void {
  let frame: number | undefined;
  let at = 2;
  for (; data[at + 1] !== JPEG_SCAN; at += 2 + data.readUInt16BE(at + 2)) {
    if (data[at] !== 0xff) refuse(DAMAGED);
    if (JPEG_FRAMES.includes(data[at + 1]!)) frame = at;
  }
  if (frame === undefined || data[frame + 4] !== 8 || ![1, 3, 4].includes(data[frame + 9]!)) refuse(UNUSUAL);
  checkSize(data.readUInt16BE(frame + 7), data.readUInt16BE(frame + 5));
  if (!data.includes('ffd9', at, 'hex')) refuse(DAMAGED);
}
