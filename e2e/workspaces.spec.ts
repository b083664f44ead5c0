import { readFileSync } from 'node:fs';
import { expect, Playground, test } from './page';

async function startWith(app, program, output) {
  await app.page.goto('./');
  await app.write(program);
  await app.expectOutput(output);
}

const entries = (page) => page.locator('button.workspace-entry strong');

test('what is typed just before a reload is there after it', async ({ app, page }) => {
  await page.goto('./');
  await app.write('PRINT "one"');
  await page.keyboard.type(', 2;');
  await page.reload();
  await app.expectOutput('one2');
});

test('a link or an example overwrites nothing, and Back and Forward go between them', async ({
  app,
  page,
}) => {
  await startWith(app, 'PRINT "mine";', 'mine');
  await app.open('PRINT "linked";');
  await app.expectOutput('linked');
  await app.button('Examples').click();
  await app.button(/Map colouring/).click();
  await expect(app.tab('Table')).toHaveAttribute('aria-selected', 'true');
  await page.goBack();
  await app.expectOutput('linked');
  await app.write('PRINT "changed";');
  await app.expectOutput('changed');
  await page.goBack();
  await app.expectOutput('mine');
  await page.goForward();
  await app.expectOutput('changed');
});

test('the list renames, duplicates, deletes with undo, exports and imports', async ({ app, page }) => {
  await startWith(app, 'PRINT "mine";', 'mine');
  await app.button(/^Workspaces/).click();
  await app.button(/^Rename/).click();
  await page.getByLabel('New name').fill('Ours');
  await page.keyboard.press('Enter');
  await app.button('Duplicate Ours').click();
  await expect(entries(page)).toHaveText(['Ours (copy)', 'Ours']);
  const { name, text } = await app.downloaded(() => app.button('Export Ours').click());
  await app.button('Delete Ours').click();
  await expect(entries(page)).toHaveText(['Ours (copy)']);
  await app.button('Restore Ours').click();
  await expect(entries(page)).toHaveCount(2);
  await app.button('Close').click();

  await app.drop([name, text.replace('mine', 'imported')]);
  await app.expectOutput('imported');
  await page.reload();
  await app.button(/^Workspaces/).click();
  await expect(entries(page)).toHaveText(['Ours', 'Ours (copy)', 'Ours']);
});

test('a second tab follows the first', async ({ app, context }) => {
  await startWith(app, 'PRINT 1;', '1');
  const second = new Playground(await context.newPage());
  await second.page.goto('./');
  await second.expectOutput('1');
  await second.write('PRINT 2;');
  await app.expectOutput('2');
});

test('two tabs that both change a workspace both keep their version', async ({ app, context, page }) => {
  await context.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => {};
  });
  await startWith(app, 'PRINT 1;', '1');
  const second = new Playground(await context.newPage());
  await second.page.goto('./');
  await second.write('PRINT 2;');
  await second.expectOutput('2');
  await app.write('PRINT 3;');
  await expect(page.getByText('Your version is kept as')).toBeVisible();
  await Promise.all([page.reload(), second.page.reload()]);
  await app.expectOutput('3');
  await second.expectOutput('2');
});

for (const [state, breakStorage] of Object.entries({
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  blocked: () => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    }
  },
})) {
  test(`when storage is ${state}, the page says so, goes on and offers a download`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await startWith(app, 'PRINT "precious";', 'precious');
    await expect(page.getByRole('alert').filter({ hasText: `storage is ${state}` })).toBeVisible();
    await app.open('PRINT 1;');
    await app.expectOutput('1');
    await page.goBack();
    await app.expectOutput('precious');
    expect((await app.downloaded(() => app.button('Download').click())).text).toContain('precious');
  });
}

test('a large file is summarised, stored, and joined by further files', async ({ app, page }) => {
  await page.goto('./');
  await app.openFiles([
    'big.rsf',
    Array.from({ length: 200_000 }, (_, i) => `Next n${i} n${i + 1}\n`).join(''),
  ]);
  await expect(page.getByRole('group', { name: 'Summary of big.rsf' })).toContainText(
    /Next200,000.*Next n0 n1/s,
  );
  await expect(app.editor('Data')).toHaveCount(0);
  await app.drop(['more.rsf', 'Next a b']);
  await app.write('PRINT #(Next(a,b)), " ", #(TRUE(x));');
  await page.reload();
  await app.expectOutput('200001 200003');
});

test('a removed file comes back with Undo', async ({ app, page }) => {
  await app.open('PRINT #(R(x));', 'R a');
  await app.button('Data actions').click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await app.expectOutput('0');
  await app.button('Undo').click();
  await app.expectOutput('1');
});

test('a stored workspace of version 1 opens whole', async ({ app, page }) => {
  await page.goto('./icon.svg');
  await page.evaluate(
    ({ workspaces, blobs }) =>
      new Promise((resolve) => {
        const request = indexedDB.open('caiman', 1);
        request.onupgradeneeded = () => {
          request.result.createObjectStore('workspaces', { keyPath: 'id' }).put(workspaces[0]);
          request.result.createObjectStore('blobs').put(...Object.entries(blobs)[0].reverse());
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    JSON.parse(readFileSync('src/workspace/frozen/v1.stored.json', 'utf8')),
  );
  await page.goto('./');
  await app.button(/^Workspaces/).click();
  await entries(page).getByText('Río 🐊').click();
  await app.button(/^Workspaces/).click();
  const { text } = await app.downloaded(() => app.button('Export this one').click());
  const { program, library, ...rest } = JSON.parse(
    readFileSync('src/workspace/frozen/v1.caiman.json', 'utf8'),
  );
  const files = [
    { name: 'main.rml', text: program },
    { name: 'library.rml', text: library },
  ];
  expect(JSON.parse(text)).toEqual({ ...rest, version: 2, program: files });
});
