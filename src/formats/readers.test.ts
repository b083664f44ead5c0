import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadData } from './load';
import { loadAnyData } from './load-any';
import { readOtherFormat } from './readers';

/** Each relation as "a b; a c", and under `$` the format, the columns and the diagnostics. */
function read(name, content, header) {
  const { dataset, files, diagnostics } = loadData([{ name, content, header }], readOtherFormat);
  const { values } = dataset.universe;
  const relations = dataset.relations.map(({ name, lists: [{ arity, length, cells }] }) => [
    name,
    Array.from({ length }, (_, row) =>
      Array.from(cells.subarray(row * arity, (row + 1) * arity), (code) => values[code]).join(' '),
    ).join('; '),
  ]);
  const problems = diagnostics.map(
    ({ severity, range, message }) => `${severity} ${range?.line}: ${message}`,
  );
  return {
    ...Object.fromEntries(relations),
    $: { ...files[0], columns: dataset.relations[0]?.columns, problems },
  };
}

const SAMPLES = {
  'Uses.csv': 'from,to\r\nZoë,"a, ""b"""\r\nx,y\r\n',
  'g.ta':
    'SCHEME TUPLE :\ncall F F\nFACT TUPLE :\n$INSTANCE f F // c\ncall f "g h"\nFACT ATTRIBUTE :\nf { file = "a \\"b\\"" tags=(x, y) inline pos { line = 3 } }\n(use f v) { freq = 2 }\n',
  'g.dot':
    '/* c */ strict digraph "G" { rankdir=LR; node [shape=box]\n 007 [label=<<b>x</b>>]; 007:p:n -> {b "c \\"d\\""} -> e [label="l" + "m"]\n subgraph cluster_1 { e } }',
  'deps.txt':
    'app.jar -> java.base\n   a.Main    -> java.lang.Object     java.base\n   a.Main    -> b.Gone    not found\n',
  'deps.json': JSON.stringify({
    modules: [
      {
        source: 'src/a.ts',
        dependencies: [
          { resolved: 'src/b.ts', dynamic: true },
          { resolved: 'node_modules/@x/y/i.js' },
          { resolved: './no', couldNotResolve: true },
        ],
      },
      { source: 'fs', coreModule: true, dependencies: [] },
    ],
  }),
  'g.rsf': 'type 1!Root Collapse\nlevel 1!Root 2!main\ncall 2!main 3!f\ncall 2!main 4!f\n',
};
const sample = (name, as = name) => read(as, SAMPLES[name]);

describe('CSV', () => {
  const USES = { Uses: 'Zoë a, "b"; x y', $: { header: true, columns: ['from', 'to'], problems: [] } };
  const text = SAMPLES['Uses.csv'];
  test.each([
    ['as it is', text],
    ['with semicolons', 'from;to\nZoë;"a, ""b"""\nx;y'],
    ['with tabs, in UTF-16', Buffer.from('\ufefffrom\tto\r\nZoë\t"a, ""b"""\r\nx\ty\r\n', 'utf16le')],
    ['in Windows-1252', Buffer.from(text, 'latin1')],
    ['with a title and empty rows', `My uses,\r\n,\r\n${text}\r\n,\r\n`],
    ['in a Markdown fence', `\`\`\`csv\n${text}\n\`\`\`\n`],
    ['with a line that names the separator', `sep=,\n${text}`],
    ['with empty columns at the end', text.replaceAll('\r\n', ',,\r\n')],
    ['with mixed line ends and padding', 'from, to\nZoë,"a, ""b"""\r\n x , y \n'],
    ['with CR alone', text.replaceAll('\n', '')],
  ])('%s', (_, content) => expect(read('dir/Uses.csv', content)).toMatchObject(USES));

  test('the header is guessed, and the guess can be changed', () => {
    expect(
      ['a,b\nb,c', 'a,1\nb,2', 'p/a.c,p/b.c\np/c.c,p/d.c', 'a,b\nc,d'].map(
        (text) => read('R.csv', text).$.header,
      ),
    ).toEqual([false, false, false, true]);
    expect([read('R.csv', 'a,b\nc,d', false).R, read('R.csv', 'a,b\nb,c', true).R]).toEqual([
      'a b; c d',
      'b c',
    ]);
  });

  test('it is told by its content too', () => expect(sample('Uses.csv', 'Uses.txt')).toMatchObject(USES));
});

