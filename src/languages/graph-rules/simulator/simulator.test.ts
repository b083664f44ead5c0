import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadData } from '../../../formats/load';
import { argumentsOf } from '../../../seam/options';
import { silentHost } from '../../../seam/silent-host';
import { startRun } from '../../../seam/start-run';
import { engine as rml } from '../../rml/engine';
import { engineWith } from '../engine';
import { EXAMPLES } from '../examples';
import { exploringOf } from '../exploration/arguments';
import { OPTIONS } from '../exploration/options';
import { figureAt } from '../figures/figures';

function record(text, { args = [], data = '', checks = undefined } = {}) {
  const diagnostics = [];
  const program = [
    { name: 'main.rules', content: text },
    ...(checks ? [{ name: 'checks.rml', content: checks }] : []),
  ];
  const job = { program, args, data: loadData([{ name: 'data.rsf', content: data }]) };
  const recording = startRun(
    engineWith(rml),
    job,
    silentHost((each) => diagnostics.push(each)),
  )?.record();
  return { recording, diagnostics };
}

const simulatorOf = (text, options) => record(text, options).recording.simulator();
const sizeOf = (recording, key) => recording.catalogs()[0].get(key).info.count;

test.each(EXAMPLES.filter(({ data }) => !data).map((example) => [example.id, example]))(
  'every state of %s is reached by its path, under its own name',
  async (_, { program }) => {
    const { recording } = record(program);
    const simulator = await recording.simulator();
    const count = sizeOf(recording, 'input:State');
    expect(count).toBeGreaterThan(1);
    let finals = 0;
    for (let state = 0; state < count; state++) {
      const path = simulator.pathTo([`s${state}`]);
      const situation = simulator.situation(path, path.length);
      expect(situation.state).toBe(`s${state}`);
      if (situation.status === 'final') finals++;
    }
    expect(finals).toBe(sizeOf(recording, 'input:Final'));
  },
);

const RING =
  'graph { a[token] -next-> b -next-> c -next-> a; }\nrule pass { x[del token] -next-> y[new token]; }';

test('nodes keep their names along a path, although the states are all alike', async () => {
  const simulator = await simulatorOf(RING);
  const holder = (step) =>
    simulator.situation(['pass#0', 'pass#0'], step).graph.nodes.find(({ lines }) => lines.length > 1).id;
  expect([0, 1, 2].map(holder)).toEqual(['a', 'b', 'c']);
  expect(simulator.situation(['pass#0', 'pass#0'], 2).state).toBe('s0');
});

test.each(['', 'set checkIsomorphism = false;'])(
  'a path means the same, whatever else has been looked at. %s',
  async (setting) => {
    const text = `${setting} graph { a: Bud -next-> b: Bud -next-> c: Bud; }
    rule sprout { x: Bud[cnew open];  new x -bears-> Leaf; }
    rule fall { del x: Leaf;  _ -bears-> x; }`;
    const used = await simulatorOf(text);
    const fresh = () => simulatorOf(text);
    for (let state = 26; state >= 0; state--) {
      const path = used.pathTo([`s${state}`]);
      const { graph, moves, trail } = used.situation(path, path.length);
      const received = (await fresh()).situation(path, path.length);
      expect(received).toMatchObject({ state: `s${state}`, graph, moves, trail });
    }
  },
);

test('a path ends where its move is no longer on offer', async () => {
  const { trail, step } = (await simulatorOf(RING)).situation(['pass#0', 'pass#7', 'pass#0'], 3);
  expect({ trail, step }).toEqual({ trail: ['pass at a, b'], step: 1 });
});

test('a move that has a description is known by that, wherever an edit has put it', async () => {
  const { program, view } = JSON.parse(readFileSync('src/workspace/frozen/v2.folder.caiman.json', 'utf8'));
  const { moves, descriptions } = view.path;
  const trailIn = async (text) =>
    (await simulatorOf(text)).situation(moves, moves.length, descriptions).trail;
  const [{ text }] = program;
  expect(await trailIn(text)).toEqual(['take(b)', 'drop at c']);
  expect(await trailIn(text.replace('a: Item;', ''))).toEqual(['take(b)', 'drop at c']);
  expect(await trailIn(text.replace('c: Item;', 'c: Item; d: Item; e: Item;'))).toEqual([
    'take(b)',
    'drop at c',
  ]);
  expect(await trailIn(text.replace('c: Item;', 'd: Item;'))).toEqual(['take(b)']);
  expect(await trailIn(text.replace('b: Item;', 'd: Item;'))).toEqual([]);
});

