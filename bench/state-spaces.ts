// Programs that count the reachable states of a system, with one attribute for each part before a step and one after.

/** The conditions of one step, and the parts that it changes. All others stay as they are. */
interface Step {
  readonly condition: string;
  readonly changed: readonly number[];
}

interface System {
  readonly values: readonly string[];
  readonly start: readonly string[];
  readonly steps: readonly Step[];
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const moves = (part: number, from: string, to: string): string => `a${part} = "${from}" & b${part} = "${to}"`;
const isNot = (part: number, value: string): string => `a${part} != "${value}"`;

function programFor({ values, start, steps }: System): string {
  const parts = upTo(start.length);
  const before = parts.map((i) => `a${i}`).join();
  const after = parts.map((i) => `b${i}`).join();
  const both = parts.map((i) => `a${i},b${i}`).join();
  const added = steps.map(({ condition, changed }) => {
    const kept = parts.filter((i) => !changed.includes(i)).map((i) => `a${i} = b${i}`);
    return `Step(${both}) := Step(${both}) | (${[`TRUE(${both})`, `(${condition})`, ...kept].join(' & ')});`;
  });
  return `${values.map((value) => `Value("${value}");`).join(' ')}
Step(${both}) := FALSE(${both});
${added.join('\n')}
Reach(${before}) := ${start.map((value, i) => `a${i} = "${value}"`).join(' & ')};
New(${before}) := Reach(${before});
rounds := 0;
WHILE (New(${parts.map(() => '_').join()})) {
  New(${after}) := EX(${before}, Step(${both}) & New(${before}));
  New(${before}) := New(${before}) & !Reach(${before});
  Reach(${before}) := Reach(${before}) | New(${before});
  rounds := rounds + 1;
}
PRINT rounds, " ", #(Reach(${before})), ENDL;
`;
}

/** One new state in each of very many rounds. */
function counter(bits: number): System {
  return {
    values: ['0', '1'],
    start: upTo(bits).map(() => '0'),
    steps: upTo(bits).map((bit) => ({
      condition: [moves(bit, '0', '1'), ...upTo(bit).map((lower) => moves(lower, '1', '0'))].join(' & '),
      changed: upTo(bit + 1),
    })),
  };
}

function philosophers(count: number): System {
  return {
    values: ['think', 'hungry', 'left', 'eat'],
    start: upTo(count).map(() => 'think'),
    steps: upTo(count).map((i) => {
      const next = (i + 1) % count;
      const ways = [
        moves(i, 'think', 'hungry'),
        `${moves(i, 'hungry', 'left')} & ${isNot((i + count - 1) % count, 'eat')}`,
        `${moves(i, 'left', 'eat')} & ${isNot(next, 'left')} & ${isNot(next, 'eat')}`,
        moves(i, 'eat', 'think'),
      ];
      return { condition: ways.map((way) => `(${way})`).join(' | '), changed: [i] };
    }),
  };
}

/** Part i is the peg of disc i, the smallest first. */
function hanoi(discs: number): System {
  const pegs = ['A', 'B', 'C'];
  const pairs = pegs.flatMap((from) => pegs.filter((to) => to !== from).map((to) => [from, to]));
  return {
    values: pegs,
    start: upTo(discs).map(() => 'A'),
    steps: upTo(discs).map((disc) => {
      const ways = pairs.map(([from, to]) =>
        [
          moves(disc, from, to),
          ...upTo(disc).flatMap((smaller) => [isNot(smaller, from), isNot(smaller, to)]),
        ].join(' & '),
      );
      return { condition: ways.map((way) => `(${way})`).join(' | '), changed: [disc] };
    }),
  };
}

/** A press turns a light and its neighbours. */
function lightsOut(side: number, rows: number): System {
  const cells = upTo(side * rows);
  const distance = (a: number, b: number): number =>
    Math.abs((a % side) - (b % side)) + Math.abs(Math.floor(a / side) - Math.floor(b / side));
  return {
    values: ['off', 'on'],
    start: cells.map(() => 'off'),
    steps: cells.map((pressed) => {
      const changed = cells.filter((cell) => distance(cell, pressed) <= 1);
      return { condition: changed.map((cell) => `a${cell} != b${cell}`).join(' & '), changed };
    }),
  };
}

/** Messages of three kinds move along a row of one-place buffers. */
function pipeline(length: number): System {
  const passing = upTo(length - 1).map((i) => ({
    condition: `${isNot(i, 'empty')} & a${i + 1} = "empty" & b${i} = "empty" & b${i + 1} = a${i}`,
    changed: [i, i + 1],
  }));
  return {
    values: ['empty', 'x', 'y', 'z'],
    start: upTo(length).map(() => 'empty'),
    steps: [
      { condition: 'a0 = "empty" & b0 != "empty"', changed: [0] },
      ...passing,
      { condition: `b${length - 1} = "empty"`, changed: [length - 1] },
    ],
  };
}

export const STATE_SPACES = new Map([
  ['counter, 11 bits', programFor(counter(11))],
  ['philosophers, 20', programFor(philosophers(20))],
  ['Hanoi, 10 discs', programFor(hanoi(10))],
  ['lights out, 4 × 5', programFor(lightsOut(4, 5))],
  ['pipeline, 16 buffers', programFor(pipeline(16))],
]);
