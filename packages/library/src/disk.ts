import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '@planfront/cohort';

export const TEMPORARY_FILE = /^\.planfront-[0-9a-f]{12}\.tmp$/;
const RENAME_ATTEMPTS = 5;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Completes "…could not be saved: ". Lets through whatever is not a failure of the file system. */
export function whyFailed(error: unknown): string {
  if (error instanceof UserError) return error.message.replace(/\.$/, '');
  const code = errorCode(error);
  if (code === undefined || !/^(E[A-Z]+|UNKNOWN)$/.test(code)) throw error;
  if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) return 'the disk is full';
  if (['EROFS', 'EACCES'].includes(code)) return 'the file or its folder is read-only, or closed to you';
  if (code === 'EBUSY') return 'it is open in another program';
  // Windows gives this for both.
  if (code === 'EPERM') return 'it is open in another program, or read-only';
  if (code === 'EISDIR') return 'that is the name of a folder';
  if (['ENOENT', 'ENOTDIR', 'EEXIST'].includes(code)) return 'its folder is not there, or cannot be reached';
  return `the disk or the network reported ${code}`;
}

export function readIfThere(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

/** Whatever happens, the path holds either the old content or the new, whole. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  // A rename would replace a read-only file without complaint.
  if (existsSync(path)) accessSync(path, constants.W_OK);
  const temporary = join(dirname(path), `.planfront-${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = openSync(temporary, 'wx');
  try {
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renamePatiently(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** On Windows a virus scanner holds a new file for a moment. */
function renamePatiently(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (attempt === RENAME_ATTEMPTS || !['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error)!))
        throw error;
      pause(40 * attempt);
    }
  }
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Moves a damaged file out of the way, and returns its new name. */
export function keepAside(path: string): string {
  const aside = freePath(path, '.damaged');
  renameSync(path, aside);
  return basename(aside);
}

/** `stem` and `extension`, with a number between them if that name is taken. */
export function freePath(
  stem: string,
  extension: string,
  isTaken: (path: string) => boolean = existsSync,
): string {
  for (let number = 1; ; number++) {
    const path = `${stem}${number > 1 ? ` (${number})` : ''}${extension}`;
    if (!isTaken(path)) return path;
  }
}

/** Saves a report or an export where the user asked. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  try {
    writeAtomically(path, bytes);
  } catch (error) {
    const why = whyFailed(error);
    const remedy = why.includes('another program')
      ? 'Close it in the viewer and save again, or choose another name'
      : 'Choose another place or name';
    throw new UserError('not-saved', `${path} could not be saved: ${why}. ${remedy}.`);
  }
}

/** Any text as a file name that Windows accepts, and that stays in its folder. */
export function safeFileName(text: string): string {
  const visible = text
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Cf}\p{Cs}<>:"/\\|?*]+/gu, ' ')
    .replace(/\s+/g, ' ');
  const name =
    [...visible]
      .slice(0, 50)
      .join('')
      .replace(/^[\s.]+|[\s.]+$/g, '') || 'Cohort';
  return /^(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i.test(name) ? `_${name}` : name;
}
