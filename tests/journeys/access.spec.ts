import { expect, test } from '../support/app';

for (const [colorScheme, width, height] of [
  ['light', 1366, 768],
  ['dark', 1920, 1080],
]) {
  test(`every screen is accessible and fits: ${colorScheme}, ${width} × ${height}`, async ({ app }) => {
    const { page } = app;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const inspect = async (sign) => {
      await expect(sign.first()).toBeVisible();
      await app.expectAccessible();
      const overflowing = await page
        .locator('html, main, [role=grid], aside, dialog form')
        .evaluateAll((elements) =>
          elements
            .filter((element) => element.scrollWidth > element.clientWidth + 1)
            .map(({ tagName }) => tagName),
        );
      expect(overflowing).toEqual([]);
    };

    await inspect(page.getByText('None yet'));
    await app.openSample();
    await inspect(app.row('S017'));
    for (const [tab, sign] of [
      ['Charts', 'Dose uncertainty'],
      ['Replans', 'before and after'],
      ['Check a plan', 'Before or after planning'],
    ]) {
      await app.click(tab);
      await inspect(page.getByText(sign));
    }
    for (const [opener, sign] of [
      ['Save PDF…', '5 pages'],
      [/^Protocol/, 'Variables'],
      ['Export', 'CSV file'],
      ['Settings', 'Library folder'],
      ['Help', 'Dosimetrist'],
    ]) {
      await app.click(opener);
      await inspect(app.dialog.getByText(sign));
      await page.keyboard.press('Escape');
    }
  });
}

test('a review can be done with the keyboard alone', async ({ app }) => {
  const { page } = app;
  const tabTo = async (target, key = 'Tab') => {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press(key);
    await expect(target).toBeFocused();
  };
  await tabTo(app.button('Try the sample'));
  await page.keyboard.press('Enter');
  await expect(app.panel.getByRole('heading', { name: 'S017' })).toBeVisible();
  await tabTo(page.getByRole('grid'));
  await page.keyboard.press('ArrowDown');
  await expect(app.panel.getByRole('heading', { name: 'S023' })).toBeVisible();

  await tabTo(app.panel.getByRole('radio', { name: 'Undecided' }));
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Within tolerance.');
  await tabTo(app.button('Save PDF…'), 'Shift+Tab');
  await expect(app.row('S023')).toContainText('Accept');
  await page.keyboard.press('Enter');
  await expect(app.button('Save PDF')).toBeEnabled();
  await tabTo(app.button('Save PDF'));
  await page.keyboard.press('Escape');
  await expect(app.button('Save PDF…')).toBeFocused();
});
