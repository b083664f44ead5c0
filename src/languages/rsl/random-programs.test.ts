import { describe, expect, test } from 'vitest';
import { Dice } from '../../exercises/checking/dice';
import { randomProgram } from './testing/random-programs';
import { run, transcript } from './testing/run';

const COUNT = 120 * Number(process.env.RANDOM_PROGRAMS ?? 1);

const BY_ROWS = {
  closure: Infinity,
  listing: Infinity,
  copy: Infinity,
  heavyRound: Infinity,
  heavyPerValue: 0,
};
const IN_BULK = { closure: Infinity, listing: 0, copy: 0, heavyRound: -1, heavyPerValue: 0 };
const WAYS = {
  'row by row': { thresholds: BY_ROWS },
  'with closures': { thresholds: { ...BY_ROWS, closure: 0, listing: 0 } },
  'in bulk': { thresholds: IN_BULK },
  'in bulk, with matrices': { thresholds: { ...IN_BULK, closure: 0 }, headStart: 1, matrixPrice: 0 },
  'in bulk, with BDDs': { thresholds: IN_BULK, maxCells: 0, initialNodes: 4 },
};

test('every way agrees with the naive evaluator', () => {
  let tuples = 0;
  let withFunctionCount = 0;
  for (let seed = 1; seed <= COUNT; seed++) {
    const { text, data, expected } = randomProgram(seed);
    tuples += expected.length;
    for (const [way, options] of Object.entries(WAYS)) {
      const { lines, messages } = run(text, { data, ...options });
      expect([messages, lines], `${way}, seed ${seed}:\n${text}\n${data}`).toEqual(['', expected]);
    }
    // Where a variable is bound already, a function that gives it back changes nothing.
    const withFunctions = text.replace(/(\w+\(\.x, \.y\) and \w+\()\.y,/g, '$1cat(.y, ""),');
    const computed = run(withFunctions, { data });
    if (computed.exit === 0) expect(computed.lines, `seed ${seed}:\n${withFunctions}`).toEqual(expected);
    withFunctionCount += Number(computed.exit === 0 && withFunctions !== text);
    // A fresh atom in every rule makes the instances fire one at a time.
    const ordered = text
      .replace('rel ', 'rel zz: [string]; ')
      .replace(/(?<=->.*\));$/gm, ' and zz(newatom(a));');
    expect(
      run(ordered, { data }).lines.filter((line) => !line.startsWith('zz')),
      `seed ${seed}:\n${ordered}`,
    ).toEqual(expected);
  }
  expect(withFunctionCount).toBeGreaterThan(COUNT / 10);
  expect(tuples).toBeGreaterThan(10 * COUNT);
});

describe('on graphs large enough for the usual thresholds', () => {
  const dice = new Dice(7);
  const edges = (name, count, nodes, first = 0) =>
    Array.from(
      { length: count },
      () => `${name} n${first + dice.below(nodes)} n${first + dice.below(nodes)}`,
    );
  const chain = Array.from({ length: 900 }, (_, i) => `e n${299 + i} n${300 + i}`);
  const data = [...edges('e', 2500, 300), ...chain, ...edges('f', 500, 300), 'f n5 n0'].join('\n');

  test.each([
    'e(.a, .b) -> p(.a, .b); p(.a, .b) and e(.b, .c) -> p(.a, .c); p(.a, .a) -> q(.a, yes);',
    'f(.a, .b) -> p(.a, .b); p(.a, .b) and e(.b, .c) -> p(.a, .c); p(.a, n1199) and not f(n5, .a) -> q(.a, plus(1, 1));',
    'e(.a, .p) and e(.b, .p) -> p(.a, .b); e(.a, .p) and p(.p, .q) and f(.b, .q) -> p(.a, .b); f(.a, .b) and p(.a, .b) -> q(.a, .b);',
    'e(.a, .b) and e(.b, .c) and e(.c, .d) and f(.d, .e) and ne(.a, .e) -> p(.a, .e); p(.a, .b) and p(.b, .a) and f(.a, _) -> q(.a, .a);',
  ])('%s', (rules) => {
    const program = transcript('rel p, q: [string, string]; external e, f: [string, string];', rules);
    const { stdout } = run(program, { data, thresholds: BY_ROWS });
    expect(stdout).toMatch(/^q /m);
    expect(run(program, { data }).stdout === stdout).toBe(true);
  });
});
