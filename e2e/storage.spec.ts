// Stored work when things go wrong, and the file with everything.

import { readFileSync } from 'node:fs';
import { expect, Playground, test } from './page';

const names = (page) => page.locator('.workspace-entry strong');
const lines = (count) => Array.from({ length: count }, (_, i) => `Next n${i * 7919} n${i + 1}\n`).join('');

async function startWith(app, program, output) {
  await app.page.goto('./');
  await app.write(program);
  await app.expectOutput(output);
}

test('a record that cannot be read hides no other, and can be exported and deleted', async ({
  app,
  page,
}) => {
  await startWith(app, 'PRINT "sound";', 'sound');
  await page.evaluate(async () => {
    const database = await new Promise((resolve) => {
      indexedDB.open('caiman').onsuccess = (event) => resolve(event.target.result);
    });
    const document = {
      format: 'caiman-workspace',
      version: 1,
      language: 'rml',
      name: 'Hurt',
      program: 'PRINT "precious";',
      library: '',
    };
    database
      .transaction('workspaces', 'readwrite')
      .objectStore('workspaces')
      .put({ id: 'hurt', savedAt: 1, document });
    localStorage['caiman.sheet.own.hurt'] =
      '{"title": "Week 9", "format": "caiman-sheet", "version": 99, "language": "rml"}';
  });
  await page.reload();
  await app.button(/^Workspaces/).click();
  await expect(names(page)).toHaveText([/./, 'Hurt']);
  await expect(page.getByText('It cannot be opened. Its field data is missing')).toBeVisible();
  expect((await app.downloaded(() => app.button('Export Hurt').click())).text).toContain('precious');
  await app.button('Delete Hurt').click();
  await expect(names(page)).toHaveCount(1);
  await app.button('Restore Hurt').click();
  await expect(names(page)).toHaveCount(2);
  await app.button('Close').click();

  await app.button('Learn').click();
  await expect(page.getByText('made with a newer release')).toBeVisible();
  expect((await app.downloaded(() => app.button('Export Week 9').click())).text).toContain('"version": 99');
  await app.button('Remove Week 9').click();
  await expect(app.button('Export Week 9')).toHaveCount(0);
});

test('the page starts while an old tab holds up an upgrade, and opens the work when that closes', async ({
  app,
  page,
  context,
}) => {
  await startWith(app, 'PRINT "mine";', 'mine');
  const old = await context.newPage();
  await old.goto('./icon.svg');
  await old.evaluate(
    () =>
      new Promise((resolve) => {
        // One connection as the first release holds it, and one as a release with a new schema would ask for.
        indexedDB.open('caiman', 1).onsuccess = (event) => {
          window.held = event.target.result;
          indexedDB.open('caiman', 2).onblocked = () => resolve();
        };
      }),
  );
  await page.reload();
  await expect(page.getByRole('alert').filter({ hasText: 'held up until the other tabs' })).toBeVisible();
  await expect(app.output).toContainText('caiman');
  await old.close();
  await app.expectOutput('mine');
  await expect(page.getByRole('alert').filter({ hasText: 'held up' })).toHaveCount(0);
});

test('leaving before a large file is stored asks first, and afterwards does not', async ({ app, page }) => {
  await startWith(app, 'PRINT #(Next(a,b));', '0');
  // A transaction that stays open keeps the save waiting, on a machine of any speed.
  await page.evaluate(() => {
    indexedDB.open('caiman').onsuccess = ({ target }) => {
      const blobs = target.result.transaction('blobs', 'readwrite').objectStore('blobs');
      const spin = () => {
        if (!window.released) blobs.count().onsuccess = spin;
      };
      spin();
    };
  });
  await app.openFiles(['big.rsf', lines(300_000)]);
  await expect(page.getByText('Saving…')).toBeVisible();
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();

  await page.evaluate(() => {
    window.released = true;
  });
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  page.on('dialog', (dialog) => dialog.dismiss());
  await page.reload();
  await app.expectOutput('300000');
});

