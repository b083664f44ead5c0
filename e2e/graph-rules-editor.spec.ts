import { violations } from './axe';
import { FROG, list, open } from './graph-rules-page';
import { expect, test } from './page';

const pictureIn = (page) => page.getByRole('region', { name: 'Picture' });

test(
  'the rule under the cursor is drawn as it is typed, and the program as its automaton',
  { tag: '@main' },
  async ({ app, page }) => {
    await open(page, FROG);
    const picture = pictureIn(page);
    await app.editor().getByText('Pond').click();
    await expect(picture).toContainText('Rule dive');
    await app.editor().getByText('Heron').last().click();
    await expect(picture.getByRole('img', { name: /^Rule hop/ })).toBeVisible();
    const stroke = (role) =>
      picture
        .locator(`.edge.${role}`)
        .first()
        .evaluate((path) => {
          const { strokeDasharray, strokeWidth } = getComputedStyle(path);
          return `${strokeDasharray} ${strokeWidth}`;
        });
    expect(new Set(await Promise.all(['kept', 'deleted', 'created', 'forbidden'].map(stroke))).size).toBe(4);

    await page.keyboard.press('End');
    await page.keyboard.type(' new frog[');
    await expect(picture.locator('.note.warning')).toBeVisible();
    await page.keyboard.type('wet];');
    await expect(picture.locator('[data-node="frog"]')).toContainText('+ wet');

    await page.keyboard.press('ControlOrMeta+End');
    await expect(picture.locator('.edge-label')).toHaveText(['hop(out s)', 'rest(s)', 'hop']);

    await list(page, 'Why not?').getByRole('button', { name: /^rest/ }).hover();
    await expect(picture).toContainText('Rule rest');
  },
);

test('a picture is exported whole, with the user’s text as text', async ({ app, page }) => {
  await open(page, `graph { a[say = "<b>&\u0001"] -'</text>'-> b; }`);
  const picture = pictureIn(page);
  await expect(picture.locator('.edge-label')).toHaveText(['</text>']);
  await picture.getByRole('button', { name: 'Zoom in' }).click();
  const { name, text } = await app.downloaded(() =>
    picture.getByRole('button', { name: 'Export as SVG' }).click(),
  );
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text, parsererror')].map(
        (each) => each.textContent,
      ),
    text,
  );
  expect([name, texts]).toEqual(['Graph start.svg', ['</text>', 'a', expect.stringContaining('<b>&'), 'b']]);
  expect(text).not.toMatch(/var\(|scale\(/);
});

test('in a graph too large to read, the view goes to the match, and Fit comes back', async ({
  app,
  page,
}) => {
  const ring = Array.from({ length: 60 }, (_, i) => `f${i}: Field -next-> f${(i + 1) % 60};`).join('\n');
  await open(
    page,
    `graph { pawn -at-> f7; ${ring} }\nrule go { del p -at-> x;  x -next-> y;  new p -at-> y; }`,
  );
  const pawn = app.results.locator('[data-node="pawn"]');
  const height = async () => (await pawn.boundingBox()).height;
  expect(await height()).toBeLessThan(12);
  await app.button(/^go at/).hover();
  await expect.poll(height).toBeGreaterThan(20);
  await expect(pawn).toBeInViewport();
  await app.results.getByRole('button', { name: 'Fit' }).click();
  await expect.poll(height).toBeLessThan(12);
});

test('of a graph too large to draw, the part around the match is shown', async ({ app, page }) => {
  const ring = Array.from({ length: 150 }, (_, i) => `f${i}: F -next-> f${(i + 1) % 150};`).join('\n');
  await open(page, `graph { ${ring} }\nrule see { x: F[cnew seen]; }`, '--max-states 2');
  await expect(list(page, 'Steps on offer').getByRole('button').nth(10)).toHaveText('see at f10');
  await expect(app.results.locator('[data-node="f75"]')).toHaveCount(0);
  await app.button('see at f75').hover();
  await expect(app.results.locator('.node.lit')).toHaveText('f75: F');
  await expect(app.results.locator('[data-node="f76"]')).toHaveCount(1);
});