test('a move at a node without a name stays at that node', async () => {
  const grammar = (nodes) => `graph { ${nodes} } rule mark { x: P[cnew done]; }`;
  const { moves } = (await simulatorOf(grammar('P[u]; P[v];'))).situation([], 0);
  const { id, description } = moves.find(({ title }) => title === 'mark at n1');
  expect(description).toBe('mark at [P, v]');
  const trailIn = async (nodes) =>
    (await simulatorOf(grammar(nodes))).situation([id], 1, [description]).trail;
  expect(await trailIn('P[t]; P[u]; P[v];')).toEqual(['mark at n2']);
  expect(await trailIn('P[v]; P[u];')).toEqual(['mark at n0']);
  expect(await trailIn('P[u]; P[w];')).toEqual([]);
});

test('a query’s answer does not depend on those before it, and can mark states', async () => {
  const { recording } = record('graph { a: A; } rule grow { new B; }', { args: ['--max-states', '300'] });
  const ask = async (text) => (await recording.query(text)).relation;
  const everything = await ask('TRUE(x)');
  expect(await ask('Start(s) & Node(s, n)')).toMatchObject({ count: 1, columns: ['s', 'n'] });
  expect(await ask('Start(s) & Node(s, _)')).toMatchObject({ count: 1, catalog: everything.catalog });
  expect(sizeOf(recording, everything.key)).toBe(everything.count);
  expect((await ask('TRUE(x)')).count).toBe(everything.count);
});

test('a recipe is one move, and a random run can be retraced', async () => {
  const text = `graph { C[n = 0]; }
    rule up { c: C; if c.n < 6; c.n := c.n + 1; }
    control { recipe two() { up; up; } }`;
  const simulator = await simulatorOf(text, { args: ['--seed', '3'] });
  const path = simulator.pathTo(['two', 's3']);
  expect(path).toEqual(['two#0', 'two#0', 'two#0']);
  expect(simulator.situation(path, 3)).toMatchObject({ state: 's3', status: 'final' });
  expect(() => simulator.pathTo(['s4'])).toThrow('names no state');
});

test('each rule that does not apply has its reason', async () => {
  const simulator = await simulatorOf(`graph { a: A[n = 1] -e-> b: B; }
    rule first priority 1 { x: A[cnew seen]; }
    rule second { del x: A; }
    rule missing { del y: B -e-> x; }
    rule forbidden { del x: A;  not x -e-> B; }
    rule untrue { x: A;  if x.n > 1;  del x; }
    rule empty { forall+ { del C; } }
    rule flags { x: A[del ripe, new eaten, n = max(1, 2)]; }`);
  const reasons = simulator
    .situation([], 0)
    .blocked.map(({ name, reason, code, match }) => [name, reason, code, match.length]);
  expect(reasons).toEqual([
    ['second', 'It matches, but a rule of higher priority goes first.', undefined, expect.any(Number)],
    ['missing', 'Missing where the rest matches', 'y: B -e-> x', 2],
    ['forbidden', 'Blocked by', 'x -e-> B', 5],
    ['untrue', 'Not true', 'x.n > 1', 2],
    ['empty', 'No match', 'forall+', 0],
    ['flags', 'Missing', 'x: A[ripe, n = max(1, 2)]', 2],
  ]);
});

test('within an atomic block, constraints and conditions wait as they do in the state space', async () => {
  const simulator = await simulatorOf(`graph { door[shut]; }
    rule open { d[del shut, new open]; }
    rule close { d[del open, new shut]; }
    forbidden rule draught { d[open]; }
    control { < open; close; > }`);
  expect(simulator.situation(['open#0'], 1)).toMatchObject({
    state: 's1',
    status: 'passing',
    conditions: [],
    moves: [{ id: 'close#0' }],
  });
});

test('no path goes on from an error state, and a deadlock is one if the settings say so', async () => {
  const broken = await simulatorOf(`${RING}\nforbidden rule any1 { x[token]; }`);
  expect(broken.situation(['pass#0'], 1)).toMatchObject({ trail: [], status: 'error', violation: 'any1' });
  const stuck = await simulatorOf(
    'set deadlockPolicy = error;\ngraph { a; }\nrule r { del B; }\ncontrol { r; }',
  );
  expect(stuck.situation([], 0)).toMatchObject({ status: 'error', violation: 'deadlock' });
});

test('playing a run through a large graph leaves its states’ graphs as they are', async () => {
  const data = Array.from({ length: 600 }, (_, i) => `Next n${i} n${i + 1}\n`).join('') + 'Token n0\n';
  const { recording } = record('rule pass { x -Next-> y;  del x -Token-> x;  new y -Token-> y; }', {
    data,
    args: ['--strategy', 'linear', '--max-states', '40'],
  });
  const simulator = await recording.simulator();
  const path = simulator.pathTo(['s5']);
  expect(simulator.situation(path, 5).state).toBe('s5');
  const count = async (query) => (await recording.query(query)).relation.count;
  expect(await count('Label(s, n, "Token")')).toBe(40);
  expect(await count('Label(s, "n3", "Token") & s = "s3"')).toBe(1);
  expect(await count('Label(s, "n39", "Token") & s = "s39"')).toBe(1);
});

