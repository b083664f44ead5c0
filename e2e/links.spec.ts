import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, Playground, test } from './page';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

async function share({ page }) {
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test(
  'a shared link gives a fresh profile the same program, data, view and result',
  { tag: '@main' },
  async ({ app, page, browser }) => {
    await app.open('Near(a,b) := Road(a,b) | Road(b,a); PRINT "🐊 Привет";', 'Road 東京 Köln');
    await app.tab('Graph').click();
    await app.relation.selectOption('input:Road');
    await app.button('Layout, groups, overlays and sizes').click();
    await page.getByRole('combobox', { name: 'Layout' }).selectOption('force');
    const link = await share(app);
    await expect(page.getByRole('dialog')).toContainText(`It has ${link.length} characters`);
    await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();

    const other = new Playground(await browser.newPage());
    await other.page.goto(link);
    await expect.poll(() => other.graph()).toEqual({ nodes: ['Köln', '東京'], edges: ['東京>Köln'] });
    await other.button('Layout, groups, overlays and sizes').click();
    await expect(other.page.getByRole('combobox', { name: 'Layout' })).toHaveValue('force');
    await expect(other.editor()).toContainText('Near(a,b)');
    await expect(other.editor('Data')).toContainText('東京');
    await other.tab('Text').click();
    await other.expectOutput('🐊 Привет');
    await other.page.close();
  },
);

test('a long link warns and offers the file, even for a program with errors', async ({ app, page }) => {
  await app.open('PRINT (', `R ${randomBytes(3000).toString('hex')}`);
  await share(app);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('above 2,000 characters');
  await expect(page.getByRole('img', { name: 'QR code' })).toHaveCount(0);
  expect((await app.downloaded(() => app.button('Download as a file').click())).text).toContain('PRINT (');
});

test('the embedded view runs, and Open in playground carries its edits', async ({ app, page, context }) => {
  await app.open('PRINT 1;');
  await share(app);
  const snippet = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await page.goto(/src="(.*?)"/.exec(snippet)[1].replace('&amp;', '&'));
  await expect(app.button('Share')).toHaveCount(0);
  await app.write('PRINT 2;');
  await app.expectOutput('2');
  const opening = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Open in playground' }).click();
  const full = new Playground(await opening);
  await full.expectOutput('2');
  await expect(full.button('Share')).toBeVisible();
});

test('a link that was cut short says so, and leaves the work as it is', async ({ app, page }) => {
  await app.open('PRINT "mine";');
  await app.expectOutput('mine');
  await page.goto(`./${readFileSync('src/workspace/frozen/v1.link.txt', 'utf8').slice(0, 200)}`);
  await expect(page.getByRole('alert').filter({ hasText: 'cut short' })).toBeVisible();
  await app.expectOutput('mine');
});

test('caiman --link prints a link that opens', async ({ app, page, baseURL }) => {
  const args = [
    'dist/cli/caiman.cjs',
    '--link',
    '--site',
    baseURL,
    'src/languages/rml/examples/shortest-paths.rml',
    'a b',
  ];
  await page.goto(execFileSync(process.execPath, args, { input: 'Track "a b" c', encoding: 'utf8' }).trim());
  await app.expectOutput('0\t"a b"\t\n1\tc\t\n');
});
