import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '.';
import { Automaton } from './automaton';
import { toRegExp } from './native';
import { parsePattern } from './syntax';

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

test('the automaton agrees with JavaScript’s engine', () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc
      .array(fc.array(tie('piece'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((options) => options.map((pieces) => pieces.join('')).join('|')),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(fc.constantFrom('a', 'b', '.', 'é', '𝒜', '[^a]', '\\w', '\\W', ' '), tie('repeat'))
        .map((parts) => parts.join('')),
      fc.constantFrom('^', '$', '\\b', '\\<', '\\>'),
      fc.tuple(tie('pattern'), tie('repeat')).map(([body, repeat]) => `(${body})${repeat}`),
    ),
    repeat: fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{0}', '{1,2}', '{2,}', '?+'),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'é', ' ', '\n', '𝒜'), maxLength: 5 }), {
    minLength: 8,
  });
  fc.assert(
    fc.property(pattern, texts, (text, subjects) => {
      const parsed = parsePattern(text).pattern;
      const matching = (matcher) => subjects.filter((subject) => matcher.test(subject));
      expect(matching(new Automaton(parsed))).toEqual(matching(toRegExp(parsed)));
    }),
    { seed: 1, numRuns: 700 },
  );
});

// Backtracking would not end on any of these in a lifetime.
test.each([
  ['^([a-zA-Z]+[._]?)*Test$', 'Test'],
  ['^(a|aa)+$', ''],
  ['(a*)*b', 'b'],
  ['^(a{1,1000}){1,1000}$', ''],
  ['a.*a.*a.*a.*a.*a.*a.*a.*a.*a.*a.*a.*\\Bb', 'b'],
])('%s needs no backtracking', (pattern, ending) => {
  const matcher = compilePattern(pattern);
  expect([matcher.test('a'.repeat(70) + ending), matcher.test(`${'a'.repeat(70)}!`)]).toEqual([true, false]);
});

test('a pattern with more sets of states than are remembered still matches', () => {
  const noise = Array.from({ length: 600 }, (_, i) => (i * i * 7919).toString(2)).join('');
  const matcher = compilePattern('1[01]{20}x');
  expect(['0', '1'].map((bit) => matcher.test(`${noise}${bit}${'0'.repeat(20)}x`))).toEqual([false, true]);
});

test('a pattern that unrolls without bound is refused', () => {
  expect(() => compilePattern('((a?){32767}){32767}')).toThrow('too large');
});
