import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { UserError } from '@planfront/cohort';
import { errorCode, pause } from './disk';

const WAIT_MS = 4000;
/** No save takes this long, so an older lock was left by a PC that went down. */
const STALE_MS = 60_000;
/** Windows refuses a name for a moment after its file was deleted, with the codes that it gives for a read-only folder. */
const DELETING_MS = process.platform === 'win32' ? 500 : 0;

/** Keeps two people from reading and replacing one file at the same moment. */
export function withLock(path: string, save: () => void): void {
  const lock = `${path}.lock`;
  const start = Date.now();
  for (const deadline = start + WAIT_MS; !take(lock, Date.now() < start + DELETING_MS); pause(15)) {
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    else if (Date.now() > deadline) throw new UserError('locked', 'someone else is saving it at this moment');
  }
  try {
    save();
  } finally {
    rmSync(lock, { force: true });
  }
}

function take(lock: string, mayBeDeleting: boolean): boolean {
  try {
    writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    if (mayBeDeleting && ['EPERM', 'EBUSY'].includes(errorCode(error)!)) return false;
    // A full disk may let the file be made, but not written.
    if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(errorCode(error)!)) rmSync(lock, { force: true });
    throw error;
  }
}

function isAbandoned(lock: string): boolean {
  try {
    const [pid, host] = readFileSync(lock, 'utf8').split(' ');
    const age = Date.now() - statSync(lock).mtimeMs;
    // An owner is written straight after the file is made, unless the process is killed in between.
    if (age > (host === undefined ? WAIT_MS / 2 : STALE_MS)) return true;
    if (host !== hostname()) return false;
    // A process saves from one thread, so its own lock is that of a worker that died.
    if (Number(pid) === process.pid) return true;
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
