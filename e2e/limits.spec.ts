import { expect, test } from './page';

const LETTERS = Array.from({ length: 64 }, (_, i) => `V ${i}\n`).join('');
const all = Array.from({ length: 14 }, (_, i) => `a${i}`);
/** Its BDD is huge in every order of the attributes. */
const allDifferent = all.flatMap((a, i) => all.slice(0, i).map((b) => `${a} != ${b}`)).join(' & ');

const ENDLESS = {
  'a loop that prints': ['WHILE TRUE() { PRINT "again and again", ENDL; }'],
  'a regular expression that backtracks': ['PRINT @"^((a+)+)\\1$"(x);', `V ${'a'.repeat(60)}b\n`],
  'a BDD that explodes': [`Wide(${all}) := ${allDifferent};\nPRINT #(Wide(${all}));`, LETTERS],
};

for (const [name, [program, data]] of Object.entries(ENDLESS)) {
  test(`${name}: a link to it can be stopped, a reload does not start it again, and work survives`, async ({
    app,
    page,
  }) => {
    await page.goto('./');
    await app.write('PRINT "my own work";');
    await app.expectOutput('my own work');

    await app.open(program, data);
    await expect(page.getByRole('region', { name: 'Messages' })).toContainText(/Running.*([3-9]|\d\d)\.\d s/);
    await page.reload();
    await expect(page.getByText('did not finish, so it has not been started again')).toBeVisible();
    await expect(app.button('Stop')).toBeDisabled();
    await app.button('Run').click();
    await expect(app.status).toContainText('Running');
    await app.button('Stop').click();
    await expect(app.status).toContainText('Stopped');

    await page.goBack();
    await app.expectOutput('my own work');
  });
}

test('a string that doubles for ever is refused at its place, before and after a reload', async ({
  app,
  page,
}) => {
  await app.open('s := "x";\nWHILE TRUE() { s := s + s; }');
  for (let round = 0; round < 2; round++) {
    await expect(page.getByRole('region', { name: 'Messages' })).toContainText(/string.*main\.rml:2/);
    await expect(app.editor()).toContainText('WHILE');
    await page.reload();
    // On a slow machine the failure counts as a long one, which a reload does not repeat by itself.
    await app.button('Run').click();
  }
});

test('a long run shows its statement and its memory', async ({ app, page }) => {
  await app.open(...ENDLESS['a BDD that explodes']);
  const activity = page.getByRole('group', { name: 'What is running' });
  await expect(activity).toContainText(/main\.rml:\d(Wide|PRINT).*\d+ of 2,048 MB/);
  await app.button('Stop').click();
  await expect(activity).toHaveCount(0);
});

test('an endless program that is typed is stopped by itself, and is there after a reload', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await expect(app.output).toContainText('caiman');
  await app.write('WHILE TRUE() { PRINT "typed"; }');
  await expect(page.getByText('no longer runs as you type')).toBeVisible();
  await page.reload();
  await expect(app.editor()).toContainText('typed');
  await expect(page.getByText('did not finish, so it has not been started again')).toBeVisible();
});

test('a run that failed after a long time is not repeated by a reload', async ({ app, page }) => {
  await app.open('t := 0; WHILE t < 2.5 { t := t + ELAPSED; } PRINT 1 DIV 0;');
  await expect(app.status).toContainText('Failed');
  await page.reload();
  await expect(page.getByText('has not been started again')).toBeVisible();
});
