import { expect, test } from 'vitest';
import { loadParsers } from './load-parsers';
import { TOO_DEEP } from './parser';
import { parseScript } from './parsers/babel';
import { parsePython } from './parsers/python';
import { logicalLines } from './python-lines';

test('only the parsers that the files need are loaded', async () => {
  expect(Object.keys(await loadParsers(['a.ts', 'b.jsx', 'C.java', 'd.txt']))).toEqual([
    'parseScript',
    'parseJava',
  ]);
});

test.each([
  ['javascript', 'function f(a: ?number) {}'],
  ['javascript', 'export @d class A { b: ?number }'],
  ['javascript', 'export a from "a"'],
  ['typescript', 'export @d class A {}'],
])('%s has a dialect for %s', (language, text) => {
  expect(parseScript(text, language).fault).toBeUndefined();
});

test('a script keeps its tree if the parser can go on past the fault', () => {
  expect(parseScript('a; 1 = 2', 'javascript')).toMatchObject({
    tree: { body: [{}, {}] },
    fault: { offset: 3 },
  });
  expect(parseScript('a; (', 'javascript')).toEqual({ fault: { offset: 4, reason: 'Unexpected token' } });
});

test('code that is nested too deeply is a fault', () => {
  const text = '['.repeat(50_000) + ']'.repeat(50_000);
  expect(parseScript(text, 'typescript').fault).toBe(TOO_DEEP);
  expect(parsePython(text, ({ type }) => type)).toBe(TOO_DEEP);
});

test('a syntax error in Python leaves the next line as it is', () => {
  expect(logicalLines('x =\nimport os').at(-1)).toEqual({ text: 'import os', line: 2 });
});
