import { fileName, UserError } from '@planfront/cohort';
import type { InputFile } from '@planfront/files';
import { openZip } from '@planfront/read-tables';

/** Above the largest dose grid; an entry is unpacked into memory. */
const MAX_ENTRY_BYTES = 1024 * 1024 * 1024;

/** Office and OpenDocument files are zips too, but each is one document. */
const DOCUMENT_PART = /^\/?(\[Content_Types\]\.xml|mimetype|content\.xml|xl\/.*|Index\/.*\.iwa)$/i;

/** The files in a zip, unpacked only when read. Null for a document, or a zip that cannot be listed. */
export async function openArchive(zip: InputFile): Promise<InputFile[] | null> {
  const entries = await openZip(zip);
  if (!entries || entries.some(({ name }) => DOCUMENT_PART.test(name))) return null;
  return entries.map(({ name, size, isEncrypted, unpack }) => {
    const file = fileName(`${zip.name}/${name}`);
    const read = async (offset: number, length: number): Promise<Uint8Array> => {
      const end = Math.min(offset + length, size);
      if (isEncrypted) throw new UserError({ code: 'password-protected/in-zip', file });
      if (end > MAX_ENTRY_BYTES) throw new UserError({ code: 'too-large/in-zip', file });
      const bytes = await unpack(end);
      if (typeof bytes !== 'string') return bytes.subarray(offset);
      throw new UserError({ code: 'damaged-file/in-zip', file, isChanged: bytes === 'changed-part' });
    };
    return { name: file.text, size, read };
  });
}
