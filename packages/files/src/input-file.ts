/** A file that is read in parts and on demand, so that a folder of any size can be imported. */
export interface InputFile {
  /** As the user knows it: a name, or a path with `/` inside a dropped folder or a zip. */
  readonly name: string;
  readonly size: number;
  /** Gives fewer bytes only at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** Called often during long work. It throws to cancel, and whatever it throws must be let through. */
export type OnProgress = (stage: string, done: number, total: number) => void;

export function fileFromBytes(name: string, bytes: Uint8Array): InputFile {
  return {
    name,
    size: bytes.length,
    read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + length)),
  };
}
