import { strToU8, zipSync } from 'fflate';
import initSqlJs from 'sql.js';
import { expect, Playground, test } from './page';

const DUMP = `PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE Pilots (pid INTEGER PRIMARY KEY, name TEXT, age REAL);
INSERT INTO Pilots VALUES(1,'Ada',45.0),(2,'Bo',9.0),(3,'Cy',100.0),(4,'Di',18.0),(5,'Ed',NULL);
CREATE TABLE Planes (tail TEXT PRIMARY KEY, colour TEXT);
INSERT INTO Planes VALUES('moth','red'),('cub','yellow');
CREATE TABLE Flights (pid REFERENCES Pilots, tail REFERENCES Planes, day TEXT);
INSERT INTO Flights VALUES(1,'moth','mon'),(1,'cub','mon'),(1,'cub','tue'),(3,'cub','wed');
COMMIT;
`;

const DIVISION = 'Answer(p) := Pilots(p,_,_) & FA(t, Planes(t,_) -> Flights(p,t,_));';
const SOLUTIONS = {
  Adults: 'Answer(p) := EX(a, Pilots(p,_,a) & a > 18);',
  'Every plane': DIVISION,
  'Pilots per plane': 'Answer(t,n) := Planes(t,_) & n = #(p, Flights(p,t,_));',
};

async function openWithDump(app, program) {
  await app.open(program, DUMP);
  await expect(app.page.getByText('SQL: 11 tuples')).toBeVisible();
}

const inspectAs = (app, mode) =>
  app.results.getByRole('group', { name: 'Inspect' }).getByRole('button', { name: mode }).click();

test('a sheet on an SQL dump is set, shared, answered and graded', async ({ app, page, browser }) => {
  await page.goto('./');
  await app.openFiles(['airfield.sql', DUMP]);
  await expect(page.getByText('NULL (1 cell) is read as the value "NULL"')).toBeVisible();
  await app.button('Learn').click();
  await app.button('New sheet').click();
  await page.getByLabel('Title of the sheet').fill('Airfield');
  for (const [i, [title, solution]] of Object.entries(SOLUTIONS).entries()) {
    await app.write(solution);
    await app.button('Add the open workspace').click();
    const form = page.getByRole('region', { name: `Exercise ${i + 1}` });
    await form.getByLabel(/^Title/).fill(title);
    await expect(form).toContainText('Keys that the check keeps: 4 of 4');
    await form.getByRole('button', { name: 'Test' }).click();
    await expect(form).toContainText('Answers are checked on');
  }
  await app.button('Share the sheet').click();
  const field = page.getByRole('dialog').getByRole('textbox').first();
  await expect(field).toHaveValue(/#sheet=/);
  const link = await field.inputValue();
  await page.keyboard.press('Escape');

  /** Each answer comes with the word that its check starts with. */
  async function handIn(name, answers) {
    const context = await browser.newContext();
    const student = new Playground(await context.newPage());
    await student.page.goto(link);
    for (const [i, [answer, verdict]] of answers.entries()) {
      const card = student.page.getByRole('region', { name: `Exercise: ${Object.keys(SOLUTIONS)[i]}` });
      if (i > 0) await card.getByRole('button', { name: 'Work on this' }).click();
      await expect(card).toHaveAttribute('aria-current', 'true');
      await student.write(answer);
      await card.getByRole('button', { name: 'Check' }).click();
      await expect(card.getByRole('status')).toContainText(verdict);
    }
    await student.page.getByLabel('Your name').fill(name);
    const file = await student.downloaded(() => student.button('Download my answers').click());
    await context.close();
    return [file.name, file.text];
  }
  const first = await handIn('Student A', [
    ['Answer(p) := EX(a, Pilots(p,_,a) & 18 < a);', 'Right'],
    ['Answer(p) := Pilots(p,_,_) & #(t, Flights(p,t,_)) = #(Planes(u,_));', 'Right'],
    ['Answer(t,n) := Planes(t,_) & n = #(p, Pilots(p,_,_) & Flights(p,t,_));', 'Right'],
  ]);
  const second = await handIn('Student B', [
    ['Answer(p) := EX(a, Pilots(p,_,a) & a >= 18);', 'Not yet'],
    [DIVISION, 'Right'],
  ]);
  const third = [
    second[0].replace('B', 'C'),
    second[1].replace('Student B', '=Student C').replace('a >= 18', '18 <= a'),
  ];

  await app.drop(first, second, third, ['notes.json', '{']);
  const dialog = page.getByRole('dialog', { name: 'Grades: Airfield' });
  await expect(dialog.getByRole('status')).toHaveText('4 files, all done');
  await expect(dialog).toContainText('2 answers failed, in 1 way.');
  await dialog.getByRole('button', { name: 'Student B, exercise 1: wrong' }).click();
  await expect(dialog.getByRole('region', { name: 'Answers to one exercise' })).toContainText(
    /a >= 18.*Pilots \d+ \w+ 18/s,
  );
  const csv = await app.downloaded(() => app.button('Download CSV').click());
  expect(csv.text.split('\r\n').slice(0, 4)).toEqual([
    'file,student,passed,of,Adults,"Every plane","Pilots per plane",note',
    '"Student A - Airfield.answers.json","Student A",3,3,pass,pass,pass,""',
    '"Student B - Airfield.answers.json","Student B",1,3,wrong,pass,missing,""',
    `"Student C - Airfield.answers.json","'=Student C",1,3,wrong,pass,missing,""`,
  ]);
  expect(csv.text).toMatch(/notes\.json,.*Not graded/);

  await app.button('Open with this data').click();
  await expect(app.editor()).toContainText('a >= 18');
  await expect(app.editor('Data')).toContainText('18');
});

test('a sheet and a ZIP of a large class are graded with progress, and can be stopped', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await app.button('Learn').click();
  await app.button('Ready sheet').click();
  const sheetFile = await app.downloaded(() => app.button('Download my editable copy').click());
  await app.button('Remove this sheet').click();
  const sheet = JSON.parse(sheetFile.text);
  const answersOf = (student) => ({
    format: 'caiman-answers',
    version: 1,
    language: 'rml',
    sheet: sheet.id,
    student: `Student ${student}`,
    answers: sheet.exercises.map(({ id, sealed, starter }, i) => ({
      exercise: id,
      program: `${(student + i) % 3 === 0 ? starter : atob(sealed)}// ${student % 2}`,
    })),
  });
  const files = Array.from({ length: 300 }, (_, student) => [
    `class/${1000 + student}/a.json`,
    strToU8(JSON.stringify(answersOf(student))),
  ]);
  await app.openFiles([
    'class.zip',
    zipSync(Object.fromEntries([...files, ['__MACOSX/._a.json', strToU8('x')]])),
  ]);
  await expect(page.getByText('Now drop the sheet')).toBeVisible();
  await page.getByRole('dialog').dispatchEvent('drop', {
    dataTransfer: await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'week.sheet.json'));
      return transfer;
    }, sheetFile.text),
  });
  await expect(page.getByRole('progressbar', { name: 'Grading' })).toBeVisible();
  await page.getByRole('dialog').getByRole('button', { name: 'Stop' }).click();
  await app.button('Go on').click();
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('300 files, all done', {
    timeout: 100_000,
  });
  await expect(page.locator('.grades tfoot td').first()).toHaveText('200');
  await expect(page.getByRole('dialog')).toContainText('100 answers failed, in 1 way.');
});

