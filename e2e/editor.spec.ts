import { expect, test } from './page';

const DATA = 'Eats otter eel\nEats eel krill\nEats heron eel\n';

test.beforeEach(async ({ app }) => {
  await app.open('Top(x) := Eats(x,_) & !Eats(_,x);\nPRINT Top(x);\n', DATA);
  await app.expectOutput('heron\t\notter\t\n');
});

async function typeAtEnd({ app, page }, text) {
  await app.editor().click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(text, { delay: 20 });
}

test('a mistake is marked as you type, and a quick fix mends it', async ({ app, page }) => {
  await page.getByLabel('Run as I type').uncheck();
  await app.write('PRINT Eats(x,y) ∧ Eats(y,_);');
  await expect(app.button(/RML writes & for ∧/)).toBeVisible();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Change to &');
  await page.keyboard.press('Enter');
  await expect(app.editor()).toContainText('Eats(x,y) & Eats(y,_)');
  await app.write('PRINT Eats("oter",y);');
  await app.button('Change to "otter"').click();
  await expect(app.editor()).toContainText('"otter"');
});

test('completion offers relations and values, and signature help follows', async ({ app, page }) => {
  await typeAtEnd({ app, page }, 'PRINT Ea');
  const suggestions = page.locator('.suggest-widget');
  await expect(suggestions).toContainText(/Eats\s*2 columns/);
  await page.keyboard.type('ts("he', { delay: 50 });
  await expect(suggestions).toContainText('heron');
  await expect(page.locator('.parameter-hints-widget')).toContainText('Eats(column 1, column 2)');
  await page.keyboard.press('Tab');
  await expect(app.editor()).toContainText('PRINT Eats("heron")');
});

test('hover shows a relation as the run left it, and lines show their counts', async ({ app }) => {
  await expect(app.editor().locator('.line-note').first()).toHaveText(/2\stuples/);
  await app.expectHover('Top', /2 tuples at the end of the last run.*heron/s);
});

test('colours tell relations, attributes and variables apart', async ({ app }) => {
  await app.write('who := "eel"; PRINT Eats(who, prey);');
  const colours = () =>
    Promise.all(
      ['who', 'Eats', 'prey', ';'].map((text) =>
        app
          .editor()
          .getByText(text)
          .last()
          .evaluate((span) => getComputedStyle(span).color),
      ),
    );
  await expect.poll(async () => new Set(await colours()).size).toBe(4);
});

test('definition, rename, references, outline, folding and formatting', async ({ app, page }) => {
  await app.editor().getByText('Top').last().click();
  await page.keyboard.press('F12');
  await expect(page.locator('.program .active-line-number')).toHaveText('1');
  await page.keyboard.press('F2');
  await page.locator('.rename-box input').fill('Apex');
  await page.keyboard.press('Enter');
  await expect(app.editor()).toContainText('PRINT Apex(x)');
  await page.keyboard.press('Shift+F12');
  await expect(page.locator('.peekview-widget')).toContainText('References (2)');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+Shift+O');
  await expect(page.locator('.quick-input-list')).toContainText('Apex(x)');
  await page.keyboard.press('Escape');

  await app.write('IF Eats(_,_){// yes\nPRINT 1;}');
  await app.button('Program actions').click();
  await page.getByRole('menuitem', { name: 'Format' }).click();
  await expect(app.editor().locator('.view-line')).toHaveCount(4);
  await expect(app.editor()).toContainText('IF Eats(_, _) { // yes');
  await page.locator('.program .codicon-folding-expanded').click();
  await expect(app.editor()).not.toContainText('PRINT');
});

test('a quick program runs as you type; otherwise its result is marked stale', async ({ app, page }) => {
  await app.write('PRINT #(Eats(x,y));');
  await app.expectOutput('3');
  await app.write('Eats a b', 'Data');
  await app.expectOutput('1');
  await app.write('PRINT #(Eats(x,y)) +');
  await expect(app.results.getByText('Stale')).toBeVisible();
  await app.expectOutput('1');

  await app.write('PRINT 0; WHILE TRUE() { }');
  await expect(page.getByText('no longer runs as you type')).toBeVisible();
  await expect(page.getByText('paused')).toBeVisible();
});

test('a long run shows its time and line, and a slow statement its time', async ({ app, page }) => {
  await page.getByLabel('Run as I type').uncheck();
  await app.write('t := 0;\n\nWHILE t < 2 { t := t + ELAPSED + 0 * #(TC(Eats(x,y)) & t < 9); }');
  await app.button('Run').click();
  await expect(page.locator('.run-status')).toHaveText(/Running… [\d.]+ m?s, line 3/);
  await expect(app.editor().locator('.line-note.slow').last()).toContainText(/\d\sm?s/);
});

test('a program may have several files, which can be renamed and removed', async ({ app, page }) => {
  const choose = async (name) => {
    await app.button('Program actions').click();
    await page.getByRole('menuitem', { name }).click();
  };
  await choose('New library file');
  await app.write('PROCEDURE hello { PRINT "hi"; }');
  await choose('New library file');
  await expect(app.button('library-2.rml')).toHaveAttribute('aria-current', 'true');
  await app.write('PROCEDURE twice { hello; hello; }');
  await choose('Rename');
  await page.getByLabel('File name').fill('more.rml');
  await page.keyboard.press('Enter');
  await app.button('Program').click();
  await app.write('twice;');
  await app.expectOutput('hihi');

  await page.reload();
  await app.expectOutput('hihi');
  await app.button('library.rml').click();
  await choose('Remove');
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(
    /no procedure hello.*more\.rml:1/,
  );
  await app.button('Undo').click();
  await app.expectOutput('hihi');
});

test('Tab leaves the editor after Escape', async ({ app, page }) => {
  await typeAtEnd({ app, page }, ' ');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('textbox', { name: /Program editor/ })).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('textbox', { name: /Program editor/ })).not.toBeFocused();
});

test('the context menu has a background', async ({ app, page }) => {
  await app.open('Peak("a");');
  await app.editor().getByText('Peak').click({ button: 'right' });
  await expect(page.locator('.monaco-scrollable-element:has(> .monaco-menu)')).toHaveCSS(
    'background-color',
    'rgb(255, 255, 255)',
  );
});
