import type { Bridge } from '@planfront/service/client';
import { useImporting } from '../stores/importing';
import { useMessages } from '../stores/messages';
import { pickFiles, type HostBlob, type PickedFile } from './files';
import { bridge } from './host';

const MAX_NAMED = 3;

/** What a folder or a drop holds, and the paths in it that could not be read. */
interface Found {
  readonly files: readonly PickedFile[];
  readonly unread: readonly string[];
}

/** Null if the user cancels. */
export async function pickFolder(): Promise<Found | null> {
  const desktop = bridge;
  if (!desktop) {
    const files = await pickFiles({ folder: true });
    return files.length ? { files, unread: [] } : null;
  }
  const listing = await desktop.openFolder();
  if (!listing) return null;
  const files = listing.files.map(({ id, name, size }) => ({ name, blob: listedPart(desktop, id, 0, size) }));
  return { files, unread: listing.unread };
}

/** Must be called in the drop event itself: the browser empties the transfer after it. */
export async function droppedFiles({ items }: DataTransfer): Promise<Found> {
  const unread: string[] = [];
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesUnder(entry, unread) : file ? [{ name: file.name, blob: file }] : [];
  });
  return { files: (await Promise.all(found)).flat(), unread };
}

/** Imports what can be read, and says what cannot, so that no patient goes missing unnoticed. */
export async function importFound(found: Found | null): Promise<void> {
  if (!found) return;
  const { files, unread } = found;
  if (unread.length > 0) {
    const more = unread.length > MAX_NAMED ? ` and ${unread.length - MAX_NAMED} more` : '';
    useMessages().show(
      'warning',
      `Could not read ${unread.slice(0, MAX_NAMED).join(', ')}${more}, so plans may be missing. Check your access, or copy the folder to a shorter path on this PC.`,
    );
  } else if (files.length === 0) useMessages().show('warning', 'There is no file in that folder.');
  await useImporting().start(files);
}

function listedPart(desktop: Bridge, id: number, offset: number, size: number): HostBlob {
  return {
    size,
    slice: (start, end) => listedPart(desktop, id, offset + start, Math.max(0, Math.min(end, size) - start)),
    base64: () => desktop.readListedFile({ id, offset, length: size }),
  };
}

async function filesUnder(entry: FileSystemEntry, unread: string[]): Promise<PickedFile[]> {
  const name = entry.fullPath.slice(1);
  const files: PickedFile[][] = [];
  try {
    if (entry.isFile) {
      const blob = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      return [{ name, blob }];
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // A folder is listed a hundred entries at a time.
    for (;;) {
      const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (entries.length === 0) break;
      files.push(...(await Promise.all(entries.map((inner) => filesUnder(inner, unread)))));
    }
  } catch {
    unread.push(name);
  }
  return files.flat();
}
