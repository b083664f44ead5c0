import { FROG, open } from './graph-rules-page';
import { expect, test } from './page';

/** Pairs written as `a>b`, as the data of the relation E. */
const rsf = (pairs) => pairs.replace(/(\S+)>(\S+) ?/g, 'E $1 $2\n');
const range = (length) => [...Array(length).keys()];

const TANGLE = rsf('a>b b>a b>c c>b c>a c>c c>d d>e');
const PACKAGES = rsf('p.a>p.b p.a>q.a p.b>q.a p.b>q.b q.a>p.a q.b>r.a r.a>q.a r.a>s.a');
/** A ring with edges both ways, and a loop: so many edges that they are drawn as a haystack. */
const RING = rsf(
  `${range(320)
    .map((i) => `n${i}>n${(i + 1) % 320} n${(i + 1) % 320}>n${i}`)
    .join(' ')} n0>n0`,
);

const inGraph = (app, ask, argument) => app.results.locator('.graph-canvas').evaluate(ask, argument);
const count = (app, selector) =>
  inGraph(app, (element, which) => element._cyreg?.cy.elements(which).length, selector);
const expectCount = (app, selector, wanted) => expect.poll(() => count(app, selector)).toBe(wanted);

async function openGraph(app, data, edgeCount, program = 'PRINT E(x,y);') {
  await app.open(program, data);
  await app.tab('Graph').click();
  await expectCount(app, 'edge', edgeCount);
}

/** The nodes and edges in the order of painting, from the renderer's own records, which the export does not read. */
function painted(element) {
  const { cy } = element._cyreg;
  const renderer = cy.renderer();
  cy.elements().boundingBox();
  const nameOf = (node) => node.data('name');
  return renderer.getCachedZSortedEles().map((part) => {
    const record = part._private.rscratch;
    const number = (property) => part.numericStyle(property);
    const isLabelled = part.style('label') !== '' && number('text-opacity') > 0;
    const label = isLabelled ? part.style('label') : undefined;
    const rise = part.isNode() && part.style('text-valign') === 'top' ? number('font-size') / 2 : 0;
    const labelMiddle = isLabelled
      ? [record.labelX + number('text-margin-x'), record.labelY + number('text-margin-y') - rise]
      : [];
    if (part.isNode()) {
      const { x, y } = part.position();
      return {
        look: [nameOf(part), label, part.style('background-color')],
        numbers: [x, y, part.paddedWidth(), part.paddedHeight(), ...labelMiddle],
      };
    }
    const { arrowEndX: x, arrowEndY: y, tgtArrowAngle: angle } = record;
    const size = renderer.getArrowWidth(number('width'), number('arrow-scale'));
    const corner = (across, down) => [
      x + size * (across * Math.cos(angle) - down * Math.sin(angle)),
      y + size * (across * Math.sin(angle) + down * Math.cos(angle)),
    ];
    const hasArrow = part.style('target-arrow-shape') !== 'none';
    const arrowhead = hasArrow ? [x, y, ...corner(0.15, -0.3), ...corner(-0.15, -0.3)] : [];
    const dashes = part.style('line-style') === 'dashed' ? number('line-dash-pattern').join(' ') : null;
    return {
      look: [`${nameOf(part.source())} → ${nameOf(part.target())}`, label, part.style('line-color'), dashes],
      numbers: [number('width'), ...record.allpts, ...arrowhead, ...labelMiddle],
    };
  });
}

