// Opening files and folders: for the first time, and again.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, Playground, test, writeFolder } from './page';

const JAR = 'src/formats/java/testing/shop.jar';
const TANGLED = { 'a.js': 'import "./b"', 'b.js': 'import "./a"', 'old.js': 'import "./a"' };
const UNTANGLED = { 'a.js': 'import "./b"', 'b.js': '' };

const cycles = (page) => page.getByRole('complementary', { name: 'Cycles' });
const expectEdges = (app, edges) => expect.poll(async () => (await app.graph()).edges).toEqual(edges);

async function editFirstExample(app) {
  await app.page.goto('./');
  await app.write('PRINT Eats("heron", x);');
  await app.expectWords('frog tetra');
  await expect(app.saveStatus).toHaveText('Saved');
}

test.describe('a corrected file', () => {
  for (const [name, program, first, second] of [
    ['boss.rsf', 'PRINT Boss(x, _);', 'Boss old b', 'Boss new b'],
    ['staff.csv', 'PRINT staff(x, _);', 'name,pay\nold,1', 'name,pay\nnew,2'],
    ['calls.dot', 'PRINT Edge(x, _);', 'digraph { old -> b }', 'digraph { new -> b }'],
    [
      'shop.sql',
      'PRINT t(x);',
      ...['old', 'new'].map((v) => `CREATE TABLE t (a TEXT); INSERT INTO t VALUES ('${v}');`),
    ],
  ])
    test(`replaces the old one, and Undo brings that back: ${name}`, { tag: '@firefox' }, async ({ app }) => {
      await app.open(program);
      await app.openFiles([name, first]);
      await app.expectWords('old');
      await app.openFiles([name, second]);
      await app.expectWords('new');
      await expect(app.dataFiles).toHaveText([name]);
      await expect(app.notices).toContainText(`Replaced ${name}`);
      await app.button('Undo').click();
      await app.expectWords('old');
    });

  test('can be kept beside the old one, and the page says that their rows mix', async ({ app }) => {
    await app.open('PRINT Boss(x, _);');
    await app.drop(['boss.rsf', 'Boss old b']);
    await app.expectWords('old');
    await app.drop(['boss.rsf', 'Boss new b']);
    await app.button('Keep both').click();
    await app.expectWords('new old');
    await expect(app.dataFiles).toHaveText(['boss.rsf', 'boss-2.rsf']);
    await expect(app.notices).toContainText('the rows of Boss from boss.rsf and from boss-2.rsf');
  });

  test('that is a table gets a relation of its own beside the old one, which is named', async ({ app }) => {
    await app.open('PRINT boss(x, _);');
    await app.drop(['boss.csv', 'who,whose\nold,1']);
    await app.expectWords('old');
    await app.drop(['boss.csv', 'who,whose\nnew,1']);
    await app.button('Keep both').click();
    await expect(app.notices).toHaveText("The new one is boss-2.csv, and its rows are in 'boss-2'.");
  });

  test('can be taken back version by version', async ({ app }) => {
    await app.open('PRINT R(x);');
    for (const version of ['one', 'two', 'three']) {
      await app.drop(['r.rsf', `R ${version}`]);
      await app.expectWords(version);
    }
    for (const version of ['two', 'one']) {
      await app.button('Undo').click();
      await app.expectWords(version);
    }
    await expect(app.button('Undo')).toHaveCount(0);
  });

  test('leaves a notice that fits a phone', async ({ app, page }) => {
    await page.setViewportSize({ width: 375, height: 667 });
    await app.open('PRINT R(x);');
    await app.drop(['quarterly_enrolment_2024.rsf', 'R one']);
    await app.expectWords('one');
    await app.drop(['other.rsf', 'R two']);
    await expect(app.button(/^Remove quarterly/)).toBeInViewport({ ratio: 1 });
    expect((await app.notices.boundingBox()).height).toBeLessThan(140);
  });

  test('under another name is pointed out', async ({ app }) => {
    await app.open('PRINT Boss(x, _);');
    await app.drop(['boss.rsf', 'Boss old b']);
    await app.expectWords('old');
    await app.drop(['boss (1).rsf', 'Boss new b']);
    await app.button('Remove boss.rsf').click();
    await app.expectWords('new');
  });

  test('is read as the old one was, and an unchanged one is said to be so', async ({ app, page }) => {
    await app.open('PRINT pairs(x, _);');
    await app.drop(['pairs.csv', 'a,b\nc,d']);
    await page.getByLabel('First row names the columns').uncheck();
    await app.expectWords('a c');
    await app.drop(['pairs.csv', 'a,b\ne,f']);
    await app.expectWords('a e');
    await app.drop(['pairs.csv', 'a,b\ne,f']);
    await expect(app.notices).toContainText('Nothing has changed in pairs.csv');
  });

  test('may be a program', async ({ app, page }) => {
    await page.goto('./');
    await app.openFiles(['count.rml', 'PRINT #(R(x));'], ['r.rsf', 'R a\nR b']);
    await app.expectWords('2');
    await expect(app.dataFiles).toHaveText(['r.rsf']);
    await app.openFiles(['count.rml', 'PRINT #(R(x)) + 1;']);
    await app.expectWords('3');
    await app.notices.getByText('Replaced count.rml').locator('..').getByText('Keep both').click();
    await app.button(/^Workspaces/).click();
    await expect(page.locator('.workspace-entry strong')).toHaveText(['count', 'count']);
  });
});

