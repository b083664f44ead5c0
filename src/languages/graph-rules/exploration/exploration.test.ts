import { describe, expect, test } from 'vitest';
import { factsOf } from '../results/relations';
import { range } from '../testing/dice';
import { run, statsOf, systemOf } from '../testing/run';
import { Exploration } from './exploration';

/** The numbers from 0 to 12, by steps of 1 and of 3. */
const STAIRS = `
graph { Walker[n = 0]; }
rule a_step { w: Walker; if w.n < 12; w.n := w.n + 1; }
rule b_leap { w: Walker; if w.n < 10; w.n := w.n + 3; }
disabled rule seven { Walker[n = 7]; }
disabled rule twenty { Walker[n = 20]; }
`;
const ENDLESS = 'graph { Counter[n = 0]; } rule up { c: Counter; c.n := c.n + 1; }';

const numbersIn = (options) =>
  run(STAIRS, { graphs: true, ...options }).lines.flatMap((line) =>
    line.startsWith('Attribute') ? Number(line.split(' ').at(-1)) : [],
  );

describe('strategies', () => {
  test.each(['bfs', 'dfs'])('%s finds the whole space', (strategy) => {
    expect(statsOf(STAIRS, { strategy })).toEqual({
      states: 13,
      transitions: 22,
      finals: 1,
      byRule: { a_step: 12, b_leap: 10 },
    });
  });

  test('states are numbered in the order in which they are found', () => {
    expect(numbersIn({ strategy: 'bfs' }).slice(0, 7)).toEqual([0, 1, 3, 2, 4, 6, 5]);
    expect(numbersIn({ strategy: 'dfs' }).slice(0, 7)).toEqual([0, 1, 3, 2, 4, 5, 6]);
    expect(numbersIn({ strategy: 'linear' })).toEqual(range(13));
  });

  test.each([0, 1, 2, 3, 4, 5])('depth first finds all that is within %i steps', (maxDepth) => {
    const sorted = (strategy) => numbersIn({ strategy, maxDepth }).sort((a, b) => a - b);
    const expected = range(13).filter((n) => Math.floor(n / 3) + (n % 3) <= maxDepth);
    expect(sorted('dfs')).toEqual(expected);
    expect(statsOf(STAIRS, { strategy: 'dfs', maxDepth })).toEqual(statsOf(STAIRS, { maxDepth }));
  });

  test('a seed decides a random run', () => {
    const runOf = (seed) => numbersIn({ strategy: 'random', seed }).join();
    const runs = range(10).map(runOf);
    expect(range(10).map(runOf)).toEqual(runs);
    expect(new Set(runs).size).toBeGreaterThan(5);
    for (const each of runs) expect(each).toMatch(/^0,.*,12$/);
  });
});

describe('a search for a rule', () => {
  test('gives a shortest path', () => {
    const { lines } = run(STAIRS, { find: 'seven' });
    expect(lines.filter((line) => /^(Found|Path)/.test(line))).toEqual([
      'Found s7',
      'Path 1 s0 s1 a_step',
      'Path 2 s1 s4 b_leap',
      'Path 3 s4 s7 b_leap',
    ]);
  });

  test.each([3, 4, 5])('depth first gives a path under a bound of %i steps', (maxDepth) => {
    const { path } = statsOf(STAIRS, { find: 'seven', strategy: 'dfs', maxDepth });
    expect(path.reduce((n, rule) => n + (rule === 'a_step' ? 1 : 3), 0)).toBe(7);
  });

  test('says so if there is no match', () => {
    expect(run(STAIRS, { find: 'twenty' })).toMatchObject({
      status: 0,
      stats: { states: 13, found: null },
      diagnostics: [{ code: 'not-found' }],
    });
  });

  test('needs a rule of the grammar', () => {
    expect(run(STAIRS, { find: 'sevn' })).toMatchObject({
      status: 1,
      diagnostics: [{ hint: 'Did you mean seven?' }],
    });
  });
});

