import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { launchMain } from '../electron/launch';

/** Runs in the page: the built preload's `electron`, and Electron's rule that the menu gets the keys that the page leaves. */
function pageSide(preload) {
  const electron = {
    contextBridge: { exposeInMainWorld: (name, api) => (window[name] = api) },
    ipcRenderer: {
      // Cloning refuses Vue's proxies, as the real bridge does.
      invoke: async (channel, value) => window.toMain(channel, structuredClone(value)),
      on: (channel, listener) => addEventListener(channel, ({ detail }) => listener({}, detail)),
    },
  };
  preload(() => electron, {});
  addEventListener('keydown', (event) => {
    const keys = [event.ctrlKey && 'CmdOrCtrl', event.shiftKey && 'Shift', event.key.toUpperCase()];
    setTimeout(() => event.defaultPrevented || window.toMenu(keys.filter(Boolean).join('+')));
  });
}

/**
 * The desktop app without Electron's binary: the built main and its menus against the fake Electron,
 * joined by the built preload to the built page in Chromium.
 */
export async function withBridge(folder, context, watch) {
  const { main, seen, answers, rendererAt } = await launchMain(folder);
  const [window] = seen.windows;
  const [appUrl] = window.loaded;
  const menuItems = () => seen.menu.flatMap(({ submenu }) => submenu);

  // Chromium cannot be taught the app's own scheme, so the scheme's handler answers over HTTP.
  const server = createServer(async (request, response) => {
    const answer = await seen.serve({ url: new URL(request.url, appUrl).href });
    response
      .writeHead(answer.status, Object.fromEntries(answer.headers))
      .end(Buffer.from(await answer.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;

  const page = await context.newPage();
  const { ipcRenderer } = rendererAt(appUrl, {});
  await page.exposeFunction('toMain', ipcRenderer.invoke);
  // A Mac acts on every accelerator, registered or not, so this is the stricter case.
  await page.exposeFunction('toMenu', (keys) =>
    menuItems()
      .find(({ accelerator, enabled }) => enabled && accelerator === keys)
      ?.click(),
  );
  window.webContents.send = (channel, detail) =>
    void page
      .evaluate(([type, init]) => dispatchEvent(new CustomEvent(type, init)), [channel, { detail }])
      .catch(() => 'The page has closed.');
  const preload = readFileSync(window.options.webPreferences.preload, 'utf8');
  await page.addInitScript(`(${pageSide})((require, exports) => {${preload}\n});`);
  watch(page, url);
  await page.goto(url);

  return {
    page,
    async menu(label) {
      const item = () => menuItems().find((each) => each.label?.replace('&', '') === label);
      await expect.poll(() => item().enabled).toBe(true);
      item().click();
    },
    async chooseFolder(path, act) {
      answers.folder = path;
      await act();
    },
    async save(path, act) {
      answers.savePath = path;
      await act();
      await expect.poll(() => existsSync(path)).toBe(true);
    },
    async stop() {
      await page.close();
      server.close();
      main.app.emit('window-all-closed');
      await expect.poll(() => seen.exitCode).toBe(0);
    },
  };
}
