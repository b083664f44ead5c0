import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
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

describe.each([...LESSONS, READY_SHEET])('$title', ({ exercises }) => {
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

test('every exercise that progress was stored for still has its id', () => {
  const stored = Object.keys(JSON.parse(readFileSync('src/exercises/frozen/v1.local.json', 'utf8')));
  const ids = LESSONS.flatMap(({ id, exercises }) =>
    exercises.map((exercise) => `caiman.passed.exercise.${id}.${exercise.id}`),
  );
  expect(stored.filter((key) => !ids.includes(key))).toEqual(['caiman.page']);
});