/** The same, of an SVG file. */
function written(svg) {
  const file = new DOMParser().parseFromString(svg, 'image/svg+xml');
  return [...file.querySelectorAll('g')].map((group) => {
    const numbers = (shape, ...names) => (shape ? names.map((name) => Number(shape.getAttribute(name))) : []);
    const points = (path) =>
      path
        ?.getAttribute('d')
        .match(/-?[\d.]+/g)
        .map(Number) ?? [];
    const title = group.querySelector('title').textContent;
    const text = group.querySelector('text');
    const [textX, baseline, size] = numbers(text, 'x', 'y', 'font-size');
    const labelMiddle = text ? [textX, baseline - 0.28 * size] : [];
    const [shape, arrowhead] = group.querySelectorAll(':is(path, rect, ellipse):not([opacity])');
    if (group.matches('.node')) {
      const [left, top, width, height] = numbers(shape, 'x', 'y', 'width', 'height');
      const [x, y, across, down] = numbers(shape, 'cx', 'cy', 'rx', 'ry');
      const box = shape.matches('rect')
        ? [left + width / 2, top + height / 2, width, height]
        : [x, y, 2 * across, 2 * down];
      return {
        look: [title, text?.textContent, shape.getAttribute('fill')],
        numbers: [...box, ...labelMiddle],
      };
    }
    const stroke = ['stroke', 'stroke-dasharray'].map((name) => shape.getAttribute(name));
    return {
      look: [title.split(': ')[0], text?.textContent, ...stroke],
      numbers: [...numbers(shape, 'stroke-width'), ...points(shape), ...points(arrowhead), ...labelMiddle],
    };
  });
}

/** Downloads the SVG, compares it with the canvas, and returns its parts. */
async function expectSvgAsOnScreen(app) {
  const { text } = await app.exported('SVG');
  const file = await app.page.evaluate(written, text);
  const screen = await inGraph(app, painted);
  expect(file.map(({ look }) => look)).toEqual(screen.map(({ look }) => look));
  const agree = (some, others) =>
    some.length === others.length && some.every((number, i) => Math.abs(number - others[i]) < 0.05);
  const misplaced = file
    .map((part, i) => ({ ...part, onScreen: screen[i].numbers }))
    .filter(({ numbers, onScreen }) => !agree(numbers, onScreen));
  expect(misplaced).toEqual([]);
  return file.map(({ look: [name, label, colour, dashes] }) => ({ name, label, colour, dashes }));
}

/** Of the pixels that are not background in the PNG or the SVG, the share in which the two differ clearly. */
async function shareOfDifferentPixels(app) {
  const svg = (await app.exported('SVG')).bytes.toString('base64');
  const png = (await app.exported('PNG')).bytes.toString('base64');
  return inGraph(
    app,
    async (element, [svg, png]) => {
      const load = async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        return image;
      };
      const bitmap = await load(`data:image/png;base64,${png}`);
      const vectors = await load(`data:image/svg+xml;base64,${svg}`);
      const { x1, y1, w, h } = element._cyreg.cy.elements().boundingBox();
      const scale = Math.max(bitmap.width, bitmap.height) / Math.ceil(Math.max(w, h));
      const [left, top, width, height] = /viewBox="(.*?)"/.exec(atob(svg))[1].split(' ').map(Number);
      const pixelsOf = (image, ...box) => {
        const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
        context.drawImage(image, ...box);
        return context.getImageData(0, 0, bitmap.width, bitmap.height).data;
      };
      const one = pixelsOf(bitmap, 0, 0);
      const other = pixelsOf(
        vectors,
        ...[left - x1, top - y1, width, height].map((length) => length * scale),
      );
      const differ = (a, b) => Math.abs(a - b) > 60;
      // Fonts differ in how far they reach below the baseline, so a pixel may have its like a little above or below.
      const reach = Math.ceil(1.5 * scale);
      const shifts = Array.from({ length: 2 * reach + 1 }, (_, i) => (i - reach) * 4 * bitmap.width);
      const isAlone = (at, own, others) => shifts.every((shift) => differ(own[at], others[at + shift]));
      let inked = 0;
      let different = 0;
      for (let green = 1; green < one.length; green += 4) {
        if (!differ(one[green], one[1]) && !differ(other[green], one[1])) continue;
        inked++;
        if (isAlone(green, one, other) || isAlone(green, other, one)) different++;
      }
      return different / inked;
    },
    [svg, png],
  );
}

