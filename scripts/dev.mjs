// The app with hot reload of its window: in Electron where that can be had, and else, or with --browser, in a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, posix } from 'node:path';
import { provideElectron } from './electron.mjs';
import { build, forgetBuild, install, node, ROOT, tool } from './workspace.mjs';

// Unfinished code must not touch the developer's real cohorts.
process.env.PLANFRONT_HOME ??= join(ROOT, '.dev-data');
install();
if (!process.argv.includes('--browser') && provideElectron()) inElectron();
else await inBrowser();

/** A change to main or the worker restarts the app. */
function inElectron() {
  forgetBuild();
  // An editor's terminal sets this, and Electron would then run as plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  node([tool('electron-vite'), 'dev', '--watch']);
}

/** Vite serves the page, and passes its requests on to the built `planfront serve`. */
async function inBrowser() {
  build();
  const host = spawn(process.execPath, [join(ROOT, 'out/main/cli.js'), 'serve', '--no-open'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  host.once('exit', (code) => process.exit(code ?? 1));
  process.once('exit', () => host.kill());
  const { origin, pathname } = new URL(String(await once(host.stdout, 'data')));

  const [{ createServer, normalizePath }, { default: vue }] = await Promise.all([
    import('vite'),
    import('@vitejs/plugin-vue'),
  ]);
  const server = await createServer({
    configFile: false,
    root: join(ROOT, 'apps/desktop/src/renderer'),
    cacheDir: join(ROOT, 'node_modules/.vite'),
    plugins: [
      // The icon lies outside the page's folder, where Vite serves a file only as an import or by its full path.
      vue({ template: { transformAssetUrls: { base: null } } }),
      {
        name: 'icon',
        transformIndexHtml: {
          order: 'pre',
          handler: (html) => html.replace('../../../..', posix.join('/@fs', normalizePath(ROOT))),
        },
      },
    ],
    // The host's secret stays in the path, so a page that does not know it can ask nothing here either.
    base: pathname,
    server: {
      cors: false,
      proxy: { [`${pathname}api`]: { target: origin, changeOrigin: true, headers: { origin } } },
    },
  });
  await server.listen();
  server.printUrls();
}
