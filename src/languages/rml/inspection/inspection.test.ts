import { describe, expect, test } from 'vitest';
import { workbenchOf } from '../../../session/testing/workbench';
import { randomProgram, randomSource } from '../testing/random-programs';
import { run } from '../testing/run';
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

describe('why and why not', () => {
  const lines = ({ holds, claim, because, place, grounds = [] }, depth = 0) => [
    `${' '.repeat(depth)}${holds ? '+' : '-'} ${claim}: ${because}${place?.file === 'data.rsf' ? ` (${place.range.line})` : ''}`,
    ...grounds.flatMap((ground) => lines(ground, depth + 1)),
  ];
  const why = async (program, key, ...tuple) =>
    lines(await (await workbenchOf(program, DATA)).inspector.why(key, tuple));

  test('a witness, a side and a path, through assignments as they stood, down to the data', async () => {
    const program =
      'On(x,y) := TC(Eats(x,y)); Far(x) := Fish(x) | EX(y, On(x,y) & y = "krill"); On(x,y) := FALSE(x,y);';
    expect(await why(program, 'variable:Far', 'otter')).toEqual([
      '+ Far("otter"): as assigned',
      ' + Fish("otter") | EX(y, On("otter",y) & y = "krill"): this side holds',
      '  + EX(y, On("otter",y) & y = "krill"): with y = "krill"',
      '   + On("otter","krill") & "krill" = "krill": every part holds',
      '    + On("otter", "krill"): as assigned',
      '     + TC(Eats(x,y)) for x = "otter" and y = "krill": by a shortest path of 2 steps',
      '      + Eats("otter", "eel"): in the data (1)',
      '      + Eats("eel", "krill"): in the data (2)',
      '    + "krill" = "krill": ',
    ]);
  });

  test('a missing tuple gets the part that fails, and the counterexample to an FA', async () => {
    expect(await why('PRINT Eats(x,_) & FA(y, Eats(x,y) -> Fish(y));', 'printed:1', 'eel')).toEqual([
      '- Eats("eel",_) & FA(y, Eats("eel",y) -> Fish(y)): this part fails',
      ' - FA(y, Eats("eel",y) -> Fish(y)): counterexample: y = "krill"',
      '  - Eats("eel","krill") -> Fish("krill"): the left side holds, and the right does not',
      '   + Eats("eel", "krill"): in the data (2)',
      '   - Fish("krill"): not in the data',
    ]);
    expect(await why('', 'input:Fish', 'pike')).toEqual(['- Fish("pike"): "pike" is not in the universe']);
  });

  test('in a loop, the round in which the tuple first came', async () => {
    const program =
      'Seen("otter"); n := 0; WHILE n < 9 { Seen(y) := Seen(y) | EX(x, Seen(x) & Eats(x,y)); n := n + 1; }';
    expect(
      (await why(program, 'variable:Seen', 'krill'))
        .filter((line) => /\+ Seen\("\w+"\):/.test(line))
        .map((line) => line.trim()),
    ).toEqual([
      '+ Seen("krill"): as assigned in round 2 of 9',
      '+ Seen("eel"): as assigned in round 1 of 9',
      '+ Seen("otter"): a fact',
    ]);
  });

  describe('under conditions', () => {
    const EATEN_TWICE =
      'B(x) := FALSE(x); FOR s IN Eats(_,x) {\nIF (#(Eats(y,s)) >= 2) {\nB(x) := B(x) | x = s; } }';

    test('a tuple is there because of the IF, in the round of its value', async () => {
      expect(await why(EATEN_TWICE, 'variable:B', 'eel')).toEqual([
        '+ B("eel"): as assigned in the round where s was "eel"',
        ' + FOR s IN Eats(_,x): gave s the value "eel" in round 2 of 3',
        '  + Eats(_,"eel"): by the first of 2 tuples',
        '   + Eats("heron", "eel"): in the data (4)',
        ' + IF #(Eats(y,s)) >= 2: held, so its block ran',
        '  + #(Eats(y,s)) >= 2: the numbers are 2 and 2, with s = "eel"',
        ' + B("eel") | "eel" = s: this side holds',
        '  + "eel" = s: with s = "eel"',
      ]);
    });

    test('a tuple is missing because of the IF in that round, or because the FOR had no such round', async () => {
      expect(await why(EATEN_TWICE, 'variable:B', 'krill')).toEqual([
        '- B("krill"): no assignment that ran has added it',
        ' - IF #(Eats(y,s)) >= 2: failed in the round where s was "krill", so the assignment in line 3, which would add it, did not run',
        '  - #(Eats(y,s)) >= 2: the numbers are 1 and 2, with s = "krill"',
      ]);
      expect(await why(EATEN_TWICE, 'variable:B', 'otter')).toEqual([
        '- B("otter"): no assignment that ran has added it',
        ' - FOR s IN Eats(_,x): s was never "otter", so the assignment in line 3, which would add it, did not run',
        '  - Eats(_,"otter"): Eats has no such tuple',
      ]);
    });

    const REMOVING = 'B(x) := Eats(x,_); FOR s IN Eats(x,_) { IF Fish(s) { B(x) := B(x) & x != s; } }';
    test.each([
      [
        'an ELSE',
        'IF Fish("otter") { } ELSE { B("eel"); }',
        'eel',
        '- IF Fish("otter"): failed, so its ELSE ran',
      ],
      [
        'an ELSE not taken',
        'B(x) := FALSE(x); IF Fish("eel") { } ELSE { B("eel"); }',
        'eel',
        '+ IF Fish("eel"): held, so the assignment',
      ],
      ['a removal', REMOVING, 'eel', '+ IF Fish(s): held, so its block ran'],
      [
        'a removal not made',
        REMOVING,
        'heron',
        'where s was "heron", so the assignment in line 1, which would remove it',
      ],
      [
        'two IFs, a helper and a call',
        's := ""; PROCEDURE add { H(x) := x = s; IF Fish(s) { B(x) := B(x) | H(x); } } B(x) := FALSE(x); FOR s IN TRUE(x) { IF Eats(_,s) { add; } }',
        'heron',
        '- IF Eats(_,s): failed in the round where s was "heron"',
      ],
      [
        'a loop that ends early',
        'B("otter"); n := 0; WHILE n < 1 { B(y) := B(y) | EX(x, B(x) & Eats(x,y)); n := n + 1; }',
        'krill',
        '- WHILE n < 1: ended after round 1',
      ],
      [
        'a condition in the formula',
        'B(x) := FALSE(x); FOR s IN TRUE(x) { B(x) := B(x) | x = s & Fish(s); }',
        'heron',
        '- B("heron"): as assigned in the round where s was "heron"',
      ],
      [
        'a condition with a free attribute',
        'B(x) := FALSE(x); IF Fish(x) { B("eel"); }',
        'eel',
        'counterexample: x = "algae"',
      ],
    ])('%s', async (_, program, value, line) => {
      expect((await why(program, 'variable:B', value)).join('\n')).toContain(line);
    });

    test('an IF that has nothing to do with the tuple is not blamed', async () => {
      const program = 'B(x) := Fish(x); IF Fish("otter") { B("heron"); }';
      expect((await why(program, 'variable:B', 'krill')).join('\n')).not.toContain('IF');
    });
  });

  /** What the grounds of a reason must be for it to follow from them. */
  const FOLLOWS = {
    not: (holds, [ground]) => ground === !holds,
    and: (holds, grounds) => grounds.length > (holds ? 1 : 0) && grounds.every((ground) => ground === holds),
    or: (holds, grounds) => grounds.length > (holds ? 0 : 1) && grounds.every((ground) => ground === holds),
    implies: (holds, grounds, because) =>
      String(grounds) === (holds ? String(!because.includes('left')) : 'true,false'),
    iff: (holds, [left, right]) => (left === right) === holds,
    exists: (holds, grounds) => (holds ? String(grounds) === 'true' : !grounds.includes(true)),
    forall: (holds, grounds) => (holds ? !grounds.includes(false) : String(grounds) === 'false'),
    closure: (holds, grounds) => grounds.length > 0 === holds && !grounds.includes(false),
    calculation: (_, grounds) => !grounds.includes(false),
    atom: (holds, grounds) => String(grounds) === (holds ? 'true' : ''),
    assignment: (holds, grounds, because) =>
      String(grounds) === String(holds) || (!holds && because.includes('equal')),
  };

  test('in random programs, each line of a derivation is true and follows from the lines under it', async () => {
    const rules = new Set();
    for (let seed = 0; seed < 120; seed++) {
      const { text, data, universe } = randomProgram(seed, 3 + (seed % 3), { numbers: seed % 4 === 3 });
      const statements = text.split('\n').filter((line) => !line.startsWith('FOR'));
      const { result, inspector, views } = await workbenchOf(statements.join('\n'), data);
      const { pick } = randomSource(seed);
      const claims = statements.map(() => []).concat([[]]);

      const verify = async (reason) => {
        const { holds, claim, because, rule, step, place, path } = reason;
        const grounds = reason.grounds ?? (await inspector.expand(reason.id)).grounds;
        expect(
          FOLLOWS[rule]?.(
            holds,
            grounds.map((ground) => ground.holds),
            because,
          ) ?? grounds.length === 0,
          `${seed}: ${claim}: ${because}`,
        ).toBe(true);
        if (rule === 'data' && holds)
          expect(data.split('\n')[place.range.line - 1].trim()).toBe(
            claim
              .replace(/[(),"]+ ?/g, ' ')
              .replace(/ +/g, ' ')
              .trim(),
          );
        if (path) expect(grounds).toHaveLength(path.length - 1);
        const [formula, bound] = claim.split(' for ');
        // Between constants, DIV and MOD by zero would end the run.
        // And a step that computes a column has values in its universe which it lacks just before.
        if (!claim.endsWith('…') && !/DIV|MOD/.test(claim) && !statements[step]?.includes('(n = '))
          claims[step].push([
            `(${formula})${bound ? ` & ${bound.replaceAll(' and ', ' & ').replaceAll(', ', ' & ')}` : ''}`,
            holds,
          ]);
        rules.add(`${rule} ${holds}`);
        for (const ground of grounds) await verify(ground);
      };
      for (const { key, columns } of result.relations.filter(({ group }) => group !== 'input').slice(0, 6)) {
        const { rows } = await views.rows(key, 0, 50);
        for (const tuple of [...(rows.length ? [pick(rows)] : []), columns.map(() => pick(universe))])
          await verify(await inspector.why(key, tuple));
      }

      // Each claim is put into the program at its step, and evaluated by a plain run.
      const probes = claims.map(
        (list, step) =>
          list.map(([claim]) => `PRINT #(${claim}) TO STDERR;`).join('') + (statements[step] ?? ''),
      );
      const { stderr, messages } = run(probes.join('\n'), { data });
      expect(stderr, `seed ${seed}\n${messages}`).toBe(
        claims
          .flat()
          .map(([, holds]) => Number(holds))
          .join(''),
      );
    }
    expect([...rules]).toEqual(
      expect.arrayContaining(Object.keys(FOLLOWS).flatMap((rule) => [`${rule} true`, `${rule} false`])),
    );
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
