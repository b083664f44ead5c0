import { describe, expect, test } from 'vitest';
import { loadData } from '../../formats/load';
import { run, transcript } from './testing/run';

const output = (declarations, rules, options) => {
  const { lines, messages } = run(transcript(declarations, rules), options);
  return messages || lines.join('; ');
};

describe('instances', () => {
  test('one fires again once it has been inactive, and not otherwise', () => {
    const rules = `true -> v(side, left) and v(turns, 0);
      v(side, left) -> seen(newatom(s));
      v(side, left) and v(turns, .n) and lt(.n, 3) -> v(side, right) and v(turns, plus(.n, 1));
      v(side, right) -> v(side, left) and seen(back);
      seen(back) and v(side, left) -> v(side, left);`;
    const { lines } = run(
      transcript(
        'rel v: [string, string]; seen: [string]; key v: [1]; incremental v: replace;',
        `${rules} not seen(never) -> seen(x);`,
      ),
    );
    expect(lines.filter((line) => line.startsWith('seen s#'))).toHaveLength(4);
    expect(lines).toContain('v turns 3');
  });

  test('two ways to one instance fire it once', () => {
    const rules = 'e(.a, _) or e(_, .a) -> tag(.a, newatom(t));';
    expect(
      run(transcript('rel tag: [string, string]; external e: [string, string];', rules), {
        data: 'e a b\ne a a',
      }).lines,
    ).toHaveLength(2);
  });

  test('a tuple that goes makes a negation true', () => {
    const rules =
      'true -> lock(door, shut); lock(door, shut) -> lock(door, open) and tried(door); tried(.d) and not lock(.d, shut) -> entered(.d);';
    expect(
      output(
        'rel lock: [string, string]; tried, entered: [string]; key lock: [1]; incremental lock: replace;',
        rules,
      ),
    ).toContain('entered door');
  });

  test('replace finds shortest paths', () => {
    const rules = `road(.a, _, _) or road(_, .a, _) -> far(.a, 999); true -> far(a, 0);
      far(.a, .d) and road(.a, .b, .w) and far(.b, .e) and lt(plus(.d, .w), .e) -> far(.b, plus(.d, .w));`;
    const declarations =
      'rel far: [string, string]; external road: [string, string, string]; key far: [1]; incremental far: replace;';
    expect(
      output(declarations, rules, { data: 'road a b 7\nroad a c 1\nroad c b 2\nroad b d 1\nroad d a 1' }),
    ).toBe('far a 0; far b 3; far c 1; far d 4');
  });
});

describe('unify', () => {
  const unified = (...tuples) =>
    output(
      'rel t: [string, list, list]; key t: [1]; incremental t: unify;',
      `true -> ${tuples.map((tuple) => `t(k, ${tuple})`).join(' and ')};`,
    );
  test.each([
    [['_a, _a', '[x], _b'], 't k [x] [x]'],
    [['_a, _b', '_b, _a'], 't k _a _b'],
    [['_a, _b', '_c, _c'], 't k _b _b'],
    [['_a, _b', '[_a, _b], _c'], 't k [_a2,_b2] _b'],
  ])('%j', (tuples, expected) =>
    expect(unified(...tuples)).toMatch(expected === 't k _b _b' ? /^t k (_\w) \1$/ : expected),
  );

  test.each([[['_a, _a', '_b, [_b]']], [['[x], y', '[x, y], y']], [['[], y', 'x, y']]])(
    '%j clashes',
    (tuples) => expect(unified(...tuples)).toMatch(/Warning: main.rsl:4.*key k.*does not unify/),
  );

  test('lists 100,000 deep can be written, unified and printed', () => {
    const nested = (inner) => '['.repeat(100_000) + inner + ']'.repeat(100_000);
    expect(unified(`${nested('_a')}, _a`, `${nested('x')}, _b`) === `t k ${nested('x')} x`).toBe(true);
  });
});

