import { mkdirSync, writeFileSync } from 'node:fs';
import { violations } from './axe';
import { expect, test } from './page';

const selected = (app) =>
  app.page.getByRole('region', { name: 'Data', exact: true }).locator('.selected-text');
const lit = (app) => app.page.getByRole('region', { name: 'Data', exact: true }).locator('.inspected');

test('a folder’s dead assignments lead to their source, and are there after a reload', async ({ app, page }, {
  outputDir,
}) => {
  mkdirSync(`${outputDir}/shop/lib`, { recursive: true });
  writeFileSync(`${outputDir}/shop/a.js`, 'function f() { return 1; }');
  writeFileSync(`${outputDir}/shop/broken.js`, 'function (');
  writeFileSync(
    `${outputDir}/shop/lib/b.ts`,
    `${'\n'.repeat(2000)}function g() {\n  let lost: number = 1;\n  lost = 2;\n  return lost;\n}`,
  );
  await page.goto('./#example=rsl-liveness');
  await expect.poll(() => app.rows()).toContain('count = 0; checkout.js:13 count ');

  await app.button('Data actions').click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Open a source folder' }).click();
  await (await chooser).setFiles(`${outputDir}/shop`);
  const rows = ['let lost: number = 1; b.ts:2002 lost '];
  await expect.poll(() => app.rows()).toEqual(rows);
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('syntax error');

  await app.button(/let lost/).click();
  await expect(app.editor('Data')).toContainText('return lost');
  await expect(selected(app).first()).toBeVisible();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect.poll(() => app.rows()).toEqual(rows);
});

test(
  'the cursor lights a pattern’s matches, and Why goes down to the source',
  { tag: '@main' },
  async ({ app, page }) => {
    await page.goto('./#example=rsl-taint');
    await expect.poll(() => app.rows()).toHaveLength(1);
    await app.editor().getByText('%expr,').first().click();
    await expect(page.getByRole('region', { name: 'Data', exact: true })).toContainText('2 matches');
    await expect(lit(app).first()).toBeVisible();
    await app.button('Why?').first().click();
    await expect(page.getByRole('list', { name: 'Reasons' })).toContainText('Orders.java:5');
    expect(await violations(page)).toEqual([]);
  },
);

test('Inspect plays the rounds and draws the dependencies, and the result goes on to RML', async ({
  app,
  page,
}) => {
  await page.goto('./#example=rsl-ancestry');
  await app.tab('Inspect').click();
  await app.button('Step forward').click();
  await expect(page.getByRole('group', { name: 'Variables' })).toContainText('goat');
  await app.button('Dependencies').click();
  await expect.poll(async () => (await app.graph()).edges).toContain('kin>unrelated');
  await app.button('Query in RML').click();
  await expect(app.editor()).toContainText('PRINT unrelated(x1, x2);');
  await expect(app.output).toContainText('Pepper');
});

test('a new workspace in RSL is told the RSL for Prolog, and an endless one can be stopped', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await app.button(/^Workspaces/).click();
  await app.button('New in RSL').click();
  await app.expectOutput('result hello\n');
  await app.write('transcript t; rel n: [string]; begin\nn(Y) :- n(X), next(X, Y).\nend;');
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(
    'n(.x) and next(.x, .y) -> n(.y);',
  );

  await page.getByLabel('Run as I type').uncheck();
  await app.write(
    'transcript t; rel n: [string]; begin true -> n(0);\nn(.i) and n(.j) -> n(plus(.i, 1)) and n(.j); end;',
  );
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('group', { name: 'What is running' })).toContainText('main.rsl:2');
  await app.button('Stop').click();
  await expect(app.results).toContainText('The run did not finish');
});

test('an exercise on patterns is checked', async ({ app, page }) => {
  await page.goto('./');
  await app.button('Learn').click();
  await app.button(/Patterns in code/).click();
  await app.button('Work on this').first().click();
  await expect(app.editor()).toContainText('rel answer');
  await app.write('transcript t; rel answer: [tree]; begin match(%expr, .e === .f%) -> answer(.f); end;');
  await app.button('Check').click();
  // The exercise has source files and no data.
  await expect(page.getByText('Not yet.')).toBeVisible();
  await expect(app.button('Load this data')).toHaveCount(0);

  await app.write('transcript t; rel answer: [tree]; begin match(%expr, .e === .e%) -> answer(.e); end;');
  await app.button('Check').click();
  await expect(page.getByText('Right.')).toBeVisible();
});
