import { describe, expect, test } from 'vitest';
import { workbenchOf } from '../../../session/testing/workbench';
import { randomProgram, randomSource } from '../testing/random-programs';
import { run } from '../testing/run';

const DATA = 'Eats otter eel\nEats eel krill\nEats krill algae\nEats heron eel\nFish eel\n';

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
    expect(
      await why(
        'PRINT Eats(x,_) & FA(y, Eats(x,y) -> Fish(y));',
        'print::Eats(x,_)&FA(y,Eats(x,y)->Fish(y))',
        'eel',
      ),
    ).toEqual([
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
