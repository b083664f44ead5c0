import { describe, expect, test } from 'vitest';
import { workbenchOf } from '../../../session/testing/workbench';
import { randomSource } from '../testing/random-programs';
import { MAX_STEPS } from './trace';

const DATA = 'Eats otter eel\nEats eel krill\nEats krill algae\nEats heron eel\nFish eel\n';

describe('inside a formula', () => {
  const formulaTree = async (program, cursor, round) =>
    (await workbenchOf(program, DATA)).inspector.formulaTree(
      cursor && { file: 'main.rml', ...cursor },
      round,
    );

  test('each part has its attributes and its count, as they were at that statement', async () => {
    const { nodes, notation, latex } = await formulaTree(
      'Two(x,z) := EX(y, Eats(x,y) & Eats(y,z));\nEats(x,y) := FALSE(x,y);',
      { line: 1, column: 1 },
    );
    expect(nodes.map(({ depth, columns, relation }) => `${depth} ${columns} ${relation.count}`)).toEqual([
      '0 x,z 3',
      '1 x,y,z 3',
      '2 x,y 4',
      '2 y,z 4',
    ]);
    expect(notation).toBe('Two := { (x, z) | ∃y (Eats(x,y) ∧ Eats(y,z)) }');
    expect(latex).toBe(
      '\\textrm{Two} := \\{\\, (x, z) \\mid \\exists y\\, (\\textrm{Eats}(x,y) \\land \\textrm{Eats}(y,z)) \\,\\}',
    );
  });

  test('notation keeps the meaning of _ and of brackets, and LaTeX escapes text', async () => {
    const { notation, latex } = await formulaTree('PRINT !Eats(x,_) & (Fish(x) | x != "a_%");');
    expect(notation).toBe('{ x | ¬∃u Eats(x,u) ∧ (Fish(x) ∨ x ≠ "a_%") }');
    expect(latex).toContain('\\texttt{"a\\_\\%"}');
  });

  test('with a string on the left, the notation keeps the other tuples', async () => {
    expect((await formulaTree('Eats("eel",y) := Fish(y);')).notation).toBe(
      'Eats := { t ∈ Eats | t[1] ≠ "eel" } ∪ { ("eel", y) | Fish(y) }',
    );
  });

  test('a part that fails gives its error', async () => {
    const { nodes } = await formulaTree('A(x) := Fish(x) & 1 DIV 0 > 1;');
    expect(nodes.map(({ absence }) => /zero/.test(absence))).toEqual([true, false, true]);
  });

  test('a FOR loop has a step for each value, and one value of its formula', async () => {
    const { inspector } = await workbenchOf(
      'FOR s IN V(x) {\nA(x) := x = s;\n}\nFOR s IN FALSE(x) { }',
      'V a\nV b\nV c',
    );
    const { steps, statements } = await inspector.timeline();
    expect(steps.map((statement) => statements[statement].range.line).join('')).toBe('1212124');
    expect((await inspector.formulaTree({ file: 'main.rml', line: 1, column: 1 })).rounds).toBe(1);
    expect(JSON.stringify(await inspector.why('variable:A', ['c']))).toContain('with s = \\"c\\"');
  });

  test('a statement in a loop can be seen in any round', async () => {
    const program = 'FOR s IN Eats(x,_) {\nA(y) := Eats(y,s);\n}';
    const counts = await Promise.all(
      [1, 2, undefined].map(
        async (round) => (await formulaTree(program, { line: 2, column: 3 }, round)).nodes[0].relation.count,
      ),
    );
    expect(counts).toEqual([2, 0, 0]);
  });

  test.each([
    ['!Fish(x)', ['!Fish(x)']],
    ['Eats(x,_) & !Fish(x)', []],
    ['(Fish(x) -> Eats(x,_)) -> FALSE()', []],
    ['Eats(x,y) | Fish(x)', ['Eats(x,y) | Fish(x)']],
    ['Eats(x,y) & (Fish(x) | Fish(y))', []],
    ['Fish(x) & x = y & !Fish(y)', []],
    ['Fish(x) & EX(y, !Eats(x,y))', ['!Eats(x,y)']],
    ['FA(y, Eats(x,y) -> Fish(y))', ['FA(y, Eats(x,y) -> Fish(y))']],
    ['Eats(x,_) & FA(y, Eats(x,y) -> Fish(y))', []],
  ])('%s depends on the universe at %j', async (formula, expected) => {
    expect(
      (await formulaTree(`PRINT ${formula};`)).nodes.flatMap(({ text, caution }) => (caution ? text : [])),
    ).toEqual(expected);
  });

  test.each([
    [
      'PRINT Eats(x,_) & FA(y, Eats(_,y) & Eats(x,y));',
      'Eats(_,y) & Eats(x,y)',
      /It fails for values of y.*write -> in place of the &/,
    ],
    [
      'PRINT Eats(x,_) & FA(y, Eats(x,y));',
      'Eats(x,y)',
      /It fails for values of y.*before it, followed by ->/,
    ],
    ['PRINT FA(y, !Fish(y) -> Eats(y,_));', '!Fish(y) -> Eats(y,_)', /It fails for.*left side of the ->/],
    ['PRINT Fish(x) & FA(y, x <= y);', 'x <= y', /It may fail/],
    ['IF Fish(x) & Eats(x,_) { }', 'Fish(x) & Eats(x,_)', /required of every x.*write ->/],
    ['PRINT Fish(x) & EX(y, Fish(y) -> Eats(x,y));', 'Fish(y) -> Eats(x,y)', /write & in place of ->/],
    ['PRINT Fish(y) & (Eats(x,_) <-> Eats(y,_));', 'Eats(x,_) <-> Eats(y,_)', /may also hold/],
  ])('%s gets the advice that fits', async (program, part, advice) => {
    const cautioned = (await formulaTree(program)).nodes.filter(({ caution }) => caution);
    expect(cautioned).toMatchObject([{ text: part, caution: expect.stringMatching(advice) }]);
  });

  test.each(['PRINT Fish(x) & EX(y, y = x & !Eats(y,_));', 'IF Fish(x) -> Eats(x,_) { }'])(
    '%s gets no caution',
    async (program) => {
      expect((await formulaTree(program)).nodes.filter(({ caution }) => caution)).toEqual([]);
    },
  );

  test('in random formulas, what is said to hold or fail for unmentioned values does', async () => {
    const said = { holds: 0, fails: 0 };
    for (let seed = 0; seed < 300; seed++) {
      const { pick } = randomSource(seed);
      const formula = (depth) => {
        const a = pick(['x', 'y', 'z']);
        const b = pick(['x', 'y', '_', '"eel"']);
        if (depth === 0)
          return pick([
            `Fish(${a})`,
            `Eats(${a},${b})`,
            `Eats(${b},${a})`,
            `${a} ${pick(['=', '!=', '<'])} ${b}`,
          ]);
        const kind = pick(['&', '|', '->', '<->', '!', 'EX', 'FA']);
        if (kind === '!') return `!(${formula(depth - 1)})`;
        return /\w/.test(kind)
          ? `${kind}(${a}, ${formula(depth - 1)})`
          : `(${formula(depth - 1)}) ${kind} (${formula(0)})`;
      };
      const program = `PRINT ${formula(1 + (seed % 3))};`;
      const { inspector, views } = await workbenchOf(program, `${DATA}Other stranger`);
      for (const { caution = '', columns, relation } of (await inspector.formulaTree(undefined)).nodes) {
        const [, verb, name] = /(?:It|also) (holds|fails) for values of (\w) that/.exec(caution) ?? [];
        if (!verb) continue;
        said[verb]++;
        const { rows } = await views.rows(relation, 0, 999);
        const withStranger = rows.filter((row) => row[columns.indexOf(name)] === 'stranger');
        expect(withStranger.length, program).toBe(verb === 'holds' ? 6 ** (columns.length - 1) : 0);
      }
    }
    expect(Math.min(said.holds, said.fails)).toBeGreaterThan(10);
  });
});

