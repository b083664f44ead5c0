import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { csvLine } from '../formats/csv';
import { randomSource } from '../languages/rml/testing/random-programs';
import { workbenchOf } from '../session/testing/workbench';

const short = (rows) => rows.map((row) => row.join(' ')).join('; ');

describe('the table', () => {
  const DATA = 'Size b 10\nSize a 9\nSize C 100\nSize d 9';

  test('sorts by any column, numbers by size', async () => {
    const { views } = await workbenchOf('', DATA);
    const rows = async (settings, from = 0, count = 9) =>
      short((await views.rows('input:Size', from, count, settings)).rows);
    expect(await rows({ sortBy: 1 })).toBe('a 9; d 9; b 10; C 100');
    expect(await rows({ sortBy: 1, descending: true }, 1, 2)).toBe('b 10; d 9');
    expect(await rows({ filters: ['c'] })).toBe('C 100');
    expect([await rows({ filters: ['', '10'] }), await rows({ filters: ['', '=10'] })]).toEqual([
      'C 100; b 10',
      'b 10',
    ]);
  });

  test('reaches the last of 27 million rows', async () => {
    const { views } = await workbenchOf(
      'All(c,a,b) := a != b & TRUE(c);',
      Array.from({ length: 300 }, (_, i) => `V v${100 + i}\n`).join(''),
    );
    const page = await views.rows('variable:All', 300 * 300 * 299 - 1, 5, { sortBy: 2 });
    expect(short(page.rows)).toBe('v399 v398 v399');
  });
});

describe('exports', () => {
  const odd = fc.string({
    unit: fc.constantFrom(...'a1 "\'=+-@,;\t\\#.é', '\n', 'x', 'column'),
    maxLength: 5,
  });
  const table = fc
    .integer({ min: 1, max: 3 })
    .chain((width) =>
      fc.array(fc.array(odd, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }),
    );
  const load = (rows) =>
    workbenchOf('', [
      {
        name: 'R.csv',
        header: true,
        content: [rows[0].map((_, i) => ['x', 'a', '1'][i]), ...rows].map((row) => csvLine(row)).join(''),
      },
    ]);

  test.each(['csv', 'rsf'])(
    '%s reads back equal, or RSF says that it cannot hold a value',
    async (format) => {
      let exported = 0;
      await fc.assert(
        fc.asyncProperty(table, async (rows) => {
          const { views } = await load(rows);
          const file = await views.export('input:R', format).catch((error) => error);
          if (format === 'rsf' && file instanceof Error)
            return void expect(file.message).toContain('RSF cannot hold');
          const again = await workbenchOf('', [
            { name: `R.${format}`, content: new Uint8Array(await file.content.arrayBuffer()) },
          ]);
          const keys = (list) => [...new Set(list.map((row) => JSON.stringify(row)))].sort();
          expect(keys((await again.views.rows('input:R', 0, 9)).rows)).toEqual(keys(rows));
          exported++;
        }),
        { seed: 1, numRuns: 400 },
      );
      expect(exported).toBeGreaterThan(150);
    },
  );

  test('a name with backslashes returns from DOT as it was, and is shown as it is', async () => {
    const row = ['C:\\new', 'a\\\\"b'];
    const content = await (await (await load([row])).views.export('input:R', 'dot')).content.text();
    const { views } = await workbenchOf('', [{ name: 'R.dot', content }]);
    expect((await views.rows('input:Edge', 0, 9)).rows).toEqual([row]);
    expect((await views.picture('input:Edge', {})).nodes.map(({ label }) => label)).toEqual(row);
  });

  test('a name that looks like an entity is shown by Graphviz as it is', async () => {
    const { content } = await (await load([['a&lt;b', 'c']])).views.export('input:R', 'dot');
    expect(await content.text()).toContain('"a&lt;b" [label="a&amp;lt;b"];');
  });

  test('text stays text in CSV, DOT and Markdown', async () => {
    const { views } = await load([['=cmd()', '"];|<b>', '-1']]);
    const text = async (format) => (await views.export('input:R', format)).content.text();
    expect(await text('csv')).toContain(`'=cmd(),"""];|<b>",-1`);
    expect(await text('dot')).toContain('"=cmd()" -> "\\"];|<b>" [label="-1"];');
    expect(await text('markdown')).toContain('| =cmd() | "\\];\\|\\<b\\> | -1 |');
  });
});