test.describe('the SVG is the picture on screen', () => {
  test(
    'a tangle with opposite edges, a loop and edges to cut, and its shortest cycle',
    { tag: '@main' },
    async ({ app, page }) => {
      await openGraph(app, TANGLE, 8);
      await app.button('List cycles').click();
      await app.button(/^3 nodes/).click();
      await expectCount(app, 'edge', 6);
      const cut = await page
        .getByRole('list', { name: 'Edges to cut' })
        .getByRole('button')
        .allTextContents();
      const parts = await expectSvgAsOnScreen(app);
      expect(cut.length).toBeGreaterThan(1);
      expect(parts.flatMap(({ name, dashes }) => (dashes ? name : [])).sort()).toEqual(cut.sort());

      await app.button(/⇄/).click();
      await expectCount(app, 'edge', 2);
      await expectSvgAsOnScreen(app);
    },
  );

  test('bent edges with labels, after a node is dragged, and a path', async ({ app, page }) => {
    const data = range(5).flatMap((i) => range(i).map((k) => `E v${k} v${i} "from ${k} to ${i}"\n`));
    await openGraph(app, data.join(''), 10, 'PRINT E(x,y,z);');
    expect(await count(app, '.bent')).toBeGreaterThan(0);
    await expectSvgAsOnScreen(app);

    const place = () => inGraph(app, (element) => element._cyreg.cy.$('[name="v2"]').renderedPosition());
    const { x, y } = await place();
    const canvas = await app.results.locator('.graph-canvas').boundingBox();
    await page.mouse.move(canvas.x + x, canvas.y + y);
    await page.mouse.down();
    await page.mouse.move(canvas.x + x + 70, canvas.y + y + 40, { steps: 5 });
    await page.mouse.up();
    expect((await place()).x).toBeGreaterThan(x + 30);
    expect(await count(app, '[slideX != 0]')).toBeGreaterThan(0);
    await expectSvgAsOnScreen(app);

    await app.findNode('v0');
    await app.button('Focus').click();
    await app.findNode('v3');
    await app.button('Path to here').click();
    await expectCount(app, 'edge', 1);
    await expectSvgAsOnScreen(app);
  });

  for (const colorScheme of ['light', 'dark']) {
    test(`groups, overlays, numbers and a selection, in ${colorScheme} colours`, async ({ app, page }) => {
      await page.emulateMedia({ colorScheme });
      await openGraph(app, `${PACKAGES}Hot q.b\nAlso s.a p.a\nSize q.a 10\nSize q.b 2\n`, 8);
      await app.button('Layout, groups, overlays and sizes').click();
      await page.getByLabel('Overlay', { exact: true }).selectOption('input:Hot');
      await page.getByLabel('Overlay', { exact: true }).selectOption('input:Also');
      await page.getByLabel('Numbers', { exact: true }).selectOption('input:Size');
      await page.getByLabel('Group by').selectOption('prefix');
      await expectCount(app, '[name="q."]', 1);
      await app.findNode('q.');
      await app.button('Expand group').click();
      await expectCount(app, ':parent', 1);
      await app.findNode('q.a');
      await expectCount(app, '.chosen', 1);
      expect((await expectSvgAsOnScreen(app)).map(({ label }) => label)).toContain('◆ q.b · 2');
      expect(await shareOfDifferentPixels(app)).toBeLessThan(0.02);
    });
  }

  test('what has been added and removed since the last run', async ({ app }) => {
    await openGraph(app, TANGLE, 8);
    await app.write(TANGLE.replace('E d e', 'E d f'), 'Data');
    await expectCount(app, '.removed', 2);
    expect((await expectSvgAsOnScreen(app)).map(({ label }) => label)).toEqual(
      expect.arrayContaining(['− e', '+ f']),
    );
  });

  test('a large tangle has dots, its loop, and the edges to cut on top', async ({ app }) => {
    await openGraph(app, RING, 641);
    await app.button('List cycles').click();
    await app.button(/^320 nodes/).click();
    await expect.poll(() => count(app, '.cut')).toBeGreaterThan(0);
    await expectCount(app, 'edge', 641);
    await expect.poll(() => count(app, '.named')).toBeGreaterThan(0);
    const edges = (await expectSvgAsOnScreen(app)).filter(({ name }) => name.includes('→'));
    const isCut = edges.map(({ dashes }) => dashes !== null);
    expect(isCut.lastIndexOf(false)).toBe(isCut.indexOf(true) - 1);
    expect(await inGraph(app, (element) => element._cyreg.cy.$(':loop').controlPoints()?.length)).toBe(2);
  });

  test('a picture that is still being drawn is exported whole', async ({ app, page }) => {
    await openGraph(app, RING, 641);
    await app.button('Export').click();
    // A change of colours draws the picture anew, a batch of elements in each frame.
    await page.getByRole('menuitem', { name: 'SVG' }).evaluate((item) => {
      const { cy } = document.querySelector('.graph-canvas')._cyreg;
      cy.one('add', () => queueMicrotask(() => item.click()));
    });
    const { text } = await app.downloaded(() => page.emulateMedia({ colorScheme: 'dark' }));
    expect(await page.evaluate(written, text)).toHaveLength(320 + 641);
  });
});

