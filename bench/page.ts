// The built page on a large model: how soon rows show, and how long the main thread is ever held.

import type { Browser, Page } from '@playwright/test';
import { serveSite } from '../src/cli/serve';
import { median, type Bench } from './measure';
import { row, startTable } from './report';

const PROGRAM = 'Reach(a,b) := TC(CALL(a,b) | CONTAINMENT(a,b) | INHERITANCE(a,b));';

function stepsOn(page: Page, model: string): Record<string, () => Promise<unknown>> {
  const tab = (name: string): Promise<void> => page.getByRole('tab', { name, exact: true }).click();
  const until = (selector: string): Promise<unknown> =>
    page.waitForFunction((wanted) => document.querySelector(wanted), selector);
  const drawn = async (): Promise<unknown> => until('.stage[aria-busy=false]');
  return {
    'Open the model': async () => {
      await page.locator('input[type=file]').setInputFiles(model);
      await until('.tallies');
    },
    'Run the closure, to the first rows': async () => {
      await page.keyboard.press('ControlOrMeta+Enter');
      await until('.rows tbody td:nth-child(2):not(:empty)');
    },
    'Scroll to the last row': async () => {
      for (let part = 1; part <= 20; part++) {
        await page
          .locator('.virtual')
          .evaluate((element, share) => element.scrollTo(0, element.scrollHeight * share), part / 20);
        await until('.rows tbody tr:last-child td:nth-child(2):not(:empty)');
      }
    },
    Graph: () => tab('Graph').then(drawn),
    'Graph, with Show more': () => page.getByRole('button', { name: 'Show more' }).click().then(drawn),
    Matrix: () => tab('Matrix').then(() => until('canvas.matrix')),
  };
}

export async function inPage({ runs }: Bench, browser: Browser, model: string, title: string): Promise<void> {
  const server = await serveSite('dist/site', 0);
  const samples = new Map<string, { time: number; task: number }[]>();
  for (let run = 0; run < runs; run++) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
    await page.goto(`${server.url}#program=${encodeURIComponent(PROGRAM)}`);
    await page.getByLabel('Run as I type').uncheck();
    await page.getByRole('tab', { name: 'Table' }).click();
    await page.waitForTimeout(3000);
    await page.evaluate(`window.longest = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration)))).observe({ type: 'longtask' });`);
    for (const [name, step] of Object.entries(stepsOn(page, model))) {
      const start = performance.now();
      await step();
      const time = performance.now() - start;
      await page.waitForTimeout(1500);
      samples.set(name, [
        ...(samples.get(name) ?? []),
        { time, task: await page.evaluate<number>('[longest, (longest = 0)][0]') },
      ]);
    }
    await page.close();
  }
  server.close();

  startTable(title, 'Step', 'Time', 'Longest main-thread task');
  for (const [name, taken] of samples) {
    const longest = Math.max(...taken.map(({ task }) => task));
    row(
      name,
      `${Math.round(median(taken.map(({ time }) => time)))} ms`,
      longest > 0 ? `${Math.round(longest)} ms` : '< 50 ms',
    );
  }
}
