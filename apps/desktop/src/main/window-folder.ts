import { createHash } from 'node:crypto';
import { constants, copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { STATE_FILE } from './desktop-state';

/**
 * Makes the folder for Chromium's files and the window's own state, and gives its path.
 *
 * On Windows it is in the local application data. Hospitals often redirect the roaming data to a server, and the lock
 * that Chromium keeps in this folder would then stop Planfront from starting on a second PC under the same account.
 */
export function makeWindowFolder(dataFolder: string): string {
  const { LOCALAPPDATA, PLANFRONT_HOME } = process.env;
  const besideData = join(dataFolder, 'window');
  // Each data folder has a window folder of its own, and with it a lock of its own.
  const suffix = PLANFRONT_HOME
    ? `-${createHash('sha256').update(dataFolder).digest('hex').slice(0, 8)}`
    : '';
  const folder = LOCALAPPDATA ? join(LOCALAPPDATA, 'Planfront', `window${suffix}`) : besideData;
  mkdirSync(folder, { recursive: true });
  try {
    // The page stores nothing in Chromium, so the window's size and the recent cohorts are all there is to carry over.
    copyFileSync(join(besideData, STATE_FILE), join(folder, STATE_FILE), constants.COPYFILE_EXCL);
  } catch {
    // There is none, or this PC already has its own.
  }
  return folder;
}
