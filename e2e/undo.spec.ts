// What was removed, typed or played is not lost by a second step: a switch, a reload, another tab, a double click.

import { expect, Playground, test } from './page';

const names = (page) => page.locator('.workspace-entry strong');
const path = (page) => page.getByRole('combobox', { name: 'Path' }).locator('option:checked');
const move = (page, title) => page.locator('.move', { hasText: title });

function workspaceFile(name, program, data = {}) {
  const document = {
    format: 'caiman-workspace',
    version: 2,
    language: 'rml',
    name,
    program: [{ name: 'main.rml', text: program }],
    data: Object.entries(data).map(([name, text]) => ({ name, text })),
    args: '',
    view: { tab: 'text' },
  };
  return [`${name}.caiman.json`, JSON.stringify(document)];
}

async function startWith(app, ...workspaces) {
  await app.page.goto('./');
  for (const workspace of workspaces) {
    await app.openFiles(workspaceFile(...workspace));
    await app.expectWorkspace(workspace[0]);
  }
}

async function openGrid(app, data = 'R a 1\nR b 2\nR c 3\n') {
  await startWith(app, ['Other', 'PRINT "other";'], ['Mine', 'PRINT R(x, _);', { 'r.rsf': data }]);
  await app.page.getByText('Grid', { exact: true }).click();
}

test.describe('Undo', () => {
  test('works after a visit to another workspace, and from there', { tag: '@firefox' }, async ({ app }) => {
    await startWith(
      app,
      ['Other', 'PRINT "other";'],
      ['Mine', 'PRINT R(x);', { 'a.rsf': 'R a', 'b.rsf': 'R b' }],
    );
    for (const comesBack of [true, false]) {
      await app.removeDataFile('a.rsf');
      await app.expectWords('b');
      await app.switchTo('Other');
      await expect(app.notices).toContainText('In “Mine”: Removed a.rsf.');
      if (comesBack) await app.switchTo('Mine');
      await app.button('Undo').click();
      await app.expectWords('a b');
      await expect(app.dataFiles).toHaveText(['a.rsf', 'b.rsf']);
    }
  });

  test('works after the workspace was deleted', async ({ app }) => {
    await startWith(app, ['Mine', 'PRINT R(x);', { 'a.rsf': 'R a', 'b.rsf': 'R b' }]);
    await app.removeDataFile('a.rsf');
    await app.button(/^Workspaces/).click();
    await app.button('Delete Mine').click();
    await expect(app.button('Restore Mine')).toBeVisible();
    await app.button('Close').click();
    await app.notices.getByText('Removed a.rsf').locator('..').getByText('Undo').click();
    await app.expectWords('a b');
    await expect(app.saveStatus).toHaveText('Saved');
  });

  test('of a row keeps the edits made since', async ({ app, page }) => {
    await openGrid(app);
    await app.button('Remove row 1').click();
    await page.getByLabel('1 of row 2').fill('z');
    await app.button('Undo').click();
    await app.expectWords('a b z');
  });

  test('keeps both versions where it would cost later edits', async ({ app }) => {
    await startWith(app, ['Mine', 'PRINT R(x);', { 'r.rsf': 'R first' }]);
    await app.drop(['r.rsf', 'R second']);
    await app.expectWords('second');
    await app.write('R third', 'Data');
    await app.button('Undo').click();
    await app.expectWorkspace('Mine (restored)');
    await app.expectWords('first');
    await app.switchTo('Mine');
    await app.expectWords('third');
  });

  test('is on Ctrl+Z outside the editors', async ({ app, page }) => {
    await openGrid(app);
    await app.button('Remove row 3').click();
    await app.expectWords('a b');
    await page.keyboard.press('ControlOrMeta+z');
    await app.expectWords('a b c');
  });
});

