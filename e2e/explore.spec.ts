import { existsSync } from 'node:fs';
import {
  CLASS_COUNTS,
  closureSize,
  generatedClasses,
  readClassModel,
} from '../conformance/testing/class-model';
import { expect, test } from './page';

const DATA =
  'E a b\nE b c\nE c b\nE a d\nE c d\nE d e\nHot d\nIn p a\nIn p b\nIn q c\nIn q d\nSize a 10\nSize b 9\n';
const edges = (app) => expect.poll(async () => (await app.graph()).edges.join(' '));

async function openGraph(app, program = 'PRINT E(x,y);') {
  await app.open(program, DATA);
  await app.tab('Graph').click();
  await edges(app).toBe('a>b a>d b>c c>b c>d d>e');
}

test('a CSV file becomes a relation, and the guess about its header can be changed', async ({
  app,
  page,
}) => {
  await app.open('PRINT Likes(x,y);');
  await app.drop(['Likes.csv', 'who;what\nAnn;"green tea"\n']);
  await app.expectOutput('Ann\t"green tea"\t\n');
  await expect(page.getByText('CSV: 1 tuple in Likes.')).toBeVisible();
  await page.getByLabel('First row names the columns').click();
  await app.expectOutput('Ann\t"green tea"\t\nwho\twhat\t\n');
});

test('a bad file gives its name, line and cause, and changes nothing', async ({ app, page }) => {
  await app.open('PRINT #(TRUE(x));', 'R a');
  await app.openFiles(['good.rsf', 'S b'], ['bad.dot', 'digraph {\n a -> ;\n}']);
  await expect(page.getByRole('alert').filter({ hasText: 'bad.dot:2:7: Expected a name' })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Data files' })).toHaveText('data.rsf');
});

test('a long load shows its progress and can be cancelled', async ({ app, page }) => {
  await app.open('PRINT 1;', 'R a');
  await app.openFiles(['huge.csv', Array.from({ length: 1_500_000 }, (_, i) => `n${i},m${i}\n`).join('')]);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().includes('importer')))
    .toHaveLength(0);
  await expect(page.getByRole('group', { name: 'Data files' })).toHaveText('data.rsf');
});

test('a bundled model goes into a link by its name', async ({ app, page }) => {
  await page.goto('./#example=source-layers');
  await expect(app.results).toContainText('of 8,769 edges');
  await app.button('Share').click();
  expect((await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue()).length).toBeLessThan(
    1200,
  );
});

test('a table of millions of rows scrolls to its end, sorts, filters and goes to a row', async ({
  app,
  page,
}) => {
  await app.open('Pair(x,y) := x != y;', Array.from({ length: 4000 }, (_, i) => `V ${1000 + i}\n`).join(''));
  await app.tab('Table').click();
  const scroller = page.getByRole('group', { name: 'Rows' });
  await expect(app.results).toContainText('15,996,000 tuples');
  await scroller.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(page.getByRole('row', { name: /15,996,000 4999 4998/ })).toBeInViewport();
  await page.getByLabel('Go to row').fill('4000');
  await expect.poll(async () => (await app.rows())[0]).toBe('1001 1000');
  await app.button('y').click();
  await app.button('y').click();
  await expect.poll(async () => (await app.rows())[0]).toBe('4998 4999');
  await app.button('Filter').click();
  await page.getByLabel('Filter x').fill('=1234');
  await page.getByLabel('Filter y').fill('777');
  await expect.poll(() => app.rows()).toEqual(['1234 4777', '1234 3777', '1234 2777', '1234 1777']);
  expect((await app.exported('CSV')).text).toBe(
    '\ufeffx,y\r\n1234,4777\r\n1234,3777\r\n1234,2777\r\n1234,1777\r\n',
  );
});

