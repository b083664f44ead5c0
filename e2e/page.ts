import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Makes `folder` hold just these files, by their paths. */
export function writeFolder(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const entry of readdirSync(folder)) rmSync(join(folder, entry), { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** What a person sees of the page and does with it. */
export class Playground {
  constructor(page) {
    this.page = page;
    // Firefox tells Playwright of neither file choosers nor downloads, and React does not notice its `fill`.
    this.isFirefox = page.context().browser().browserType().name() === 'firefox';
    this.output = page.getByRole('group', { name: 'Output', exact: true });
    this.status = page.getByRole('region', { name: 'Messages' }).getByRole('status');
    this.results = page.getByRole('region', { name: 'Results' });
    this.notices = page.getByRole('region', { name: 'Notices' });
    this.saveStatus = page.locator('.top-bar > .save-status, .top-bar > .badge');
    this.dataFiles = page.getByRole('group', { name: 'Data files' }).getByRole('button');
    this.relation = page.getByRole('combobox', { name: 'Relation', exact: true });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  tab(name) {
    return this.page.getByRole('tab', { name, exact: typeof name === 'string' });
  }

  editor(pane = 'Program') {
    return this.page.getByRole('region', { name: pane, exact: true }).locator('.view-lines').first();
  }

  async open(program, data = '') {
    await this.page.goto(`./#program=${encodeURIComponent(program)}&data=${encodeURIComponent(data)}`);
  }

  /** Replaces an editor's text by pasting. */
  async write(text, pane = 'Program') {
    await this.editor(pane).click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.evaluate((text) => {
      const paste = new ClipboardEvent('paste', { clipboardData: new DataTransfer(), bubbles: true });
      // Firefox gives the event a copy of its own.
      paste.clipboardData.setData('text/plain', text);
      document.activeElement.dispatchEvent(paste);
    }, text);
    // On a slow machine, the run before may have been too long for the page to repeat by itself.
    if (await this.page.locator('.as-typed .badge').isVisible())
      await this.page.keyboard.press('ControlOrMeta+Enter');
  }

  /** Monaco drops a hover whose line is redrawn under the pointer, as when its colours arrive. So the pointer tries again. */
  async expectHover(word, text) {
    await expect(async () => {
      await this.results.hover();
      await this.editor().getByText(word).first().hover();
      await expect(this.page.locator('.monaco-hover:visible')).toContainText(text, { timeout: 3000 });
    }).toPass({ timeout: 30_000 });
  }

  /** `files` are paths, or pairs of name and content. */
  async openFiles(...files) {
    const given = files.map((file) =>
      typeof file === 'string' ? file : { name: file[0], mimeType: '', buffer: Buffer.from(file[1]) },
    );
    if (this.isFirefox) return this.page.locator('input[type=file]').setInputFiles(given);
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open file').click();
    await (await chooser).setFiles(given);
  }

  async openFolder(folder) {
    await this.button('Data actions').click();
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('menuitem', { name: 'Open a source folder' }).click();
    await (await chooser).setFiles(folder);
  }

  async removeDataFile(name) {
    await this.dataFiles.getByText(name, { exact: true }).click();
    await this.button('Data actions').click();
    await this.page.getByRole('menuitem', { name: 'Remove' }).click();
  }

  /** Opens the workspace whose entry in the list starts with `name`. */
  async switchTo(name) {
    await this.button(/^Workspaces/).click();
    await this.page.locator('button.workspace-entry').getByText(name, { exact: true }).click();
    await this.expectWorkspace(name);
  }

  async expectWorkspace(name) {
    await expect(this.button(`Workspaces: ${name}`)).toBeVisible();
  }

  /** Asks the console, which is opened if need be. */
  async ask(query) {
    const field = this.page.getByRole('combobox', { name: 'Query' });
    if (!(await field.isVisible())) await this.button('Console').click();
    await field.pressSequentially(query);
    await field.press('Enter');
  }

  async shareLink() {
    await this.button('Share').click();
    const link = await this.page.getByRole('textbox', { name: 'Link' }).inputValue();
    await this.button('Close').click();
    return link;
  }

  async drop(...files) {
    const dataTransfer = await this.page.evaluateHandle((files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of files) transfer.items.add(new File([text], name));
      return transfer;
    }, files);
    await this.results.dispatchEvent('drop', { dataTransfer });
  }

  async expectOutput(text) {
    await expect.poll(() => this.output.textContent()).toBe(text);
  }

  /** Like `expectOutput`, with one space for whatever stands between the words. */
  async expectWords(text) {
    await expect(this.output).toHaveText(text);
  }

  async expectRows(rows) {
    await expect.poll(() => this.rows()).toEqual(rows);
  }

  /** The values in the table's visible rows. */
  rows() {
    return this.results
      .locator('table.rows tbody tr')
      .evaluateAll((rows) =>
        rows.map((row) =>
          [...row.querySelectorAll('td:not(.rank, .filler)')].map((cell) => cell.textContent).join(' '),
        ),
      );
  }

  /** The labels that Cytoscape holds. */
  graph() {
    return this.results.locator('.graph-canvas').evaluate((element) => {
      const cy = element._cyreg?.cy;
      const name = (node) => node.data('name') ?? node.data('label');
      return {
        nodes: cy?.nodes(':childless').map(name).sort() ?? [],
        edges:
          cy
            ?.edges()
            .map((edge) => `${name(edge.source())}>${name(edge.target())}`)
            .sort() ?? [],
      };
    });
  }

  async findNode(name) {
    await this.page.getByRole('combobox', { name: 'Find a node' }).fill(name);
    await this.page.getByRole('option', { name: new RegExp(`^${name}( group)?$`) }).click();
  }

  /** The file that this item of the Export menu downloads. */
  async exported(item) {
    await this.button('Export').click();
    return this.downloaded(() => this.page.getByRole('menuitem', { name: item, exact: true }).click());
  }

  /** Does `action`, and returns the name and text of the file that it downloads. */
  async downloaded(action) {
    if (this.isFirefox) return this.caughtInPage(action);
    const waiting = this.page.waitForEvent('download');
    await action();
    const download = await waiting;
    const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
    return { name: download.suggestedFilename(), text: bytes.toString(), bytes };
  }

  /** Like `downloaded`, but takes the file from the link that the page clicks. */
  async caughtInPage(action) {
    await this.page.evaluate(() => {
      window.caught = new Promise((resolve) => {
        let blob;
        const { createObjectURL } = URL;
        URL.createObjectURL = (object) => {
          blob = object;
          return createObjectURL(object);
        };
        HTMLAnchorElement.prototype.click = async function () {
          resolve({ name: this.download, bytes: [...new Uint8Array(await blob.arrayBuffer())] });
        };
      });
    });
    await action();
    const { name, bytes } = await this.page.evaluate(() => window.caught);
    return { name, text: Buffer.from(bytes).toString(), bytes: Buffer.from(bytes) };
  }
}

/** Every test also checks that the page throws nothing and asks no other origin for anything. */
export const test = base.extend({
  app: async ({ page, context, baseURL }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    context.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL)) faults.push(request.url());
    });
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});