test('TA, with its attributes as relations', () => {
  expect(sample('g.ta', 'facts')).toMatchObject({
    $INSTANCE: 'f F',
    call: 'f g h',
    file: 'f a "b"',
    tags: 'f x; f y',
    inline: 'f ',
    pos_line: 'f 3',
    use: 'f v',
    use_freq: 'f v 2',
  });
});

test('DOT', () => {
  expect(sample('g.dot', 'graph.txt')).toMatchObject({
    Edge: '007 b; 007 c "d"; b e; c "d" e',
    NodeLabel: '007 <b>x</b>',
    Cluster: 'cluster_1 e',
    EdgeLabel: expect.stringContaining('b e lm'),
  });
  expect(read('g.gv', 'graph { a -- b; c }')).toMatchObject({ Edge: 'a b; b a', Node: 'a; b; c' });
});

test('lists of arrows, and jdeps', () => {
  expect(read('e', '# c\na -> b c -> d;\nx->y\n')).toMatchObject({ Edge: 'a b c; b c d; x y' });
  expect(sample('deps.txt')).toMatchObject({
    Edge: 'a.Main b.Gone; a.Main java.lang.Object',
    InArchive: 'b.Gone not found; java.lang.Object java.base',
    ArchiveEdge: 'app.jar java.base',
  });
});

test('JSON from dependency-cruiser and madge', () => {
  expect(sample('deps.json', 'out')).toMatchObject({
    File: 'src/a.ts',
    Imports: 'src/a.ts src/b.ts',
    DynamicImport: 'src/a.ts src/b.ts',
    UsesPackage: 'src/a.ts @x/y',
    Unresolved: 'src/a.ts ./no',
  });
  expect(read('m.json', '{"a.js":["l/b.js"],"__proto__":[]}')).toMatchObject({
    Imports: 'a.js l/b.js',
    File: '__proto__; a.js; l/b.js',
    Contains: 'l l/b.js',
  });
});

test("Rigi's structured and four-column forms", () => {
  expect(sample('g.rsf')).toMatchObject({ level: 'Root main', call: 'main 3!f; main 4!f' });
  expect(read('g.rsf', 'type f Function\ncall f g a.c,12\ncall g h\n')).toMatchObject({
    type: 'f Function',
    call: 'f g a.c,12; g h ',
    $: { problems: [] },
  });
});

test('plain RSF stays RSF', () => {
  for (const text of ['graph a b', 'Op a -> b\nOp c d e', 'R a,b c'])
    expect(read('m.rsf', text).$.format).toBe('RSF');
});

test.each([
  ['R.csv', 'a,b\n1,2\n"3,4\n', 'error 3: A quote'],
  ['R.csv', 'a,b\n1,2\n3,4,5\n', 'error 3: This row has 3 cells'],
  ['R.csv', 'a,b,c\n1,2,3\n3,4\n', 'warning 3: This row has 2 cells'],
  ['g.dot', 'digraph {\n a -> ;\n}', 'error 2: Expected a name'],
  ['g.dot', `digraph ${'{'.repeat(9999)}`, 'error 1: This is nested'],
  ['g.ta', 'FACT ATTRIBUTE :\na { b = 1\n', 'error 2: Expected an attribute or }'],
  ['e.txt', 'a -> b\nb -> c\nno arrow here', 'error 3: This line has no arrow'],
  ['d.json', '{\n"a": ["b"],\n"c" []}', 'error 3: This is not valid JSON'],
  ['d.json', '{\n"name": "x"}', 'error 2: This JSON is from neither'],
])('a bad %s names its line and cause', (name, content, problem) => {
  expect(read(name, content).$.problems).toEqual([expect.stringContaining(problem)]);
});

