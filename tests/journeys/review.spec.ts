import { readFileSync, renameSync } from 'node:fs';
import { csvOf, syntheticPlans } from '@planfront/cohort/testing';
import { expect, test } from '../support/app';
import { startHost } from '../support/host';
import { HEADINGS } from '../support/project';

// At any D95 up to 74 Gy, the best gEUD runs from 55 Gy at 5 % overlap to 60 Gy at 15 %.
const SMALL = `${HEADINGS}\nlow,55,74,5\nhigh,60,74,15\npoor,61,71,10\nhard,59.6,71,14\n`;

test('a plan is explained, decided on, and still decided after a restart', async ({ app }) => {
  await app.analyse(SMALL);
  await expect(app.panel).toContainText('Comparable plans reached 57.5 Gy at the rectum, 3.5 Gy less');
  await expect(app.panel.getByRole('table', { name: 'Comparable plans' })).toContainText(
    /high50 %60\.074\.015\.0/,
  );
  await app.panel.getByRole('radio', { name: 'Replan' }).check();
  await app.panel.getByLabel('Note').fill('Try two arcs.');
  await app.row('hard').click();
  await expect(app.panel).toContainText('Explained by anatomy');
  await expect(app.row('poor').getByRole('img', { name: 'Has a note' })).toBeVisible();

  await app.restart();
  await app.click(/^plans 4 plans · 1 decided/);
  await expect(app.panel.getByRole('radio', { name: 'Replan' })).toBeChecked();
  await expect(app.panel.getByLabel('Note')).toHaveValue('Try two arcs.');
  await expect(app.page.getByText('1 of 1 decided')).toBeVisible();
});

test('a note that is still being typed outlasts a one-click decision', async ({ app }) => {
  await app.analyse(`${SMALL}thin,58,69,10\n`);
  await app.select('thin');
  await app.panel.getByLabel('Note').fill('Coverage first.');
  await app.click('Mark for replanning');
  await expect(app.panel.getByRole('radio', { name: 'Replan' })).toBeChecked();
  await expect(app.panel.getByLabel('Note')).toHaveValue('Coverage first.');
});

test('the overlap switch, the filter and the search change the list', async ({ app }) => {
  const { page } = app;
  await app.analyse(SMALL);
  await page.getByLabel('Show').selectOption('Shortlist');
  await expect(app.row('hard')).toHaveCount(0);
  await page.getByRole('switch', { name: 'Allow for overlap' }).uncheck();
  await expect(app.row('hard').getByRole('gridcell')).toContainText(['59.6', '55.0', '4.6']);
  await page.getByRole('searchbox').fill('nobody');
  await app.click('Show all plans');
  await expect(app.row('low')).toBeVisible();
});

test('a mistyped dose is flagged, corrected or left out, and each step can be undone', async ({ app }) => {
  const { page } = app;
  await app.analyse(`${SMALL}slip,47,72,14\n`);
  await app.click('Show slip');
  await expect(app.panel).toContainText('1 verdict depends on it: hard.');
  await app.click('Correct it');
  await app.dialog.getByLabel('Rectum gEUD').fill('5970');
  await app.click('Save');
  await expect(app.dialog.getByRole('alert')).toContainText('looks like cGy');
  await app.dialog.getByLabel('Rectum gEUD').fill('59,7');
  await app.click('Save');
  await expect(app.panel).toContainText('Rectum gEUD was 47.0 Gy in the import');
  await expect(app.row('hard')).toContainText('Explained by anatomy');

  await app.click('Undo');
  await app.click('Leave it out');
  await app.dialog.getByLabel('Reason').fill('Rectal spacer');
  await page.keyboard.press('Enter');
  await expect(app.row('slip')).toContainText('Left out');
  await expect(app.panel).toContainText('the best of them needed 12.5 Gy more');
  await app.click('Undo');
  await expect(app.row('slip')).toContainText('Unusually good');
  await app.click('Redo');
  await expect(app.row('slip')).toContainText('Left out');
});

