import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveSite } from '../src/cli/serve';
import { expect, test } from './page';

test('the first screen keeps to its budget of compressed script', async ({ app, page, context }) => {
  const scripts = new Set();
  context.on('request', (request) => scripts.add(/assets\/.*\.js$/.exec(request.url())?.[0]));
  const size = (names) =>
    names.reduce((sum, name) => sum + gzipSync(readFileSync(join('dist/site', name))).length, 0);
  const { promise: held, resolve: release } = withResolvers();
  await page.route(/MonacoEditor/, (route) => held.then(() => route.continue()));

  await page.goto('./');
  await expect(app.output).toContainText('caiman');
  await page.waitForTimeout(1000);
  const before = [...scripts].filter((name) => name && !name.includes('MonacoEditor'));
  expect(before.join()).toContain('engine');
  expect(size(before)).toBeLessThan(200_000);

  release();
  await expect(app.editor()).toContainText('PRINT');
  await page.waitForTimeout(2000);
  const all = [...scripts].filter(Boolean);
  expect(all.join()).not.toMatch(/placement|layout|Learn|importer|readers|inspector/);
  expect(size(all)).toBeLessThan(1_000_000);
  console.log(`Compressed script: ${size(before)} bytes before Monaco, ${size(all)} with it.`);
});

function withResolvers() {
  let resolve;
  return {
    promise: new Promise((settle) => {
      resolve = settle;
    }),
    resolve,
  };
}

test('the policy stops a request to another origin before it is made', async ({ page, baseURL }) => {
  await page.goto('./');
  const other = baseURL.replace('127.0.0.1', 'localhost');
  const directive = await page.evaluate(
    (other) =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        fetch(other, { mode: 'no-cors' }).then(
          () => resolve('allowed'),
          () => {},
        );
      }),
    other,
  );
  expect(directive).toBe('connect-src');
});

test('a part that cannot be loaded says so, and the rest goes on', async ({ app, page }) => {
  await page.route(/GraphView/, (route) => route.abort());
  await page.goto('./');
  await app.tab('Graph').click();
  await expect(app.results).toContainText('This part could not be shown');
  await app.tab('Table').click();
  await expect.poll(() => app.rows()).not.toEqual([]);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow', baseURL: 'http://localhost:' });

  async function visit(page, folder, port = 0) {
    const site = await serveSite(folder, port);
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return site;
  }

  test('after one visit, everything works without the server', async ({ app, page }) => {
    (await visit(page, 'dist/site')).close();
    await page.reload();
    await app.tab('Graph').click();
    await expect.poll(async () => (await app.graph()).nodes).toContain('caiman');
    await app.openFiles(['links.csv', 'from,to\na,b\n']);
    await expect(page.getByRole('region', { name: 'Data', exact: true })).toContainText('CSV');
    await app.button('Learn').click();
    await app.button(/And: joins/).click();
    await app.button('Work on this').first().click();
    await app.button('Check').click();
    await expect(page.getByText('Not yet.')).toBeVisible();
    await page.goto(new URL('#example=rewrite-river', page.url()).href);
    await app.button('rowWith(goose)').click();
    await expect(page.locator('.figure [data-node="goose"]')).toBeVisible();
    await page.goto(new URL('#example=rsl-taint', page.url()).href);
    await expect.poll(() => app.rows()).toHaveLength(1);
    await expect(page.evaluate(() => fetch('models/ajv-8.17.1.rsf').then(({ ok }) => ok))).resolves.toBe(
      true,
    );
    await expect(
      page.evaluate(() =>
        fetch('served.json').then(
          () => 'online',
          () => 'offline',
        ),
      ),
    ).resolves.toBe('offline');
  });

  /** Visits the site, then lets `respond` take over its port. */
  async function replaced(page, respond) {
    const old = await visit(page, 'dist/site');
    old.close();
    const server = createServer(respond);
    await new Promise((resolve) => server.listen(Number(new URL(old.url).port), '127.0.0.1', resolve));
    return { url: old.url, close: () => server.close().closeAllConnections() };
  }
  const html = (response, text, status = 200) =>
    response.writeHead(status, { 'content-type': 'text/html' }).end(text);
  const traces = (page) =>
    page.evaluate(
      async () => (await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length,
    );

  for (const [name, respond] of Object.entries({
    'a redirect': ({ url }, response) =>
      url === '/moved'
        ? html(response, 'Other /moved')
        : response.writeHead(301, { location: '/moved' }).end(),
    'another app on the port': ({ url }, response) => html(response, `Other ${url}`),
    'another app without a front page': ({ url }, response) => html(response, `Other ${url}`, 404),
  })) {
    test(`${name} is shown, and the worker retires`, async ({ page }) => {
      const site = await replaced(page, respond);
      try {
        await page.goto(site.url);
        await expect(page.locator('body')).toContainText('Other');
        expect(await page.evaluate(async () => (await fetch('/icon.svg')).text())).toContain('Other');
        await expect.poll(() => traces(page)).toBe(0);
      } finally {
        site.close();
      }
    });
  }

  test('a server that fails does not end offline use', async ({ app, page }) => {
    const site = await replaced(page, (_, response) => html(response, 'Down', 503));
    try {
      await page.reload();
      await expect(app.output).toContainText('caiman');
      expect(await traces(page)).toBe(2);
    } finally {
      site.close();
    }
  });

  test('a new release leaves an open tab working, and its edit is kept', async ({
    app,
    page,
    context,
  }, info) => {
    const old = await visit(page, 'dist/site');
    await app.write('Mine("a", "b");');
    old.close();

    // The next release: every script has another name.
    const next = info.outputPath('site');
    cpSync('dist/site', next, { recursive: true });
    const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, '$1.next.js');
    for (const name of [
      'index.html',
      'offline.js',
      ...readdirSync(join(next, 'assets')).map((name) => `assets/${name}`),
    ]) {
      if (!/\.(js|html)$/.test(name)) continue;
      const text = renamed(readFileSync(join(next, name), 'utf8'));
      writeFileSync(join(next, name), name === 'offline.js' ? text.replace('release-', 'next-') : text);
      renameSync(join(next, name), join(next, renamed(name)));
    }
    const site = await serveSite(next, Number(new URL(old.url).port));
    try {
      const second = await context.newPage();
      await second.goto(site.url);
      await expect(second.locator('script[src$=".next.js"]')).toHaveCount(1);
      await expect
        .poll(() => second.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
        .toBe(true);

      await app.tab('Graph').click();
      await expect.poll(async () => (await app.graph()).edges).toEqual(['a>b']);
      await page.reload();
      await expect(page.locator('script[src$=".next.js"]')).toHaveCount(1);
      await expect(app.editor()).toContainText('Mine');
    } finally {
      site.close();
    }
  });
});
