import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { CLASS_COUNTS, generatedClasses, readClassModel } from '../conformance/testing/class-model';
import { WORKLOAD_OUTPUTS } from '../conformance/testing/workload-outputs';
import { expect, test } from './page';

const ROADS = 'Road a b\nRoad b c\n';

test('the first visit shows an example that has run', { tag: '@main' }, async ({ app, page }) => {
  await page.goto('./');
  await expect(app.output).toContainText('Top\tcaiman');
  await expect(app.editor()).toContainText('Hunter(x)');
  await expect(app.editor('Data')).toContainText('piranha');
});

test('a link runs, and its result shows as text, table and graph', { tag: '@main' }, async ({ app }) => {
  await app.open('PRINT ["P"] TC(Road(from,to)), 1 + 1;', ROADS);
  await app.expectOutput('P\ta\tb\t\nP\ta\tc\t\nP\tb\tc\t\n2');
  await app.tab('Table').click();
  await expect(app.results.getByRole('columnheader', { name: /from|to/ })).toHaveText(['from', 'to']);
  await expect.poll(() => app.rows()).toEqual(['a b', 'a c', 'b c']);
  await app.tab('Graph').click();
  await expect.poll(() => app.graph()).toEqual({ nodes: ['a', 'b', 'c'], edges: ['a>b', 'a>c', 'b>c'] });
});

test('a program without PRINT still shows its relations and the data', async ({ app }) => {
  await app.open('Road(y,x) := Road(x,y); End(last) := Road(last,_) & !Road(_,last);', ROADS);
  await app.button('Show End: 1 tuple').click();
  await expect.poll(() => app.rows()).toEqual(['c']);
  await app.relation.selectOption({ label: 'Road (y, x) · 2 tuples' });
  await expect.poll(() => app.rows()).toEqual(['b a', 'c b']);
  await app.relation.selectOption({ label: 'Road · 2 columns · 2 tuples' });
  await expect.poll(() => app.rows()).toEqual(['a b', 'b c']);
});

test('edits, arguments and the keyboard shortcut', async ({ app, page }) => {
  await page.goto('./');
  await app.write('PRINT Likes($2,x);');
  await app.write('Likes "Ann Lee" tea', 'Data');
  await page.getByLabel('Arguments').fill('one "Ann Lee"');
  await page.keyboard.press('ControlOrMeta+Enter');
  await app.expectOutput('tea\t\n');
});

test('errors are marked and listed, and a click goes there', { tag: '@main' }, async ({ app, page }) => {
  await app.open('PRINT 1;\nA(x) := Road(x,oops);\nPRINT Raod(x,y);', ROADS);
  await expect(app.status).toHaveText('Failed');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);
  await expect(app.button(/did you mean Road/)).toContainText('main.rml:3:7');
  await app.button(/oops is free on the right/).click();
  await page.keyboard.type('_');
  await app.button('Run').click();
  await app.expectOutput('1');
});

test(
  'Stop ends an endless loop, keeps what was printed, and the next run works',
  { tag: '@main' },
  async ({ app }) => {
    await app.open('PRINT "one"; PRINT " two"; WHILE TRUE() { }');
    await app.expectOutput('one two');
    await app.button('Stop').click();
    await expect(app.status).toHaveText('Stopped');
    await app.expectOutput('one two');
    await app.write('PRINT 6 * 7;');
    await app.button('Run').click();
    await app.expectOutput('42');
  },
);

test('a worker that dies is reported and replaced', async ({ app, page }) => {
  await app.open('PRINT #(Road(x,y));', ROADS);
  await app.expectOutput('2');
  for (const die of [() => void setTimeout(() => null.crash), () => void setTimeout(() => self.close())]) {
    await page
      .workers()
      .findLast((worker) => worker.url().includes('/engine'))
      .evaluate(die);
    await expect(page.getByRole('alert').filter({ hasText: 'has been replaced' })).toBeVisible();
    await app.button('Run').click();
    await expect(app.status).toContainText('Finished');
    await app.expectOutput('2');
  }
});

test('standard error, written files and EXEC', async ({ app, page }) => {
  await app.open(
    'PRINT "aside" TO STDERR; PRINT Road(x,_) TO "from.rsf"; EXEC "ls"; PRINT exitStatus;',
    ROADS,
  );
  await app.expectOutput('127');
  await expect(app.button(/no shell here/)).toBeVisible();
  await app.tab(/Standard error/).click();
  await expect(page.getByRole('group', { name: 'Standard error' })).toHaveText('aside');
  await app.tab(/Files/).click();
  await expect(page.getByRole('group', { name: 'Content of from.rsf' })).toHaveText('a b');
  expect(await app.downloaded(() => app.button('Download from.rsf').click())).toMatchObject({
    name: 'from.rsf',
    text: 'a\t\nb\t\n',
  });
});

test('the deepest nesting that the parser allows runs in a worker', async ({ app }) => {
  await app.open(
    `PRINT ${'Road(x,_) & EX(y, Road(y,_) | '.repeat(160)}FALSE()${')'.repeat(160)}, ${'('.repeat(495)}1${')'.repeat(495)};`,
    ROADS,
  );
  await app.expectOutput('a\t\nb\t\n1');
});

/** Returns the printed text. */
async function findUpwardKnowledge({ app, page }, file) {
  await page.goto('./');
  await app.openFiles(file);
  await expect(page.getByRole('group', { name: /^Summary of/ })).toContainText('INHERITANCE');
  await app.write(readFileSync('bench/workloads/upward-knowledge.rml', 'utf8'));
  await app.button('Run').click();
  await expect(app.output).toContainText('Knows');
  return app.output.textContent();
}

async function expectInTableAndGraph(app, tuples) {
  await app.tab('Table').click();
  await expect(app.results.getByRole('table')).toHaveAttribute('aria-rowcount', String(tuples + 1));
  await app.tab('Graph').click();
  await expect.poll(async () => (await app.graph()).edges.length).toBe(tuples);
}

test('a large model, from file to text, table and graph', async ({ app, page }) => {
  const rsf = generatedClasses(CLASS_COUNTS.jdk);
  const expected = WORKLOAD_OUTPUTS['upward-knowledge'](readClassModel(rsf));
  expect(await findUpwardKnowledge({ app, page }, ['classes.rsf', rsf])).toBe(expected);
  await expectInTableAndGraph(app, expected.match(/\n/g).length);
});

const JDK = '../shared/models/jdk.rsf';
if (existsSync(JDK)) {
  test('a real model, from file to text, table and graph', async ({ app, page }) => {
    const printed = await findUpwardKnowledge({ app, page }, JDK);
    const digest = createHash('sha256').update(printed).digest('hex');
    expect(readFileSync('../shared/workloads/expected.tsv', 'utf8')).toContain(
      `upward-knowledge\tjdk\t2720\t${digest}`,
    );
    await expectInTableAndGraph(app, 2720);
  });
}
