import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.mjs';

const DAY_MS = 86_400_000;

/**
 * Downloads Electron if it is missing, and says whether it can be used.
 * After a failure it repeats the error for a day without trying again, so that an offline PC starts at once.
 * @param {string} [modules]
 * @returns {boolean}
 */
export function provideElectron(modules = join(ROOT, 'node_modules')) {
  const { DISPLAY, WAYLAND_DISPLAY, HTTPS_PROXY, https_proxy, HTTP_PROXY, http_proxy } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return false;
  const isInstalled = () => existsSync(join(modules, 'electron/path.txt'));
  if (isInstalled()) return true;

  const lastFailure = join(modules, '.planfront-electron-failure');
  if (!existsSync(lastFailure) || Date.now() - statSync(lastFailure).mtimeMs > DAY_MS) {
    console.error('Downloading Electron, once…');
    const hasProxy = HTTPS_PROXY || https_proxy || HTTP_PROXY || http_proxy;
    const { stderr, error } = spawnSync(process.execPath, [join(modules, 'electron/install.js')], {
      // Electron's downloader ignores the proxy variables without this one.
      env: { ...process.env, ...(hasProxy && { ELECTRON_GET_USE_PROXY: 'true' }) },
      encoding: 'utf8',
      timeout: 300_000,
    });
    if (isInstalled()) return true;
    writeFileSync(lastFailure, error?.message ?? stderr.replace(/^\s+at .*\n?/gm, '').trim());
  }
  console.error(`Electron could not be downloaded: ${readFileSync(lastFailure, 'utf8')}`);
  console.error(`Behind a proxy, set HTTPS_PROXY. To try again today, delete ${lastFailure}`);
  return false;
}
