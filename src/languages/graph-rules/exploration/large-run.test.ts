import { expect, test } from 'vitest';
import { diceOf, range, seeds } from '../testing/dice';
import { randomProgram } from '../testing/random-programs';
import { graphText, randomGraph } from '../testing/random-rules';
import { linesOf, run, statsOf } from '../testing/run';
import { SMALL_GRAPH } from './large-run';

const BALLAST = `graph ballast { ${range(SMALL_GRAPH).map((i) => `ballast${i}`)}; }\n`;
const withBallast = (text, options) => run(text + BALLAST, { start: ['start', 'ballast'], ...options });

function spaceOf({ exploration }) {
  const { space, system } = exploration;
  const graphOf = (state) =>
    linesOf(system, exploration.graphOf(state))
      .filter((line) => !line.startsWith('ballast'))
      .join();
  return {
    graphs: range(space.stateCount).map(graphOf),
    statuses: range(space.stateCount).map((state) => space.statusOf(state)),
    transitions: range(space.transitionCount).map((index) => space.transition(index)),
  };
}

test('a run through a large graph is a path in the whole state space, and ends where that does', () => {
  let recipeSteps = 0;
  for (const seed of seeds(120)) {
    const dice = diceOf(seed);
    const text = `${graphText(randomGraph(dice, 3))}${randomProgram(dice)}set checkIsomorphism = false;\n`;
    const whole = spaceOf(run(text));
    const walk = spaceOf(withBallast(text, { strategy: seed % 3 === 0 ? 'linear' : 'random', seed }));
    const message = `Seed ${seed}\n${text}`;
    let places = [0];
    for (const { to, action } of walk.transitions) {
      const fitting = whole.transitions.filter(
        (each) =>
          places.includes(each.from) &&
          each.action.name === action.name &&
          whole.graphs[each.to] === walk.graphs[to],
      );
      places = fitting.map((each) => each.to);
      expect(places, message).not.toEqual([]);
      if (action.kind === 'recipe') recipeSteps++;
    }
    const last = walk.transitions.at(-1)?.to ?? 0;
    expect(
      places.map((state) => whole.statuses[state]),
      message,
    ).toContain(walk.statuses[last]);
  }
  expect(recipeSteps).toBeGreaterThan(20);
});

test.each(['linear', 'random'])(
  'a recipe in a %s run takes back the choices that lead nowhere',
  (strategy) => {
    const { lines } = withBallast(
      `graph { ${range(20)
        .map((i) => `hall -door-> room${i};`)
        .join(' ')} hall[here]; room13[exit]; }
     rule enter { x[del here] -door-> y[new here, new seen]; }
     rule leave { x[del here, exit]; }
     control { recipe escape() { enter; leave; } escape; }`,
      { strategy, output: 'final-graph' },
    );
    expect(lines.filter((line) => /^(seen|here) /.test(line))).toEqual(['seen room13']);
  },
);

test('a recipe that ends for want of a match does not swallow the rest of an atomic block', () => {
  const { stats } = withBallast(
    `graph { x[one, two, three]; }
     rule a { x[del one]; }  rule b { x[del two]; }  rule c { x[del three]; }
     control { recipe r() { a | b; try a; } < r; r; c; > }`,
    { strategy: 'linear' },
  );
  expect(stats).toEqual({ states: 4, transitions: 3, finals: 1, byRule: { r: 2, c: 1 } });
});

const RING = `graph { a[token] -next-> b -next-> c -next-> a; }
  rule pass { x[del token] -next-> y[new token]; }\n`;

test('beyond the threshold, a run compares its states by their very nodes', () => {
  expect(statsOf(RING, { strategy: 'linear' })).toMatchObject({ states: 1, transitions: 1 });
  expect(withBallast(RING, { strategy: 'linear' }).stats).toMatchObject({ states: 3, transitions: 3 });
});

const COUNTER = `graph { Counter[n = 0]; }
  rule up { c: Counter; c.n := c.n + 1; }
  disabled rule five { Counter[n = 5]; }\n`;

test.each([
  [{ maxDepth: 7 }, { states: 8, partial: 'depth' }],
  [{ maxStates: 7 }, { states: 7, partial: 'states' }],
  [{ find: 'five' }, { states: 6, found: 's5', path: Array(5).fill('up') }],
])('large and small runs end alike with %j', (options, expected) => {
  const { stats } = withBallast(COUNTER, { strategy: 'linear', ...options });
  expect(stats).toMatchObject(expected);
  expect(stats).toEqual(statsOf(COUNTER, { strategy: 'linear', ...options }));
});

test('a large run ends in an error state', () => {
  const { lines } = withBallast(`${COUNTER} forbidden rule two { Counter[n = 2]; }`, { strategy: 'linear' });
  expect(lines).toEqual(['Start s0', 'Transition s0 s1 up', 'Transition s1 s2 up', 'Error s2 two']);
});