describe('the graph', () => {
  const DATA =
    'E a b\nE b c\nE c b\nE a d\nE c d\nE d e\nHot d\nIn p a\nIn p b\nIn q c\nIn q d\nIn top q\nLines a 5\nLines b 7\nT a b x\nT a b y';
  const edgesOf = ({ nodes, edges }) =>
    edges
      .map(
        ({ source, target, count }) =>
          nodes[source].name + '>' + nodes[target].name + (count ? `:${count}` : ''),
      )
      .sort()
      .join(' ');
  const draw = async (settings, key = 'input:E') =>
    (await workbenchOf('', DATA)).views.picture(key, settings);

  test.each([
    [{ cyclesOnly: true }, 'b>c c>b'],
    [{ hideImplied: true }, 'a>b b>c c>b c>d d>e'],
    [{ focus: 'd', direction: 'in' }, 'a>d c>d'],
    [{ focus: 'a', direction: 'out', expanded: ['d'] }, 'a>b a>d b>c c>b c>d d>e'],
    [{ focus: 'a', pathTo: 'e' }, 'a>d d>e'],
    [{ focus: 'b', pathTo: 'b' }, 'b>c c>b'],
    [{ groupBy: 'input:In' }, 'p>top:2 top>e:1 top>p:1'],
    [{ groupBy: 'input:In', open: ['top', 'q'] }, 'c>d:1 c>p:1 d>e:1 p>c:1 p>d:1'],
  ])('with %j', async (settings, expected) => expect(edgesOf(await draw(settings))).toBe(expected));

  test('sets, overlays, numbers and labels', async () => {
    const { nodes } = await draw({ overlays: ['input:Hot'], metric: 'input:Lines' });
    expect(nodes.map(({ marks, metric }) => `${marks}/${metric ?? ''}`)).toEqual([
      '/5',
      '/7',
      '/',
      '1/',
      '/',
    ]);
    expect((await draw({}, 'input:Hot')).nodes).toMatchObject([{ name: 'd' }]);
    expect((await draw({}, 'input:T')).edges).toMatchObject([{ label: 'x, y' }]);
    expect(edgesOf(await draw({ columns: [2, 0, -1] }, 'input:T'))).toBe('x>a y>a');
    expect((await draw({ focus: 'e', pathTo: 'a' })).cut).toBe('No path leads from e to a.');
  });

  test('an edge between groups opens to its tuples', async () => {
    const { views } = await workbenchOf('', DATA);
    const [list] = await views.tuplesBehind(
      'input:E',
      { groupBy: 'input:In' },
      { source: 'p', target: 'top' },
    );
    expect(short(list.rows)).toBe('a d; b c');
  });

  test('a large graph opens on a part, and says how much that is', async () => {
    const data = (name) => Array.from({ length: 500 }, (_, i) => `V ${name(i)}\n`).join('');
    const flat = await (
      await workbenchOf(
        'E(a,b) := a < b;',
        data((i) => `n${i}`),
      )
    ).views.picture('variable:E', {});
    expect(flat).toMatchObject({
      total: { nodes: 500, edges: 124750 },
      cut: expect.stringContaining('24 nodes nearest'),
      edges: { length: 23 },
    });
    const nested = await (
      await workbenchOf(
        'E(a,b) := a < b;',
        data((i) => `src/${i % 3}/n${i}`),
      )
    ).views.picture('variable:E', {});
    expect([nested.grouping.isOverview, edgesOf(nested)]).toEqual([
      true,
      'src/0/>src/1/:27889 src/0/>src/2/:27722 src/1/>src/2/:27722',
    ]);
  });

  test('a filter as RML computes the edges that were shown', async () => {
    for (let seed = 0; seed < 250; seed++) {
      const { below, pick, chance } = randomSource(seed);
      const node = () => ['a', 'b', 'c', 'd', 'e', 'f"(', 'g'][below(7)];
      const edges = Array.from({ length: 4 + below(10) }, () => [node(), node()]);
      const data =
        edges.map((edge) => `E ${edge.join(' ')}\n`).join('') + `TypeImport ${pick(edges).join(' ')}\n`;
      const known = () => pick(pick(edges));
      const settings = {
        withoutTypes: chance(0.3),
        ...(chance(0.3) && { tangle: known(), shortestCycle: chance(0.5) }),
        cyclesOnly: chance(0.2),
        hideImplied: chance(0.4),
        ...(chance(0.7) && {
          focus: known(),
          depth: below(3),
          direction: pick(['in', 'out', 'both']),
          expanded: chance(0.3) ? [known()] : [],
          pathTo: chance(0.5) ? known() : undefined,
        }),
      };
      const program = 'a := 1; PRINT E(x,y);';
      const key = pick(['input:E', 'print::E(x,y)']);
      const { views, filterAsCode } = await workbenchOf(program, data);
      const { text, key: computed } = await filterAsCode(key, settings);
      const after = await workbenchOf(program + text, data);
      expect(edgesOf(await after.views.picture(computed, {})), `${data}${text}`).toBe(
        edgesOf(await views.picture(key, settings)),
      );
    }
  });

  test('in layers, only pairs inside a cycle lie below the diagonal of the matrix', async () => {
    const { views } = await workbenchOf('', DATA);
    expect(await views.matrixOutline('input:E', { order: 'layers' })).toMatchObject({
      names: [...'abcde'],
      cycles: [[1, 2]],
      layers: [0, 1, 3, 4],
    });
    expect([
      ...(await views.matrixTile('input:E', { order: 'layers' }, { row: 0, column: 0, step: 2, side: 3 })),
    ]).toEqual([1, 2, 0, 1, 1, 1, 0, 0, 0]);
  });
});

test('the console answers from the state that the run left', async () => {
  const { views, query } = await workbenchOf(
    'Twice(a,c) := EX(b, E(a,b) & E(b,c)); s := "a"; n := 20;',
    'E a b\nE b c',
  );
  const { relation, addition } = await query('Twice(s, end) | E(s, end);');
  expect(short((await views.rows(relation.key, 0, 9)).rows)).toBe('b; c');
  expect(addition.text).toBe('Query(end) := Twice(s, end) | E(s, end);\nPRINT ["Query"] Query(end);\n');
  expect((await query('#(E(x,y)) + n')).value).toBe('22');
  const codes = async (text) => (await query(text)).diagnostics.map(({ code }) => code);
  expect([
    await codes('E(x'),
    await codes('1; EXEC "x"'),
    await codes('E(x)'),
    await codes('Twise(x,y)'),
  ]).toEqual([['unclosed-bracket'], ['not-a-query'], ['arity'], ['undefined-relation']]);
});
