import { open } from './graph-rules-page';
import { expect, test } from './page';

const SIZES = 'Size a.py:10 9\nSize a.py:6 100\nSize a.py:7 ""\nSize b -2.5\n';

test('the table is in natural order, and PRINT is not', { tag: '@main' }, async ({ app }) => {
  await app.open('PRINT Size(at, size);', SIZES);
  await expect(app.output).toContainText(/a\.py:10.*a\.py:6/s);
  await app.tab('Table').click();
  const places = async () => (await app.rows()).map((row) => row.split(' ')[0]);
  await expect.poll(places).toEqual(['a.py:6', 'a.py:7', 'a.py:10', 'b']);
  await app.results.getByRole('columnheader').getByRole('button', { name: 'size' }).click();
  await expect.poll(places).toEqual(['a.py:7', 'b', 'a.py:10', 'a.py:6']);
});

test('a hover has the first rows of the data in that order', async ({ app }) => {
  await app.open('PRINT Count(n);', [10, 11, 12, 13, 14, 8, 9].map((n) => `Count ${n}\n`).join(''));
  await expect(app.output).toContainText('14');
  await app.expectHover('Count', /8\s*9\s*10\s*11\s*12\s*…/);
});

test('states and moves are in that order', async ({ app, page }) => {
  await open(page, 'graph { Counter[n = 0]; }\nrule up { c: Counter; if c.n < 50; c.n := c.n + 1; }');
  await app.tab('Table').click();
  await expect
    .poll(async () => (await app.rows()).slice(0, 4).map((row) => row.split(' ')[0]))
    .toEqual(['s0', 's1', 's2', 's3']);

  await app.write('graph { n10[on, a = 1]; n9[on, a = 2]; }\nrule off { x[del on]; }');
  await app.tab('Simulate').click();
  await expect(page.getByRole('group', { name: 'This state' })).toContainText(/off at n9.*off at n10/s);
});
