// A person who does one thing after another at random. After each step, nothing is lost and nothing stale is shown.
//
// USER_SEEDS=20 tries twenty walks in place of two.

import { diceOf } from '../src/languages/graph-rules/testing/dice';
import { expect, Playground, test } from './page';
import { FILE_NAMES, ModelWorkspace, PRINTS, QUERIES, textFor } from './user-model';

const STEP_COUNT = 45;

test.use({ actionTimeout: 20_000 });

class User {
  workspaces = [];
  /** The changes whose notices are on show, the latest last. */
  undoable = [];

  constructor(app, browser, dice) {
    Object.assign(this, { app, page: app.page, browser, dice });
  }

  async create() {
    const { dice } = this;
    const workspace = new ModelWorkspace(
      `W${this.workspaces.length}`,
      [dice.oneOf(PRINTS)],
      new Map([['a.rsf', textFor('a.rsf', dice)]]),
    );
    await this.app.openFiles(['w.caiman.json', JSON.stringify(workspace.document)]);
    this.workspaces.push(workspace);
    this.current = workspace;
  }

  async editProgram(app = this.app) {
    const { dice, current } = this;
    const formula = dice.oneOf(PRINTS);
    if (!current.prints.includes(formula))
      current.prints.splice(dice.below(current.prints.length + 1), 0, formula);
    else if (current.prints.length > 1) current.prints = current.prints.filter((each) => each !== formula);
    await app.write(current.program);
  }

  async editData(app = this.app) {
    const name = this.someFile();
    if (!name) return;
    this.current.files.set(name, textFor(name, this.dice));
    await app.dataFiles.getByText(name).click();
    await app.write(this.current.files.get(name), 'Data');
  }

  async openFile() {
    const name = this.dice.oneOf(FILE_NAMES);
    const text = textFor(name, this.dice);
    const old = this.current.files.get(name);
    if (old !== undefined && old !== text) this.noteUndoable('opened', name, text);
    this.current.files.set(name, text);
    await this.app.openFiles([name, text]);
  }

  async removeFile() {
    const name = this.someFile();
    if (!name) return;
    this.noteUndoable(`removed ${name}`, name, undefined);
    this.current.files.delete(name);
    await this.app.removeDataFile(name);
  }

  async undo() {
    const change = this.undoable.at(-1);
    if (!change) return;
    const { workspace, before, name, brought } = change;
    const now = workspace.files.get(name);
    // A removed file whose name is taken comes back under another, which the model's formulas do not read.
    if (brought === undefined && now !== undefined) return;
    this.undoable.splice(-1, 1, ...change.hidden);
    if (now === undefined || now === brought) {
      workspace.files.set(name, before.files.get(name));
      this.current = workspace;
    } else {
      this.current = before.copy(`${before.name} (restored)`);
      this.workspaces.push(this.current);
    }
    await this.app.button('Undo').last().click();
  }

  async switch() {
    const isUnique = ({ name }) => this.workspaces.filter((other) => other.name === name).length === 1;
    this.current = this.dice.oneOf(this.workspaces.filter(isUnique));
    await this.app.switchTo(this.current.name);
  }

  async reload() {
    this.undoable = [];
    await this.page.reload();
  }

  async choose() {
    const { current } = this;
    const others = current.prints.filter((formula) => formula !== current.shown);
    if (others.length === 0) return;
    Object.assign(current, { chosen: this.dice.oneOf(others), filter: '' });
    const option = this.app.relation.locator('option', { hasText: `P${PRINTS.indexOf(current.chosen)} (` });
    await this.app.relation.selectOption(await option.getAttribute('value'));
  }

  async filter() {
    Object.assign(this.current, { chosen: this.current.shown, filter: this.dice.oneOf(['1', '2', '0']) });
    const field = this.page.getByLabel('Filter x');
    if (!(await field.isVisible())) await this.app.button('Filter').dispatchEvent('click');
    await field.fill(this.current.filter);
  }

  async ask() {
    Object.assign(this.current, { chosen: this.dice.oneOf(QUERIES), filter: '' });
    await this.app.ask(this.current.chosen);
    await expect(this.app.relation).toHaveValue(`console:${this.current.chosen}`);
  }