test.describe('a workspace that another tab deletes', () => {
  async function deleteElsewhere({ app, context }) {
    await startWith(app, ['Mine', 'PRINT "precious";']);
    const other = new Playground(await context.newPage());
    await other.page.goto('./');
    await other.button(/^Workspaces/).click();
    await other.button('Delete Mine').click();
    await app.page.bringToFront();
    await expect(app.saveStatus).toHaveText('Not saved');
    await expect(app.notices).toContainText('“Mine” was deleted in another tab');
    return other;
  }

  test('outlasts a reload', { tag: '@firefox' }, async ({ app, page, context }) => {
    await deleteElsewhere({ app, context });
    await page.reload();
    await app.expectWords('precious');
    await expect(app.saveStatus).toHaveCount(0);
  });

  for (const [how, store] of Object.entries({
    'Keep it': (app) => app.button('Keep it').click(),
    'an edit': (app) => app.write('PRINT "precious";\n'),
    'Restore in that tab': (_, other) => other.button('Restore Mine').click(),
  }))
    test(`is stored again by ${how}`, async ({ app, page, context }) => {
      await store(app, await deleteElsewhere({ app, context }));
      await expect(app.saveStatus).toHaveText('Saved');
      await expect(app.notices).not.toContainText('deleted');
      await app.button(/^Workspaces/).click();
      await expect(names(page)).toHaveText(['Mine']);
    });
});

test('a backup, and a deletion that is undone, keep dates and order', async ({
  app,
  page,
  browser,
  baseURL,
}) => {
  const entries = (page) => page.locator('button.workspace-entry');
  await page.goto('./');
  for (const [name, day] of [
    ['May', '2021-05-05'],
    ['March', '2021-03-03'],
    ['June', '2021-06-06'],
  ]) {
    await page.clock.setFixedTime(new Date(`${day}T12:00:00`));
    await app.openFiles(workspaceFile(name, `PRINT "${name}";`));
    await app.expectOutput(name);
  }
  await app.button(/^Workspaces/).click();
  const listed = [/^JuneJun 6, 2021/, /^MayMay 5, 2021/, /^MarchMar 3, 2021/];
  await app.button('Delete March').click();
  await app.button('Restore March').click();
  await expect(entries(page)).toHaveText(listed);
  const { name, text } = await app.downloaded(() => app.button('Export everything').click());

  // Earlier releases wrote the order, and no dates.
  for (const [backup, expected] of [
    [text, listed],
    [text.replace(/"savedAt":\d+,/g, ''), [/^June/, /^May/, /^March/]],
  ]) {
    const other = new Playground(await browser.newPage({ baseURL }));
    await other.page.goto('./');
    await other.openFiles([name, backup]);
    await expect(other.notices).toContainText('Imported 3 workspaces');
    await other.button(/^Workspaces/).click();
    await expect(entries(other.page)).toHaveText(expected);
    await other.page.close();
  }
});

test('a save goes through after the browser has dropped the connection', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      window.connection = this;
      return transaction.apply(this, args);
    };
  });
  await startWith(app, ['Mine', 'PRINT 0;']);
  await page.waitForFunction(() => window.connection);
  for (const number of ['1', '2']) {
    // Closed from within, it fires no event, as in Safari.
    await page.evaluate(() => window.connection.close());
    await app.write(`PRINT ${number};`);
    await app.expectOutput(number);
    await expect(app.saveStatus).toHaveText('Saved');
  }
  await page.evaluate(() => window.connection.close());
  await app.button(/^Workspaces/).click();
  await expect(names(page)).toHaveText(['Mine']);
});

