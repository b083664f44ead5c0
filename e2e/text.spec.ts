import { sheetDocument } from '../src/exercises/documents';
import { pack } from '../src/workspace/packing';
import { expect, test } from './page';

const IMAGE = '<img src=x onerror=alert(1)>';
const VALUES = ['"];', '#a > b', IMAGE, '=cmd()', '[x](javascript:1)', '__proto__', 'constructor'];
const quoted = (value) => `"${value.replaceAll('"', '""')}"`;
const CSV = `from,to\n${VALUES.map((value, i) => `${quoted(value)},${quoted(VALUES[(i + 1) % VALUES.length])}\n`).join('')}`;

test.afterEach(async ({ page }) => {
  await expect(page.locator('img[src="x"], a[href^="javascript"], a[data-href^="javascript"]')).toHaveCount(
    0,
  );
});

test('values and names that look like markup or code stay text in every view and export', async ({
  app,
  page,
}) => {
  await app.open('PRINT "";');
  await app.openFiles(['Link.csv', CSV], [`${IMAGE}.rsf`, '__proto__ constructor\n']);
  await expect(app.button(`${IMAGE}.rsf`)).toBeVisible();
  await app.write(`'${IMAGE}'(x,y) := Link(x,y);\nPRINT __proto__(x), '${IMAGE}'(x,y);`);
  for (const value of VALUES) await expect(app.output).toContainText(value);

  await app.expectHover('Link', IMAGE);

  await app.tab('Table').click();
  await expect.poll(async () => (await app.rows()).length).toBe(VALUES.length);
  await expect(app.relation).toContainText(IMAGE);
  for (const value of VALUES)
    await expect(page.getByRole('cell', { name: value, exact: true })).toHaveCount(2);
  await page.getByRole('cell', { name: IMAGE }).first().click();
  await expect(page.getByRole('list', { name: 'Reasons' })).toContainText(IMAGE);
  await app.button('Export').click();
  const csv = await app.downloaded(() => page.getByRole('menuitem', { name: /^CSV/ }).click());
  expect(csv.text).toContain('""];');
  expect(csv.text).not.toMatch(/(^|,)"?=cmd/m);

  await app.tab('Graph').click();
  await expect.poll(async () => (await app.graph()).nodes).toEqual(VALUES);
  await app.button('Export').click();
  const svg = await app.downloaded(() => page.getByRole('menuitem', { name: 'SVG' }).click());
  const labels = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('text')].map(
        (each) => each.textContent,
      ),
    svg.text,
  );
  expect(labels.sort()).toEqual(VALUES);
  await app.button('Export').click();
  expect(
    (await app.downloaded(() => page.getByRole('menuitem', { name: 'DOT of the picture' }).click())).text,
  ).toContain('  "\\"];";');

  await app.tab('Matrix').click();
  await expect(app.results).toContainText(`${VALUES.length} `);
  await app.tab('Inspect').click();
  await expect(page.getByRole('math')).toContainText(IMAGE);
  await app.button('Steps').click();
  await expect(page.getByRole('group', { name: 'Variables' })).toContainText(IMAGE);
  await app.button('BDD').click();
  for (const value of VALUES)
    await expect(page.getByRole('table', { name: 'Encoding' })).toContainText(value);
});

test('the texts of a sheet from a link stay text', async ({ app, page }) => {
  const text = `${IMAGE}\n\n[x](javascript:alert(1)) ![y](x) <script>alert(1)</script>`;
  const exercise = {
    id: '__proto__',
    title: IMAGE,
    task: text,
    data: [{ name: IMAGE, text: `R "${IMAGE}"` }],
    language: 'rml',
    libraries: [],
    starter: 'A(x) := FALSE(x);',
    solution: `A(x) := R(x) & x = "${IMAGE}";`,
    relation: 'A',
    constraints: '',
    hints: [text],
  };
  await page.goto(
    `./#sheet=${await pack(sheetDocument({ id: '__proto__', title: IMAGE, language: 'rml', text, exercises: [exercise] }, false))}`,
  );
  const pane = page.getByRole('region', { name: 'Learn' });
  await expect(pane.getByRole('heading', { name: IMAGE, exact: true })).toBeVisible();
  await expect(page).toHaveTitle(`${IMAGE} · Caiman`);
  await app.button('Hint').click();
  await app.button('Check').click();
  await expect(pane).toContainText(`Missing: (${IMAGE})`);
  await expect(pane.getByText('<script>alert(1)</script>')).toHaveCount(3);
});

test('a teacher’s Markdown keeps all that it says', async ({ app: { page } }) => {
  const text = [
    '# Week 3\n\n## Reading',
    'See [the notes](https://example.org/notes?a=1&amp;b=2), [page 4](notes.pdf) and ![a plan](https://example.org/p.png).',
    '~~Monday~~ Friday: x &lt; y &rarr; &#8704;z, `&amp;` and &amp;lt;',
    '7. seventh\n8. eighth',
    '> Quoted.\n\n---\n\n- [x] done',
    '| a | b |\n|---|--:|\n| 1 | 22 |',
  ].join('\n\n');
  await page.goto(
    `./#sheet=${await pack(sheetDocument({ id: 's', title: 'Sheet', language: 'rml', text, exercises: [] }, false))}`,
  );
  const prose = page.locator('.prose');
  await expect(prose.getByRole('heading', { level: 4 })).toHaveText('Week 3');
  await expect(prose.getByRole('heading', { level: 5 })).toHaveText('Reading');
  await expect(prose.getByRole('link', { name: 'the notes' })).toHaveAttribute(
    'href',
    'https://example.org/notes?a=1&b=2',
  );
  await expect(prose.getByRole('link', { name: 'a plan' })).toHaveAttribute(
    'href',
    'https://example.org/p.png',
  );
  await expect(prose).toContainText('page 4 (notes.pdf)');
  await expect(prose.locator('del')).toHaveText('Monday');
  await expect(prose).toContainText('x < y → ∀z, &amp; and &lt;');
  await expect(prose.locator('ol')).toHaveAttribute('start', '7');
  await expect(prose.locator('blockquote')).toHaveText('Quoted.');
  await expect(prose).toContainText('☑ done');
  await expect(prose.getByRole('cell', { name: '22' })).toHaveCSS('text-align', 'right');
});
