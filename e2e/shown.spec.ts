// What is shown is what was asked for: after another query, an edit, a switch, a reload, and at the other end of a link.

import { FROG, open } from './graph-rules-page';
import { expect, Playground, test } from './page';

const DATA = 'Boss ann bob\nBoss bob cy\nBoss cy dee\nPaid ann\nPaid dee\n';
const log = (page) => page.getByRole('log', { name: 'Queries' });

async function filter(app, column, text) {
  await app.button('Filter').click();
  await app.page.getByLabel(`Filter ${column}`).pressSequentially(text);
}

test('each query shows its own rows, also one that needs the states’ graphs', async ({ app, page }) => {
  // So many states that their graphs are listed only for a query that names them.
  await open(page, 'graph { a: A; } rule grow { new B; }', '--max-states 300');
  await app.ask('Start(s)');
  await app.expectRows(['s0']);
  await app.ask('Unexplored(s)');
  await app.expectRows(['s299']);
  await app.ask('Start(s) & Node(s,n)');
  await app.expectRows(['s0 a']);
  await app.relation.selectOption('console:Unexplored(s)');
  await app.expectRows(['s299']);
});

test.describe('a result of the console', () => {
  test('is in a link, and back after a reload', { tag: '@firefox' }, async ({ app, page, browser }) => {
    await app.open('PRINT Paid(x);', DATA);
    await app.ask('TC(Boss(x, y))');
    await filter(app, 'y', 'cy');
    await app.expectRows(['ann cy', 'bob cy']);
    const other = new Playground(await browser.newPage());
    await other.page.goto(await app.shareLink());
    await other.expectRows(['ann cy', 'bob cy']);
    await other.page.close();
    await page.reload();
    await app.expectRows(['ann cy', 'bob cy']);
  });

  test('follows the data, while the log says that its counts are old', async ({ app, page }) => {
    await app.open('PRINT Boss(x, y);', DATA);
    await app.ask('Paid(x)');
    await app.expectRows(['ann', 'dee']);
    await app.write('Paid eve', 'Data');
    await app.expectRows(['eve']);
    await expect(log(page)).toContainText('2 tuples, in an earlier run');
    await app.button('Ask again').click();
    await expect(log(page)).toContainText('1 tuple');
  });

  test('stays in its workspace', async ({ app, page }) => {
    await app.open('PRINT Boss(x, y);', DATA);
    await app.ask('Paid(x)');
    await expect(log(page)).toContainText('Paid(x)');
    await app.open('PRINT "other";');
    await app.expectWords('other');
    await app.button('Console').click();
    await expect(log(page)).toContainText('Ask about the relations');
  });
});

test(
  'Console takes the keyboard, so a space is typed and closes nothing',
  { tag: '@firefox' },
  async ({ app, page }) => {
    await app.open('PRINT Boss(x, y);', DATA);
    await app.button('Console').click();
    await expect(page.getByRole('combobox', { name: 'Query' })).toBeFocused();
    await page.keyboard.type('Paid(x) & Boss(x, _)\n');
    await app.expectRows(['ann']);
  },
);

test.describe('the chosen PRINT', () => {
  async function choosePaid(app) {
    await app.open('PRINT Paid(x);\nPRINT Boss(x, y);', DATA);
    await app.tab('Table').click();
    await app.relation.selectOption({ index: 0 });
    await filter(app, 'x', 'n');
    await app.expectRows(['ann']);
  }

  test('stays when another is added above, or it is moved or edited', async ({ app }) => {
    await choosePaid(app);
    for (const [program, line, rows] of [
      ['PRINT Boss(_, y);\nPRINT Paid(x);\nPRINT Boss(x, y);', 2, ['ann']],
      ['PRINT Boss(_, y);\nPRINT Boss(x, y);\nPRINT Paid( x );', 3, ['ann']],
      ['Paid("jen");\nPRINT Boss(_, y);\nPRINT Boss(x, y);\nPRINT Paid(x) & !Boss(x, _);', 4, ['jen']],
    ]) {
      await app.write(program);
      await expect(app.relation.locator('option:checked')).toHaveText(new RegExp(`^Paid.*line ${line}$`));
      await app.expectRows(rows);
    }
  });

  test('is said to be missing, lends its filter to no other, and comes back', async ({ app }) => {
    await choosePaid(app);
    await app.write('PRINT Boss(x, y);');
    await app.expectRows(['ann bob', 'bob cy', 'cy dee']);
    await expect(app.results).toContainText(
      'The relation that was chosen is not in this result. This is Boss.',
    );
    await app.write('PRINT Boss(x, y);\nPRINT Paid(x);');
    await app.expectRows(['ann']);
  });

  test('is found by its place in a workspace of an earlier release', async ({ app, page }) => {
    const document = {
      format: 'caiman-workspace',
      version: 2,
      language: 'rml',
      name: 'Old',
      program: [
        { name: 'main.rml', text: 'FOR v IN Paid(x) { PRINT Boss(y, v) | Boss(v, y); }\nPRINT Paid(x);' },
      ],
      data: [{ name: 'data.rsf', text: DATA }],
      args: '',
      view: { tab: 'table', relation: 'printed:1.2' },
    };
    await page.goto('./');
    await app.openFiles(['old.caiman.json', JSON.stringify(document)]);
    await app.expectRows(['cy']);
  });
});

test('a played move stays that move when the start graph is edited, or the path says that it ends', async ({
  app,
  page,
}) => {
  const path = page.getByRole('combobox', { name: 'Path' }).locator('option:checked');
  const withForks = (edges) => FROG.replace('Heron -on-> c;', `Heron -on-> c; ${edges}`);
  await open(page, withForks('a -next-> d: Stone;'));
  await page.locator('.move', { hasText: 'hop(d)' }).click();
  await expect(path).toHaveText('1. hop(d)');
  await app.write(withForks('a -next-> d: Stone; a -next-> e: Stone; a -next-> f: Stone;'));
  await expect(app.results.locator('.stage')).toContainText('f: Stone');
  await expect(path).toHaveText('1. hop(d)');
  await app.write(withForks('a -next-> e: Stone;'));
  await expect(app.results).toContainText('The path ends after step 0: hop(d) is no longer possible.');
  await app.write(withForks('a -next-> e: Stone; a -next-> d: Stone;'));
  await expect(path).toHaveText('1. hop(d)');
});
