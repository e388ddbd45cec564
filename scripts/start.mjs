import { spawnSync } from 'node:child_process';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, ROOT } from './workspace.mjs';

const DAY_MS = 86_400_000;

/** The only place that fetches Electron. After a failure it waits a day, so that an offline PC starts at once. */
function fetchElectron() {
  const folder = join(ROOT, 'node_modules/electron');
  const tried = join(ROOT, 'node_modules/.planfront-electron-tried');
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!hasDisplay || existsSync(join(folder, 'path.txt'))) return;
  if (existsSync(tried) && Date.now() - statSync(tried).mtimeMs < DAY_MS) return;
  console.error('Downloading Electron, once…');
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: 300_000 });
  writeFileSync(tried, '');
}

build();
// `npm start -- analyse plans.xlsx` runs that command, from the folder in which it was typed.
if (process.argv.length === 2) fetchElectron();
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(ROOT, 'out/main/cli.js')).href);