  async share() {
    const reader = new Playground(await this.browser.newPage());
    await reader.page.goto(await this.app.shareLink());
    await this.expectShown(reader);
    await reader.page.close();
  }

  async secondTab() {
    const other = new Playground(await this.page.context().newPage());
    await other.page.goto('./');
    await this.expectShown(other);
    await (this.dice.below(2) === 0 ? this.editProgram(other) : this.editData(other));
    await this.expectShown(other);
    await other.page.close();
  }

  async deleteInSecondTab() {
    const { name } = this.current;
    const other = new Playground(await this.page.context().newPage());
    await other.page.goto('./');
    await other.button(/^Workspaces/).click();
    await other.page.locator('li:has([aria-current=true])').getByLabel(`Delete ${name}`).click();
    await expect(other.button(`Restore ${name}`)).toBeVisible();
    await other.page.close();
    await this.app.button('Keep it').click();
  }

  async check() {
    await this.expectShown(this.app);
    await expect(this.app.saveStatus).toHaveText('Saved');
    const byContent = (a, b) => a.name.localeCompare(b.name) || sortedJson(a).localeCompare(sortedJson(b));
    await expect
      .poll(async () => (await this.page.evaluate(storedContents)).sort(byContent))
      .toEqual(this.workspaces.map(({ content }) => content).sort(byContent));
    // Notices that pile up would cover the page.
    const withUndo = this.page.locator('.notice:has(button:text-is("Undo"), span:text-is("Undo"))');
    await expect(withUndo).toHaveCount(this.undoable.length);
    if (this.undoable.length > 2) {
      this.undoable.shift();
      await withUndo.first().getByLabel('Dismiss').click();
    }
  }

  async expectShown(app) {
    const { name, files, rows, shown } = this.current;
    await app.expectWorkspace(name);
    await expect
      .poll(async () => (await app.dataFiles.allTextContents()).sort())
      .toEqual([...files.keys()].sort());
    await expect(app.results).not.toHaveClass(/stale/);
    const title = PRINTS.includes(shown) ? `P${PRINTS.indexOf(shown)}` : shown;
    await expect(app.relation.locator('option:checked')).toContainText(`${title} (`);
    await app.expectRows(rows);
  }

  someFile() {
    const names = [...this.current.files.keys()];
    return names.length > 0 ? this.dice.oneOf(names) : undefined;
  }

  /** `brought` is the file's new text, if it has one. */
  noteUndoable(topic, name, brought) {
    const workspace = this.current;
    const hidden = this.undoable.filter((other) => other.workspace === workspace && other.topic === topic);
    this.undoable = this.undoable.filter((other) => !hidden.includes(other));
    this.undoable.push({ topic, workspace, before: workspace.copy(), name, brought, hidden });
  }
}

function sortedJson({ program, files }) {
  return JSON.stringify([program, Object.entries(files).sort()]);
}

/** Runs in the page, and reads the database without the page's help. */
async function storedContents() {
  const settled = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  const database = await settled(indexedDB.open('caiman'));
  const records = await settled(database.transaction('workspaces').objectStore('workspaces').getAll());
  database.close();
  return records.map(({ document: { name, program, data } }) => ({
    name,
    program: program[0].text,
    files: Object.fromEntries(data.map((file) => [file.name, file.text])),
  }));
}

/** Each as often as it should be drawn. */
const STEPS = Object.entries({
  create: 1,
  editProgram: 4,
  editData: 2,
  openFile: 4,
  removeFile: 2,
  undo: 4,
  switch: 3,
  reload: 2,
  choose: 2,
  filter: 2,
  ask: 2,
  share: 1,
  secondTab: 1,
  deleteInSecondTab: 1,
}).flatMap(([step, weight]) => Array(weight).fill(step));

for (let seed = 1; seed <= Number(process.env.USER_SEEDS ?? 2); seed++)
  test(`nothing is lost or stale in random walk ${seed}`, async ({ app, page, browser }) => {
    test.setTimeout(300_000);
    const dice = diceOf(seed);
    const user = new User(app, browser, dice);
    await page.goto('./');
    const steps = ['create', 'create', ...Array.from({ length: STEP_COUNT }, () => dice.oneOf(STEPS))];
    for (const [i, step] of steps.entries())
      await test.step(`${i}: ${step}`, async () => {
        await user[step]();
        await user.check();
      });
  });
