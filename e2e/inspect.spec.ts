import { expect, test } from './page';

const ROADS = 'Road a b\nRoad b c\nRoad c d\nToll x\n';
const GROWING = `Reach(x,y) := Road(x,y);
Old(x,y) := FALSE(x,y);
WHILE Old(x,y) != Reach(x,y) {
  Old(x,y) := Reach(x,y);
  Reach(x,z) := Reach(x,z) | EX(y, Reach(x,y) & Road(y,z));
}
Cut(x) := !Reach("a",x);
`;

test('the statement at the cursor is a tree of parts, each with its table and its source', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(GROWING, ROADS);
  await app.tab('Inspect').click();
  await expect(app.results).toContainText('Depends on the universe');
  await app.editor().getByText('EX').click();
  await expect(page.getByRole('math')).toHaveText(
    'Reach := { (x, z) | Reach(x,z) ∨ ∃y (Reach(x,y) ∧ Road(y,z)) }',
  );
  await expect(app.results).not.toContainText('Depends on the universe');

  await page.getByRole('slider', { name: 'Round' }).fill('1');
  await app.button(/^& Reach.*\(x, y, z\) 2 tuples/).click();
  await expect.poll(() => app.rows()).toEqual(['a b c', 'b c d']);
  await expect(page.locator('.inspected').first()).toBeVisible();
  await page.getByRole('slider', { name: 'Round' }).fill('2');
  await expect.poll(() => app.rows()).toEqual(['a b c', 'a c d', 'b c d']);

  await app.button('Copy as LaTeX').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('\\exists');
  await app.button('Diagram').click();
  await expect(page.getByRole('img', { name: /^BDD with \d+ nodes/ })).toBeVisible();
});

test('a closure grows step by step, in the table and in the graph', async ({ app, page }) => {
  await app.open(GROWING, ROADS);
  await app.tab('Inspect').click();
  await app.button('Steps').click();
  await app.editor().getByText('EX').click();
  await page.keyboard.press('F9');
  await expect(page.locator('.breakpoint')).toHaveCount(1);

  await app.button(/^On to a breakpoint/).click();
  await expect(app.results).toContainText('Step 5 of');
  await app.button('+2 added').click();
  await expect.poll(() => app.rows()).toEqual(['a c', 'b d']);
  await app.button(/^On to a breakpoint/).click();
  await expect.poll(() => app.rows()).toEqual(['a d']);
  await app.button('Drawing').click();
  await expect.poll(async () => (await app.graph()).edges).toHaveLength(6);
  await page.getByRole('slider', { name: 'Round' }).fill('1');
  await expect.poll(async () => (await app.graph()).edges).toHaveLength(5);
  await app.button('Step back').click();
  await expect(app.results).toContainText('After line 4');
});

test('a row is derived down to the data, and a missing tuple has its counterexample', async ({
  app,
  page,
}) => {
  await app.open(
    'Far(x,y) := TC(Road(x,y));\nAll(x) := FA(y, Road(_,y) -> Far(x,y));\nPRINT Far(x,y);',
    ROADS,
  );
  await app.tab('Table').click();
  await page.getByRole('row', { name: /a d/ }).getByRole('button', { name: 'Why?' }).click();
  const reasons = page.getByRole('list', { name: 'Reasons' });
  await expect(reasons).toContainText('shortest path of 3 steps');
  await expect(reasons.getByRole('button', { name: /^data\.rsf/ })).toHaveText([
    'data.rsf:1',
    'data.rsf:2',
    'data.rsf:3',
  ]);
  await app.button('Draw the path').click();
  await expect.poll(async () => (await app.graph()).edges).toEqual(['a>b', 'b>c', 'c>d']);

  await app.relation.selectOption('variable:All');
  await app.button('Why not?').click();
  await page.getByLabel('Value of x').fill('b');
  await page.keyboard.press('Enter');
  await expect(reasons).toContainText('y = "b"');
  await expect(page.getByRole('heading', { name: 'Why not' })).toBeVisible();
});

test('the diagram follows a tuple, changes with the order, and is counted by level when large', async ({
  app,
  page,
}) => {
  const values = Array.from({ length: 400 }, (_, i) => `Big ${i} ${(i * 7919) % 400}\n`).join('');
  await app.open('Twice(a,b,c,d) := V(a) & V(c) & a = b & c = d;', 'V 1\nV 2\nV 3\nV 4\n');
  await app.tab('Inspect').click();
  await app.button('BDD').click();
  await expect(app.results).toContainText('18 nodes for 16 tuples');
  await page.getByLabel('Tuple to follow').selectOption({ label: '2, 2, 3, 3' });
  await expect(page.locator('.node.lit')).toHaveCount(9);
  await expect(app.results).toContainText('The path ends at 1');
  await app.button('Swap b and c').click();
  await expect(app.results).toContainText('45 nodes for 16 tuples');

  await app.open('PRINT Big(x,y);', values);
  await expect(app.output).toContainText('399');
  await app.tab('Inspect').click();
  await app.button('BDD').click();
  await expect(page.getByRole('table', { name: 'Nodes per level' }).getByRole('row')).toHaveCount(18);
});
