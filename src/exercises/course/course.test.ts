import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { statsOf } from '../../languages/graph-rules/testing/run';
import { run } from '../../languages/rml/testing/run';
import { VARIATIONS } from '../checking/search';
import { check } from '../testing/trial';
import { LESSONS, READY_SHEET } from '.';

function answerOn(program, data, arity) {
  const terms = ['p1', 'p2', 'p3'].slice(0, arity);
  return run(`${program}\nPRINT Answer(${terms});`, { data }).stdout.split('\n').slice(0, -1);
}

test.each(LESSONS)('$title has two or three exercises, each with a hint', ({ exercises }) => {
  expect([2, 3]).toContain(exercises.filter(({ hints }) => hints.length > 0).length);
});

const inLanguage = (id) => [...LESSONS, READY_SHEET].filter(({ language }) => language === id);

describe.each(inLanguage('rml'))('$title', ({ exercises }) => {
  test.each(exercises)(
    '$title: the solution passes, and the starter and a typical mistake fail',
    async (exercise) => {
      const { solution, starter, wrong } = exercise;
      expect(run(solution, { data: exercise.data[0].text }).messages).toBe('');
      const passed = await check(exercise, solution);
      expect(passed).toMatchObject({ kind: 'pass', weakness: undefined, warning: undefined });
      expect(passed.tried).toBeGreaterThan(VARIATIONS / 2);
      expect((await check(exercise, starter)).kind).toBe('wrong');

      const { kind, data, missing, extra } = await check(exercise, wrong);
      expect(kind).toBe('wrong');
      expect(data.split('\n').length).toBeLessThan(8);
      const arity = [...missing, ...extra][0].length;
      const [right, theirs] = [solution, wrong].map((program) => answerOn(program, data, arity));
      const lines = (tuples) => tuples.map((tuple) => tuple.map((value) => `${value}\t`).join(''));
      expect([lines(missing), lines(extra)]).toEqual([
        right.filter((line) => !theirs.includes(line)),
        theirs.filter((line) => !right.includes(line)),
      ]);
    },
  );
});

test.each(['rsl', 'rewrite'].flatMap(inLanguage).flatMap(({ exercises }) => exercises))(
  '$title: right answers in $language pass, and the starter and a typical mistake fail',
  async (exercise) => {
    for (const answer of [exercise.solution, ...exercise.right])
      expect(await check(exercise, answer)).toMatchObject({
        kind: 'pass',
        weakness: undefined,
        warning: undefined,
      });
    for (const answer of [exercise.starter, exercise.wrong])
      expect((await check(exercise, answer)).kind).toBe('wrong');
  },
);

test('an answer in RSL that lists the right rows, or never ends, does not pass', async () => {
  const exercise = inLanguage('rsl')[0].exercises[2];
  const answer = (rules) => `transcript t; rel answer: [string, string]; begin ${rules} end;`;
  const rows = 'Oban Mull,Mull Iona,Mull Ulva,Oban Coll,Mallaig Skye,Skye Raasay'.split(',');
  const copied = answer(rows.map((row) => `true -> answer(${row.replace(' ', ', ')});`).join(' '));
  expect(await check(exercise, copied)).toMatchObject({ kind: 'wrong', rightOnGiven: true });
  const endless = answer('true -> answer(a, 0); answer(a, .n) -> answer(a, plus(.n, 1));');
  expect(await check(exercise, endless, 10)).toMatchObject({
    kind: 'invalid',
    message: expect.stringContaining('did not end'),
  });
});

test.each([
  [0, 'rule turn { del a -trail-> b; new b -trail-> a; }', 'they go round in a circle'],
  [0, 'rule grow { new Place; }', 'they still apply after|did not end'],
  [0, 'rule close { del a -trail-> b[icy]; } control { close; close; close; }', 'gets stuck'],
  [1, 'rule mark { _ -trail-> b[new deadEnd];  not b -trail-> _; }', 'while one with cnew does not'],
  [1, 'rule mark { _ -trail-> b[cnew deadend];  not b -trail-> _; }', 'never use the label deadEnd'],
])('graph rules without a result are told the cause: %i, %s', async (index, answer, cause) => {
  expect(await check(inLanguage('rewrite')[0].exercises[index], answer)).toMatchObject({
    kind: 'invalid',
    message: expect.stringMatching(cause),
  });
});

test('graph rules that get stuck only on other data are told so', async () => {
  const [exercise] = inLanguage('rewrite')[0].exercises;
  const answer = 'rule close { forall+ { b[icy];  del a -trail-> b; } } control { close; }';
  expect(await check(exercise, answer)).toMatchObject({
    kind: 'wrong',
    missing: [],
    failure: expect.stringContaining('gets stuck'),
  });
});

test('graph rules whose first run is stuck are judged by one that ends', async () => {
  const [exercise] = inLanguage('rewrite')[0].exercises;
  const rules = 'rule astray { new Lost; } rule close { forall { del a -trail-> b; } }';
  const answer = `${rules} control { choice { astray; halt } or { close; close; } }`;
  expect(await check(exercise, answer)).toMatchObject({ kind: 'wrong', extra: [] });
});

test('graph rules that are right in one order of their steps, and wrong in another, do not pass', async () => {
  const [exercise] = inLanguage('rewrite')[0].exercises;
  const answer = `${exercise.solution}\nrule thaw { place[del icy]; }`;
  expect(await check(exercise, answer)).toMatchObject({ kind: 'wrong', dependsOnOrder: true, missing: [] });
  // A solution that depends on the order itself still passes.
  expect((await check({ ...exercise, solution: answer }, answer)).kind).toBe('pass');
});

test('the graph rules in the text of their lesson end in one graph', () => {
  const [{ text, exercises }] = inLanguage('rewrite');
  const counts = [...text.matchAll(/^```rules\n(.*?)^```/gms)].map(([, grammar]) => {
    const { states, finals } = statsOf(grammar, { data: exercises[0].data[0].text });
    return `${states} ${finals}`;
  });
  expect(counts).toEqual(['4 1', '4 1', '2 1']);
});

test('every exercise that progress was stored for still has its id', () => {
  const stored = Object.keys(JSON.parse(readFileSync('src/exercises/frozen/v1.local.json', 'utf8')));
  const ids = LESSONS.flatMap(({ id, exercises }) =>
    exercises.map((exercise) => `caiman.passed.exercise.${id}.${exercise.id}`),
  );
  expect(stored.filter((key) => !ids.includes(key))).toEqual(['caiman.page']);
});