test('long output is virtual, and its end can be reached', async ({ app }) => {
  await app.open('n := 0; WHILE n < 500000 { n := n + 1; PRINT "line ", n, ENDL; }');
  await expect(app.status).toContainText('Finished');
  await app.output.press('End');
  await expect(app.output).toContainText('line 500000');
  expect((await app.output.textContent()).length).toBeLessThan(2000);
});

test('focus, neighbours, a shortest path, and the filter as RML', async ({ app, page }) => {
  await openGraph(app);
  await app.button('Hide implied').click();
  await edges(app).toBe('a>b b>c c>b c>d d>e');
  await app.button('Hide implied').click();
  await app.findNode('a');
  await expect(page.getByRole('complementary', { name: 'Selection' })).toContainText('outgoing: 2');
  await app.button('Focus').click();
  await edges(app).toBe('a>b a>d');
  await app.findNode('b');
  await app.button('Add neighbours').click();
  await edges(app).toBe('a>b a>d b>c c>b c>d');
  await app.findNode('e');
  await app.button('Path to here').click();
  await edges(app).toBe('a>d d>e');
  await app.button('Filter as RML').click();
  await expect(app.relation).toHaveValue('variable:Shown');
  await edges(app).toBe('a>d d>e');
});

test('groups expand and collapse; overlays and numbers have a legend', async ({ app, page }) => {
  await openGraph(app);
  await app.button('Layout, groups, overlays and sizes').click();
  await page.getByLabel('Overlay', { exact: true }).selectOption('input:Hot');
  await page.getByLabel('Numbers', { exact: true }).selectOption('input:Size');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText(/Hot.*Size: 9 to 10/);
  await page.getByLabel('Group by').selectOption('input:In');
  await edges(app).toBe('p>q q>e q>p');
  await app.results
    .locator('.graph-canvas')
    .evaluate((element) => void element._cyreg.cy.edges('[label="2"]').emit('tap'));
  await expect(page.getByRole('complementary', { name: 'Selection' }).getByRole('listitem')).toHaveText([
    'ad',
    'bc',
  ]);
  await app.findNode('q');
  await app.button('Expand group').click();
  await edges(app).toBe('c>d c>p d>e p>c p>d');
  await app.button('Collapse q').click();
  await edges(app).toBe('p>q q>e q>p');
});

test('positions survive a run, changes are marked, and the selection is shared with the table', async ({
  app,
  page,
}) => {
  await openGraph(app);
  const places = () =>
    app.results
      .locator('.graph-canvas')
      .evaluate((element) =>
        element._cyreg.cy.nodes().map((node) => ({ name: node.data('name'), ...node.position() })),
      );
  const before = await places();
  await app.write(DATA.replace('E d e', 'E d f'), 'Data');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('+2 added −2 removed');
  expect(await places()).toEqual(expect.arrayContaining(before));
  await app.tab('Table').click();
  await page.getByRole('cell', { name: 'f', exact: true }).click();
  await app.tab('Graph').click();
  await expect(
    page.getByRole('complementary', { name: 'Selection' }).getByRole('heading').first(),
  ).toHaveText('f');
});