test('Inspect shows a division in tuple calculus, algebra and SQL, and exports SQL that runs', async ({
  app,
  page,
}) => {
  await openWithDump(app, DIVISION);
  await app.tab('Inspect').click();
  await inspectAs(app, 'Calculus');
  await expect(page.getByRole('math').last()).toContainText(
    '{ p.pid | p ∈ Pilots ∧ ∀p2 ∈ Planes (∃f ∈ Flights',
  );
  await inspectAs(app, 'Algebra');
  await expect.poll(() => app.rows()).toEqual(['1']);
  await app.button(/× product 10 rows/).click();
  await expect.poll(() => app.rows()).toContain('5 moth');
  await inspectAs(app, 'SQL');
  await expect(page.getByRole('group', { name: 'The query in SQL' })).toContainText('WHERE NOT EXISTS');
  const { text } = await app.downloaded(() => app.button('Download with the data').click());
  expect(new (await initSqlJs()).Database().exec(text)).toMatchObject([{ columns: ['pid'], values: [[1]] }]);

  await app.write('Answer(p) := !Flights(p,"cub",_);');
  await expect(app.results).toContainText('It is not safe-range: no relation limits p');
});

test('the schema shows the keys, and the grid edits the dump', async ({ app, page }) => {
  await openWithDump(app, 'PRINT Planes(t, c);');
  await app.button('Schema').click();
  await expect(page.getByRole('listitem', { name: 'Flights' })).toContainText('tail→ Planes(tail)');
  await app.button('Grid').click();
  await app.button('Planes').click();
  await page.getByLabel('colour of row 1').fill("it's");
  await page.getByLabel('tail of a new row').fill('kite');
  await page.getByLabel('colour of a new row').fill('NULL');
  await page.keyboard.press('Enter');
  await app.button('Remove row 2').click();
  await app.expectOutput("kite\tNULL\t\nmoth\tit's\t\n");
  await app.button('Source').click();
  await expect(app.editor('Data')).toContainText("('moth', 'it''s')");
});

test('the group of a RelaX file is chosen, and stays chosen', async ({ app, page }) => {
  await app.open('PRINT R(x);', 'group: One\nR = { a\n1\n}\ngroup: Two\nR = { a\n2\n}\n');
  await app.expectOutput('1\t\n');
  await page.getByRole('combobox', { name: 'Group' }).selectOption('Two');
  await app.expectOutput('2\t\n');
  await page.reload();
  await app.expectOutput('2\t\n');
});
