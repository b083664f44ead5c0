import { expect, test } from 'vitest';
import { workbenchOf } from '../../session/testing/workbench';
import { toggled } from './group-settings';

const classes = (prefix, count) => Array.from({ length: count }, (_, i) => `${prefix}.C${i}`);
const API = classes('com.acme.shop', 10);
const CORE = classes('com.acme.shop.core', 30);
const DEEP = classes('com.acme.shop.web.a.b.c.d.forms', 30);
const JAVA = classes('java.util', 5);
const pairs = (sources, targets) =>
  sources.flatMap((from) => targets.map((to) => `E ${from} ${to}\n`)).join('');
const DATA = pairs(DEEP, CORE) + pairs(CORE, API) + pairs(CORE, JAVA) + pairs(API, [JAVA[0]]);

async function drawn(settings) {
  const { nodes, edges, boxes, grouping } = await (
    await workbenchOf('', DATA)
  ).views.picture('input:E', settings);
  return {
    nodes: nodes
      .map(({ label, box }) => (box === undefined ? label : `${boxes[box].label}[${label}]`))
      .sort(),
    edges: edges
      .map(({ source, target, count }) => `${nodes[source].label}>${nodes[target].label}:${count}`)
      .sort(),
    open: grouping.open,
  };
}

test('the overview opens the group that hides most, and passes over levels with one member', async () => {
  expect(await drawn({})).toMatchObject({
    open: ['com.acme.shop.'],
    nodes: ['com.acme.shop[core]', 'com.acme.shop[forms]', 'com.acme.shop[shop.*]', 'util'],
  });
});

test('expanding one group leaves the others as they were', async () => {
  const { nodes } = await drawn(toggled({}, ['com.acme.shop.'], 'java.util.'));
  expect(nodes).toContain('com.acme.shop[shop.*]');
  expect(nodes).toContain('java.util[C4]');
});

test('groups that a link of the first release has opened show their own members', async () => {
  const { nodes } = await drawn({ groupBy: 'prefix', open: ['com.', 'com.acme.', 'com.acme.shop.'] });
  expect(nodes).toContain('com.acme.shop[C9]');
});

test('packages alone lie side by side', async () => {
  expect(await drawn({ packagesAlone: true })).toMatchObject({
    nodes: ['core', 'forms', 'shop', 'util'],
    edges: ['core>shop:300', 'core>util:150', 'forms>core:900', 'shop>util:10'],
  });
});

test('a focus on a group shows its own edges, to any depth', async () => {
  const around = async (settings) => (await drawn({ packagesAlone: true, ...settings })).edges;
  expect(await around({ focus: 'com.acme.shop.core.', direction: 'out' })).toEqual([
    'core>shop:300',
    'core>util:150',
  ]);
  expect(await around({ focus: 'com.acme.shop.', direction: 'in' })).toEqual(['core>shop:300']);
  expect(await around({ focus: 'com.acme.shop.', direction: 'in', depth: 0 })).toEqual([
    'core>shop:300',
    'forms>core:900',
  ]);
});

test('the matrix has the same groups, with counts, and keeps an open one together', async () => {
  const { views } = await workbenchOf('', DATA);
  const question = { order: 'layers' };
  expect(await views.matrixOutline('input:E', question)).toMatchObject({
    labels: ['forms', 'core', 'shop.*', 'util'],
    sizes: [30, 30, 10, 5],
    boxes: [{ label: 'com.acme.shop', first: 0, size: 3, depth: 0 }],
  });
  const cells = await views.matrixTile('input:E', question, { row: 0, column: 0, step: 1, side: 4 });
  expect(cells.join(' ')).toBe('0 900 0 0 0 0 300 150 0 0 0 10 0 0 0 0');
  expect((await views.matrixOutline('input:E', { ...question, groupBy: 'none' })).names).toHaveLength(75);
});

test('the labels of a DOT file are shown as plain text', async () => {
  const content = String.raw`digraph { n1 [label="main\n(12%)"]; n2 [label=<<b>x &amp; y</b>>]; n3 [label="{<p> a|\N}"]; n1 -> n2 [label=calls]; n2 -> n3 }`;
  const { nodes, edges } = await (
    await workbenchOf('', [{ name: 'g.dot', content }])
  ).views.picture('input:Edge', {});
  expect(nodes.map(({ label }) => label)).toEqual(['main (12%)', 'x & y', '{ a|n3}']);
  expect(edges.map(({ label }) => label)).toEqual(['calls', undefined]);
});