test('the drawn tuples follow the filters and the groups, and all tuples do not', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const drawn = async () => (await app.exported('RSF of the drawn part')).text.replaceAll('\t', ' ');
  await openGraph(app, `${PACKAGES}Also s.a p.a\n`, 8);
  await app.button('Cycles only').click();
  await expectCount(app, 'edge', 7);
  expect(await drawn()).toBe(PACKAGES.replace('E r.a s.a\n', ''));
  expect((await app.exported('RSF')).text.replaceAll('\t', ' ')).toBe(PACKAGES);
  await app.button('Cycles only').click();

  await app.button('List cycles').click();
  await app.button('Packages alone').click();
  await app.button(/^3 packages/).click();
  await expectCount(app, 'edge', 4);
  expect(await drawn()).toBe(rsf('p.a>q.a p.b>q.a p.b>q.b q.a>p.a q.b>r.a r.a>q.a'));

  await app.button('p ⇄ q').click();
  await expectCount(app, 'edge', 2);
  expect(await app.exported('CSV of the drawn part')).toMatchObject({
    name: 'E_drawn.csv',
    text: '\ufeffx,y\r\np.a,q.a\r\np.b,q.a\r\np.b,q.b\r\nq.a,p.a\r\n',
  });

  await app.button('Layout, groups, overlays and sizes').click();
  await page.getByLabel('Overlay', { exact: true }).selectOption('input:Also');
  await app.button('Export').click();
  await expect(page.getByRole('menu')).toContainText('The tuples behind the drawn edges, without overlays');
  await page.getByRole('menuitem', { name: 'Copy the drawn part as Markdown' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('| --- |\n| p.a | q.a |');
});

test('the last item of the menu can be reached in a low window', async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 420 });
  await openGraph(app, TANGLE, 8);
  await app.button('Export').click();
  await page.getByRole('menuitem', { name: 'SVG' }).press('End');
  await expect(page.getByRole('menuitem', { name: 'Copy as Markdown' })).toBeInViewport();
});

test('a figure keeps its dimmed parts, its spaces and its background', async ({ app, page }) => {
  await open(page, FROG.replace('Heron -on-> c;', 'Heron -on-> c; c[say = "a   b"];'));
  await app.button(/^hop/).first().hover();
  await expect(app.results.locator('.has-marks')).toBeVisible();
  const looks = (svg) =>
    [...svg.querySelectorAll('.node')].map((node) => [
      getComputedStyle(node).opacity,
      [...node.querySelectorAll('text')].map((text) => text.getNumberOfChars()),
    ]);
  const onScreen = await app.results.locator('.figure').evaluate(looks);
  expect(new Set(onScreen.map(([opacity]) => opacity)).size).toBe(2);
  // The pointer stays on the step, so that its match stays marked.
  const { text } = await app.downloaded(() =>
    app.results.getByRole('button', { name: 'Export as SVG' }).dispatchEvent('click'),
  );
  const viewer = await page.context().newPage();
  await viewer.goto(`data:image/svg+xml,${encodeURIComponent(text)}`);
  expect(await viewer.locator('svg').evaluate(looks)).toEqual(onScreen);
  await expect(viewer.locator('svg > :first-child')).toHaveCSS('fill', 'rgb(255, 255, 255)');
});
