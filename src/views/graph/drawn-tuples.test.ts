import { expect, test } from 'vitest';
import { workbenchOf } from '../../session/testing/workbench';

const DATA = [
  ...['a b', 'a d', 'b c', 'c b', 'c d', 'd e', 'e e'].map((pair) => `E ${pair}`),
  ...['p a', 'p b', 'q c', 'q d'].map((pair) => `In ${pair}`),
  ...['x a b', 'y a b', 'x b c', 'x c d'].map((triple) => `Call ${triple}`),
  ...['a', 'b', 'e'].map((value) => `Hot ${value}`),
  'TypeImport a b',
  'Also e a',
].join('\n');

async function drawnRows(views, key, settings) {
  const text = await (await views.exportDrawn(key, 'rsf', settings)).content.text();
  return text.split('\n').flatMap((line) => (line ? [line.split('\t').slice(1)] : []));
}

test.each([
  ['E', {}, 'ab ad bc cb cd de ee'],
  ['E', { focus: 'a' }, 'ab ad'],
  ['E', { focus: 'a', pathTo: 'e' }, 'ad de'],
  ['E', { focus: 'e', pathTo: 'a' }, ''],
  ['E', { cyclesOnly: true }, 'bc cb ee'],
  ['E', { tangle: 'b' }, 'bc cb'],
  ['E', { focus: 'a', depth: 2, direction: 'out', hideImplied: true }, 'ab bc cb cd de ee'],
  ['E', { withoutTypes: true }, 'ad bc cb cd de ee'],
  ['E', { overlays: ['input:Also'], focus: 'a' }, 'ab ad de ee'],
  ['E', { groupBy: 'input:In', open: [] }, 'ad bc cb de ee'],
  ['E', { groupBy: 'input:In', open: ['q'] }, 'ad bc cb cd de ee'],
  ['E', { groupBy: 'input:In', open: [], hideImplied: true }, 'bc cb de ee'],
  ['Call', { columns: [1, 2, 0], focus: 'a' }, 'xab yab'],
  ['Call', { columns: [2, 1, -1], focus: 'c', direction: 'out' }, 'xbc'],
  ['Hot', { overlays: ['input:E'], focus: 'a' }, 'a b'],
  ['Hot', { groupBy: 'input:In', open: [] }, 'a b e'],
])('the drawn tuples of %s with %j', async (name, settings, expected) => {
  const { views } = await workbenchOf('', DATA);
  const rows = await drawnRows(views, `input:${name}`, settings);
  expect(rows.map((row) => row.join('')).join(' ')).toBe(expected);
});

test.each([
  ['a neighbourhood', { groupBy: 'none' }],
  ['the heaviest links between groups', { groupBy: 'prefix', open: [] }],
])('a picture cut to %s has just the tuples behind its edges', async (_, settings) => {
  const names = Array.from({ length: 120 }, (_, i) => `g${i % 40}.n${i}`);
  const pairs = names.flatMap((from, i) => names.filter((_, k) => (i * k) % 7 < 2).map((to) => [from, to]));
  const { views } = await workbenchOf('', pairs.map((pair) => `E ${pair.join(' ')}\n`).join(''));
  const { nodes, edges, cut } = await views.picture('input:E', settings);
  expect(cut).toMatch(/^Too large/);

  const links = new Set(edges.map(({ source, target }) => `${nodes[source].name} ${nodes[target].name}`));
  const nodeOf = (name) => (settings.groupBy === 'none' ? name : name.replace(/n\d+$/, ''));
  const behind = pairs.filter((pair) => links.has(pair.map(nodeOf).join(' ')));
  expect(behind.length).toBe(edges.reduce((sum, { count = 1 }) => sum + count, 0));
  expect((await drawnRows(views, 'input:E', settings)).sort()).toEqual(behind.sort());
});