test.describe('an example’s data', () => {
  test('stays under a program that was edited', { tag: '@firefox' }, async ({ app }) => {
    await editFirstExample(app);
    await app.openFiles(['boss.rsf', 'Boss a b']);
    await expect(app.dataFiles).toHaveText(['river.rsf', 'boss.rsf']);
    await app.drop(['pond.rsf', 'Eats heron newt']);
    await app.expectWords('frog newt tetra');
    await app.button('Remove river.rsf').click();
    await app.expectWords('newt');
  });

  test('makes way for the same relations while the example is untouched', async ({ app, page }) => {
    await page.goto('./#example=joins');
    await expect(app.dataFiles).toHaveText(['kitchen.rsf']);
    await app.drop(['boss.rsf', 'Boss a b']);
    await expect(app.dataFiles).toHaveText(['kitchen.rsf', 'boss.rsf']);
    await page.goto('./#example=joins');
    await expect(app.dataFiles).toHaveText(['kitchen.rsf']);
    await app.drop(['mine.rsf', 'Needs pie egg\nNeeds tart egg']);
    await expect(app.dataFiles).toHaveText(['mine.rsf']);
    await app.button('Undo').click();
    await expect(app.dataFiles).toHaveText(['kitchen.rsf']);
  });
});

test.describe('a model', () => {
  for (const address of [
    '#example=joins',
    '#example=rewrite-river',
    '#example=rsl-taint',
    '#program=PRINT%201%3B',
  ])
    test(`opens on its cycles from ${address}`, async ({ app, page }) => {
      await page.goto(`./${address}`);
      await app.openFiles(JAR);
      await expect(cycles(page)).toContainText('Cart ⇄ Cart$Line');
      await expect(app.dataFiles).toHaveText(['shop.jar.rsf']);
    });

  test('leaves a workspace about something else as it was', async ({ app, page }, info) => {
    await editFirstExample(app);
    await app.openFolder(writeFolder(info.outputPath('app'), TANGLED));
    await expect(cycles(page)).toContainText('a.js ⇄ b.js');
    await app.expectWorkspace('app');
    await page.goBack();
    await app.expectWords('frog tetra');
    await expect(app.dataFiles).toHaveText(['river.rsf']);
  });

  test('joins a program that asks for one', async ({ app, page }, info) => {
    await app.open('PRINT Imports("old.js", x);');
    await app.openFolder(writeFolder(info.outputPath('app'), TANGLED));
    await expect(cycles(page)).toContainText('a.js ⇄ b.js');
    await app.tab('Text').click();
    await app.expectWords('a.js');
  });
});

