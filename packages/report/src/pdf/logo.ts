import { UserError } from '@planfront/cohort';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';

/** The room that a logo has on a page, in points. */
export const LOGO_ROOM = { width: 130, height: 42 };

/** About 430 dots to the inch. */
const PIXELS_PER_POINT = 6;
const MAX_PIXELS = 25_000_000;
const PNG_SIGNATURE = '89504e470d0a1a0a';
/** Baseline, extended and progressive: the kinds of JPEG that every PDF viewer shows. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];
const JPEG_SCAN = 0xda;

/** Red, green, blue and opacity, a byte each. */
interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/**
 * The logo with no more pixels than its printed size needs. Throws a `UserError` unless it can be printed:
 * a PDF would take a damaged picture and show a blank.
 */
export function printableLogo(bytes: Uint8Array): Uint8Array {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    if (file.toString('hex', 0, 8) === PNG_SIGNATURE) return printablePng(file);
    if (file.toString('hex', 0, 3) === 'ffd8ff') return printableJpeg(file);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError({ code: 'bad-logo/damaged' });
  }
  throw new UserError({ code: 'bad-logo/format' });
}

/** Always written anew, since PDFKit misreads some of the rarer kinds of PNG. */
function printablePng(file: Buffer): Uint8Array {
  const reduction = reductionOf(file.readUInt32BE(16), file.readUInt32BE(20));
  return PNG.sync.write(reduced(PNG.sync.read(file), reduction) as PNG);
}

function printableJpeg(file: Buffer): Uint8Array {
  let frame: number | undefined;
  let at = 2;
  for (; file[at + 1] !== JPEG_SCAN; at += 2 + file.readUInt16BE(at + 2)) {
    if (file[at] !== 0xff) throw new UserError({ code: 'bad-logo/damaged' });
    if (JPEG_FRAMES.includes(file[at + 1]!)) frame = at;
  }
  if (frame === undefined || file[frame + 4] !== 8 || ![1, 3, 4].includes(file[frame + 9]!))
    throw new UserError({ code: 'bad-logo/unusual' });
  const reduction = reductionOf(file.readUInt16BE(frame + 7), file.readUInt16BE(frame + 5));
  if (!file.includes('ffd9', at, 'hex')) throw new UserError({ code: 'bad-logo/damaged' });
  if (reduction === 1) return file;
  const picture = jpeg.decode(file, { useTArray: true, maxMemoryUsageInMB: 1024 });
  // The decoded picture carries the camera's notes, which say which way is up.
  return jpeg.encode({ ...picture, ...reduced(picture, reduction) }, 92).data;
}

/** How many pixels, along each side, become one. */
function reductionOf(width: number, height: number): number {
  if (width === 0 || height === 0) throw new UserError({ code: 'bad-logo/damaged' });
  if (width * height > MAX_PIXELS) throw new UserError({ code: 'bad-logo/size', width, height });
  return Math.ceil(Math.max(width / LOGO_ROOM.width, height / LOGO_ROOM.height) / PIXELS_PER_POINT);
}

/** Averages each square of pixels. Colours count by their opacity, or hidden ones would fringe the edges. */
function reduced(source: Pixels, side: number): Pixels {
  const [width, height] = [Math.ceil(source.width / side), Math.ceil(source.height / side)];
  const data = Buffer.alloc(4 * width * height);
  for (let target = 0; target < width * height; target++) {
    const [left, top] = [(target % width) * side, Math.floor(target / width) * side];
    let [red, green, blue, opacity, pixels] = [0, 0, 0, 0, 0];
    for (let y = top; y < Math.min(top + side, source.height); y++) {
      for (let x = left; x < Math.min(left + side, source.width); x++, pixels++) {
        const at = 4 * (y * source.width + x);
        const weight = source.data[at + 3]!;
        red += weight * source.data[at]!;
        green += weight * source.data[at + 1]!;
        blue += weight * source.data[at + 2]!;
        opacity += weight;
      }
    }
    data.set([red / opacity, green / opacity, blue / opacity, opacity / pixels].map(Math.round), 4 * target);
  }
  return { width, height, data };
}