describe('stepping', () => {
  test('each step shows the variables, and the tuples added and removed', async () => {
    const { inspector, views } = await workbenchOf(
      'Now("otter");\nWHILE Now(_) {\nNow(y) := EX(x, Now(x) & Eats(x,y));\n}',
      DATA,
    );
    const { steps, statements } = await inspector.timeline();
    expect(steps.map((statement) => statements[statement].range.line).join('')).toBe('1232323232');
    const { variables, watched } = await inspector.stateAfter(4, undefined);
    expect(variables.find(({ changed }) => changed)).toMatchObject({ name: 'Now', value: '1 tuple' });
    const pages = await Promise.all(Object.values(watched).map((relation) => views.rows(relation, 0, 9)));
    expect([pages.map(({ rows }) => rows.join()), pages[0].marked]).toEqual([
      ['krill', 'krill', 'eel'],
      [true],
    ]);
  });

  test('the history has a bound', async () => {
    const { inspector } = await workbenchOf('n := 0; WHILE n < 60000 { n := n + 1; } A("a");', '');
    expect(await inspector.timeline()).toMatchObject({ cut: true, steps: { length: MAX_STEPS } });
    await expect(inspector.why('variable:A', ['a'])).rejects.toThrow('longer than the history');
  });
});

test('a diagram changes with the order, and a tuple has a path through it', async () => {
  const { views } = await workbenchOf('Both(w,x,y,z) := w = x & y = z;', 'V a\nV b\nV c\nV d');
  const size = async (order) => (await views.diagram('variable:Both', order)).nodes.length;
  expect([await size([0, 1, 2, 3]), await size([0, 2, 1, 3])]).toEqual([18, 45]);
  const { nodes, path } = await views.diagram('variable:Both', [0, 1, 2, 3], ['c', 'c', 'b', 'b']);
  let at = 2;
  while (at > 1) at = path.bits[nodes[at - 2].level] ? nodes[at - 2].high : nodes[at - 2].low;
  expect([path.bits.join(''), path.holds, at]).toEqual(['10100101', true, 1]);
});