test.describe('a corrected folder', () => {
  test('no longer lists its cycle, unless both are kept', async ({ app, page }, info) => {
    await page.goto('./');
    await app.openFolder(writeFolder(info.outputPath('app'), TANGLED));
    await expect(cycles(page)).toContainText('a.js ⇄ b.js');
    await app.openFolder(writeFolder(info.outputPath('app'), UNTANGLED));
    await expect(cycles(page)).not.toContainText('⇄');
    await expect(app.dataFiles).toHaveText(['app.rsf']);
    await app.button('Keep both').click();
    await expectEdges(app, ['a.js>b.js', 'app-2/a.js>app-2/b.js', 'b.js>a.js', 'old.js>a.js']);
  });

  test('goes to the workspace that has it, and another of the same name does not', async ({
    app,
    page,
  }, info) => {
    await page.goto('./');
    await app.openFolder(writeFolder(info.outputPath('one/src'), TANGLED));
    await expect(cycles(page)).toContainText('a.js ⇄ b.js');
    await app.write('PRINT "my query";');
    await app.openFolder(writeFolder(info.outputPath('two/src'), { 'x.py': 'import y', 'y.py': 'import x' }));
    await expect(cycles(page)).toContainText('x.py ⇄ y.py');
    await expect(app.notices).not.toContainText('Replaced');
    await app.openFolder(writeFolder(info.outputPath('one/src'), UNTANGLED));
    await expect(app.notices).toContainText('Replaced src');
    await expect(app.editor()).toContainText('my query');
    await expect(cycles(page)).not.toContainText('⇄');
  });

  test('that shares a workspace keeps its paths apart, when it is opened from elsewhere', async ({
    app,
    page,
  }, info) => {
    await page.goto('./');
    await app.openFolder(writeFolder(info.outputPath('one'), UNTANGLED));
    await expect(app.dataFiles).toHaveText(['one.rsf']);
    await app.openFolder(writeFolder(info.outputPath('two'), TANGLED));
    await app.button('Add to “one” instead').click();
    await expect(app.dataFiles).toHaveText(['one.rsf', 'two.rsf']);
    await app.open('PRINT "elsewhere";');
    await app.expectWords('elsewhere');
    await app.openFolder(writeFolder(info.outputPath('two'), { 'a.js': '', 'b.js': 'import "./a"' }));
    await expect(app.notices).toContainText('Replaced two');
    // The graph would show the edges that are gone too, marked as removed.
    await app.tab('Table').click();
    await app.expectRows(['a.js b.js', 'two/b.js two/a.js']);
  });

  test('of source files loses those that are gone', async ({ app, page }, info) => {
    const calls = 'transcript t; rel f: [tree]; begin match(%expr, .f()%) -> f(.f); end;';
    await page.goto(`./#language=rsl&program=${encodeURIComponent(calls)}`);
    await app.openFolder(writeFolder(info.outputPath('lib'), { 'a.js': 'one()', 'b.js': 'two()' }));
    await app.expectWords('f one f two');
    await app.openFolder(writeFolder(info.outputPath('lib'), { 'a.js': 'three()' }));
    await app.expectWords('f three');
  });

  test('is read again by Reload, if it was dropped', async ({ app, page, context }, info) => {
    await page.goto('./');
    await expect(app.output).toContainText('caiman');
    const data = { items: [], files: [writeFolder(info.outputPath('app'), TANGLED)], dragOperationsMask: 1 };
    const browser = await context.newCDPSession(page);
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await browser.send('Input.dispatchDragEvent', { type, x: 900, y: 300, data });
    await expect(cycles(page)).toContainText('a.js ⇄ b.js');
    writeFolder(info.outputPath('app'), { ...UNTANGLED, 'new.js': 'import "./b"' });
    await app.button('Reload app').click();
    await expect(cycles(page)).not.toContainText('⇄');
    await app.tab('Table').click();
    await app.expectRows(['a.js b.js', 'new.js b.js']);
  });

  test('is read again by Reload, if the browser’s picker gave a handle', async ({ app, page }) => {
    // The browser's private file system gives real handles, without a dialog.
    const write = (text) =>
      page.evaluate(async (text) => {
        const folder = await (
          await navigator.storage.getDirectory()
        ).getDirectoryHandle('shop', { create: true });
        const file = await (await folder.getFileHandle('stock.csv', { create: true })).createWritable();
        await file.write(text);
        await file.close();
        window.showDirectoryPicker = () => {
          delete window.showDirectoryPicker;
          return Promise.resolve(folder);
        };
      }, text);
    await app.open('PRINT stock(x, _);');
    await write('item,count\nnail,3');
    await app.button('Data actions').click();
    await page.getByRole('menuitem', { name: 'Open a source folder' }).click();
    await app.expectWords('nail');
    await write('item,count\nscrew,3');
    await page.evaluate(() => delete window.showDirectoryPicker);
    await app.button('Reload shop').click();
    await app.expectWords('screw');
  });
});

