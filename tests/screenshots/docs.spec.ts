import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { ROOT, SAMPLE_XLSX } from '../support/project';

const image = (name) => join(ROOT, 'docs', 'images', `${name}.png`);

test('the pictures in the docs', async ({ app }) => {
  const { page } = app;
  const shoot = async (name, sign) => {
    await expect(sign).toBeVisible();
    await page.mouse.move(0, 0);
    await page.screenshot({ path: image(name), animations: 'disabled' });
  };
  await app.choose('Open a spreadsheet', SAMPLE_XLSX);
  await shoot('import', app.button('Analyse 42 plans'));
  await app.click('Cancel');

  await app.openSample();
  await app.panel.getByRole('radio', { name: 'Replan' }).check();
  await app.row('S012').click();
  await expect(page.getByText('1 of 7 decided')).toBeVisible();
  await shoot('priorities', app.panel.getByRole('heading', { name: 'S012' }));
  await app.click('Charts');
  await shoot('charts', page.getByRole('slider'));

  await app.click('Save PDF…');
  const canvas = app.dialog.getByRole('img', { name: /^Page 1 of/ }).locator('canvas');
  writeFileSync(
    image('report'),
    Buffer.from((await canvas.evaluate((element) => element.toDataURL())).split(',')[1], 'base64'),
  );
});
