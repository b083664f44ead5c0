import { expect, test } from 'vitest';
import { naiveOutput } from './testing/naive';
import { randomProgram } from './testing/random-programs';
import { run } from './testing/run';

/** Each setting steers the engine down other paths. All must print the same. */
const ENGINES = {
  'as shipped': {},
  'BDDs only': { maxCells: 0 },
  'BDDs only, in a store that starts with four nodes': { maxCells: 0, headStart: 1, initialNodes: 4 },
  'rows wherever possible': { headStart: 1e9, matrixPrice: Infinity },
  'matrices wherever possible, in a tiny store': { headStart: 1, matrixPrice: 0, initialNodes: 4 },
  'rows and BDDs taking turns, in a tiny store': { headStart: 1, matrixPrice: Infinity, initialNodes: 4 },
  'all methods taking turns': { headStart: 1, matrixPrice: 20 },
  'rows that overflow at once, in a tiny store': { headStart: 8, maxCells: 12, initialNodes: 4 },
};

/** Raise it for a longer search. */
const SCALE = Number(process.env.RANDOM_PROGRAMS ?? 1);

function expectAgreement(program, seed) {
  const expected = naiveOutput(program);
  for (const [engine, options] of Object.entries(ENGINES)) {
    const { stdout, exit, messages } = run(program.text, { data: program.data, ...options });
    expect({ exit, stdout }, `seed ${seed}, ${engine}\n${program.text}\n${messages}`).toEqual({
      exit: 0,
      stdout: expected,
    });
  }
}

test.each([
  [0, 60],
  [1, 60],
  [2, 60],
  [3, 60],
  [4, 60],
  [5, 50],
  [7, 20],
  [8, 15],
  [9, 10],
  [15, 10],
  [16, 10],
  [17, 6],
  [33, 3],
])('programs over a universe of %i values agree with the naive evaluator', (size, count) => {
  const attributes = ['w', 'x', 'y', 'z'].slice(0, Math.max(2, 4 - Math.floor(size / 10)));
  for (let seed = size * 1e6; seed < size * 1e6 + count * SCALE; seed++)
    expectAgreement(randomProgram(seed, size, { attributes }), seed);
});

test.each([
  [0, 20],
  [1, 40],
  [3, 50],
  [5, 40],
  [8, 20],
  [12, 10],
])('programs that calculate, over %i values, agree with the naive evaluator', (size, count) => {
  for (let seed = size * 1e6; seed < size * 1e6 + count * SCALE; seed++)
    expectAgreement(randomProgram(seed, size, { attributes: ['x', 'y', 'z'], numbers: true }), seed);
});
