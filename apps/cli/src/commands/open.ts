import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Installation } from '@planfront/service';
import { hasDisplay, installedElectron } from '../serve/desktop';
import { note } from '../terminal';
import { run as serve } from './serve';

/** An Electron that fails sooner than this never showed a window. */
const START_UP_MS = 10_000;

/** Opens the Electron window, or else serves the same app to the browser. */
export async function run(_: string[], installation: Installation): Promise<void> {
  const obstacle = await runElectron(installation);
  if (obstacle === null) return;
  note(`${obstacle}, so Planfront runs in your browser at the address below. Ctrl+C stops it.`);
  await serve([], installation);
}

/** Null once the window has been used and closed. */
async function runElectron({ codeFolder }: Installation): Promise<string | null> {
  if (!hasDisplay()) return 'There is no display';
  const binary = installedElectron();
  if (!binary) return 'Electron is not installed';
  const started = Date.now();
  // An editor's terminal sets this, and Electron would then run as plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  try {
    const [code] = (await once(
      spawn(binary, [join(codeFolder, '..', '..')], { stdio: 'inherit', env }),
      'exit',
    )) as [number | null];
    if (code === 0 || Date.now() - started > START_UP_MS) return null;
  } catch {
    // It is there, but may not be run.
  }
  return 'Electron could not be started';
}
