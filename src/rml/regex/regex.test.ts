import { expect, test } from 'vitest';
import { compilePattern } from './syntax';

test.each([
  ['', ['', 'a'], []],
  ['^a.c$', ['abc', 'a\nc', 'a😀c'], ['ac', 'abcd']],
  ['^(ab|c){2,3}$', ['abc', 'ccab'], ['ab', 'cccc']],
  ['^a{,1}b+?$', ['', 'abb'], ['aa']],
  ['[[:digit:][:upper:]]', ['a1', 'É'], ['é']],
  ['^[^]-]$', ['a'], [']', '-']],
  ['^[\\d]$', ['\\', 'd'], ['1']],
  ['^\\d\\.\\/$', ['d./'], ['1./']],
  ['^[[.-.]a-c]$', ['-', 'b'], ['d']],
  ['^(.+)_\\11$', ['ab_ab1'], ['ab_a1']],
  ['\\<on\\>', ['go on', 'on.x'], ['upon', 'once', 'éon']],
  ['\\Bon\\b', ['upon'], ['on']],
  ['^\\w+\\s\\W\\S$', ['a_1 .x'], ['a  xx']],
  ['a)]}', ['a)]}'], ['a']],
])('%j', (pattern, matching, others) => {
  const expression = compilePattern(pattern);
  expect([...matching, ...others].filter((text) => expression.test(text))).toEqual(matching);
});

test.each([
  ['*.c', 'nothing before *'],
  ['(?:a)', 'nothing before ?'],
  ['a(b', '( that is never closed'],
  ['a[]', '[ that is never closed'],
  ['[z-a]', 'runs backwards'],
  ['[[:word:]]', 'unknown class'],
  ['a{3,2}', 'impossible count'],
  ['a{x}', 'starts no count'],
  ['(a\\1)', 'no finished group 1'],
  ['a\\', 'lone backslash'],
  ['('.repeat(9999), 'nested too deeply'],
])('refuses pattern %#', (pattern, reason) => {
  expect(() => compilePattern(pattern)).toThrow(reason);
});