test('a folder of tables opens as tables, and Reload asks for it where it must', async ({
  app,
  page,
}, info) => {
  await app.open('PRINT staff(x, _); PRINT dept(x, _);');
  const tables = { 'staff.csv': 'name,pay\nann,1', 'more/dept.csv': 'name,floor\nsales,2', 'notes.md': 'Hi' };
  await app.openFolder(writeFolder(info.outputPath('firm'), tables));
  await app.expectWords('ann sales');
  await expect(app.notices).toContainText('Opened 2 data files of firm. Left out 1 other file: notes.md.');
  await page.reload();
  const chooser = page.waitForEvent('filechooser');
  await app.button('Reload firm').click();
  await (await chooser).setFiles(writeFolder(info.outputPath('firm'), { 'staff.csv': 'name,pay\nbob,1' }));
  await app.expectWords('bob');
  await expect(app.dataFiles).toHaveText(['staff.csv']);
  await expect(app.notices).toContainText('It no longer has dept.csv.');
});

test('tables with a script beside them are one click away', async ({ app, page }, info) => {
  await page.goto('./');
  await app.openFolder(
    writeFolder(info.outputPath('firm'), { 'a.csv': 'x,y\n1,2', 'b.csv': 'x\n3', 'load.py': '' }),
  );
  await app.button('Open its 2 data files instead').click();
  await expect(app.dataFiles).toHaveText(['a.csv', 'b.csv']);
});

for (const [name, code] of [
  ['greet.py', 'print("hi")\n'],
  ['greet.ts', 'print("hi" as string);\n'],
  ['Greet.java', 'class Greet { void f() { print("hi"); } }\n'],
])
  test(`${name} opens as code from the first screen`, async ({ app, page }) => {
    await page.goto('./');
    await app.openFiles([name, code]);
    await expect(app.button('Language: RSL')).toBeVisible();
    await expect.poll(async () => (await app.rows()).map((row) => row.split(' ')[0])).toEqual(['print']);
  });

test('code in a language that is not read is no RSF either', async ({ app, page }) => {
  await page.goto('./');
  await app.openFiles(['main.go', 'package main\n']);
  await expect(page.getByRole('alert').filter({ hasText: 'main.go' })).toContainText('is source code');
  await expect(app.dataFiles).toHaveText(['river.rsf']);
});

test('--serve follows the disk, also after an edit and a reload', async ({ page }, info) => {
  const cwd = writeFolder(info.outputPath('work'), {
    'p.rml': 'PRINT R(x);',
    'd.rsf': 'R one',
    'src/a.js': '',
  });
  const args = ['--serve', '--port', '0', '--data', 'd.rsf', '--data', 'src', 'p.rml'];
  const server = spawn(process.execPath, [join(process.cwd(), 'dist/cli/caiman.cjs'), ...args], { cwd });
  const change = (path, text) => writeFileSync(join(cwd, path), text);
  const app = new Playground(page);
  try {
    await page.goto(String((await once(server.stdout, 'data'))[0]).trim());
    await app.expectWords('one');
    change('d.rsf', 'R two');
    await app.expectWords('two');
    await expect(app.saveStatus).toHaveCount(0);

    await app.write('PRINT R(x); PRINT File(x);');
    change('src/b.js', '');
    await app.expectWords('two a.js b.js');
    await page.reload();
    change('d.rsf', 'R three');
    await app.expectWords('three a.js b.js');

    for (const words of ['from disk', 'once more']) {
      change('p.rml', `PRINT "${words}";`);
      await app.expectWords(words);
    }
    await app.button('Undo').click();
    await app.expectWords('three a.js b.js');

    rmSync(join(cwd, 'd.rsf'));
    await expect(app.notices).toContainText('Cannot read the data d.rsf');
    change('d.rsf', 'R four');
    await app.expectWords('four a.js b.js');
  } finally {
    server.kill();
  }
  await expect(app.notices).toContainText('caiman --serve has ended');
});