describe('values', () => {
  test.each([
    ['plus(0.1, 0.2)', '0.3'],
    ['times(123456789012345678, 1000000007)', '123456789876543201086419746'],
    ['minus(2, -3)', '5'],
    ['cat("a b", 1)', '"a b1"'],
    ['length([a, [b, c]])', '2'],
  ])('%s', (term, expected) =>
    expect(output('rel r: [string];', `true -> r(${term});`)).toBe(`r ${expected}`),
  );

  test('numbers are ordered by value however long they are, and words by code point', () => {
    const data = ['9', '10', '1e2', '12345678901234567890', '12345678901234567891', 'a', 'é']
      .map((value) => `v ${value}`)
      .join('\n');
    const rules =
      'v(.a) and v(.b) and v(.c) and lt(.a, .c) and lt(.c, .b) -> apart(.a, .b); v(.a) and v(.b) and lt(.a, .b) and not apart(.a, .b) -> r(.a, .b);';
    expect(output('rel r, apart: [string, string]; external v: [string];', rules, { data })).toMatch(
      /^r 10 1e2; r 12345678901234567890 12345678901234567891; r 12345678901234567891 a; r 1e2 12345678901234567890; r 9 10; r a é; apart/,
    );
  });

  test('a fault of a function counts only where the other conditions hold, in any order', () => {
    const declarations = 'rel r: [string]; external v, number: [string];';
    for (const left of [
      'gt(plus(.x, 1), 2) and v(.x) and number(.x)',
      'v(.x) and not eq(.x, a) and gt(plus(.x, 1), 2)',
    ])
      expect(
        output(declarations, `${left} -> r(.x);`, { data: 'v a\nv 5\nnumber 5\nnumber 6\nnumber 7' }),
      ).toBe('r 5');
    expect(output(declarations, 'v(.x) and gt(plus(.x, 1), 2) -> r(.x);', { data: 'v a\nnumber 1' })).toMatch(
      /main.rsl:4:1: plus needs numbers, and is given "a"/,
    );
  });

  test('a function in a recursive relation is indexed, and may still fail where that does not matter', () => {
    const count = 1200;
    const rules = `true -> p(${count}); n(.i, good) and p(plus(cat(.i, ""), 1)) -> p(.i); true -> n(0, good); n(.i, good) and lt(.i, ${count}) -> n(plus(.i, 1), good);`;
    let pulses = 0;
    const watcher = { pulse: () => pulses++ };
    const found = (more) =>
      run(transcript('rel p: [string]; n: [string, string];', rules + more), { watcher }).lines.filter(
        (line) => line[0] === 'p',
      );
    expect(found('')).toHaveLength(count + 1);
    // To look at all of n in each round would take over 100.
    expect(pulses).toBeLessThan(40);
    expect(found('true -> n(word, bad);')).toHaveLength(count + 1);
  });

  test('a list under not may have any value in it', () => {
    const rules =
      'true -> t(a, [x, y]) and t(b, [y, x]); t(.k, _) and not t(.k, [_, y]) -> r(.k); t(b, .l) and element(.e, .l) -> r(.e);';
    expect(output('rel r: [string]; t: [string, list];', rules)).toMatch(/^r b; r x; r y; t/);
  });

  test('the output reads back as one value for each column, and its lists as lists', () => {
    const { stdout } = run(
      transcript(
        'rel r: [string, list];',
        String.raw`true -> r("", [a, [], _v]) and r("\"x\" + \"y\" z", "a b") and r("\"q\"", "[");`,
      ),
    );
    expect(loadData([{ name: 'out', content: stdout }])).toMatchObject({
      diagnostics: [],
      dataset: { relations: [{ lists: [{ arity: 2, length: 3 }] }] },
    });
    expect(
      output(
        'rel s: [list]; external r: [string, list];',
        'r(_, [a, .x, _v]) or r("\\"q\\"", .x) -> s(.x);',
        { data: stdout },
      ),
    ).toBe('s [; s []');
  });

  test('an external relation is converted to the types that are declared for it', () => {
    const program = `${transcript('rel r: [string]; external n: [string];', 'n(.x) -> r(.x);')}transcript b; rel n: [node]; begin match(%expr, f(.x)%) -> n(.x); end;`;
    expect(run(program, { sources: { 'a.js': 'f(p); f(p)' } }).stdout).toBe('r p\n');
  });
});

describe('endless transcripts', () => {
  const counting = transcript('rel n: [string];', 'true -> n(0);\nn(.i) -> n(plus(.i, 1));');
  test('one can be stopped', () => {
    let pulses = 0;
    const pulse = () => {
      if (++pulses > 5) throw new Error('stopped');
    };
    expect(() => run(counting, { watcher: { pulse } })).toThrow('stopped');
  });

  test('one that outgrows its memory names the rule', () =>
    expect(run(counting, { maxBytes: 2 ** 22 })).toMatchObject({
      exit: 1,
      stdout: '',
      diagnostics: [{ code: 'out-of-memory', range: { line: 5 } }],
    }));

  test('one that nests without end names the rule', () =>
    expect(output('rel n: [list];', 'true -> n([]);\nn(.l) -> n([.l]);')).toMatch(
      /main.rsl:5:1: .* more than 1,000,000 deep/,
    ));
});

test.each([
  [
    'rel r: [string]; external e: [string];',
    'e(.x) -> r(.x);',
    'e a b',
    /declared with 1 column, and the data has tuples of 2/,
  ],
  ['rel r: [string]; key r: [2];', '', '', /r has no column 2/],
  ['rel r: [string];', 'r(newatom(a)) -> r(b);', '', /only on the right/],
  ['rel r: [string];', 'true -> r(_);', '', /A value is needed/],
  ['rel r: [string];', 'r(.a) and eq(.a, .b) -> r(.b);', '', /unsafe: no relation binds \.b/],
  ['rel r: [string];', 'element(.a, .b) and element(.b, .a) -> r(.a);', '', /unsafe/],
  ['rel r: [string];', 'true -> r(f(a));', '', /no function f/],
  ['rel r: [string];', `${'('.repeat(300)}true${')'.repeat(300)} -> r(a);`, '', /nested more than 200/],
  ['rel r: [string];', `${'(r(.a) or r(.a)) and '.repeat(13)}true -> r(.a);`, '', /more than 4096 branches/],
  ['rel r: [node];', 'match(%expr, .x%) -> r(.x);', '', /Warning.*no source file/],
])('%s %s is reported', (declarations, rules, data, message) =>
  expect(output(declarations, rules, { data })).toMatch(message),
);
