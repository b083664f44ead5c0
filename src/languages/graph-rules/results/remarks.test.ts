import { describe, expect, test } from 'vitest';
import { loadData } from '../../../formats/load';
import { silentHost } from '../../../seam/silent-host';
import { startRun } from '../../../seam/start-run';
import { engine as rml } from '../../rml/engine';
import { engineWith } from '../engine';
import { EXAMPLES } from '../examples';
import { run } from '../testing/run';

const RIVER = EXAMPLES.find(({ id }) => id === 'rewrite-river').program;
const COUNTER = 'graph { Counter[n = 0]; }\nrule up { c: Counter; c.n := c.n + 1; }\n';
const TO_THREE = 'graph { Counter[n = 0]; }\nrule up { c: Counter; if c.n < 3; c.n := c.n + 1; }\n';
const NINE = 'disabled rule nine { Counter[n = 9]; }\n';
const SWITCH = 'graph { a[on]; }\nrule off { x[del on]; }\nrule on { x[cnew on]; }';
const BALLAST = `graph { Counter[n = 0]; ${'Stone; '.repeat(1100)}}\n${TO_THREE.split('\n')[1]}`;

const textsOf = (diagnostics) =>
  diagnostics.map(({ message, hint }) => [message, hint].filter(Boolean).join(' '));

describe('on the command line', () => {
  const warnings = (text, options) => textsOf(run(text, options).diagnostics);

  test.each(['space', 'stats'])('a walk that is printed as %s says what it is', (output) => {
    expect(warnings(RIVER, { strategy: 'random', seed: 1, output })).toEqual([
      'This is one random walk of 2 steps. Other states were not looked at. To explore them all, use --strategy bfs.',
    ]);
  });

  test('its counts and its status stay plain, and its last graph needs no warning', () => {
    expect(run(TO_THREE, { strategy: 'linear', output: 'stats' })).toMatchObject({
      status: 0,
      stdout: '{"states":4,"transitions":3,"finals":1,"byRule":{"up":3}}\n',
    });
    expect(warnings(TO_THREE, { strategy: 'linear', output: 'final-graph' })).toEqual([]);
  });

  test('a walk that reaches a bound is no partial state space', () => {
    expect(warnings(COUNTER, { strategy: 'linear', maxDepth: 2 })[0]).toMatch(
      /^This one linear walk of 2 steps is cut short: it has reached the bound of 2 steps/,
    );
  });

  test.each([
    [{ strategy: 'linear' }, 'of this one linear walk of 3 steps', 'use --strategy bfs'],
    [
      { strategy: 'random', maxDepth: 1 },
      'of this one random walk of 1 step',
      'use --strategy bfs and leave out --max-depth',
    ],
    [{ maxDepth: 2 }, 'within the bound of 2 steps', 'leave out --max-depth'],
    [{ strategy: 'dfs', maxStates: 2 }, 'within the bound of 2 states', 'raise --max-states'],
  ])('--find with %j says what it has left out', (options, where, how) => {
    expect(warnings(TO_THREE + NINE, { ...options, find: 'nine' }).at(-1)).toBe(
      `nine matches in no state ${where}. Other states were not looked at. To search them all, ${how}.`,
    );
  });

  test('--find within a bound that is not reached has searched all states', () => {
    expect(warnings(TO_THREE + NINE, { find: 'nine', maxDepth: 3 })).toEqual([
      'nine matches in no state. All states were searched.',
    ]);
  });

  test('--final-graph does not say of a partial space that no state is final', () => {
    expect(warnings(TO_THREE, { maxDepth: 1, output: 'final-graph' }).at(-1)).toMatch(
      /^No state that was explored is final/,
    );
  });
});

describe('in the page', () => {
  async function explore(text, args, { checks = undefined, maxBytes = undefined } = {}) {
    const diagnostics = [];
    const program = [
      { name: 'main.rules', content: text },
      ...(checks ? [{ name: 'checks.rml', content: checks }] : []),
    ];
    const job = { program, args: args.split(' ').filter(Boolean), data: loadData([]), maxBytes };
    const host = silentHost((each) => diagnostics.push(each));
    const overview = (await startRun(engineWith(rml), job, host).record().simulator()).overview();
    return { ...overview, warnings: textsOf(diagnostics) };
  }

  test.each([
    ['stuck', RIVER, '--seed 1', 'One random walk of 2 steps: it ends in s2, which is stuck'],
    ['final', TO_THREE, '--strategy linear', 'One linear walk of 3 steps: it ends in s3, which is final'],
    ['in a large graph', BALLAST, '--seed 2', 'One random walk of 3 steps: it ends in s3, which is final'],
    [
      'past conditions',
      `${TO_THREE}rule there { Counter; }`,
      '--strategy linear',
      'One linear walk of 3 steps: it ends in s3, which is final',
    ],
    [
      'in an error',
      `${COUNTER}forbidden rule one { Counter[n = 1]; }`,
      '--strategy linear',
      'One linear walk of 1 step: it ends in s1, which is an error state',
    ],
    [
      'in a circle',
      SWITCH,
      '--strategy linear',
      'One linear walk of 2 steps: from s1 it comes back to a state that it has visited',
    ],
    ['at a depth', COUNTER, '--seed 1 --max-depth 2', 'One random walk of 2 steps: it is cut short in s2'],
    ['at a count', COUNTER, '--seed 1 --max-states 3', 'One random walk of 2 steps: it is cut short in s2'],
    ['at its goal', COUNTER + NINE, '--seed 1 --find nine', 'One random walk of 9 steps: it ends in s9'],
  ])('a walk that ends %s', async (_, text, args, expected) => {
    const { title, summary } = await explore(text, args);
    expect(`${title}: ${summary}`).toBe(`${expected}. Other states were not looked at`);
  });

  test('exploring all states keeps the goal, and finds what the walk has missed', async () => {
    const walk = await explore(RIVER, '--seed 1 --max-depth 5 --find allAcross');
    expect(walk).toMatchObject({ found: undefined, allStates: ['--find', 'allAcross'] });
    expect(await explore(RIVER, walk.allStates.join(' '))).toMatchObject({
      found: expect.stringMatching(/^s\d+$/),
      allStates: undefined,
    });
  });

  test.each([
    ['', undefined, 'State space'],
    ['--strategy dfs --seed 1', undefined, 'State space'],
    ['--max-depth 3', undefined, 'State space'],
    ['--max-depth 2', undefined, 'Explored so far'],
    ['--max-states 2', undefined, 'Explored so far'],
    ['', 1, 'Explored so far'],
  ])('a search with "%s" and the memory %s is titled %s', async (args, maxBytes, title) => {
    expect((await explore(TO_THREE, args, { maxBytes })).title).toBe(title);
  });

  test.each([
    ['--seed 1', /^This is one random walk of 2 steps/],
    ['--find allAcross', /^The checks see only the states that were reached before --find/],
    ['--max-depth 2', /^The state space is partial/],
  ])('%s is a warning only if there are checks', async (args, warning) => {
    expect((await explore(RIVER, args)).warnings).toEqual([]);
    expect((await explore(RIVER, args, { checks: 'PRINT Final(s);' })).warnings).toEqual([
      expect.stringMatching(warning),
    ]);
  });
});