test('a column keeps its name through an assignment with a string in its place', async () => {
  const { inspector } = await workbenchOf('A(who) := V(who); A("d") := TRUE();', 'V a');
  expect((await inspector.stateAfter(1, 'A')).watched.now.columns).toEqual(['who']);
});

test('long chains of ELSE { IF and of arrows can be inspected and explained', async () => {
  const branches = Array.from({ length: 3000 }, (_, i) => `IF n = ${i} { B("v${i}"); } ELSE {`).join('');
  const program = `n := 2999; ${branches}${'}'.repeat(3000)} A(x) := B(x)${' -> B(x)'.repeat(3000)};`;
  const { inspector } = await workbenchOf(program, '');
  expect(JSON.stringify(await inspector.why('variable:B', ['v2999']))).toContain('IF n = 2999');
  expect(JSON.stringify(await inspector.why('variable:B', ['v2990']))).toContain('IF n = 2990');
  expect((await inspector.why('variable:A', ['v2999'])).holds).toBe(true);
  expect((await inspector.formulaTree(undefined)).nodes[0].relation.count).toBe(1);
});

test('the results and the steps give a variable’s columns the same names', async () => {
  const { result, inspector } = await workbenchOf('Owns("x", thing) := Owns(_, thing);', [
    { name: 'Owns.csv', content: 'who,what\na,b\n', header: true },
  ]);
  const inResults = result.relations.find(({ key }) => key === 'variable:Owns').columns;
  expect([inResults, (await inspector.stateAfter(0, 'Owns')).watched.now.columns]).toEqual([
    ['who', 'thing'],
    ['who', 'thing'],
  ]);
});
