import { expect, test, writeFolder } from './page';

const DEEP = 'packages/runtime-core/src/components/internal';
const FILES = {
  [`${DEEP}/a.ts`]: 'import "./b"; import "./gone";',
  [`${DEEP}/b.ts`]: '\nimport "./a";\nimport "./c";',
  [`${DEEP}/c.ts`]: 'import type { D } from "./d";',
  [`${DEEP}/d.ts`]: 'import type { C } from "./c";',
};

const inGraph = (app, ask, argument) => app.results.locator('.graph-canvas').evaluate(ask, argument);
const labels = (app, selector) =>
  expect.poll(() =>
    inGraph(
      app,
      (element, which) =>
        element._cyreg?.cy
          .nodes(which)
          .map((node) => node.data('label'))
          .sort(),
      selector,
    ),
  );
const doubleClick = (app, name) =>
  inGraph(
    app,
    (element, name) =>
      void element._cyreg.cy
        .nodes()
        .filter((node) => node.data('name') === name)
        .emit('dbltap'),
    name,
  );

test.beforeEach(async ({ app, page }) => {
  await page.goto('./');
  await expect(app.output).toContainText('caiman');
});

test('from a source folder to its cycles, and to the line of an import', async ({ app, page }, info) => {
  await app.openFolder(writeFolder(info.outputPath('app'), FILES));
  await expect(
    page.getByText('4 source files, 5 imports between them, 1 unresolved import.').last(),
  ).toBeVisible();
  const cycles = page.getByRole('complementary', { name: 'Cycles' });
  await expect(cycles.getByRole('heading')).toHaveText('2 tangles, 4 nodes');
  await app.button('Without types').click();
  await expect(cycles.getByRole('heading')).toHaveText('1 tangle, 2 nodes');
  await app.button('a.ts ⇄ b.ts').click();
  await labels(app).toEqual(['a.ts', 'b.ts']);
  await expect(page.getByRole('list', { name: 'Edges to cut' })).toHaveText(/import at (a.ts:1|b.ts:2)$/);
  await page.reload();
  await labels(app).toEqual(['a.ts', 'b.ts']);

  await app.tab('Table').click();
  await expect(page.getByRole('columnheader')).toHaveText(['from', 'to']);
  await page
    .getByRole('row')
    .filter({ hasText: /b\.ts.*c\.ts/ })
    .getByRole('cell')
    .nth(1)
    .click();
  await expect(page.getByRole('list', { name: 'Reasons' })).toContainText(`import at ${DEEP}/b.ts:3`);
});

test('a path that is too long for its cell shows its end', async ({ app, page }) => {
  const path = `${'folder/'.repeat(20)}end.ts`;
  await app.open('PRINT E(x,y);', `E ${path} b\n`);
  await app.tab('Table').click();
  const cell = page.getByRole('cell', { name: path });
  const outer = await cell.boundingBox();
  const text = await cell.locator('bdi').boundingBox();
  expect(text.x).toBeLessThan(outer.x);
  expect(text.x + text.width).toBeLessThanOrEqual(outer.x + outer.width);
});

test('two folders with the same paths stay apart in one workspace', async ({ app }, info) => {
  await app.openFolder(writeFolder(info.outputPath('one'), { 'a.js': 'import "./b"', 'b.js': '' }));
  await labels(app).toEqual(['a.js', 'b.js']);
  await app.openFolder(writeFolder(info.outputPath('two'), { 'a.js': '', 'b.js': 'import "./a"' }));
  await app.button('Add to “one” instead').click();
  await expect.poll(async () => (await app.graph()).edges).toEqual(['a.js>b.js', 'two/b.js>two/a.js']);
});

test('a jar opens with its cycles', async ({ app, page }) => {
  await app.openFiles('src/formats/java/testing/shop.jar');
  await expect(page.getByRole('complementary', { name: 'Cycles' })).toContainText('Cart ⇄ Cart$Line');
  await app.button('Packages alone').click();
  await app.button('Layout, groups, overlays and sizes').click();
  await page.getByLabel('Group by').selectOption('input:Encloses');
  await expect(app.button('Cart ⇄ Item')).toBeVisible();
  await app.tab('Text').click();
  await expect(app.output).toContainText(/OnCycle\sshop.core.Cart\sshop.core.Item/);
  await app.openFiles(['broken.jar', 'PK']);
  await expect(page.getByText('broken.jar is damaged')).toBeVisible();
});

test('a real model opens legibly, and its groups open alike in graph and matrix', async ({ app, page }) => {
  await app.button('Data actions').click();
  await page.getByRole('menuitem', { name: /Monaco/i }).click();
  await labels(app, ':parent').toContain('editor/');
  expect(await inGraph(app, (element) => element._cyreg.cy.zoom())).toBeGreaterThanOrEqual(0.8);
  await doubleClick(app, 'base/');
  await labels(app, ':parent').toContain('base/');
  await doubleClick(app, 'editor/');
  await labels(app, ':parent').toEqual(['base/']);

  await app.tab('Matrix').click();
  const matrix = page.getByRole('img', { name: /^Matrix of Imports: \d+ groups/ });
  const before = await matrix.getAttribute('aria-label');
  await app.button('Collapse base/').click();
  await expect(matrix).not.toHaveAttribute('aria-label', before);
  await matrix.dblclick({ position: { x: 100, y: 120 } });
  await expect(app.button(/^Collapse .*\/$/)).toHaveCount(1);
});