test('a node is dragged by the point at which it is grabbed', async ({ app, page }) => {
  await open(page, FROG);
  const frog = app.results.locator('[data-node="frog"]');
  await frog.waitFor();
  const before = await frog.boundingBox();
  await page.mouse.move(before.x + 5, before.y + 5);
  await page.mouse.down();
  await page.mouse.move(before.x + 25, before.y + 45, { steps: 3 });
  const after = await frog.boundingBox();
  expect([after.x - before.x, after.y - before.y].map(Math.round)).toEqual([20, 40]);
});

test('the editor completes, explains, renames and mends', async ({ app, page }) => {
  await open(page, FROG);
  await app.expectHover('rest', 'rule rest(in stone)');
  await page.keyboard.press('Escape');

  await app.editor().getByText('hop').first().click();
  await page.keyboard.press('F2');
  await page.getByRole('textbox', { name: /^Rename input/ }).fill('leap');
  await page.keyboard.press('Enter');
  await expect(app.editor()).toContainText('leap(out s); rest(s); leap;');

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('rule scare { del x: Her');
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget')).toContainText('Heron');
  await page.keyboard.press('Enter');
  await page.keyboard.type(' -onn-> _;');
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(
    'No graph has the edge onn, and no rule creates it.',
  );
});

test('the lesson’s exercise is played, found wrong, and passed', async ({ app, page }) => {
  await page.goto('./');
  await app.button('Learn').click();
  await app.button(/Rewriting graphs/).click();
  await app.button('Work on this').first().click();
  await expect(app.button(/^close/).first()).toBeVisible();
  await app.write('rule close { there[icy];  del there; }');
  await app.button('Check').click();
  await expect(page.getByText('In the final graph, trail is wrong.')).toBeVisible();
  await app.write('rule close { there[icy];  del here -trail-> there; }');
  await app.button('Check').click();
  await expect(page.getByText('Right.')).toBeVisible();
});

test(
  'each language is one choice away, and shows only the controls that it has',
  { tag: '@main' },
  async ({ app, page }) => {
    await page.goto('./');
    const tabs = app.results.getByRole('tab');
    for (const [from, to, last, consoles] of [
      ['RML', 'Graph rules', 'Simulate', 1],
      ['Graph rules', 'RSL', 'Inspect', 0],
      ['RSL', 'RML', 'Inspect', 1],
    ]) {
      await app.button(`Language: ${from}`).click();
      await page.getByRole('menuitem', { name: new RegExp(`^${to}`) }).click();
      await expect(app.button(`Language: ${to}`)).toBeVisible();
      await expect(app.status).toContainText('Finished');
      await expect(tabs).toHaveText(['Text', 'Table', 'Graph', 'Matrix', last]);
      await expect(app.button('Console')).toHaveCount(consoles);
      await expect(pictureIn(page)).toHaveCount(to === 'Graph rules' ? 1 : 0);
    }
  },
);

test('coming back to a language brings back the work in it', async ({ app, page }) => {
  await page.goto('./');
  await app.write('PRINT "mine";');
  await app.expectOutput('mine');
  for (const to of ['RML', 'Graph rules', 'RML']) {
    await app.button(/^Language/).click();
    await page.getByRole('menuitem', { name: new RegExp(`^${to}`) }).click();
    await expect(app.button(`Language: ${to}`)).toBeVisible();
  }
  await app.expectOutput('mine');
});

for (const [colorScheme, width] of [
  ['light', 1366],
  ['dark', 1366],
  ['dark', 390],
]) {
  test(`axe finds nothing in the views of graph rules: ${colorScheme}, ${width} wide`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto('./#example=rewrite-ants');
    await app.button(/^turn/).first().click();
    await expect(page.getByRole('combobox', { name: 'Path' })).toHaveValue('1');
    for (const tab of ['Simulate', 'Text', 'Table', 'Graph', 'Matrix']) {
      await app.tab(tab).click();
      await expect(
        app.results.locator('.figure, .rows, .graph-canvas, .matrix, [aria-label=Output]').first(),
      ).toBeVisible();
      expect(await violations(page)).toEqual([]);
    }
  });
}
