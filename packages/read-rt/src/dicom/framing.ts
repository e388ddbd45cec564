/** Where a DICOM file's first element starts; null if it is not DICOM. */
export function firstElementAt(head: Uint8Array): number | null {
  const hasMagic = (at: number): boolean => String.fromCharCode(...head.subarray(at, at + 4)) === 'DICM';
  if (hasMagic(128)) return 132;
  if (hasMagic(0) && opensDataSet(head.subarray(4))) return 4;
  return opensDataSet(head) ? 0 : null;
}

/** Whether the element at the start spells out its type. Files are not always what their header says. */
export function hasExplicitType(bytes: Uint8Array): boolean {
  return /^[A-Z]{2}$/.test(String.fromCharCode(...bytes.subarray(4, 6)));
}

/** Without a preamble, a file opens with a short element from early in group 2 or 8, and soon names its class. */
function opensDataSet(bytes: Uint8Array): boolean {
  const [a, b, c, d] = bytes;
  const isLittle = (a === 2 || a === 8) && b === 0 && d === 0;
  const isBig = a === 0 && b === 8 && c === 0;
  if (!isLittle && !isBig) return false;
  return String.fromCharCode(...bytes.subarray(0, 1024)).includes('1.2.840.10008.');
}
