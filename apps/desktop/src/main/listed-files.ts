import { open, readdir, realpath, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { FolderListing } from '@planfront/service/client';

/**
 * The files of the folders that the user has chosen to import. The page knows each by a number, so it can read no other.
 * Node reads paths of over 260 characters on Windows whatever the system's setting.
 */
export class ListedFiles {
  private readonly paths: string[] = [];

  async list(folder: string): Promise<FolderListing> {
    const files: FolderListing['files'][number][] = [];
    const unread: string[] = [];
    const visited = new Set<string>();

    const visit = async (path: string, name: string): Promise<void> => {
      try {
        const stats = await stat(path);
        if (stats.isFile()) files.push({ id: this.paths.push(path) - 1, name, size: stats.size });
        if (!stats.isDirectory()) return;
        // A link may lead back to a folder above it. Some network drives cannot say where a path really leads.
        const real = await realpath(path).catch(() => path);
        if (visited.has(real)) return;
        visited.add(real);
        await Promise.all((await readdir(path)).map((entry) => visit(join(path, entry), `${name}/${entry}`)));
      } catch {
        unread.push(name);
      }
    };
    // The root of a drive has no name.
    await visit(folder, basename(folder) || 'Drive');
    return { files: files.sort((a, b) => (a.name < b.name ? -1 : 1)), unread: unread.sort() };
  }

  async read(id: number, offset: number, length: number): Promise<string> {
    const path = this.paths[id];
    if (path === undefined) throw new Error('No such file has been listed.');
    const file = await open(path);
    try {
      const bytes = Buffer.alloc(length);
      // A network drive may give fewer bytes than were asked for.
      for (let filled = 0; filled < length;) {
        const { bytesRead } = await file.read(bytes, filled, length - filled, offset + filled);
        if (bytesRead === 0) throw new Error('The file is shorter than when it was listed.');
        filled += bytesRead;
      }
      return bytes.toString('base64');
    } finally {
      await file.close();
    }
  }
}
