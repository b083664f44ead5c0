import { expect, test } from 'vitest';
import { Views } from '../../../views/views';
import { randomProgram } from '../testing/random-programs';
import { prepare, transcript } from '../testing/run';

async function inspect(program, options) {
  const recording = prepare(program, options).prepared.record();
  const inspector = await recording.inspector();
  const outline = ({ id, holds, claim, grounds = inspector.expand(id).grounds }, depth = 0) => [
    `${' '.repeat(depth)}${holds ? '+' : '-'}${claim}`,
    ...(depth < 3 ? grounds.flatMap((each) => outline(each, depth + 1)) : []),
  ];
  const views = new Views(() => recording.catalogs(), undefined);
  return {
    recording,
    inspector,
    views,
    why: (name, ...tuple) => outline(inspector.why(`variable:${name}`, tuple)),
  };
}

const WATER = transcript(
  'rel wet: [string]; external pipe: [string, string]; shut: [string];',
  'true -> wet(well);\nwet(.a) and pipe(.a, .b) and not shut(.b) -> wet(.b);',
);
const PIPES = { data: 'pipe well tank\npipe tank barn\npipe tank yard\npipe pond field\nshut yard' };

test('why, down to the lines of the data', async () => {
  const { why, inspector } = await inspect(WATER, PIPES);
  expect(why('wet', 'barn')).toEqual([
    '+wet(barn)',
    ' +wet(tank)',
    '  +wet(well)',
    '  +pipe(well, tank)',
    '  +not shut(tank)',
    ' +pipe(tank, barn)',
    ' +not shut(barn)',
  ]);
  expect(inspector.why('variable:wet', ['barn']).grounds[1].place).toMatchObject({
    file: 'data.rsf',
    range: { line: 2 },
  });
});

test('why not, for each rule', async () => {
  const { why } = await inspect(WATER, PIPES);
  expect(why('wet', 'yard')).toEqual([
    '-wet(yard)',
    ' -the rule on line 4',
    ' -the rule on line 5',
    '  -not shut(yard)',
    '   +shut(yard)',
  ]);
  expect(why('wet', 'field').slice(3, 6)).toEqual([
    '  +pipe(pond, field)',
    '  +not shut(field)',
    '  -wet(pond)',
  ]);
});

test('every tuple of a random program has a proof that ends, made of tuples that are there', async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const { text, data, expected } = randomProgram(seed);
    const { inspector } = await inspect(text, { data });
    const facts = new Set([...expected, ...data.split('\n')]);
    const walk = (line, above) => {
      const fact = /^[re]\d\(/.test(line.claim) ? line.claim.replace(/\W+/g, ' ').trim() : undefined;
      expect(line.holds).toBe(true);
      if (!fact) return;
      expect([facts.has(fact), above.includes(fact)], fact).toEqual([true, false]);
      for (const ground of inspector.expand(line.id).grounds) walk(ground, [...above, fact]);
    };
    for (const [name, ...tuple] of expected.slice(0, 10).map((line) => line.split(' ')))
      walk(inspector.why(`variable:${name}`, tuple), []);
  }
});

test('a tuple that was replaced, and the steps that did it', async () => {
  const program = transcript(
    'rel n: [string, string]; key n: [1]; incremental n: replace;',
    'true -> n(k, 0);\nn(k, .i) and lt(.i, 2) -> n(k, plus(.i, 1));',
  );
  const { why, inspector, views } = await inspect(program);
  expect(why('n', 'k', '2').slice(0, 3)).toEqual(['+n(k, 2)', ' +n(k, 1)', '  +n(k, 0)']);
  expect(inspector.why('variable:n', ['k', '1'])).toMatchObject({
    holds: false,
    because: expect.stringContaining('took its place'),
  });
  expect(inspector.timeline().steps).toEqual([0, 1, 1]);
  const { now, added, removed } = inspector.stateAfter(1).watched;
  expect([now, added, removed].map((relation) => views.rows(relation, 0, 9).rows)).toEqual([
    [['k', '1']],
    [['k', '1']],
    [['k', '0']],
  ]);
});

test('nodes lead to their source, in tables, proofs and under the cursor', async () => {
  const program = transcript(
    'rel call: [node, tree];',
    'match(%expr, .f(..xs)%) -> call(%expr, .f(..xs)%, .f);',
  );
  const { recording, inspector, views } = await inspect(program, {
    sources: { 'a.py': 'x = 1\ngo(x,\n  2)' },
  });
  const place = { file: 'a.py', range: { line: 2, column: 1, endLine: 3, endColumn: 5 } };
  const { rows, origins } = views.rows(recording.catalogs()[0].list()[0], 0, 9);
  expect(origins).toMatchObject([
    [
      { ...place, caption: 'go(x, …' },
      { file: 'a.py', caption: undefined },
    ],
  ]);
  expect(inspector.why('variable:call', rows[0]).grounds).toMatchObject([
    { because: 'matches ‹go(x, 2)›', place },
  ]);
  expect(recording.matches({ file: 'main.rsl', line: 4, column: 10 })).toEqual({ count: 1, places: [place] });
  expect(recording.matches({ file: 'main.rsl', line: 4, column: 1 })).toBeUndefined();
});

test('which relation is made from which', async () => {
  const { inspector, views } = await inspect(WATER, PIPES);
  expect(inspector.dependencies().map((relation) => views.rows(relation, 0, 9).rows.join(' '))).toEqual([
    'pipe,wet shut,wet wet,wet',
    'shut,wet',
  ]);
});