test("a warning's remedy is one click", async ({ app }) => {
  await app.analyse(
    csvOf(syntheticPlans(30).map(({ id, values }) => ({ id, values: { ...values, ptvD95: 70.3 } }))),
  );
  await expect(app.page.getByRole('group', { name: 'Warnings' })).toContainText(
    'All plans have the same prostate D95',
  );
  await app.click('Leave prostate D95 out');
  await expect(app.page.getByRole('group', { name: 'Warnings' })).toHaveCount(0);
  await expect(app.panel).not.toContainText('says nothing about');
});

test("next month's export shows what changes and keeps decisions, and a replan is linked by hand", async ({
  app,
}) => {
  const { page } = app;
  await app.analyse(SMALL);
  await app.panel.getByRole('radio', { name: 'Replan' }).check();
  await app.choose(
    'Add plans',
    app.folder.write('june.csv', `${SMALL.replace('59.6', '59.9')}again,58,71,10\n`),
  );
  await expect(page.getByRole('region', { name: 'What will change' })).toContainText(
    /1 new, 1 updated, 3 unchanged.*hardRectum gEUD: 59.6 → 59.9 Gy/,
  );
  await app.click('Import 5 plans');
  await expect(app.row('poor').getByRole('gridcell').last()).toHaveText('Replan');

  await app.row('again').click();
  await expect(app.panel.getByRole('heading', { name: 'again' })).toBeVisible();
  await app.click('Link to original');
  await app.dialog.getByLabel('This plan is a replan of').fill('poor');
  await app.click('Save');
  await expect(app.row('poor')).toContainText('Replanned as again');
  await expect(page.getByRole('heading', { name: /^None of the 5 plans/ })).toBeVisible();
  await app.click('Replans');
  await expect(page.getByRole('row', { name: /After again/ }).getByRole('cell')).toContainText([
    '58.0',
    '57.5',
  ]);
});

test('a new plan is checked, typed or from its file, without joining the cohort', async ({ app }) => {
  const { page } = app;
  const result = page.getByRole('region', { name: 'Result' });
  await app.analyse(SMALL);
  await app.click('Check a plan');
  await page.getByLabel('Prostate D95 (Gy)', { exact: true }).fill('72');
  await page.getByLabel('Overlap (%)', { exact: true }).fill('12');
  await app.click('Check');
  await expect(result).toContainText('comparable plans reached rectum gEUD 58.5 Gy');
  await page.getByLabel('Overlap (%)', { exact: true }).fill('25');
  await app.click('Check');
  await expect(result).toContainText("outside the cohort's experience");

  await app.choose('Open files', app.folder.write('new.csv', `${HEADINGS}\nN7,62,72,12\n`));
  await app.click('Check 1 plan');
  await expect(result).toContainText(/N7 ?Review.*58\.5 Gy at the rectum, 3\.5 Gy less/);
  await app.click('Plan sheet');
  expect(await app.savedPdfText()).toMatch(/N7.*58\.5 Gy at the rectum/s);
  await app.click('Close');
  await app.click('Priorities');
  await expect(page.getByRole('heading', { name: /^Of 4 plans/ })).toBeVisible();
});

test('the charts follow the selection, the slider brings plan and frontier together, and a chart is saved', async ({
  app,
}) => {
  const { page } = app;
  await app.analyse(SMALL);
  await app.click('Charts');
  await page.getByRole('slider').fill('1');
  // 3.5 Gy less 2 × 0.7 Gy remain, so the score is 58.2 / 60.3.
  await expect(page.getByText('poor scores 0.965')).toBeVisible();
  await page.getByRole('slider').press('End');
  await expect(page.getByText('At 2.13 % poor has met the best of the others')).toBeVisible();

  // The plan with the most overlap and the second-highest gEUD is near the top right.
  const canvas = page.getByRole('figure', { name: 'Rectum gEUD against overlap' }).locator('canvas');
  await canvas.scrollIntoViewIfNeeded();
  const { x, y, width } = await canvas.boundingBox();
  for (
    let down = 40;
    down < 120 && !(await app.panel.getByRole('heading', { name: 'high' }).isVisible());
    down += 8
  ) {
    await page.mouse.click(x + width - 44, y + down, { delay: 40 });
  }
  await expect(app.panel.getByRole('heading', { name: 'high' })).toBeVisible();

  const png = readFileSync(await app.save('Save “Allowing for overlap” as PNG', 'png'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1840]);
});