describe('bounds', () => {
  test.each([
    [
      { maxStates: 5 },
      { states: 5, transitions: 4, partial: 'states', unexplored: 1 },
      'the bound of 5 states',
    ],
    [{ maxDepth: 5 }, { states: 6, transitions: 5, partial: 'depth', unexplored: 1 }, 'the bound of 5 steps'],
    [{ maxBytes: 2 ** 20 }, { partial: 'memory', unexplored: 1 }, '1 MB of memory'],
  ])('%j ends an infinite space with a warning', (bounds, stats, cause) => {
    const result = run(ENDLESS, bounds);
    expect(result).toMatchObject({
      status: 0,
      stats,
      diagnostics: [{ severity: 'warning', code: 'partial' }],
    });
    expect(result.messages).toContain(cause);
    expect(result.lines.at(-1)).toBe(`Unexplored s${result.stats.states - 1}`);
  });

  test('a graph that doubles in each step counts towards the memory', () => {
    const { exploration, stats } = run('graph { x; } rule split { forall { x; new y; new x -to-> y; } }', {
      maxBytes: 2 ** 22,
      output: 'stats',
    });
    expect(stats.partial).toBe('memory');
    expect(exploration.graphOf(stats.states - 1).bytes).toBeLessThan(2 ** 22);
  });

  test('a space that just fits is not partial', () => {
    expect(run(STAIRS, { maxStates: 13, maxDepth: 6 })).toMatchObject({
      diagnostics: [],
      stats: statsOf(STAIRS),
    });
  });

  test('a recipe that never ends is stopped too', () => {
    const text = `${ENDLESS} control { recipe climb() { up; #up; } climb; }`;
    expect(statsOf(text, { maxBytes: 2 ** 21 })).toMatchObject({
      states: 1,
      transitions: 0,
      partial: 'memory',
    });
  });

  test.each(['bfs', 'dfs'])('%s goes on under a wider bound as if it had not stopped', (strategy) => {
    const text = `${STAIRS} rule even { w: Walker; if w.n % 2 == 0; }`;
    const factsAfter = (bounds) => {
      const exploration = new Exploration(systemOf(text), { strategy, seed: 0, detail: 'arguments' });
      const reached = bounds.map((maxStates) => {
        exploration.run({ maxStates });
        return exploration.bound;
      });
      expect(reached).toEqual(bounds.map((maxStates) => (maxStates < 13 ? 'states' : undefined)));
      return [...factsOf(exploration, { graphs: true, arguments: true })];
    };
    expect(factsAfter(range(14).slice(1))).toEqual(factsAfter([100]));
  });
});

describe('error states', () => {
  const guarded = (settings) => `${STAIRS} forbidden rule two { Walker[n = 2]; } ${settings}`;

  test.each([
    ['error', { states: 13, errors: 1, byRule: { a_step: 11, b_leap: 9, two: 1 } }],
    ['remove', { states: 12, byRule: { a_step: 10, b_leap: 9 } }],
    ['silent', { states: 13, byRule: { a_step: 12, b_leap: 10, two: 1 } }],
    ['off', { states: 13, byRule: { a_step: 12, b_leap: 10 } }],
  ])('a forbidden rule under the policy %s', (policy, expected) => {
    const { states, errors, byRule } = statsOf(guarded(`set actionPolicy = two:${policy};`));
    expect({ states, errors, byRule }).toEqual(expected);
  });

  const CROWDED = `type Seat { holds -> Guest [0..1]; } type Guest;
    graph { seat: Seat; Guest; Guest; }
    rule sit { s: Seat; g: Guest; cnew s -holds-> g; }`;

  test.each([
    ['error', { states: 3, errors: 1, finals: 0 }],
    ['remove', { states: 2, finals: 1 }],
    ['off', { states: 3, finals: 1 }],
  ])('a multiplicity under the policy %s', (policy, expected) => {
    const { states, errors, finals } = statsOf(`${CROWDED} set typePolicy = ${policy};`);
    expect({ states, errors, finals }).toEqual(expected);
  });

  test.each([
    [CROWDED, 'Error s2 "seat has 2 outgoing edges holds, and the type graph allows 0 to 1"'],
    [`${ENDLESS} invariant rule low { c: Counter; if c.n < 3; }`, 'Error s3 low'],
    [`${ENDLESS} control { up; halt } set deadlockPolicy = error;`, 'Error s1 deadlock'],
    [
      'graph { c[n = 0]; } rule split { c; c.n := 1 / c.n; }',
      'Error s1 "c.n has no value, as after a division by zero"',
    ],
  ])('error %# has its reason, and a warning', (text, line) => {
    const { status, lines, diagnostics } = run(text);
    expect({ status, diagnostics }).toMatchObject({
      status: 0,
      diagnostics: [{ severity: 'warning', code: 'error-states' }],
    });
    expect(lines.at(-1)).toBe(line);
  });
});
