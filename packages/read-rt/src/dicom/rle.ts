/**
 * Unpacks one RLE frame into `target` as little-endian pixels; false if it is damaged.
 * A frame has one run-length segment for each byte of a pixel, the most significant first.
 */
export function unpackFrame(frame: Uint8Array, target: Uint8Array, bytesPerPixel: number): boolean {
  if (frame.length < 64) return false;
  const header = new DataView(frame.buffer, frame.byteOffset, 64);
  if (header.getUint32(0, true) !== bytesPerPixel) return false;
  for (let segment = 0; segment < bytesPerPixel; segment++) {
    let at = header.getUint32(4 + 4 * segment, true);
    const next = segment + 1 < bytesPerPixel ? header.getUint32(8 + 4 * segment, true) : frame.length;
    const end = Math.min(next, frame.length);
    for (let to = bytesPerPixel - 1 - segment; to < target.length;) {
      if (at >= end) return false;
      const control = frame[at++]!;
      if (control === 128) continue;
      const isLiteral = control < 128;
      const run = isLiteral ? control + 1 : 257 - control;
      const stored = isLiteral ? run : 1;
      if (at + stored > end) return false;
      for (let i = 0; i < run && to < target.length; i++, to += bytesPerPixel) {
        target[to] = frame[isLiteral ? at + i : at]!;
      }
      at += stored;
    }
  }
  return true;
}
