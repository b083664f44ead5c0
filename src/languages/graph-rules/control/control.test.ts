import { describe, expect, test } from 'vitest';
import { run, statsOf } from '../testing/run';

const RULES = `
graph { log: Log[text = ""]; first: Token; second: Token[big]; }
rule say(in string word) { log: Log; log.text := log.text + word; }
rule a { log: Log; log.text := log.text + "a"; }
rule b { log: Log; log.text := log.text + "b"; }
rule never { del x: Unicorn; }
rule take(t) { del t: Token; }
rule pick(out t) { t: Token[cnew picked]; }
rule isBig(in t) { t: Token[big]; }
rule size(out int n) { log: Log[cnew measured]; n = length(log.text); }
`;

const withControl = (program) => `control { ${program} }${RULES}`;

/** What each final state has in its log. */
function logsOf(program) {
  const { lines, status, messages } = run(withControl(program), { graphs: true });
  expect(status, messages).toBe(0);
  const finals = lines.flatMap((line) => /^Final (.*)/.exec(line)?.[1] ?? []);
  const logOf = (state) =>
    lines.find((line) => line.startsWith(`Attribute ${state} log text `)).split(' ')[4];
  return finals.map(logOf).sort();
}

describe('assignments and tests', () => {
  test.each([
    ['int i := 1; while (i <= 3) { say(toString(i * i)); i := i + 1; }', ['149']],
    ['int i := 3; do { a; i := i - 1; } until (i == 0)', ['aaa']],
    ['int i := 5; int j := i-2; i := 0; say(toString(i) + toString(j));', ['03']],
    ['int my-count := 7; say(toString(my-count-2));', ['5']],
    ['int i := 2147483647; i := i + 1; say(toString(i));', ['-2147483648']],
    ['say(toString(-7 / 2) + toString(-7 % 2));', ['-3-1']],
    ['bool ok := 1 < 2 && !false; if (ok) a; else b;', ['a']],
    ['real r := 0.1 + 0.2; if (r == 0.3) a; else b;', ['a']],
    ['int i := 0; if (i > 0 | b) a;', ['ba']],
    ['a; a; int n := size(); say(toString(n));', ['aa2']],
    ['int i; choice i := 1; or i := 2; say(toString(i));', ['1', '2']],
    [
      'function fac(int n, out int f) { if (n < 2) f := 1; else { fac(n - 1, out f); f := f * n; } } int f := fac(5); say(toString(f));',
      ['120'],
    ],
  ])('%s', (program, logs) => expect(logsOf(program)).toEqual(logs));

  test('make no transition', () => {
    const stats = statsOf(withControl('int i := 0; while (i < 1000) i := i + 1; a;'));
    expect(stats).toEqual({ states: 2, transitions: 1, finals: 1, byRule: { a: 1 } });
  });
});

describe('a loop that applies no rule', () => {
  test.each(['while (true) {}', 'int i := 0; while (i < 1) { i := 0; }'])(
    '%s goes round, and is stuck',
    (program) => {
      expect(statsOf(withControl(program))).toMatchObject({ states: 1, transitions: 0, finals: 0 });
    },
  );

  test.each(['int i := 0; while (i >= 0) i := i + 1;', 'function f() { if (f) a; } f;'])(
    '%s never ends, and is refused',
    (program) => {
      expect(run(withControl(program))).toMatchObject({
        status: 1,
        diagnostics: [{ code: 'endless', range: { line: 1 } }],
      });
    },
  );
});

test.each([
  ['try { a; never; } else b;', []],
  ['try { never; a; } else b;', ['b']],
  ['try < a; never; > else b;', ['b']],
  ['recipe r() { a; never; } try r; else b;', ['b']],
  ['recipe r() { a; a | b; } r;', ['aa', 'ab']],
  ['node t; pick(out t); if (isBig(t)) a; else b;', ['a', 'b']],
  ['node t; take(out t); if (isBig(t)) a; else b;', ['b', 'b']],
  ['recipe big(out node t) { pick(out t); isBig(t); } node t := big(); if (take(t)) a;', ['a']],
  ['a; halt', []],
])('%s ends with the logs %j', (program, logs) => expect(logsOf(program)).toEqual(logs));

