// Ending a search early and going on with it, tried with graph rules.

import { expect, test } from 'vitest';
import { Workbench } from './workbench';

const GRID = `graph { Pen[x = 0, y = 0]; }
rule right { p: Pen; p.x := p.x + 1; }
rule up { p: Pen; p.y := p.y + 1; }`;

/** Its clock advances whenever it is read, and Stop is pressed when it listens for the `stopAt`th time. */
function benchOf({ stopAt = Infinity } = {}) {
  const seen = { ticks: 0, listens: 0, output: '', diagnostics: [], activities: [] };
  const workbench = new Workbench(
    () => seen.ticks++,
    ({ chunks, diagnostics, activity }) => {
      seen.output += chunks.map(({ bytes }) => Buffer.from(bytes)).join('');
      seen.diagnostics.push(...diagnostics);
      seen.activities.push(activity);
    },
    async () => ++seen.listens === stopAt && workbench.endSearch(),
  );
  async function run(args, text = GRID, ...checks) {
    Object.assign(seen, { ticks: 0, output: '', diagnostics: [] });
    const program = [{ name: 'main.rules', content: text }, ...checks];
    const { relations } = await workbench.run({ language: 'rewrite', program, args: args.split(' ') });
    return { ...seen, states: relations.find(({ name }) => name === 'State').count };
  }
  return { run, simulate: (method, ...args) => workbench.simulate({ method, args }) };
}

test.each(['bfs', 'dfs', 'linear', 'random'])('a %s that is stopped keeps its states', async (strategy) => {
  const { run, simulate } = benchOf({ stopAt: 3 });
  const { states, diagnostics, activities } = await run(`--strategy ${strategy} --max-states 9000`, GRID, {
    name: 'checks.rml',
    content: '',
  });
  expect(states).toBeGreaterThan(100);
  expect(states).toBeLessThan(400);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('the run was stopped') }]);
  expect([activities[0].isSearching, activities.at(-1).isSearching]).toEqual([true, false]);
  expect((await simulate('overview')).further).toEqual(['--strategy', strategy, '--max-states', '9000']);
  const path = await simulate('pathTo', [`s${states - 1}`]);
  expect((await simulate('situation', path, path.length)).state).toBe(`s${states - 1}`);
});

test.each([
  ['bfs', 14],
  ['dfs', 8],
])('a %s goes on from a bound or a stop, to just what a new one finds', async (strategy, lateStop) => {
  const wide = `--strategy ${strategy} --max-states 1000`;
  const fresh = await benchOf().run(wide);
  for (const [stopAt, args] of [
    [Infinity, `--strategy ${strategy} --max-states 700`],
    [lateStop, wide],
  ]) {
    const { run, simulate } = benchOf({ stopAt });
    expect((await run(args)).states).toBeLessThan(1000);
    await simulate('situation', ['up#0'], 1);
    const resumed = await run(wide);
    expect(resumed.output).toBe(fresh.output);
    expect(resumed.ticks).toBeLessThan(fresh.ticks / 1.5);
  }
});

test.each([
  ['another text', '--max-states 500', GRID.replace('x = 0', 'x = 0, z = 1').replace('up', 'down')],
  ['another strategy', '--max-states 500 --strategy dfs', GRID],
  ['a bound on depth', '--max-states 500 --max-depth 3', GRID],
  ['a lower bound', '--max-states 50', GRID],
])('with %s, a run starts again', async (_, args, text) => {
  const { run } = benchOf();
  await run('--max-states 300');
  expect((await run(args, text)).output).toBe((await benchOf().run(args, text)).output);
});
