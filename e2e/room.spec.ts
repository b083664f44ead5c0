import { expect, Playground, test } from './page';

async function tryLesson(app, title) {
  await app.page.goto('./');
  await app.button('Learn').click();
  await app.button(title).click();
  await app.button('Try it').first().click();
}

test('on a projector, Inspect shows whole parts and a result row, and any pane can fill the window', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.addInitScript(() => localStorage.setItem('caiman.presenting', 'true'));
  await tryLesson(app, /For all: division/);
  await app.tab('Inspect').click();
  await expect(app.results.getByRole('cell', { name: 'cleo' })).toBeInViewport({ ratio: 1 });
  const parts = app.results.locator('.part-text');
  expect(
    await parts.evaluateAll((all) => all.filter((part) => part.scrollWidth > part.clientWidth).length),
  ).toBe(0);

  for (const name of ['Results', 'Program', 'Data', 'Learn']) {
    const pane = page.getByRole('region', { name, exact: true });
    await pane.getByRole('button', { name: 'Fill the window' }).click();
    expect((await pane.boundingBox()).width).toBe(1280);
    await expect(app.button('Fill the window')).toHaveCount(0);
    await app.button('Show all panes').click();
  }

  const program = page.getByRole('region', { name: 'Program', exact: true });
  const { height } = await program.boundingBox();
  await app.button('Data').click();
  await expect.poll(async () => (await program.boundingBox()).height).toBeGreaterThan(height + 150);
});

test('on a phone, Try it shows its output', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await tryLesson(app, /For all: division/);
  await expect(app.output.getByText('cleo')).toBeInViewport();
});

test('the comment shortcut works on an American and on a German keyboard', async ({ app, page }) => {
  await app.open('PRINT 1;');
  await app.editor().click();
  await page.keyboard.press('ControlOrMeta+/');
  await expect(app.editor()).toHaveText('// PRINT 1;');
  const session = await page.context().newCDPSession(page);
  const CONTROL_AND_SHIFT = 2 | 8;
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: '/',
    code: 'Digit7',
    windowsVirtualKeyCode: 55,
    modifiers: CONTROL_AND_SHIFT,
  });
  await expect(app.editor()).toHaveText('PRINT 1;');
});

test('dragged nodes keep their places after a reload and in a link, until the graph is laid out again', async ({
  app,
  page,
  browser,
}) => {
  const placesIn = ({ results }) =>
    results
      .locator('.graph-canvas')
      .evaluate((element) =>
        Object.fromEntries(
          element._cyreg.cy
            .nodes()
            .map((node) => [node.data('name'), Object.values(node.position()).map(Math.round)]),
        ),
      );
  await app.open('PRINT E(x,y);', 'E a b\nE b c\nE a c\n');
  await app.tab('Graph').click();
  await expect.poll(async () => (await app.graph()).nodes).toEqual(['a', 'b', 'c']);
  const before = await placesIn(app);
  const canvas = app.results.locator('.graph-canvas');
  const { x, y } = await canvas.evaluate((element) =>
    element._cyreg.cy.nodes('[name = "b"]').renderedPosition(),
  );
  const box = await canvas.boundingBox();
  await page.mouse.move(box.x + x, box.y + y);
  await page.mouse.down();
  await page.mouse.move(box.x + x + 120, box.y + y + 30, { steps: 5 });
  await page.mouse.up();
  const dragged = await placesIn(app);
  expect(dragged.b).not.toEqual(before.b);

  await page.reload();
  await expect.poll(() => placesIn(app).catch(() => undefined)).toEqual(dragged);
  await app.button('Share').click();
  const field = page.getByRole('dialog').getByRole('textbox').first();
  await expect(field).toHaveValue(/#/);
  const other = new Playground(
    await (await browser.newContext({ viewport: { width: 900, height: 600 } })).newPage(),
  );
  await other.page.goto(await field.inputValue());
  await expect.poll(() => placesIn(other).catch(() => undefined)).toEqual(dragged);

  await page.keyboard.press('Escape');
  await app.button('Lay out again').click();
  await expect.poll(() => placesIn(app)).toEqual(before);
});