test('a protocol gets a further variable, is exported, and is imported for another cohort', async ({
  app,
}) => {
  const { page } = app;
  await app.analyse(SMALL);
  await app.click(/^Protocol/);
  await app.dialog.getByLabel('Name', { exact: true }).fill('With bladder');
  await app.click('Add a variable');
  await page.getByLabel('Name of variable 4').fill('Bladder mean');
  await page.getByLabel('Reference of Bladder mean').fill('0');
  await app.click('Apply to this cohort');
  await expect(app.dialog.getByRole('alert')).toContainText('"reference" of variable 4 must be above 0');
  await page.getByLabel('Reference of Bladder mean').fill('50');
  const exported = await app.save('Export…', 'json');
  await app.click('Apply to this cohort');

  await expect(page.getByText('It has no value for Bladder mean')).toBeVisible();
  await app.choose(
    'Add a file',
    app.folder.write('bladder.csv', 'Plan,Bladder mean (Gy)\nlow,30\nhigh,34\npoor,40\nhard,36\n'),
  );
  await app.click('Import 4 plans');
  await app.select('poor');
  await expect(app.panel).toContainText(
    '57.5 Gy at the rectum, 3.5 Gy less, and 32.0 Gy in bladder mean, 8.0 Gy less',
  );

  await app.click('All cohorts');
  await app.click('Edit…');
  await app.choose('Import…', exported);
  await expect(page.getByLabel('Name of variable 4')).toHaveValue('Bladder mean');
  await app.click('Save and use');
  await expect(page.getByRole('combobox', { name: 'Protocol', exact: true })).toHaveValue('With bladder');
});

test("a save that fails, and a colleague's change, are told on screen", async ({ app }) => {
  const library = app.folder.at('home', 'cohorts');
  await app.analyse(SMALL);
  renameSync(library, `${library}-away`);
  await app.panel.getByRole('radio', { name: 'Accept' }).check();
  await expect(app.page.getByRole('alert')).toContainText(/could not be saved.*kept on this PC/);
  await expect(app.page.getByText('All changes saved')).toHaveCount(0);

  renameSync(`${library}-away`, library);
  const colleague = await startHost(app.folder.at('colleague'));
  await colleague.decide(app.folder.at('home', 'cohorts', 'plans.planfront'), 'hard', 'replan');
  await colleague.stop();
  await app.click('Try again');
  await expect(app.page.getByText('Someone else changed this cohort')).toBeVisible();
  await expect(app.row('hard').getByRole('gridcell').last()).toHaveText('Replan');
  await expect(app.row('poor').getByRole('gridcell').last()).toHaveText('Accept');
});

test('100,000 plans can be cancelled, run again and walked to the end with few rows in the page', async ({
  app,
}) => {
  const { page } = app;
  await app.choose('Open a spreadsheet', app.folder.write('national.csv', csvOf(syntheticPlans(100_000))));
  await app.click('Analyse 100,000 plans');
  await page
    .getByRole('status')
    .filter({ hasText: 'Comparing plans' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await app.click('Run it again');
  await expect(app.panel).toContainText('Rank 1 of 100,000', { timeout: 90_000 });
  await page.getByRole('grid').press('End');
  await expect(app.panel).toContainText('Not assessed');
  await expect(page.getByRole('row', { selected: true })).toHaveAttribute(
    'aria-rowindex',
    await page.getByRole('grid').getAttribute('aria-rowcount'),
  );
  await expect(page.getByRole('row', { selected: true })).toBeInViewport();
  expect(await page.getByRole('grid').getByRole('row').count()).toBeLessThan(200);
});