test('a recipe is one transition with its arguments, and its inner states are not counted', () => {
  const program = 'recipe r(int k, out node t) { a; pick(out t); isBig(t); b; } r(4, _);';
  expect(run(withControl(program), { arguments: true }).lines).toEqual([
    'Start s0',
    'Transition s0 s1 r',
    'Final s1',
    'Step t0 s0 s1 r',
    'Argument t0 0 4',
    'Argument t0 1 second',
  ]);
});

test.each([
  ['while (take) do { a; }', 'while (take) { a; }'],
  ['until (take) do { a; }', 'until (take) { a; }'],
  ['a or b;', 'a | b;'],
  ['choice { true; } or { a; }', 'choice {} or { a; }'],
  ['boolean big; big = 1 > 2; if (big) a; else b;', 'b;'],
])("the thesis' %s is %s", (older, newer) => {
  expect(run(withControl(older))).toMatchObject({ status: 0, stdout: run(withControl(newer)).stdout });
});

test('a rule that is offered in two ways gives a warning, and both ways are explored', () => {
  const program = 'choice { a; a; } or { a; b; }';
  expect(run(withControl(program)).diagnostics).toMatchObject([
    {
      severity: 'warning',
      code: 'nondeterministic',
      message: expect.stringMatching(/^a may be called in two ways/),
    },
  ]);
  expect(logsOf(program)).toEqual(['aa', 'ab']);
  expect(run(withControl('a; choice a; or b;')).diagnostics).toEqual([]);
});

// A ^ marks the place of the error.
test.each([
  ['int zero := 0; if (^1 / zero > 0) a;', /has no value, as after a division by zero/],
  ['^tak;', /tak\b.*Did you mean take\?/s],
  ['take(^t);', /t is not declared/],
  ['{ node t; pick(out t); } take(^t);', /t is used outside its block/],
  ['node t; int ^t;', /t is already declared/],
  ['node t; take(^t);', /t may have no value yet/],
  ['node t; try pick(out t); take(^t);', /t may have no value yet/],
  ['node t; alap pick(out t); take(^t);', /t may have no value yet/],
  ['^take(_, _);', /take has 1 parameter, and is given 2/],
  ['say(^_);', /Parameter 1 of say needs an input/],
  ['^any;', /This may call (isBig|say), which needs an input/],
  ['size(^3);', /Parameter 1 of size is only an output/],
  ['say(^3);', /Parameter 1 of say is a string, and this is an int/],
  ['real r := ^1;', /r is a real, and this is an int/],
  ['^int i, j := 1;', /Only a call can set several variables at once/],
  ['node t; pick(out t); say(^t.name);', /cannot read an attribute/],
  ['function ^a() { b; } b;', /There is already a rule a/],
  ['function f(out int ^i) { a; } b;', /f may end without setting i/],
  ['recipe ^r() { try a; } r;', /The recipe r may end without applying a rule/],
  ['package ^p; a;', /This program is in no package/],
  ['a ^b;', /Expected ";", but found "b"/],
])('%s is refused', (marked, message) => {
  const { status, diagnostics, messages } = run(withControl(marked.replace('^', '')));
  const column = withControl(marked).indexOf('^') + 1;
  expect({ status, diagnostics }).toMatchObject({ status: 1, diagnostics: [{ range: { line: 1, column } }] });
  expect(messages).toMatch(message);
});

test('only one of several programs may have statements', () => {
  const text = `control main { f; } control library { function f() { a; } } control other { b; }${RULES}`;
  expect(statsOf(text, { control: ['main', 'library'] }).byRule).toEqual({ a: 1 });
  expect(run(text, { control: ['main', 'other'] }).diagnostics).toMatchObject([{ code: 'two-mains' }]);
});
