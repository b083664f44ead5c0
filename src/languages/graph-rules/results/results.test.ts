import { describe, expect, test } from 'vitest';
import { run as runRml } from '../../../library';
import { run } from '../testing/run';

test('the graphs of the states', () => {
  const text = `graph { a: Cell[open, size = 3, ~root]; }
    rule grow { a: Cell[del open]; new a -next-> b: Cell; }`;
  const { lines } = run(text, { graphs: true });
  expect(lines.filter((line) => /^\w+ s1 /.test(line)).sort()).toEqual([
    'Attribute s1 a size 3',
    'Edge s1 a a root',
    'Edge s1 a new1 next',
    'Label s1 a Cell',
    'Label s1 a root',
    'Label s1 new1 Cell',
    'Node s1 a',
    'Node s1 new1',
  ]);
});

describe('awkward text in RSF', () => {
  const readBack = (written) => {
    const { stdout } = run(`graph { \`x 1\`['my key' = ${written}]; }`, { graphs: true });
    const result = runRml('', { data: stdout });
    expect(result.diagnostics).toEqual([]);
    return result.relation('Attribute');
  };

  test.each(['', ' ', 'two words', '#hash', '.', 'é😀', 'a"b', 'back\\slash', 'tab\there', "it's"])(
    '%j is read back as it is',
    (text) => {
      expect(readBack(`"${text.replace(/["\\]/g, '\\$&')}"`)).toEqual([['s0', 'x 1', 'my key', text]]);
    },
  );

  test.each(['"line\nbreak"', String.raw`"say \"a\" b"`, String.raw`"\""`, String.raw`"a b\\"`, '"a\n.\nb"'])(
    '%j stays one value',
    (written) => {
      expect(readBack(written)).toEqual([['s0', 'x 1', 'my key', expect.any(String)]]);
    },
  );
});

describe('a model as the start graph', () => {
  const SHORTEN = 'rule shorten { del a -CALL-> c; a -CALL-> b -CALL-> c; if a != b; if b != c; }';
  const finalGraph = (text, data, options) => run(text, { data, output: 'final-graph', ...options });

  test('the final graph is a model again', () => {
    const data = 'CALL a b\nCALL b c\nCALL a c\nCALL "d e" "d e"\nPUBLIC a\n';
    expect(finalGraph(SHORTEN, data)).toMatchObject({
      lines: ['CALL a b', 'CALL b c', 'CALL "d e" "d e"', 'PUBLIC a'],
      diagnostics: [],
    });
  });

  test('a unary relation is a type, a flag or a loop, as the rules have it', () => {
    const { lines } = finalGraph(
      'rule r { x: Class[del old, ~root, new fresh]; }',
      'Class a\nold a\nroot a\nold b\n',
    );
    expect(lines).toEqual(['Class a', 'fresh a', 'old b', 'root a']);
  });

  test('it replaces the start graph, and joins one that is named', () => {
    const text = 'graph { shared a[entry]; }';
    expect(finalGraph(text, 'CALL a b').lines).toEqual(['CALL a b']);
    expect(finalGraph(text, 'CALL a b', { start: ['start'] }).lines).toEqual(['CALL a b', 'entry a']);
  });

  test('a created node takes no name of the model', () => {
    expect(finalGraph('rule r { x[del ~todo]; new y; new x -made-> y; }', 'todo new1').lines).toEqual([
      'made new1 new1_',
    ]);
  });

  test('wider relations are left out, with a warning', () => {
    expect(finalGraph(SHORTEN, 'CALL a b\nLINE a b 3')).toMatchObject({
      lines: ['CALL a b'],
      diagnostics: [{ severity: 'warning', message: expect.stringContaining('Left out: LINE') }],
    });
  });

  test('a tuple that the types forbid is named', () => {
    expect(finalGraph('type Class;', 'Class a\nCALL a a').messages).toMatch(
      /^Error: data.rsf: The tuple CALL a a: /,
    );
  });
});

test.each([
  ['rule a { x[del f, new g]; } rule b { x[del f]; }', {}, 0, 'several-finals', ['g x']],
  ['transformer rule spin { x[f]; }', {}, 1, 'no-result', []],
  ['transformer rule spin { x[f]; }', { strategy: 'linear' }, 0, 'circle', ['f x']],
  ['rule a { x[del f, new g]; } control { a; a; }', { strategy: 'linear' }, 0, 'stuck', ['g x']],
])('the final graph of %s %j is in doubt', (rules, options, status, code, lines) => {
  expect(run(`graph { x[f]; } ${rules}`, { output: 'final-graph', ...options })).toMatchObject({
    status,
    lines,
    diagnostics: [{ code }],
  });
});
