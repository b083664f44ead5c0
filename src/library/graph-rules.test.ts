import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { asFolder } from '../languages/graph-rules/testing/run';
import { run } from '.';

const TEXT = `graph { a[token] -next-> b -next-> c; }
graph short { a[token] -next-> b; }
rule moves.pass { x[del token] -next-> y[new token]; }`;
const FILES = asFolder(TEXT);

const within = (folder) =>
  FILES.map(({ name, content }) => ({ name: folder + name, content: strToU8(content) }));
const zipOf = (files) => [
  { name: 'g.zip', content: zipSync(Object.fromEntries(files.map(({ name, content }) => [name, content]))) },
];

test.each([
  ['a text', TEXT],
  ['a .rules file', [{ name: 'g.rules', content: strToU8(TEXT) }]],
  ["a folder's files", FILES],
  ['files with the path to their folder', within('work/g.gps/')],
  ['a ZIP of the files', zipOf(within(''))],
  [
    'a ZIP of the folder, made on a Mac',
    zipOf([...within('g.gps/'), { name: '__MACOSX/g.gps/._start.gst', content: new Uint8Array(9) }]),
  ],
  [
    'a ZIP with backslashes',
    zipOf(within('g.gps/').map((file) => ({ ...file, name: file.name.replaceAll('/', '\\') }))),
  ],
])('runs %s', (_, grammar) => {
  const result = run(grammar, typeof grammar === 'string' ? { language: 'rewrite' } : {});
  expect(result).toMatchObject({
    status: 0,
    diagnostics: [],
    stats: { states: 3, byRule: { 'moves.pass': 2 } },
  });
  expect(result.stdout).toBe(
    'Start s0\nTransition s0 s1 moves.pass\nTransition s1 s2 moves.pass\nFinal s2\n',
  );
});

test('the relations are there even if only the counts are printed', () => {
  const result = run(FILES, { start: ['short'], output: 'stats' });
  expect(JSON.parse(result.stdout)).toEqual({
    states: 2,
    transitions: 1,
    finals: 1,
    byRule: { 'moves.pass': 1 },
  });
  expect(result.relation('Transition')).toEqual([['s0', 's1', 'moves.pass']]);
  expect(result.relation('Error')).toBeUndefined();
});

test('rewrites a model', () => {
  const result = run(FILES, { data: 'token p\nnext p q', output: 'final-graph' });
  expect(result.relation('token')).toEqual([['q']]);
});

test.each([
  [
    [...FILES, { name: 'bad.gpr', content: '<gxl>\n<graph' }],
    { file: 'bad.gpr', code: 'not-xml', range: { line: 2 } },
  ],
  [zipOf([...within('one.gps/'), ...within('two.gps/')]), { file: 'g.zip', code: 'several-grammars' }],
  [[], { code: 'no-grammar' }],
])('fault %# is a diagnostic', (files, diagnostic) => {
  expect(run(files)).toMatchObject({ status: 1, stdout: '', diagnostics: [diagnostic] });
});

test.each([
  [{ strategy: 'best' }, 'no strategy "best"'],
  [{ start: 'short' }, 'start must be a list'],
  [{ maxStates: -1 }, 'maxStates must be a whole number'],
  [{ output: 'json' }, 'no output "json"'],
])('%j is a TypeError', (options, message) => expect(() => run(FILES, options)).toThrow(message));