test('moves on the same nodes are told apart by their values', async () => {
  const simulator = await simulatorOf(
    'graph { d[side = 1, side = 2]; }\nrule roll { d[cnew shows = d.side]; }',
  );
  expect(
    simulator
      .situation([], 0)
      .moves.map(({ title }) => title)
      .sort(),
  ).toEqual(['roll at d with 1', 'roll at d with 2']);
});

test('moves with one title say how they differ, and a recipe lights all that it changes', async () => {
  const simulator = await simulatorOf(`graph { c[n = 0];  ant -at-> hill -path-> left;  hill -path-> right; }
    rule tick { c; c.n := c.n + 1; }
    rule walk { del a -at-> x;  x -path-> y;  new a -at-> y; }
    rule rest { a -at-> _;  a[cnew tired]; }
    control { recipe turn() { tick; walk; choice rest; or {} } }`);
  const { moves } = simulator.situation([], 0);
  expect(moves.map(({ title, outcome }) => `${title}: ${outcome}`).sort()).toEqual([
    'turn at c: ant -at-> left',
    'turn at c: ant -at-> left; ant[tired]',
    'turn at c: ant -at-> right',
    'turn at c: ant -at-> right; ant[tired]',
  ]);
  expect(moves.find(({ outcome }) => outcome === 'ant -at-> left').match.toSorted()).toEqual([
    'ant',
    'c',
    'hill',
    'left',
  ]);
});

test('the overview names what a search has found, and says where transitions share a tuple', async () => {
  const text = 'graph { a[on]; b[on]; }\nrule off { x[del on]; }\ndisabled rule dark { not _[on]; }';
  expect((await simulatorOf(text, { args: ['--find', 'dark'] })).overview()).toMatchObject({
    found: 's2',
    summary: expect.stringContaining('3 transitions in 2 tuples'),
  });
});

test('the data is the start graph, and the checks see the state space', () => {
  const checks = 'Ends(s) := Final(s) & Edge(s, "b", "a", "Flipped");';
  const { recording } = record('rule flip { del x -Uses-> y; new y -Flipped-> x; }', {
    data: 'Uses a b\n',
    checks,
  });
  expect(sizeOf(recording, 'variable:Ends')).toBe(1);
});

test('a fault in the checks leaves the state space to look at', () => {
  const { recording, diagnostics } = record(RING, { checks: 'Ends(s) := ;' });
  expect([recording.status, diagnostics[0].file, sizeOf(recording, 'input:Transition')]).toEqual([
    1,
    'checks.rml',
    1,
  ]);
});

test('the graphs of a large space are listed when a query names them', async () => {
  const { recording } = record('graph { c[n = 0, a, b, c, d, e, f]; }\nrule up { c; c.n := c.n + 1; }');
  expect(recording.catalogs()[0].has('input:Attribute')).toBe(false);
  expect((await recording.query('Attribute(s, _, "n", "4999")')).relation.count).toBe(1);
});

test('arguments are read as they are written, and a wrong one is named', () => {
  const args = [
    '--start',
    'a',
    '--start',
    'b',
    '--no-control',
    '--strategy',
    'dfs',
    '--find',
    'r',
    '--max-depth',
    '3',
  ];
  expect(argumentsOf(OPTIONS, exploringOf(args, undefined))).toEqual(args);
  expect(record(RING, { args: ['--stats'] }).diagnostics[0].message).toBe('Arguments: --stats is no option.');
});

test('a figure has a rule’s roles and quantifiers, and a program’s guards and variables', () => {
  const text = `rule eat(in p, in int points) {
      p: Player -at-> cell;  del pill: Pill -at-> cell;  not Ghost -at-> cell;
      forall { new p -sees-> other; }
      p.score := p.score + points;
    }
    rule pick(out p) { p: Player; }
    control { node p; pick(out p); try eat(p, 1); else pick; }`;
  const rule = figureAt({ name: 'main.rules', text }, 20);
  expect(
    rule.nodes.map(({ lines, role }) => [lines.map((line) => line.text).join('; '), role]).sort(),
  ).toEqual([
    ['Ghost', 'forbidden'],
    ['cell', undefined],
    ['other', undefined],
    ['p: Player; score := p.score + points; in 1', undefined],
    ['pill: Pill', 'deleted'],
    ['∀', 'nesting'],
  ]);
  const control = figureAt({ name: 'main.rules', text }, text.length);
  expect(control.edges.map((edge) => edge.text)).toEqual(['pick(out p)', 'eat(p, 1)', '[no eat] pick']);
  expect(control.nodes[1].lines[1].text).toBe('p');
});

test('no cursor in no prefix of an example makes a figure throw', () => {
  for (const { program } of EXAMPLES)
    for (let end = 0; end < program.length; end += 53) {
      const figure = figureAt({ name: 'main.rules', text: program.slice(0, end) }, end);
      const ids = figure?.nodes.map(({ id }) => id);
      for (const { from, to } of figure?.edges ?? []) expect(ids).toEqual(expect.arrayContaining([from, to]));
    }
});
