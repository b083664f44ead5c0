import { describe, expect, test } from 'vitest';
import { run, transcript } from '../testing/run';

/** The values of `.x` in the matches, as texts. */
function found(pattern, file, text, conditions = '') {
  const rules = `match(%${pattern}%) ${conditions} -> r(.x);`;
  const { lines, messages } = run(transcript('rel r: [list];', rules), { sources: { [file]: text } });
  return messages || lines.map((line) => line.slice(2).replace(/^"(.*)"$/, '$1')).join('; ');
}

test.each([
  [
    'expr, .x',
    'a.js',
    'let d = o.p + { k: v, s }; l: for (;;) break l;',
    'o; o.p; o.p + { k: v, s }; s; v; { k: v, s }',
  ],
  ['expr, .o?.p(.x)', 'a.js', 'a?.p(1); a.p(2)', '1'],
  ['expr, f(....x)', 'a.js', 'f(...a); f(b)', 'a'],
  ['expr, f(..a, .x, ..b)', 'a.js', 'f(1, 2, 3)', '1; 2; 3'],
  ['expr, f("a .b", .x)', 'a.js', `f('a .b', 1); f("c", 2)`, '1'],
  ['expr, `a${.x}`', 'a.js', '`a${b}`; `c${d}`', 'b'],
  ['stmt, var .x = 1n;', 'a.js', 'var package = 1n; with (a) b;', 'package'],
  ['expr, await .x', 'a.mjs', 'await a', 'a'],
  ['expr, <.x />', 'a.jsx', '<A />', 'A'],
  ['stmt, if (.x) .a', 'a.js', 'if (p) q; if (r) s; else t;', 'p'],
  ['stmt, if (.c) .a else .x', 'a.js', 'if (p) q; if (r) s; else { t }', '{ t }'],
  ['stmt, { ..a return .x; }', 'a.js', 'function f() { g(); return 1 } function h() { return 2; g() }', '1'],
  ['stmt, try .a catch (.e) .x', 'a.js', 'try { a } catch (e) { b }', '{ b }'],
  ['stmt, .x;', 'a.js', 'a(); let b;', 'a()'],
  ['stmt, let .x = .e;', 'a.ts', 'let a: number = 1; let b = 2; const c = 3;', 'a; b'],
  ['stmt, let .x: number = .e;', 'a.ts', 'let a: number = 1; let b = 2; let c: string = "";', 'a'],
  ['stmt, function .f(..x) .b', 'a.ts', 'function f<T>(a: T, b?: T): T { return a }', '[a,b]'],
  ['stmt, .x(..p) { ..b }', 'a.tsx', 'class A { private m(a: number) { <b /> } }', 'm'],
  ['expr, not .x', 'a.py', 'not a and b\nnot c in d', 'a; c in d'],
  ['stmt, .x = .e', 'a.py', 'a, b = c\nd: int = 1\n(a, b) = e\nf += 1', 'a, b; d'],
  [
    'stmt, if .c: .a\n else: .x',
    'a.py',
    'if a:\n  b\nelif c:\n  d\nelse:\n  e\n  f',
    'e f; elif c: d else: e f',
  ],
  ['stmt, def .f(..x): .b', 'a.py', '@d\ndef f(a: int, b=1, *c) -> T:\n  yield', '[a,b=1,*c]'],
  ['expr, f(.x)', 'a.py', 'f(k=1)\nf(i for i in j)\nf((a))  # f(b)\nf"{f(c)}"', '(i for i in j); a; c; k=1'],
  ['expr, lambda ..p: .x', 'a.py', 'lambda: 1\nlambda a: 2', '1; 2'],
  ['expr, .x(..a)', 'A.java', 'class A { Map<K, List<V>> m = a.b.c(1).d(e()); }', 'a.b.c; a.b.c(1).d; e'],
  ['stmt, while (.c) .x', 'A.java', 'class A { void m() { while (a) { b(); } while (c); } }', ';; { b(); }'],
  [
    'stmt, .t .x(..p) { ..b }',
    'A.java',
    'class A { @O public int m(int a) throws E { return 1; } record R(int r) { void n() {} } }',
    'm; n',
  ],
  [
    'stmt, .t .x = .e;',
    'A.java',
    'class A { void m() { final int a = 1; var b = switch (c) { default -> 2; }; } }',
    'a; b',
  ],
])('%s in %s', (pattern, file, text, expected) => expect(found(pattern, file, text)).toBe(expected));

