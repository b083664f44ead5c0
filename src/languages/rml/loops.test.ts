// Universes that are large enough for every form and method, and loops in which relations grow, shrink or stay.

import { expect, test, vi } from 'vitest';
import { joinAdded } from '../../relation/increment';
import { joinByLookup } from '../../relation/join/lookup';
import { unite } from '../../relation/matrix/combine';
import { equalRows, includedRows } from '../../relation/matrix/compare-rows';
import { transpose } from '../../relation/matrix/transpose';
import { randomSource } from './testing/random-programs';
import { run } from './testing/run';

vi.mock('../../relation/increment', { spy: true });
vi.mock('../../relation/join/lookup', { spy: true });
vi.mock('../../relation/matrix/combine', { spy: true });
vi.mock('../../relation/matrix/compare-rows', { spy: true });
vi.mock('../../relation/matrix/transpose', { spy: true });

const SCALE = Number(process.env.RANDOM_PROGRAMS ?? 1);
const ROUNDS = 9;
const ENGINES = [
  {},
  { maxCells: 0, initialNodes: 4 },
  { headStart: 1, matrixPrice: 0, initialNodes: 4 },
  { headStart: 1, matrixPrice: 0, maxCells: 300 },
  { headStart: 64, matrixPrice: 0.1 },
  { headStart: 1e5, matrixPrice: Infinity },
];

const STATEMENTS = [
  'R(x,z) := R(x,z) | EX(y, R(x,y) & E(y,z));',
  'R(x,z) := EX(y, E(x,y) & R(y,z)) & !F(x,z) | R(x,z);',
  'R(x,z) := R(x,z) | EX(y, R(x,y) & S(y,z) & x != z);',
  'R(x,y) := R(x,y) | S(y,x) & A(x);',
  'R(x,y) := R(x,y) | S(x,y);',
  'R(x,y) := R(x,y) | A(x) & B(y);',
  'R(x,y) := R(x,y) & !(F(x,y) & B(x));',
  'S(x,z) := EX(y, R(x,y) & F(y,z));',
  'S(x,y) := S(x,y) | EX(p, q, E(x,p) & S(p,q) & F(y,q));',
  'S(x,z) := EX(y, E(x,y) & S(y,z)) & !R(x,z);',
  'S(x,y) := FA(t, R(x,t) <-> R(y,t)) & A(y);',
  'S(x,y) := FA(t, E(x,t) -> R(y,t));',
  'S(x,y) := R(x,y) & !EX(z, R(x,z) & z < y);',
  'S(x,y) := TC(E(x,y) & B(x)) | F(x,y);',
  'Old(x,y) := R(x,y);',
  'B(y) := B(y) | EX(x, B(x) & (E(x,y) | F(y,x)));',
  'B(y) := EX(x, B(x) & E(x,y)) & !A(y);',
  'T(x,y,z) := T(x,y,z) | B(x) & E(x,y) & F(y,z) | EX(w, T(w,y,z) & E(w,x));',
  'R(x,y) := R(x,y) | T(x,_,y) & (A(x) | F(x,y));',
];

function randomModel({ below, pick }, size) {
  const name = (i) => `v${1000 + (i % size)}`;
  const lines = Array.from({ length: size }, (_, i) => `${i % 5 ? 'Other' : 'A'} ${name(i)}`);
  const target = pick([(i) => i + 1 + below(3), (i) => below(i + 1), (i) => i >> 1, () => below(size)]);
  for (let i = 0; i < size; i++)
    lines.push(
      `E ${name(i)} ${name(target(i))}`,
      `F ${name(below(size))} ${name(below(4) ? below(size) : 0)}`,
    );
  return [...lines, `B ${name(below(size))}`, `B ${name(below(size))}`].join('\n');
}

test('a loop prints what its rounds do when they are written out, on BDDs alone', () => {
  const START =
    'R(x,y) := E(x,y); S(x,y) := F(x,y); Old(x,y) := E(x,y); T(x,y,z) := FALSE(x,y,z); round := 0;';
  const COUNTS = 'PRINT #(R(x,y)), " ", #(S(x,y)), " ", #(Old(x,y)), " ", #(B(x)), " ", #(T(x,y,z)), ENDL;';
  const END = 'PRINT R(x,y) & A(x) & A(y), S(x,y) & A(x) & B(y), Old(x,y) & B(x), #(Old(x,y) & R(y,x));';
  for (let seed = 0; seed < 60 * SCALE; seed++) {
    const random = randomSource(seed);
    const data = randomModel(random, random.pick([31, 33, 64, 70, 130, 200]));
    const body =
      Array.from({ length: 1 + random.below(4) }, () => random.pick(STATEMENTS)).join('\n') + COUNTS;
    const expected = run(START + body.repeat(ROUNDS) + END, { data, maxCells: 0 });
    expect(expected.exit).toBe(0);
    for (const options of ENGINES) {
      const { stdout } = run(`${START} WHILE (round < ${ROUNDS}) { ${body} round := round + 1; } ${END}`, {
        data,
        ...options,
      });
      expect(stdout === expected.stdout, `seed ${seed}, ${JSON.stringify(options)}\n${body}`).toBe(true);
    }
  }
  for (const method of [joinAdded, equalRows, includedRows, transpose])
    expect(method.mock.calls.length).toBeGreaterThan(20);
  expect(joinByLookup.mock.results.filter(({ value }) => value).length).toBeGreaterThan(20);
  expect(unite.mock.calls.filter(([, , done]) => done?.unshared).length).toBeGreaterThan(20);
});

test('in a universe of 40,000 values, matrices agree with BDDs', () => {
  const { below } = randomSource(1);
  const name = (i) => `v${100_000 + i}`;
  const pairs = (relation, count, target) =>
    Array.from({ length: count }, (_, i) => `${relation} ${name(i)} ${name(target(i))}\n`).join('');
  const data = pairs('E', 40_000, (i) => i >> 12) + pairs('F', 3000, () => below(40_000));
  const program = `S(x,y) := FA(t, E(x,t) <-> E(y,t)); T(x,z) := EX(y, F(x,y) & S(y,z));
    PRINT #(S(x,y)), " ", #(T(x,y) & T(y,x)), " ", #(T(x,y) | S(y,x)), " ", #(TC(F(x,y) | E(x,y))), ENDL, T(x,y) & F(y,x);`;
  equalRows.mockClear();
  expect(run(program, { data, headStart: 1, matrixPrice: 0 }).stdout).toBe(
    run(program, { data, maxCells: 0 }).stdout,
  );
  expect(equalRows).toHaveBeenCalledOnce();
});

test('a relation that grows in place leaves alone the closure that it began as', () => {
  const data = Array.from({ length: 200 }, (_, i) => `E v${i} v${i + 1}\n`).join('');
  const printed = (addition) =>
    run(
      `R(x,y) := TC(E(x,y)); n := 0;
      WHILE (n < 4) { New(x,y) := n > 0 & E(y,x); A(x) := n > 0 & E(x,_); R(x,y) := R(x,y) | ${addition}; n := n + 1; }
      PRINT #(R(x,y)), " ", #(TC(E(x,y)) & x != y), " ", #(TC(E(x,y)) & E(y,x));`,
      { data, headStart: 1, matrixPrice: 0 },
    ).stdout;
  expect([printed('New(x,y)'), printed('A(x) & A(y)')]).toEqual(['20300 20100 0', '40200 20100 0']);
});