test('a workspace past the quota stops no other, and its notice downloads that one', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(baseURL).origin,
    quotaSize: 200_000,
  });
  await page.goto('./');
  await app.openFiles(['big.rsf', lines(100_000)]);
  const notice = page.getByRole('alert').filter({ hasText: 'storage is full, so “big” is not being saved' });
  await expect(notice).toBeVisible();
  await expect(page.getByText('Not saved')).toBeVisible();

  await app.open('PRINT 1;');
  await app.expectOutput('1');
  await app.write('PRINT "small";');
  await app.expectOutput('small');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  const file = await app.downloaded(() => notice.getByRole('button', { name: 'Download' }).click());
  expect([file.name, file.text.length > 1e6]).toEqual(['big.caiman.json', true]);

  const second = new Playground(await context.newPage());
  await second.page.goto('./');
  await second.expectOutput('small');
});

test('the first save asks the browser to keep the storage', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await page.goto('./');
  await expect(app.output).toContainText('caiman');
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await app.write('PRINT 1;');
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(1);
});

test('one file carries workspaces, sheets, answers and progress to another browser', async ({
  app,
  page,
  browser,
  baseURL,
}) => {
  await startWith(app, 'PRINT #(Next(a,b));', '0');
  await app.openFiles(['big.rsf', lines(5000)]);
  await app.expectOutput('5000');
  await app.button('Learn').click();
  await app.button('New sheet').click();
  await page.getByLabel('Title of the sheet').fill('Week 1');
  await app.button('Contents').click();
  await app.button(/Hiding a column/).click();
  await app.button('Work on this').first().click();
  await expect(app.editor()).toContainText('FALSE');
  await app.write('Answer(mine) := Plays(_, mine);');
  await app.button('Check').click();
  await expect(page.getByRole('img', { name: '(passed)' })).toBeVisible();
  await app.button(/^Workspaces/).click();
  const file = await app.downloaded(() => app.button('Export everything').click());

  // The other browser has begun the same exercise, and that attempt must survive.
  const other = new Playground(await browser.newPage({ baseURL }));
  await other.page.goto('./');
  await other.button('Learn').click();
  await other.button(/Hiding a column/).click();
  await other.button('Work on this').first().click();
  await expect(other.editor()).toContainText('FALSE');
  for (let round = 0; round < 2; round++) {
    await other.openFiles([file.name, file.text]);
    await expect(other.page.getByText('Imported 2 workspaces and 1 sheet')).toBeVisible();
    await expect(other.editor()).toContainText('Plays(_, mine)');
    await other.page.reload();
  }
  await expect(other.page.getByRole('img', { name: '(passed)' })).toBeVisible();
  await other.button('Contents').click();
  await expect(other.button(/^Week 1/)).toHaveCount(1);
  await other.button(/^Workspaces/).click();
  await expect(names(other.page)).toHaveCount(3);
  await expect(names(other.page).filter({ hasText: '(before the import)' })).toHaveCount(1);
  await other.button(/big\.rsf/).click();
  await other.expectOutput('5000');
  await other.page.close();
});

test('a backup of version 1 opens whole', async ({ app, page }) => {
  await page.goto('./');
  await app.openFiles('src/workspace/frozen/v1.backup.json');
  await expect(page.getByText('Imported 2 workspaces and 1 sheet')).toBeVisible();
  await app.button('Learn').click();
  await expect(app.button(/^Week 1/)).toContainText('1 of 1');
  await app.button(/^Workspaces/).click();
  const { text } = await app.downloaded(() => app.button('Export Río 🐊').click());
  const { name, program, data } = JSON.parse(readFileSync('src/workspace/frozen/v1.caiman.json', 'utf8'));
  expect(JSON.parse(text)).toMatchObject({
    name,
    program: [{ text: program }, { name: 'library.rml' }],
    data,
  });
});
