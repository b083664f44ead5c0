import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../session/testing/run';
import { checkAnswer, VARIATIONS } from './checking/check';
import { LESSONS } from './course';
import { readAnswers, readSheet, sheetDocument } from './documents';

const check = (exercise, answer) =>
  checkAnswer(
    exercise,
    exercise.data.map(({ name, text }) => ({ name, content: text })),
    answer,
  );

function answerOn(program, data, arity) {
  const terms = ['p1', 'p2', 'p3'].slice(0, arity);
  return run(`${program}\nPRINT Answer(${terms});`, { data }).stdout.split('\n').slice(0, -1);
}

describe.each(LESSONS)('$title', ({ exercises }) => {
  test('has two or three exercises, each with a hint', () => {
    expect([2, 3]).toContain(exercises.filter(({ hints }) => hints.length > 0).length);
  });

  test.each(exercises)(
    '$title: the solution passes, and the starter and a typical mistake fail',
    async (exercise) => {
      const { solution, starter, wrong } = exercise;
      expect(run(solution, { data: exercise.data[0].text }).messages).toBe('');
      const passed = await check(exercise, solution);
      expect(passed.kind).toBe('pass');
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

describe('checking', () => {
  const exercise = {
    data: [{ name: 'd.rsf', text: 'Boss a b\nBoss b c\nBoss d c\n' }],
    library: '',
    solution: 'Top(x) := Boss(_,x) & !Boss(x,_);',
    relation: 'Top',
    constraints: '',
  };

  test('another way to say the same passes', async () => {
    expect(
      await check(exercise, 'Top(y) := EX(x, Boss(x,y)) & FA(z, !Boss(y,z)); PRINT 1 TO "f"; EXEC "false";'),
    ).toEqual({ kind: 'pass', tried: VARIATIONS + 1 });
  });

  test('a list of the expected tuples fails on other data', async () => {
    expect(await check(exercise, 'Top("c");')).toMatchObject({
      kind: 'wrong',
      rightOnGiven: true,
      data: expect.stringMatching(/^Boss \w+ \w+\n$/),
    });
  });

  test('constraints keep out data that the task rules out', async () => {
    const answer = 'Top(x) := Boss(_,x) & !EX(y, Boss(x,y) & x != y);';
    expect((await check(exercise, answer)).kind).toBe('wrong');
    for (const constraints of [
      '!Boss(x,x);',
      'Above(x,y) := TC(Boss(x,y)); Valid() := !EX(x, Above(x,x));',
    ]) {
      expect((await check({ ...exercise, constraints }, answer)).kind).toBe('pass');
    }
  });

  test('an answer that is endless only on a cycle gets that cycle', async () => {
    const answer =
      'Left(x) := TRUE(x); WHILE Left(_) { Left(x) := EX(y, Left(y) & Boss(y,x)); } Top(x) := Boss(_,x) & !Boss(x,_);';
    expect(await check(exercise, answer)).toMatchObject({
      kind: 'wrong',
      failure: 'It does not end.',
      data: expect.stringMatching(/^Boss (\w+) \1\n$|^Boss (\w+) (\w+)\nBoss \3 \2\n$/),
    });
  });

  test.each([
    ['WHILE TRUE() { }', 'did not end'],
    ['Top(x) := ', 'Expected an expression'],
    ['Tip(x) := Boss(x,_);', 'must assign the relation Top'],
    ['Top(x,y) := Boss(x,y);', 'must have 1 column'],
  ])('%s cannot be compared', async (answer, message) => {
    expect(await check(exercise, answer)).toMatchObject({
      kind: 'invalid',
      message: expect.stringContaining(message),
    });
  });

  test('a fault of the exercise is not blamed on the student, and does not give the solution away', async () => {
    expect(await check({ ...exercise, solution: 'Top(x) := Secret(x,y);' }, '')).toEqual({
      kind: 'broken',
      message: 'The solution of the exercise has an error at main.rml:1:20.',
    });
    expect((await check({ ...exercise, constraints: '!Boss(_,_)' }, '')).kind).toBe('broken');
  });

  test('on a real model the counterexample is small', async () => {
    const real = {
      ...exercise,
      data: [{ name: 'm.rsf', text: readFileSync('public/models/ajv-8.17.1.rsf', 'utf8') }],
      solution: 'Top(x) := EX(y, TC(Imports(x,y)) & x = y);',
    };
    const { kind, data } = await check(real, 'Top(x) := EX(y, Imports(x,y) & Imports(y,x));');
    expect([kind, data.trim().split('\n').length]).toEqual(['wrong', 3]);
  });
});

test('a sheet and answers of version 1 open whole', () => {
  const [sheet, answers] = ['sheet', 'answers'].map((kind) =>
    JSON.parse(readFileSync(`src/lessons/frozen/v1.${kind}.json`, 'utf8')),
  );
  expect(readSheet(sheet).exercises[0]).toMatchObject({
    solution: 'Top(x) := Boss(_, x) & !Boss(x, _); // ✓',
    hints: ['Nobody is above.'],
  });
  expect(sheetDocument(readSheet(sheet), false)).toEqual(sheet);
  expect(readAnswers(answers)).toEqual({
    sheet: 'week1',
    student: 'Student 1',
    answers: [{ exercise: 'top', program: 'Top(x) := !Boss(x, _);' }],
  });
});

test('every exercise that progress was stored for still has its id', () => {
  const stored = Object.keys(JSON.parse(readFileSync('src/lessons/frozen/v1.local.json', 'utf8')));
  const ids = LESSONS.flatMap(({ id, exercises }) =>
    exercises.map((exercise) => `caiman.passed.exercise.${id}.${exercise.id}`),
  );
  expect(stored.filter((key) => !ids.includes(key))).toEqual(['caiman.page']);
});
