import { withBrowser } from './browser.mjs';
import { build, node, tool } from './workspace.mjs';

build();
if (!process.env.PLANFRONT_SHARED_DATA)
  console.log('PLANFRONT_SHARED_DATA is not set, so the tests on reference data are skipped.');
node([tool('vitest'), 'run']);
node([tool('@playwright/test', 'playwright'), 'test', '--project', 'journeys'], { env: await withBrowser() });
