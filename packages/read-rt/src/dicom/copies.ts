import type { InputFile } from '@planfront/files';
import { attempt } from '../source';
import type { Header } from './header';

/** Drops files that repeat another byte for byte. A UID does not settle that: edited files keep theirs. */
export async function withoutCopies(headers: readonly Header[], tick: () => void): Promise<Header[]> {
  const alike = new Map<string, Header[]>();
  for (const header of headers) {
    const key = [header.kind, header.uid, header.patientId, header.file.size].join('\n');
    const kept = alike.get(key) ?? [];
    let isCopy = false;
    for (const other of kept) {
      tick();
      isCopy ||= (await attempt(() => haveSameBytes(header.file, other.file))) === true;
    }
    if (!isCopy) alike.set(key, [...kept, header]);
  }
  return [...alike.values()].flat();
}

async function haveSameBytes(first: InputFile, second: InputFile): Promise<boolean> {
  const [a, b] = [await first.read(0, first.size), await second.read(0, second.size)];
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}
