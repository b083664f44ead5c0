// Puts the checker itself on trial: it should fail every mutant of a solution, and pass every rewriting.

import { run } from '../../languages/rml/testing/run';
import { checkAnswer } from '../checking/check';
import { copiesOf, mutantsOf, rewritingsOf } from './edits';

/** Long enough that no verdict depends on the machine's speed. */
export const NO_HURRY = 3600;

export function check(exercise, answer, timeLimit = NO_HURRY) {
  const files = exercise.data.map(({ name, text, code }) => ({ name, content: text, code }));
  return checkAnswer(exercise, files, answer, timeLimit);
}

/** The exercise on many disjoint copies of its data, of which only one has the values that the solution names. */
export function enlarged(exercise, copies = 40) {
  const [{ name, text }] = exercise.data;
  const others = Array.from({ length: copies - 1 }, (_, copy) => renamed(text, copy + 1)).join('');
  return { ...exercise, data: [{ name, text: name.endsWith('.sql') ? text + others : others + text }] };
}

/** In a dump, the ids are the numbers at the start of a row, and the number after such a one. */
function renamed(text, copy) {
  if (!text.startsWith('CREATE TABLE '))
    return text.replace(/(?<= )[A-Za-z]\w*/g, (value) => `A${copy - 1}${value}`);
  return text
    .slice(text.indexOf('INSERT'))
    .replace(/(?<=\(|\(\d+, )\d+/g, (id) => String(Number(id) + 1000 * copy))
    .replace(/'(\w[^']*)'/g, `'A${copy}$1'`);
}

/** The mutants that pass, and the rewritings that do not. Only every `stride`-th rewriting is tried. */
export async function trial(exercise, stride = 1) {
  const { solution, right = [] } = exercise;
  const terms = /Answer\(([^)]*)\)\s*:=/.exec(solution)[1];
  const arity = terms.split(',').filter(Boolean).length;
  const { stdout } = run(`${solution} PRINT Answer(${terms});`, { data: exercise.data[0].text });
  const rows = stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t').slice(0, -1));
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
