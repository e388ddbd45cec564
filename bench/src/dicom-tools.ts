import { spawnSync } from 'node:child_process';
import { open, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { InputFile } from '@planfront/files';

/** How many ms each run over all the folders took, or else why it did not run. */
export function timeDicompyler(
  folders: readonly string[],
  structures: readonly string[],
  runs: number,
): number[] | string {
  const args = [join('bench', 'src', 'dicompyler.py'), `${runs}`, structures.join(), ...folders];
  const python = spawnSync('/usr/bin/python3', args, { encoding: 'utf8' });
  if (python.status === 0)
    return (JSON.parse(python.stdout) as { seconds: number[] }).seconds.map((seconds) => 1000 * seconds);
  const why = python.error?.message ?? python.stderr.trim().split('\n').at(-1);
  return `dicompyler-core (python3-dicompylercore) did not run: ${why}`;
}

export async function diskFile(folder: string, name: string): Promise<InputFile> {
  const path = join(folder, name);
  const { size } = await stat(path);
  return {
    name,
    size,
    async read(offset, length) {
      const handle = await open(path);
      try {
        const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
        return bytes.subarray(0, (await handle.read(bytes, 0, bytes.length, offset)).bytesRead);
      } finally {
        await handle.close();
      }
    },
  };
}