test.each(Object.keys(SAMPLES))('whatever is done to %s, it gives tuples or a diagnostic', (name) => {
  const text = SAMPLES[name];
  const noise = fc.string({
    unit: fc.constantFrom(...'"\\{}()[]<>=,;:-!#/* \t\r\n\ufeffa1', '->', 'null'),
    maxLength: 6,
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(text.length), fc.nat(12), noise), { maxLength: 4 }), (edits) => {
      const mangled = edits.reduce(
        (all, [at, removed, added]) => all.slice(0, at) + added + all.slice(at + removed),
        text,
      );
      for (const problem of read(name, mangled).$.problems)
        expect(problem).toMatch(/^(error|warning) \d+: \S/);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a TA file as large as those that ASX writes', () => {
  const count = 12_000;
  const [owners, callees] = [1, 2].map((seed) =>
    fc.sample(fc.nat(count - 1), { seed, numRuns: 4 * count, unbiased: true }),
  );
  const entities = Array.from({ length: count }, (_, i) => `F${i}`);
  const parts = entities.slice(1).map((entity, i) => `F${owners[i] % (i + 1)} ${entity}`);
  const calls = [...new Set(owners.map((owner, i) => `F${owner} F${callees[i]}`))];
  const lines = [
    '// Start: Wed Jul 25 16:32:07\n\nSCHEME TUPLE :\n\n$INHERIT F   $ENTITY\ncontain  F   F',
    'SCHEME ATTRIBUTE :\n\n$ENTITY {\n   color = (  0   0 255)\n   class_icon = entity.png\n   file\n}',
    'FACT TUPLE :',
    ...entities.map((entity) => `$INSTANCE ${entity} F`),
    ...parts.map((pair) => `contain ${pair}`),
    'FACT ATTRIBUTE :',
    ...entities.map((entity) => `${entity} {label="src/${entity}.c"}`),
    ...calls.map((pair, i) => `(CGF ${pair}) {file="." lineno=${i} freq=1}`),
    '\n// End\n ',
  ];
  const { $, ...relations } = read('large.ta', lines.join('\n'));
  const expected = {
    $INSTANCE: entities.map((entity) => `${entity} F`),
    contain: parts,
    label: entities.map((entity) => `${entity} src/${entity}.c`),
    CGF: calls,
    CGF_file: calls.map((pair) => `${pair} .`),
    CGF_lineno: calls.map((pair, i) => `${pair} ${i}`),
    CGF_freq: calls.map((pair) => `${pair} 1`),
  };
  expect($.problems).toEqual([]);
  expect($.relations).toEqual(Object.entries(expected).map(([name, tuples]) => [name, tuples.length]));
  for (const [name, tuples] of Object.entries(expected)) {
    const found = new Set(relations[name].split('; '));
    expect(
      tuples.find((tuple) => !found.has(tuple)),
      `missing in ${name}`,
    ).toBeUndefined();
  }
});

if (existsSync('../shared/models')) {
  test('a real TA file', () => {
    const { relations, problems } = read(
      'freeciv.ta',
      readFileSync('../shared/models/other-tools/freeciv.ta'),
    ).$;
    expect([relations.slice(0, 2), problems]).toEqual([
      [
        ['$INSTANCE', 11911],
        ['contain', 11907],
      ],
      [],
    ]);
  });
}

test('TA ends at SCHEME END, as LSEdit has it', async () => {
  const content = 'FACT TUPLE :\nuses "it\\\'s" b\nSCHEME END :\nanything at all, and more\n';
  const { dataset, diagnostics } = await loadAnyData([{ name: 'm.ta', content }]);
  expect(diagnostics).toEqual([]);
  expect(dataset.relations.map(({ lists }) => dataset.universe.tuples(lists[0]))).toEqual([[["it's", 'b']]]);
});

test('the model of a folder or a jar has names for its columns, and other RSF has none', async () => {
  const columnsOf = async (content) =>
    (await loadAnyData([{ name: 'm.rsf', content }])).dataset.relations[0].columns;
  expect(await columnsOf('# 1,118 source files, 1 import between them.\nContains a b')).toEqual([
    'folder',
    'member',
  ]);
  expect(await columnsOf('# 2 classes with 1 dependency.\nContains a b')).toEqual(['package', 'member']);
  expect(await columnsOf('# my files\nContains a b')).toEqual([]);
});
