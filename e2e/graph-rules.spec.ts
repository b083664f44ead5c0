import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { violations } from './axe';
import { FROG, list, open } from './graph-rules-page';
import { expect, test } from './page';

const COUNTER = 'graph { Counter[n = 0]; }\nrule up { c: Counter; c.n := c.n + 1; }\n';
const LUDO = 'conformance/groove/grammars/own-ludo-turns.gps';

const node = (page, name) => page.locator(`.results .figure [data-node="${name}"]`);

test(
  'the simulator lights a match, applies it, says why a rule does not apply, and goes back',
  { tag: '@main' },
  async ({ app, page }) => {
    await open(page, FROG);
    await app.tab('Simulate').click();
    await app.button('hop(b)').hover();
    await expect(page.locator('.figure .node.lit .title')).toHaveText(['frog: Frog', 'a: Stone', 'b: Stone']);
    await expect(page.locator('.figure .edge-label.lit')).toHaveText(['on', 'next']);
    await expect(list(page, 'Why not?')).toContainText('rest Control does not allow it here.');
    await expect(list(page, 'Why not?')).toContainText('dive Missing: Frog -on-> Pond');
    const place = await node(page, 'b').getAttribute('transform');

    await app.button('hop(b)').click();
    await expect(list(page, 'Control').getByRole('listitem')).toHaveText(['rest(s)', 's = b']);
    await app.button('rest(b)').click();
    await expect(node(page, 'b')).toContainText('warm');
    await expect(node(page, 'b')).toHaveAttribute('transform', place);
    await expect(app.results).toContainText('s2, stuck');
    await expect(list(page, 'Why not?')).toContainText('hop Blocked by: Heron -on-> there');
    expect(await violations(page)).toEqual([]);

    await app.button('To the start').click();
    await expect(node(page, 'b')).not.toContainText('warm');
    await app.button('Forward').click();
    await expect(app.button('rest(b)')).toBeVisible();
  },
);