test.describe('what is typed in the grid', () => {
  for (const [how, leave] of Object.entries({
    'Source is shown': (app) => app.page.getByText('Source', { exact: true }).click(),
    'the program is run by its key': (app) => app.page.keyboard.press('ControlOrMeta+Enter'),
    'the page is reloaded': (app) => app.page.reload(),
    'another workspace is visited': async (app) => {
      await app.page.goBack();
      await app.expectWords('other');
      await app.page.goForward();
    },
  }))
    test(`is kept when ${how}`, async ({ app, page }) => {
      await openGrid(app, 'R a 1\n');
      await page.getByLabel('1 of a new row').click();
      await page.keyboard.type('new');
      await page.keyboard.press('Tab');
      await page.keyboard.type('2');
      await leave(app);
      await app.expectWords('a new');
      await page.getByText('Source', { exact: true }).click();
      await expect(app.editor('Data')).toHaveText(/^R\sa\s1R\snew\s2$/);
    });
});

test.describe('a double click', () => {
  test('removes one row', async ({ app }) => {
    await openGrid(app);
    await app.button('Remove row 1').dblclick({ delay: 60 });
    await app.expectWords('b c');
  });

  test('adds one exercise', async ({ app, page }) => {
    await app.open('Top(x) := R(x);', 'R a');
    await app.button('Learn').click();
    await app.button('New sheet').click();
    await app.button('Add the open workspace').dblclick();
    await expect(page.getByLabel('Constraints on the data')).toHaveCount(1);
    await app.button('Test').click();
    await expect(page.getByText(/Answers are checked on/)).toBeVisible();
    await expect(page.getByLabel('Constraints on the data')).toHaveCount(1);
  });

  test('plays one move, and still takes two steps back', async ({ app, page }) => {
    await page.goto(
      `./#language=rewrite&program=${encodeURIComponent('graph { a: A; } rule grow { new B; }')}&args=--max-states%209`,
    );
    await app.tab('Simulate').click();
    await move(page, 'grow').dblclick({ delay: 150 });
    await expect(path(page)).toHaveText(/^1\. grow/);
    await move(page, 'grow').click();
    await expect(path(page)).toHaveText(/^2\. grow/);
    await app.button('Back').dblclick({ delay: 150 });
    await expect(path(page)).toHaveText('Start');
  });

  test('duplicates one workspace', async ({ app, page }) => {
    await startWith(app, ['Mine', 'PRINT 1;']);
    await app.button(/^Workspaces/).click();
    await app.button('Duplicate Mine').dblclick();
    await expect(names(page)).toHaveText(['Mine (copy)', 'Mine']);
  });
});

test(
  'Ctrl+Z in the simulator takes back the move, and not the arguments',
  { tag: '@firefox' },
  async ({ app, page }) => {
    await page.goto('./#example=rewrite-river');
    await page.getByLabel('Arguments').pressSequentially('--max-states 99');
    await expect(app.results).not.toHaveClass(/stale/);
    await expect(app.results.locator('.stage')).toHaveAttribute('aria-busy', 'false');
    await move(page, 'rowWith(goose)').click();
    await expect(path(page)).toHaveText('1. rowWith(goose)');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(path(page)).toHaveText('Start');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect(path(page)).toHaveText('1. rowWith(goose)');
    await expect(page.getByLabel('Arguments')).toHaveValue('--max-states 99');
  },
);

test(
  'what is on show in a link or an example outlasts a reload',
  { tag: '@firefox' },
  async ({ app, page }) => {
    await page.goto('./#example=rewrite-river');
    await move(page, 'rowWith(goose)').click();
    await expect(path(page)).toHaveText('1. rowWith(goose)');
    await page.goto(await app.shareLink());
    await expect(app.results.locator('.stage')).toHaveAttribute('aria-busy', 'false');
    await move(page, 'rowAlone').click();
    await expect(path(page)).toHaveText(/^2\. rowAlone/);
    await page.reload();
    await expect(path(page)).toHaveText(/^2\. rowAlone/);

    await app.open('PRINT R(x);', 'R a\nR b');
    await app.tab('Table').click();
    await app.button('Filter').click();
    await page.getByLabel('Filter x').pressSequentially('b');
    await page.reload();
    await app.expectRows(['b']);
    await expect(app.saveStatus).toHaveCount(0);
  },
);
