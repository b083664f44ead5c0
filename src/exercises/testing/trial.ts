// Puts the checker itself on trial: it should fail every mutant of a solution, and pass every rewriting.

import { run } from '../../library';
import { checkAnswer } from '../checking/check';
import { copiesOf, mutantsOf, rewritingsOf } from './edits';

/** Long enough that no verdict depends on the machine's speed. */
export const NO_HURRY = 3600;

export function check(exercise, answer, timeLimit = NO_HURRY) {
  const files = exercise.data.map(({ name, text }) => ({ name, content: text }));
  return checkAnswer(exercise, files, answer, timeLimit);
}

/** The exercise on many disjoint copies of its data, of which only the last has the values that the solution names. */
export function enlarged(exercise, copies = 40) {
  const [{ text }] = exercise.data;
  const renamed = (copy) => text.replace(/(?<= )[A-Za-z]\w*/g, (value) => `A${copy}${value}`);
  const all = Array.from({ length: copies - 1 }, (_, copy) => renamed(copy)).join('') + text;
  return { ...exercise, data: [{ name: 'data.rsf', text: all }] };
}

/** The mutants that pass, and the rewritings that do not. Only every `stride`-th rewriting is tried. */
export async function trial(exercise, stride = 1) {
  const { solution, right = [], relation } = exercise;
  const rows = run(solution, { data: exercise.data[0].text }).relation(relation);
  const arity = /Answer\(([^)]*)\)\s*:=/.exec(solution)[1].split(',').filter(Boolean).length;
  const mutants = [...mutantsOf(solution), ...copiesOf(rows, arity)];
  const rewritings = [
    ...right.map((program) => ({ name: 'another answer', program })),
    ...rewritingsOf(solution).filter((_, i) => i % stride === 0),
  ];
  const survivors = [];
  for (const mutant of mutants)
    if ((await check(exercise, mutant.program)).kind === 'pass') survivors.push(mutant);
  const rejected = [];
  for (const rewriting of rewritings) {
    const verdict = await check(exercise, rewriting.program);
    if (verdict.kind !== 'pass' || verdict.weakness) rejected.push({ ...rewriting, verdict });
  }
  return { mutants, survivors, rewritings, rejected };
}