test('the keyboard plays on from step to step', async ({ app, page }) => {
  await open(page, FROG);
  await app.tab('Simulate').click();
  await page.keyboard.press('Tab');
  await app.button('hop(b)').focus();
  await page.keyboard.press('Enter');
  await expect(app.button('rest(b)')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(app.results).toContainText('s2, stuck');
  await expect(list(page, 'Control').getByRole('button').first()).toBeFocused();

  await app.button('To the start').focus();
  await page.keyboard.press('Enter');
  await expect(app.button('hop(b)')).toBeVisible();
  await expect(app.button('To the start')).toBeFocused();

  await app.tab('Table').click();
  await page.keyboard.press('Tab');
  await app.button('Open').first().focus();
  await page.keyboard.press('Enter');
  await expect(app.button('rest(b)')).toBeFocused();
});

test(
  'a link restores the grammar, the path and the view',
  { tag: '@main' },
  async ({ app, page, context }) => {
    await page.goto('./#example=rewrite-river');
    await app.button('rowWith(goose)').click();
    await app.button(/^rowAlone/).click();
    const path = page.getByRole('combobox', { name: 'Path' });
    await expect(path).toHaveValue('2');
    await app.button('Share').click();
    const link = page.getByRole('dialog').getByRole('textbox').first();
    await expect(link).toHaveValue(/#/);
    const other = await context.newPage();
    await other.goto(await link.inputValue());
    await expect(other.getByRole('combobox', { name: 'Path' })).toHaveValue('2');
    await expect(other.getByRole('combobox', { name: 'Path' })).toContainText('1. rowWith(goose)');
  },
);

test(
  'a row of the checks opens its state, and the console reads the states’ graphs',
  { tag: '@main' },
  async ({ app, page }) => {
    await page.goto('./#example=rewrite-checks');
    await expect.poll(() => app.rows()).toHaveLength(1);
    await expect(app.tab(/Problems/)).toHaveCount(0);
    const [deadlock] = (await app.rows())[0].split(' ');
    await app.button('Open').first().click();
    await expect(app.results).toContainText(`${deadlock}, stuck`);
    await expect(app.results.locator('.figure .node', { hasText: 'waiting' })).toHaveCount(3);

    await app.ask('Start(s) & Label(s, n, "hungry")');
    await expect.poll(() => app.rows()).toEqual(['s0 a', 's0 b', 's0 c']);
  },
);

test(
  'an endless space says that it is partial, and is explored further',
  { tag: '@main' },
  async ({ app, page }) => {
    await open(page, COUNTER);
    await expect(app.results).toContainText('Explored so far: 5,000 states');
    await app.button('Explore further').click();
    await expect(app.results).toContainText('Explored so far: 20,000 states');
    await app.tab('Graph').click();
    await expect.poll(async () => (await app.graph()).nodes).toContain('s0');
    await expect(list(page, 'Legend')).toContainText('Unexplored');
  },
);

test('error states are marked, and what a search has found can be opened', async ({ app, page }) => {
  await open(
    page,
    `${COUNTER}forbidden rule big { c: Counter; if c.n > 2; }\ndisabled rule two { Counter[n = 2]; }`,
  );
  await app.tab('Graph').click();
  await expect(list(page, 'Legend').getByRole('listitem')).toHaveText(['Transition', '●Start', '✖Broken']);
  await page.getByLabel('Arguments').fill('--find two');
  await expect(app.results).toContainText('Found s2.');
  await app.button('Open s2').click();
  await expect(page.getByRole('combobox', { name: 'Path' })).toHaveValue('2');
});

test('Stop keeps the states that have been found, and the search goes on from there', async ({
  app,
  page,
}) => {
  await open(
    page,
    'graph { n: Last; }\nrule grow { n[del :Last];  new n -next-> Last; }',
    '--max-states 1000000',
  );
  const count = async () =>
    Number(
      /([\d,]+) states/
        .exec(await app.results.getByText(/^Explored so far/).textContent())[1]
        .replaceAll(',', ''),
    );
  const counts = [];
  for (const button of ['Run', 'Explore further']) {
    await app.button(button).click();
    await expect(page.locator('.run-status')).toContainText(/Running… .* states/);
    await app.button('Stop').click();
    await expect(app.status).toContainText('Stopped after');
    await expect(app.button('Explore further')).toBeEnabled();
    counts.push(await count());
  }
  expect(counts[1]).toBeGreaterThan(counts[0]);
  await app.tab('Table').click();
  await expect.poll(() => app.rows()).toContain('s0 s1 grow');
});

test('100,000 states can be listed, and one of them opened', async ({ app, page }) => {
  const grid =
    'graph { Pen[x = 0, y = 0]; }\nrule right { p: Pen; p.x := p.x + 1; }\nrule up { p: Pen; p.y := p.y + 1; }';
  await open(page, grid, '--max-states 100000');
  await expect(app.button('Run')).toBeEnabled();
  await app.button('Run').click();
  await expect(app.results).toContainText('100,000 states', { timeout: 60_000 });
  await app.button('Console').click();
  await page.getByRole('combobox', { name: 'Query' }).fill('Unexplored(s) & s = "s99999"');
  await page.keyboard.press('Enter');
  await app.button('Open').first().click();
  await expect(app.results.getByText('s99999', { exact: true })).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Path' })).toHaveValue('446');
});

test('a .gps folder and a ZIP of it open as text', async ({ app, page }) => {
  await page.goto('./');
  await app.button('Data actions').click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Open a source folder' }).click();
  await (await chooser).setFiles(LUDO);
  await expect(app.editor()).toContainText('rule get_first_player');

  const files = Object.fromEntries(
    readdirSync(LUDO).map((name) => [`game.gps/${name}`, readFileSync(`${LUDO}/${name}`)]),
  );
  files['game.gps/system.properties'] = Buffer.from('controlProgram=variables');
  await app.drop(['x.rules', COUNTER]);
  await expect(app.editor()).toContainText('Counter');
  await app.openFiles(['game.gps.zip', zipSync(files)]);
  await expect(app.button(/^get_first_player/).first()).toBeVisible();

  files['game.gps/start.gst'] = Buffer.from('<gxl>\n<graph>');
  await app.openFiles(['game.gps.zip', zipSync(files)]);
  await expect(page.getByText(/Nothing was opened\. .*start\.gst:2/)).toBeVisible();
});

test('the command line’s link to a folder opens with its options', async ({ app, page, baseURL }) => {
  const args = ['dist/cli/caiman.cjs', LUDO, '--control', 'variables', '--link', '--site', baseURL];
  await page.goto(execFileSync(process.execPath, args, { encoding: 'utf8' }).trim());
  await expect(page.getByLabel('Arguments')).toHaveValue('--control variables');
  await expect(app.button(/^get_first_player/).first()).toBeVisible();
});
