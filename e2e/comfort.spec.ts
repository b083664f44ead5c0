import { expect, test } from './page';

const background = (page) => page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);
const height = (locator) => locator.evaluate((element) => element.offsetHeight);

test('the theme follows the system until one is chosen', async ({ app, page }) => {
  await page.goto('./');
  const light = await background(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => background(page)).not.toBe(light);
  await app.button('Settings').click();
  await page.getByRole('menuitemcheckbox', { name: 'Light' }).click();
  await page.reload();
  await expect.poll(() => background(page)).toBe(light);
});

test('the presentation size enlarges the editor and the controls', async ({ app, page }) => {
  await page.goto('./');
  const sizes = () => Promise.all([page.locator('.program .cursor'), app.button('Run')].map(height));
  const before = await sizes();
  await app.button('Settings').click();
  await page.getByRole('menuitemcheckbox', { name: 'Presentation size' }).click();
  await expect.poll(async () => (await sizes()).every((size, i) => size > before[i] * 1.3)).toBe(true);
});

test('panes are resized by keyboard, and the shortcuts are listed', async ({ app, page }) => {
  await page.goto('./');
  const { width } = await app.results.boundingBox();
  await page.getByRole('separator', { name: 'Resize editors and results' }).press('ArrowLeft');
  await expect.poll(async () => (await app.results.boundingBox()).width).toBeGreaterThan(width);
  await app.button('Settings').press('Enter');
  await page.getByRole('menuitem', { name: 'Keyboard shortcuts' }).press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Go to definition');
});

test('an example of the reference runs with a click', async ({ app, page }) => {
  await page.goto('./');
  await app.button('Reference').click();
  await app.button('Try it').first().click();
  await app.expectOutput('Havana\t\nLima\t\narrival\t\n');
});

test('on a phone nothing is wider than the screen', async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 720 });
  await page.goto('./');
  await expect(app.output).toContainText('caiman');
  const overflowing = await page
    .locator('button:visible, .pane')
    .evaluateAll((all) =>
      all
        .filter((element) => element.getBoundingClientRect().right > innerWidth + 1)
        .map((element) => element.outerHTML),
    );
  expect(overflowing).toEqual([]);
});
