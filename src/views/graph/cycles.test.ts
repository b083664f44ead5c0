import { expect, test } from 'vitest';
import { randomSource } from '../../languages/rml/testing/random-programs';
import { workbenchOf } from '../../session/testing/workbench';
import { feedbackLinks } from './feedback';

const rsfOf = (edges) => edges.map((edge) => `E ${edge.join(' ')}\n`).join('');

/** The length of a shortest path of at least one step, between each two nodes. */
function distances(size, edges) {
  const table = Array.from({ length: size }, () => Array(size).fill(Infinity));
  for (const [from, to] of edges) table[from][to] = 1;
  for (const via of table.keys())
    for (const row of table)
      for (const to of table.keys()) row[to] = Math.min(row[to], row[via] + table[via][to]);
  return table;
}

const hasCycle = (size, edges) => distances(size, edges).some((row, node) => row[node] < Infinity);

test('in random graphs, the tangles are all there, their cycles are shortest, and no cut edge could stay', async () => {
  let tangleCount = 0;
  for (let seed = 0; seed < 200; seed++) {
    const { below } = randomSource(seed);
    const size = 10;
    const edges = Array.from({ length: 6 + below(20) }, () => [below(size), below(size)]);
    const { tangles, memberCount } = await (await workbenchOf('', rsfOf(edges))).views.cycles('input:E', {});
    const far = distances(size, edges);
    const plain = distances(
      size,
      edges.filter(([from, to]) => from !== to),
    );
    expect(memberCount).toBe(far.filter((row, node) => row[node] < Infinity).length);

    for (const { name, size: count, shortest } of tangles) {
      const members = [...far.keys()].filter((node) => far[name][node] + far[node][name] < Infinity);
      expect(count).toBe(members.length);
      expect(shortest.length).toBe(count === 1 ? 1 : Math.min(...members.map((node) => plain[node][node])));
      shortest.forEach((node, i) => expect(far[node][shortest[(i + 1) % shortest.length]]).toBe(1));
    }
    const cut = tangles.flatMap(({ breaking }) =>
      breaking.map(({ source, target }) => `${source},${target}`),
    );
    const rest = edges.filter((edge) => !cut.includes(String(edge)));
    expect(hasCycle(size, rest)).toBe(false);
    for (const edge of cut) expect(hasCycle(size, [...rest, edge.split(',')])).toBe(true);
    tangleCount += tangles.length;
  }
  expect(tangleCount).toBeGreaterThan(200);
});

test('a long ring needs one cut, and of two edges the lighter is cut', () => {
  const ring = Array.from({ length: 5000 }, (_, i) => ({
    source: (i * 7) % 5000,
    target: (i * 7 + 7) % 5000,
    count: 1,
  }));
  expect(feedbackLinks(5000, ring)).toHaveLength(1);
  const light = { source: 0, target: 1, count: 2 };
  expect(feedbackLinks(2, [light, { source: 1, target: 0, count: 9 }])).toEqual([light]);
});

const PROJECT = `# 4 source files, 5 imports between them, 0 unresolved imports.
Imports ui/a.ts ui/b.ts
Imports ui/b.ts ui/a.ts
Imports ui/a.ts core/c.ts
Imports ui/b.ts core/c.ts
Imports core/d.ts ui/a.ts
TypeImport ui/b.ts ui/a.ts
ImportAt ui/b.ts ui/a.ts 12 type
ImportAt ui/b.ts ui/a.ts 3 type
`;

test('a tangle is drawn with its cut, tells its imports, and goes with the type-only ones', async () => {
  const { views } = await workbenchOf('', PROJECT);
  const { nodes, edges } = await views.picture('input:Imports', { tangle: 'ui/b.ts' });
  expect(nodes.map(({ label }) => label)).toEqual(['a.ts', 'b.ts']);
  expect(edges.filter(({ breaks }) => breaks)).toHaveLength(1);
  const [{ origins }] = await views.tuplesBehind(
    'input:Imports',
    {},
    { source: 'ui/b.ts', target: 'ui/a.ts' },
  );
  expect(origins).toEqual([
    [3, 12].map((line) => ({ kind: 'type-only import', place: { file: 'ui/b.ts', line } })),
  ]);
  expect((await views.cycles('input:Imports', { withoutTypes: true })).tangleCount).toBe(0);
  expect((await views.picture('input:Imports', { tangle: 'core/c.ts' })).cut).toBe(
    'core/c.ts is on no cycle.',
  );
});

test('packages have cycles that their files do not have', async () => {
  const { views } = await workbenchOf('', PROJECT);
  expect((await views.cycles('input:Imports', { packagesAlone: true })).tangles).toMatchObject([
    { size: 2, shortest: ['core/', 'ui/'], breaking: [{ source: 'core/', target: 'ui/', count: 1 }] },
  ]);
  const { edges } = await views.picture('input:Imports', { packagesAlone: true, tangle: 'ui/' });
  expect(edges.map(({ count, breaks }) => [count, breaks])).toEqual([
    [1, true],
    [2, undefined],
  ]);
});
