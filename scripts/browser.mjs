import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { tool } from './workspace.mjs';

/** The headless shell comes first: with no browser's window to draw, it takes a third less time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

/** @returns {Promise<string | undefined>} */
async function findBrowser() {
  const {
    PLANFRONT_BROWSER,
    PATH = '',
    ProgramFiles = '',
    'ProgramFiles(x86)': programFiles32 = '',
  } = process.env;
  const { chromium } = await import('@playwright/test');
  return [
    PLANFRONT_BROWSER,
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    join(ProgramFiles, 'Google/Chrome/Application/chrome.exe'),
    join(programFiles32, 'Microsoft/Edge/Application/msedge.exe'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/**
 * The environment for Playwright, naming a Chromium-based browser. Installs one if there is none.
 * @returns {Promise<NodeJS.ProcessEnv>}
 */
export async function withBrowser() {
  // Root in a container lacks the libraries that a downloaded browser needs, and the system's package brings them.
  const bySystem =
    'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell';
  const installers = [
    () => process.getuid?.() === 0 && spawnSync(bySystem, { shell: true, stdio: ['ignore', 'ignore', 2] }),
    () =>
      spawnSync(
        process.execPath,
        [tool('@playwright/test', 'playwright'), 'install', '--no-shell', 'chromium'],
        { stdio: 'inherit' },
      ),
  ];
  let browser = await findBrowser();
  for (const install of installers) {
    if (browser) break;
    console.error('Installing a browser for the tests…');
    install();
    browser = await findBrowser();
  }
  if (browser) return { ...process.env, PLANFRONT_BROWSER: browser };
  console.error(
    'No browser was found, and none could be installed. Install Chrome, Edge or Chromium, or set PLANFRONT_BROWSER to its path.',
  );
  process.exit(1);
}
