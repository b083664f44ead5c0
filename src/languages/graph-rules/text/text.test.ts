import { expect, test } from 'vitest';
import { run } from '../../../library';

const CHAIN = 'graph { a -next-> b -next-> c; }';
const countsOf = (rules) => run(`${CHAIN}\n${rules}`, { language: 'rewrite' }).stats?.byRule;

test.each([
  ['a name that only not statements have is forbidden', 'rule r(x) { not x -next-> y; }', { r: 1 }],
  ['so is each of two such names', 'rule r { not x -next-> y; }', {}],
  ['a name that also stands alone is matched', 'rule r(x, y) { y;  not x -next-> y; }', { r: 7 }],
  [
    'a name that a later statement requires is matched',
    'rule r(x) { not x -next-> y;  y -next-> _; }',
    { r: 3 },
  ],
  [
    'a test may narrow what is forbidden',
    'rule r(x) { x -next-> _;  not z -next-> y;  not y -next-> w;  if z != x; }',
    { r: 1 },
  ],
  ['a disabled rule may have any fault', 'disabled rule d { if nobody.x > 1; }\nrule r { x; }', { r: 1 }],
])('%s', (_, rules, expected) => {
  expect(countsOf(rules)).toEqual(expected);
});
