import { expect, test } from 'vitest';
import { csvLine } from '../../../formats/csv';
import { workbenchOf } from '../../../session/testing/workbench';
import { toDot } from './dot';

async function dotOf(data, settings) {
  const { views } = await workbenchOf('', data);
  return toDot(await views.picture('input:E', settings));
}

test('an edge to cut is red and dashed', async () => {
  const dot = await dotOf('E a b\nE b a\nE b c\nE c a\n', { tangle: 'a' });
  expect(dot.match(/.*->.*/g)).toEqual([
    '  "a" -> "b" [color="#b3261e", style=dashed];',
    '  "b" -> "a";',
    '  "b" -> "c";',
    '  "c" -> "a";',
  ]);
});

test('groups, marks, numbers and overlays are kept', async () => {
  const data = 'E p.a q.a\nE p.b q.a\nE q.a q.b\nHot q.b\nAlso q.b q.a\nSize q.a 7\n';
  const overlays = ['input:Hot', 'input:Also'];
  expect(await dotOf(data, { groupBy: 'prefix', open: ['q.'], overlays, metric: 'input:Size' }))
    .toBe(`digraph {
  subgraph "cluster_q." {
    graph [label="q"];
    "q.a" [label="q.a · 7"];
    "q.b" [label="◆ q.b"] [color="#9a4a00"];
  }
  "p." [label="p (2)"];
  "p." -> "q.a" [label="2"];
  "q.a" -> "q.b" [label="1"];
  "q.b" -> "q.a" [label="1"] [color="#1d5bbf", style=dashed];
}
`);
});

test('names that look like DOT read back as they were', async () => {
  const group = '"} x {';
  const from = '"]; y';
  const to = 'a -> \\N';
  const file = (name, ...rows) => ({
    name,
    header: false,
    content: rows.map((row) => csvLine(row)).join(''),
  });
  const data = [file('E.csv', [from, to]), file('In.csv', [group, from], [group, to])];
  const content = await dotOf(data, { groupBy: 'input:In', open: [group] });
  const { views } = await workbenchOf('', [{ name: 'graph.dot', content }]);
  const rowsOf = async (name) => (await views.rows(`input:${name}`, 0, 9)).rows;
  expect(await rowsOf('Edge')).toEqual([[from, to]]);
  expect(await rowsOf('Node')).toEqual([[from], [to]]);
});
