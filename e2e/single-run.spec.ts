import { readFileSync } from 'node:fs';
import { open } from './graph-rules-page';
import { expect, test } from './page';

const RIVER = readFileSync('src/languages/graph-rules/examples/river.rules', 'utf8');

test(
  'a random run is one walk, and a button explores all states',
  { tag: '@main' },
  async ({ app, page }) => {
    await open(page, RIVER, '--seed 1');
    await expect(app.results).toContainText('One random walk of 2 steps: it ends in s2, which is stuck.');
    await expect(app.results).not.toContainText('State space');
    await app.button('Explore all states').click();
    await expect(app.results).toContainText(/State space: \d+ states, .* 1 final/);
    await expect(page.getByLabel('Arguments')).toHaveValue('');
    await expect(app.button('Explore all states')).toBeHidden();
  },
);

test('a goal that one walk misses is found among all states', async ({ app, page }) => {
  await open(page, RIVER, '--seed 1 --find allAcross');
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(
    'allAcross matches in no state of this one random walk of 2 steps. Other states were not looked at.',
  );
  await app.button('Explore all states').click();
  await expect(app.results).toContainText(/Found s\d+\./);
});

test('a walk that a bound cuts short can go further', async ({ app, page }) => {
  const counter = 'graph { Counter[n = 0]; }\nrule up { c: Counter; c.n := c.n + 1; }';
  await open(page, counter, '--strategy linear --max-depth 2');
  await expect(app.results).toContainText('One linear walk of 2 steps: it is cut short in s2.');
  await app.button('Walk further').click();
  await expect(app.results).toContainText('One linear walk of 9 steps');
});