test.each(['expr, .x) + (b', 'expr, /.x/', 'stmt, .x(); g();', 'expr, ..x'])('%s is refused', (pattern) =>
  expect(found(pattern, 'a.js', 'a')).toMatch(/main.rsl:4:7: This pattern is not one/),
);

describe.each([
  ['a.js', 'function f(p) { a(); if (c) { b(); } z(); }'],
  ['a.py', 'def f(p):\n  a()\n  if c:\n    b()\n  z()\n'],
  ['A.java', 'class A { void f(int p) { a++; if (c) { b++; } z++; } }'],
])('the relations between nodes in %s', (file, text) => {
  const names = (conditions) => found('expr, .x', file, text, `| eq(lextyp(.x), id) and ${conditions}`);
  test('first, next and last', () => {
    expect(names('stmtof(.x, .s) and firststmt(_, .s)')).toBe('a; b');
    expect(names('stmtof(.x, .s) and laststmt(_, .s)')).toBe('b; z');
    expect(names('stmtof(.x, .s) and nextstmt(.r, .s) and nextstmt(.s, _)')).toBe('c');
  });
  test('within a function', () =>
    expect(names('binder(.p) and eq(.p, p) and funcof(.p, .f) and inside(.x, .f)')).toBe('a; b; c; z'));
});

test('a pattern builds a tree, which is the tree in the source if there is one', () => {
  const rules = 'match(%expr, .a + .b%) -> swapped(%expr, .b + .a%) and twice(%expr, 2 * .a%);';
  const { lines } = run(transcript('rel swapped, twice: [tree];', rules), {
    sources: { 'a.js': 'f(p+q, q  +  p, p - q + r)' },
  });
  expect(lines).toEqual([
    'swapped p+q',
    'swapped "q + p"',
    'swapped "r + (p - q)"',
    'twice "2 * (p - q)"',
    'twice "2 * p"',
    'twice "2 * q"',
  ]);
});

test('a variable in a tree column and a node column is each occurrence, whichever comes first', () => {
  for (const left of ['t(.x) and n(.x)', 'n(.x) and t(.x)']) {
    const rules = `match(%expr, f(.x)%) -> t(.x); match(%expr, g(.x)%) -> n(.x); ${left} -> r(line(.x));`;
    expect(
      run(transcript('rel r: [string]; t: [tree]; n: [node];', rules), {
        sources: { 'a.js': 'f(a)\ng(a)\ng(b)\ng(a)' },
      }).lines.slice(0, 3),
    ).toEqual(['r 2', 'r 4', 't a']);
  }
});

test('files with faults are reported, and the others are analysed', () => {
  const sources = {
    'bad.js': 'f(1;',
    'bad.py': 'x = 1\nf(2 3',
    'Bad.java': 'class A { int x = f(3) }',
    'deep.js': `${'['.repeat(50_000)}${']'.repeat(50_000)}`,
    'notes.txt': 'f(4)',
    'good.py': '"é😀"; f(5)\r\nf(6)',
  };
  const { lines, diagnostics, exit } = run(transcript('rel r: [node];', 'match(%expr, f(.x)%) -> r(.x);'), {
    sources,
  });
  expect([exit, lines]).toEqual([0, ['r good.py:1:10-1:11', 'r good.py:2:3-2:4']]);
  expect(diagnostics.map(({ severity, file }) => `${severity} ${file}`)).toEqual(
    Object.keys(sources)
      .slice(0, -1)
      .map((name) => `warning ${name}`),
  );
});
