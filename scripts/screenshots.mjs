import { withBrowser } from './browser.mjs';
import { build, node, tool } from './workspace.mjs';

build();
node([tool('@playwright/test', 'playwright'), 'test', '--project', 'screenshots'], {
  env: await withBrowser(),
});