test('the picture leaves as SVG, PNG and DOT, and the table as Markdown', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openGraph(app);
  const { text } = await app.exported('SVG');
  expect(
    await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('rect').length,
      text,
    ),
  ).toBe(5);
  expect((await app.exported('PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');
  expect((await app.exported('DOT')).text).toContain('"c" -> "d";');
  expect((await app.exported('RSF')).text).toContain('E\td\te\n');
  await app.button('Export').click();
  await page.getByRole('menuitem', { name: 'Copy as Markdown' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('| x | y |\n| --- | --- |\n| a | b |');
});

test('the matrix shows layers and cycles, and zooms', async ({ app, page }) => {
  await app.open('PRINT E(x,y);', DATA);
  await app.tab('Matrix').click();
  await expect(page.getByRole('img', { name: /Matrix of E: 5 nodes, 4 layers, 1 cycle/ })).toBeVisible();
  await app.button('Zoom in').click();
  await expect(app.results).toContainText(/Rows \d to \d/);
  await page.getByLabel('Order').selectOption('name');
  await expect(page.getByRole('img', { name: 'Matrix of E: 5 nodes', exact: true })).toBeVisible();
});

test(
  'the console completes, answers, recalls, and adds to the program',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.open('Reach(x,y) := TC(E(x,y));', DATA);
    await app.button('Console').click();
    const query = page.getByRole('combobox', { name: 'Query' });
    await query.pressSequentially('Rea');
    await expect(page.getByRole('option', { name: /Reach/ }).and(page.locator('li'))).toBeVisible();
    await query.press('Tab');
    await query.pressSequentially(' & x = y');
    await query.press('Enter');
    await expect.poll(() => app.rows()).toEqual(['b b', 'c c']);
    await query.press('ArrowUp');
    await expect(query).toHaveValue('Reach(x, y) & x = y');
    await app.button('Add to program').click();
    await expect(app.editor()).toContainText('Query(x, y) := Reach(x, y) & x = y;');
  },
);

async function expectClosureInEveryView({ app, page }, file, counts) {
  const [pairs, nodes] = [counts.pairs, counts.nodes].map((count) => count.toLocaleString('en-US'));
  await app.open('Reach(a,b) := TC(CALL(a,b) | CONTAINMENT(a,b) | INHERITANCE(a,b));');
  await app.openFiles(file);
  await app.button(`Show Reach: ${pairs} tuples`).click();
  await page.getByRole('group', { name: 'Rows' }).press('End');
  await expect(page.getByRole('row', { name: new RegExp(`^${pairs} \\w+ \\w+`) })).toBeInViewport();
  await app.tab('Graph').click();
  await expect(app.results).toContainText(`of ${pairs} edges`);
  await app.tab('Matrix').click();
  await expect(page.getByRole('img', { name: `${nodes} nodes` })).toBeVisible();
}

test('the closure of a large model in every view', async ({ app, page }) => {
  const rsf = generatedClasses(CLASS_COUNTS.eclipse);
  const graph = readClassModel(rsf).graphOf();
  await expectClosureInEveryView({ app, page }, ['classes.rsf', rsf], {
    pairs: closureSize(graph),
    nodes: graph.length,
  });
});

const ECLIPSE = '../shared/models/eclipse.rsf';
if (existsSync(ECLIPSE)) {
  test('the closure of the Eclipse model in every view', ({ app, page }) =>
    expectClosureInEveryView({ app, page }, ECLIPSE, { pairs: 12_741_384, nodes: 6216 }));
}

test('suggestions can be taken by key or by pointer, or left', async ({ app, page }) => {
  await app.open('Reach(x,y) := TC(Road(x,y)); Rest(x) := Road(x,_);', 'Road a b\nRoad b c');
  await expect(app.status).toContainText('Finished');
  await app.button('Console').click();
  const query = page.getByRole('combobox', { name: 'Query' });
  const options = page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option');
  const type = async (text, count) => {
    await query.fill('');
    await query.pressSequentially(text);
    await expect(options).toHaveCount(count);
  };

  await type('Res', 1);
  await query.press('Escape');
  await expect(options).toHaveCount(0);
  await expect(query).toHaveValue('Res');

  await type('Re', 3);
  await query.press('ArrowDown');
  await query.press('ArrowDown');
  await query.press('Enter');
  await expect(query).toHaveValue('Rest(x)');
  await query.press('Enter');
  await expect(page.getByRole('log')).toContainText('2 tuples');

  await type('Res', 1);
  await options.click();
  await expect(query).toHaveValue('Rest(x)');
  await expect(query).toBeFocused();
  await query.fill('');
  await query.press('ArrowUp');
  await expect(query).toHaveValue('Rest(x)');
  await expect(options).toHaveCount(0);

  await type('Res', 1);
  await query.press('ArrowDown');
  await app.tab('Text').click();
  await expect(options).toHaveCount(0);
  await expect(query).toHaveValue('Res');
});
