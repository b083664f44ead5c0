// The main paths in an installed Firefox, which Puppeteer can drive and Playwright cannot.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch } from 'puppeteer-core';
import { findOnPath } from '../scripts/chromium';
import { serveSite } from '../src/cli/serve';

const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox', 'firefox-esr']);
if (!executablePath) throw new Error('No Firefox was found. Install one, or name it in FIREFOX_PATH.');

const site = await serveSite('dist/site', 0);
const browser = await launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1366, height: 768 },
});
after(async () => {
  await browser.close();
  site.close();
});

const RESULTS = '[aria-label="Results"]';

/** Each visit has a profile of its own, and the page must throw nothing. */
async function visit(fragment, use) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.setDefaultTimeout(30_000);
  const sees = (selector, text) =>
    page.waitForFunction(
      (selector, text) =>
        [...document.querySelectorAll(selector)].find((each) =>
          each.textContent.replaceAll('\xa0', ' ').includes(text),
        ),
      {},
      selector,
      text,
    );
  const click = async (selector, text) => (await sees(selector, text)).click();
  try {
    await page.goto(site.url + fragment);
    await use({ page, sees, click, tab: (name) => click('[role="tab"]', name) });
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

const drawnNodes = (page) =>
  page
    .waitForFunction(() => document.querySelector('.graph-canvas')?._cyreg?.cy.nodes().length)
    .then((count) => count.jsonValue());

test('the first visit has run, and shows as a table and a graph', () =>
  visit('', async ({ page, sees, tab }) => {
    await sees(RESULTS, 'caiman');
    await tab('Table');
    await sees('table.rows', 'caiman');
    await tab('Graph');
    assert.ok((await drawnNodes(page)) > 2);
  }));

test('an edit is checked, runs, and is there after a reload', () =>
  visit(`#program=${encodeURIComponent('PRINT "one", ENDL;')}`, async ({ page, sees, click }) => {
    await click('[aria-label="Program"] .monaco-editor', 'PRINT');
    await page.keyboard.press('End');
    await page.keyboard.type(' PRINT 6 * 7');
    await sees('.problems', ';');
    await page.keyboard.type(';');
    await sees(RESULTS, '42');
    await sees('header', 'Saved');
    await page.reload();
    await sees(RESULTS, '42');
  }));

test('Stop ends an endless run', () =>
  visit(
    `#program=${encodeURIComponent('n := 0; WHILE (TRUE()) { n := n + 1; }')}`,
    async ({ sees, click }) => {
      await click('button', 'Run');
      await click('button:enabled', 'Stop');
      await sees('[aria-label="Messages"]', 'Stopped');
    },
  ));

test('RSL finds its pattern in Java, and says why', () =>
  visit('#example=rsl-taint', async ({ sees, click }) => {
    await click('table.rows tbody .row-action', 'Why?');
    await sees('[aria-label="Reasons"]', 'Orders.java:5');
  }));

test('graph rules are played and drawn, and a link restores the path', () =>
  visit('#example=rewrite-river', async ({ page, sees, click, tab }) => {
    await click('.move', 'rowWith(goose)');
    await sees('[aria-label="Path"]', '1. rowWith(goose)');
    await click('button', 'Share');
    const link = await page.waitForFunction(
      () => /.*#.+/.exec(document.querySelector('[role="dialog"] input')?.value)?.[0],
    );
    await visit(new URL(await link.jsonValue()).hash, (other) =>
      other.sees('[aria-label="Path"]', '1. rowWith(goose)'),
    );
    await page.bringToFront();
    await page.keyboard.press('Escape');
    await sees('.picture .edge-label.created', 'at');
    await tab('Graph');
    assert.equal(await drawnNodes(page), 23);
  }));

test('a row of the checks opens its state', () =>
  visit('#example=rewrite-checks', async ({ sees, click }) => {
    await click('table.rows tbody .row-action', 'Open');
    await sees('.path-tools', 'stuck');
  }));
