import { violations } from './axe';
import { expect, test } from './page';

async function audit(page, view) {
  await page.waitForTimeout(500);
  expect.soft(await violations(page), view).toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(`axe finds nothing, ${colorScheme}`, () => {
    test.use({ colorScheme });
    test.slow();

    test('in the results', async ({ app, page }) => {
      await page.goto('./');
      await expect(app.editor()).toContainText('PRINT');
      await audit(page, 'text');
      await app.tab('Table').click();
      await app.button('Filter').click();
      await app.button('Why?').first().click();
      await audit(page, 'table and derivation');
      await app.tab('Graph').click();
      await expect.poll(async () => (await app.graph()).nodes).not.toEqual([]);
      await app.button('Export').click();
      await audit(page, 'graph and menu');
      await page.keyboard.press('Escape');
      await app.tab('Matrix').click();
      await app.button('Console').click();
      await page.getByRole('combobox', { name: 'Query' }).fill('Eats(x, _)');
      await audit(page, 'matrix and console');
      await app.tab('Inspect').click();
      await audit(page, 'formula');
      await app.button('Steps').click();
      await app.button('Step forward').click();
      await audit(page, 'steps');
      await app.button('BDD').click();
      await page.getByLabel('Tuple to follow').selectOption('0');
      await audit(page, 'diagram');
      await app.open('A(x) := Eat(x,y)\nPRINT "a" TO "file";');
      await expect(app.results).toContainText('has an error');
      await audit(page, 'problems');
    });

    test('in the dialogs and the guides', async ({ app, page }) => {
      await page.goto('./');
      await app.write('Mine("a");');
      for (const name of ['Examples', /^Workspaces/, 'Share']) {
        await app.button(name).click();
        await expect(page.getByRole('dialog')).toBeVisible();
        await audit(page, String(name));
        await page.keyboard.press('Escape');
      }
      await app.button('Settings').click();
      await page.getByRole('menuitem', { name: 'Keyboard shortcuts' }).click();
      await audit(page, 'shortcuts');
      await page.keyboard.press('Escape');
      await app.button('Reference').click();
      await audit(page, 'reference');
      await app.button('Learn').click();
      await app.button(/And: joins/).click();
      await app.button('Work on this').first().click();
      await app.button('Hint').click();
      await app.button('Check').click();
      await expect(app.button('Load this data')).toBeVisible();
      await audit(page, 'lesson');
      await app.button('Contents').click();
      await audit(page, 'contents');
      await app.button('New sheet').click();
      await app.button('Add the open workspace').click();
      await page.getByText('Starter, solution').click();
      await audit(page, 'sheet editor');
    });
  });
}

test('a lesson is done, and a row explained, with the keyboard alone', async ({ app, page }) => {
  async function use(target) {
    await target.waitFor({ state: 'attached' });
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses, 'presses of Tab').toBeLessThan(80);
      await page.keyboard.press('Tab');
    }
  }
  const press = (target) => use(target).then(() => page.keyboard.press('Enter'));

  await page.goto('./');
  await expect(app.editor()).toContainText('PRINT');
  await press(app.button('Learn'));
  await press(app.button(/And: joins/));
  await press(app.button('Work on this').first());
  await expect(app.editor()).toContainText('FALSE');
  await use(page.getByRole('textbox', { name: 'Program' }));
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('Answer(p) := Plays(p, "guitar") & Member(p, "Larks");');
  await page.keyboard.press('Escape');
  await expect.poll(() => app.rows()).toEqual(['ana', 'ben']);
  await press(app.button('Why?').first());
  await expect(page.getByRole('list', { name: 'Reasons' })).toContainText('in the data');
  await press(app.button('Check'));
  await expect(page.getByRole('status').filter({ hasText: 'Right.' })).toBeVisible();
});
