import { mkdirSync } from 'node:fs';
import { expect, test } from '../support/app';

// Only a browser's requests can be held back.
test.use({ host: 'browser' });

/** Reloads the page as on a slow drive: the settings arrive once the returned function is called. */
async function startSlowly({ page }) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/api', async (route) => {
    if (route.request().postDataJSON().method === 'home') await released;
    await route.continue();
  });
  await page.reload();
  return release;
}

test('Settings, opened before the settings have arrived, keeps the shared library', async ({ app }) => {
  const share = app.folder.at('share');
  const field = app.dialog.getByLabel('Library folder');
  mkdirSync(share);
  await app.click('Settings');
  await field.fill(share);
  await app.click('Done');
  await expect(app.page.getByText(`The library is now ${share}.`)).toBeVisible();

  const release = await startSlowly(app);
  await app.click('Settings');
  release();
  await expect(field).toHaveValue(share);
  await app.click('Done');
  await expect(app.dialog).toHaveCount(0);
  await expect(app.page.getByTitle(share)).toHaveText(share);
});
