import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, Playground, test } from './page';

test('a student works through a lesson, and finds the progress again', async ({ app, page }) => {
  await page.goto('./');
  await app.button('Learn').click();
  await app.button(/And: joins/).click();
  await app.button('Try it').last().click();
  await app.expectOutput('ana\t\ncleo\t\n');

  const card = page.getByRole('region', { name: 'Exercise: Guitarists of the Larks' });
  await card.getByRole('button', { name: 'Work on this' }).click();
  await expect(app.editor()).toContainText('FALSE');
  await app.button('Hint').click();
  await expect(card).toContainText('one atom for each condition');

  await app.write('WHILE TRUE() { }');
  await app.button('Check').click();
  await expect(card).toContainText('never ends');
  await app.write('Answer("ana"); Answer("ben");');
  await app.button('Check').click();
  await expect(card).toContainText('fits the given data, but not this');
  await app.button('Load this data').click();
  await expect(app.button('counterexample.rsf')).toBeVisible();
  await app.button('Restore the data').click();

  await app.write('Answer(p) := Plays(p, "guitar") & Member(p, "Larks");');
  await app.button('Check').click();
  await expect(card).toContainText(/agrees with the solution on \d+ data sets/);

  await page.reload();
  await expect(card.getByRole('img', { name: '(passed)' })).toBeVisible();
  await expect(app.editor()).toContainText('Plays(p');
  await app.button('Contents').click();
  await expect(app.button(/And: joins/)).toContainText('1 of 2');

  // The tick belongs to the answer that was checked.
  await app.write('Answer(p) := Plays(p, "guitar");');
  await expect(app.button(/And: joins/)).toContainText('0 of 2');
  await page.reload();
  await expect(app.button(/And: joins/)).toContainText('0 of 2');
});

test('a teacher makes a sheet, shares it, and grades what comes back', async ({
  app,
  page,
  browser,
}, info) => {
  await app.open('Top(x) := Boss(_,x) & !Boss(x,_);', 'Boss a b\nBoss b c\nBoss d c\n');
  await app.button('Learn').click();
  await app.button('New sheet').click();
  await page.getByLabel('Title of the sheet').fill('Week 1');
  await app.button('Add the open workspace').click();
  await page.getByLabel('Title of exercise 1').fill('At the top');
  await page.getByLabel('Task').fill('Find the bosses who have **no** boss.');
  await page.getByText('Starter, solution').click();
  await page.getByLabel('Constraints on the data').fill('!EX(x, Boss(x,x)');
  await app.button('Test').click();
  await expect(page.getByText('constraints of the exercise have an error')).toBeVisible();
  await page.getByLabel('Constraints on the data').fill('!EX(x, Boss(x,x))');
  await app.button('Test').click();
  await expect(page.getByText(/Answers are checked on \d+ data sets/)).toBeVisible();

  await app.button('Preview').click();
  await expect(page.getByRole('region', { name: 'Exercise: At the top' })).toContainText('have no boss');
  await app.button('End the preview').click();
  await page.reload();
  await app.button('Learn').click();
  await app.button('Share the sheet').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const sheet = await app.downloaded(() => app.button('Download as a file').click());
  expect(sheet.text).not.toContain('!Boss');

  mkdirSync(info.outputPath('answers'), { recursive: true });
  writeFileSync(info.outputPath(sheet.name), sheet.text);
  for (const [name, answer, byLink] of [
    ['first', 'Top(p) := EX(q, Boss(q,p)) & !Boss(p,_);', true],
    ['second', 'Top("c");', false],
  ]) {
    const student = new Playground(await browser.newPage());
    await student.page.goto(byLink ? link : link.replace(/#.*/, ''));
    if (!byLink) await student.openFiles([sheet.name, sheet.text]);
    await expect(student.editor()).toContainText('FALSE');
    await expect(student.page.locator('body')).not.toContainText('!Boss');
    await student.write(answer);
    await student.page.getByLabel('Your name').fill(name);
    const file = await student.downloaded(() => student.button('Download my answers').click());
    writeFileSync(info.outputPath('answers', file.name), file.text);
    await student.page.close();
  }
  const args = ['dist/cli/caiman.cjs', '--grade', info.outputPath(sheet.name), info.outputPath('answers')];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8' }).split(/\r?\n/)).toEqual([
    'file,student,passed,of,"At the top",note',
    '"first - Week 1.answers.json",first,1,1,pass,""',
    '"second - Week 1.answers.json",second,0,1,wrong,""',
    '',
  ]);
});

test('progress and sheets stored in format 1 open', async ({ app, page }) => {
  const frozen = (name) => readFileSync(`src/exercises/frozen/v1.${name}.json`, 'utf8');
  const sheet = JSON.parse(frozen('sheet'));
  const stored = { ...JSON.parse(frozen('local')), [`caiman.sheet.received.${sheet.id}`]: frozen('sheet') };
  await page.addInitScript((stored) => Object.assign(localStorage, stored), stored);
  await page.goto('./');
  await app.button('Learn').click();
  await expect(page.getByRole('heading', { name: 'Guitarists of the Larks (passed)' })).toBeVisible();
  await app.button('Contents').click();
  await page.getByRole('button', { name: sheet.title }).click();
  await expect(page.getByRole('region', { name: `Exercise: ${sheet.exercises[0].title}` })).toBeVisible();
});

test('opening an editable copy keeps the changes made since', async ({ app, page }) => {
  await page.goto('./');
  await app.button('Learn').click();
  await app.button('New sheet').click();
  const copy = await app.downloaded(() => app.button('Download my editable copy').click());
  await page.getByLabel('Title of the sheet').fill('Changed');
  await app.openFiles([copy.name, copy.text]);
  await expect(page.getByLabel('Title of the sheet')).toHaveValue('New sheet');
  await app.button('Contents').click();
  await expect(app.button(/^Changed \(before the import\)/)).toBeVisible();
});

test('a check that can try little says so, to the teacher and to the student', async ({ app, page }) => {
  await app.open('Top(x) := Boss(_,x);', 'Boss a b\n');
  await app.button('Learn').click();
  await app.button('New sheet').click();
  await app.button('Add the open workspace').click();
  await page.getByText('Starter, solution').click();
  await page.getByLabel('Constraints on the data').fill('Boss("a","b") & #(Boss(x,y)) = 1');
  await app.button('Test').click();
  await expect(page.getByText('The check is weak, and a wrong answer may pass')).toBeVisible();

  await app.button('Preview').click();
  await app.button('Work on this').click();
  await expect(app.editor()).toContainText('FALSE');
  await app.write('Top("b");');
  await app.button('Check').click();
  await expect(page.getByText('No difference found, but that says little.')).toBeVisible();
  await expect(page.getByRole('img', { name: '(passed)' })).toHaveCount(0);
});
