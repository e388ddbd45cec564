import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../support/app';
import { startHost } from '../support/host';

test("a decision bears its author's name, and outlives a colleague's removal of the cohort", async ({
  app,
}) => {
  await app.click('Settings');
  await app.dialog.getByLabel(/^Your name/).fill('Planner A');
  await app.click('Done');
  await app.openSample();
  const library = app.folder.at('home', 'cohorts');
  const name = readdirSync(library).find((each) => each.endsWith('.planfront'));
  const cohort = app.folder.at('home', 'cohorts', name);

  const colleague = await startHost(app.folder.at('colleague'));
  await colleague.ask('removeCohort', { cohort }).finally(colleague.stop);
  await app.panel.getByRole('radio', { name: /^Accept/ }).check();
  await expect(app.page.getByText('This cohort was removed from the library')).toBeVisible();
  await app.expectAccessible();
  await app.click('Put it back');
  await expect(app.button('Put it back')).toHaveCount(0);
  const { changes } = JSON.parse(readFileSync(cohort, 'utf8'));
  expect(changes.find(({ change }) => change.act.kind === 'decide').change.by.name).toBe('Planner A');
});
