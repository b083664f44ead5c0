// Seeded models with the traits of real ones: packages, a few classes that everything uses, cycles, and names
// whose order says nothing about the structure.

/** Classes in a model of size 1. */
const CLASSES = 3000;

function randomNumbers(seed: number): (below: number) => number {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

/** CALL, CONTAINMENT and INHERITANCE: about nine tuples for each class. */
export function classes(size: number): string {
  const random = randomNumbers(1);
  const count = Math.round(CLASSES * size);
  const syllable = (): string => 'BCDFGKLMNPRSTV'[random(14)] + 'aeiou'[random(5)] + 'lnrst'[random(5)];
  const names = Array.from({ length: count }, (_, i) => `${syllable()}${syllable()}${syllable()}_${i}`);
  return dependencies(random, names);
}

function dependencies(random: (below: number) => number, names: readonly string[]): string {
  const count = names.length;
  const basic = (below: number): number => Math.floor(below * (random(1e6) / 1e6) ** 4);
  const neighbour = (i: number): number => nearTo(i, count, random);
  const target = (i: number): number => {
    if (random(2000) === 0) return random(count);
    return random(2) === 0 ? basic(i) : neighbour(i);
  };
  const lines: string[] = [];
  const add = (relation: string, from: number, to: number): void => {
    if (from !== to) lines.push(`${relation}\t${names[from]}\t${names[to]}\n`);
  };
  for (let i = 0; i < count; i++) {
    for (let calls = random(4) === 0 ? 0 : 1 + basic(40); calls > 0; calls--) add('CALL', i, target(i));
    for (let fields = basic(6); fields > 0; fields--)
      add('CONTAINMENT', i, random(3) === 0 ? neighbour(i) : basic(basic(i)));
    for (let bases = random(8) === 0 ? 2 : 1; bases > 0; bases--)
      add('INHERITANCE', i, Math.min(i, random(2) === 0 ? basic(i) : neighbour(i)));
  }
  return lines.join('');
}

/** Files, classes, methods and attributes with numbers for names, in the schema of the FETCH tool chain. */
export function members(size: number): string {
  const random = randomNumbers(2);
  const lines: string[] = [];
  const add = (...values: (string | number)[]): void => void lines.push(`${values.join('\t')}\n`);
  let id = 0;
  const types = Array.from({ length: 250 * size }, () => ({
    file: ++id,
    type: ++id,
    methods: Array.from({ length: 1 + random(9) }, () => ++id),
    attributes: Array.from({ length: 1 + random(3) }, () => ++id),
  }));
  for (const own of types) {
    const { file, type, methods, attributes } = own;
    const some = (): typeof own => (random(2) === 0 ? own : types[random(types.length)]);
    const pick = (ids: number[]): number => ids[random(ids.length)];
    add('File', file, `"src/Type${type}.java"`);
    add('Class', type, `"app::Type${type}"`);
    add('ClassBelongsToFile', type, file, 1 + random(40));
    add('InheritsFrom', ++id, `"extends${id}"`, type, types[random(types.length)].type);
    for (const attribute of attributes) add('AttributeBelongsToClass', attribute, type);
    for (const method of methods) {
      add('Method', method, `"app::Type${type}.method${method}()"`);
      add('MethodBelongsToClass', method, type);
      const body = ++id;
      add('DefinitionForDeclaration', body, method);
      for (const metric of ['"CC"', '"LOC"']) add('Measurement', ++id, method, metric, 1 + random(20));
      for (let uses = random(8); uses > 0; uses--) {
        if (random(3) === 0) add('Accesses', ++id, body, pick(some().attributes));
        else add('Invokes', ++id, body, pick(some().methods));
        add('LineNo', id, file, 1 + random(400));
      }
    }
  }
  return lines.join('');
}

/** One path through 100,000 nodes. */
export function chain(size: number): string {
  return Array.from({ length: 100_000 * size - 1 }, (_, i) => `Next n${i} n${i + 1}\n`).join('');
}

/** 500,000 nodes in trees of 100. */
export function forest(size: number): string {
  const random = randomNumbers(3);
  const edge = (i: number): string => (i % 100 === 0 ? '' : `Parent n${i} n${i - 1 - random(i % 100)}\n`);
  return Array.from({ length: 500_000 * size }, (_, i) => edge(i)).join('');
}

/** Not data but a program: 10,000 facts, which it prints. */
export function factProgram(size: number): string {
  const random = randomNumbers(4);
  const facts = Array.from({ length: 10_000 * size }, (_, i) => `Link("n${i}", "n${random(i + 1)}");\n`);
  return `${facts.join('')}PRINT Link(a,b);\n`;
}

/** A number below `count` that lies just before `i`, or a little after. */
function nearTo(i: number, count: number, random: (below: number) => number): number {
  return Math.min(count - 1, Math.max(0, i - 30 + random(34)));
}

/** Lines of RSF, from `add` for each of `count` numbers. `name` gives names that sort as their numbers do. */
function generated(
  count: number,
  addFor: (
    i: number,
    add: (...values: string[]) => void,
    name: (prefix: string, i: number) => string,
  ) => void,
): string {
  const lines: string[] = [];
  const name = (prefix: string, i: number): string => prefix + String(i).padStart(String(count).length, '0');
  for (let i = 0; i < count; i++) addFor(i, (...values) => lines.push(`${values.join('\t')}\n`), name);
  return lines.join('');
}

/** The statements of a program over 3,000 pointers. */
export function pointers(size: number): string {
  const random = randomNumbers(1);
  const count = 3000 * size;
  return generated(count, (i, add, name) => {
    const own = name('v', i);
    const other = (): string => name('v', random(30) ? nearTo(i, count, random) : random(count));
    if (random(5) === 0) add('New', own, name('h', i));
    if (random(10) < 8) add('Assign', own, other());
    if (random(6) === 0) add('Load', own, other(), `f${random(20)}`);
    if (random(8) === 0) add('Store', own, `f${random(20)}`, other());
  });
}

/** The control flow of 10,000 statements, in procedures of 200, with the variables that they define and use. */
export function flow(size: number): string {
  const random = randomNumbers(1);
  const count = 10_000 * size;
  return generated(count, (i, add, name) => {
    if (i === count - 1) return;
    const own = name('s', i);
    if (i % 200 !== 199) add('Next', own, name('s', i + 1));
    if (random(6) === 0) add('Next', own, name('s', Math.min(count - 1, i - (i % 200) + random(200))));
    if (random(2) === 1) add('Def', own, `x${random(40)}`);
    add('Use', own, `x${random(40)}`);
  });
}

/** One tree of 40,000 nodes, numbered from the root down. */
export function tree(size: number): string {
  return generated(40_000 * size, (i, add, name) => {
    if (i > 0) add('Parent', name('n', i), name('n', Math.floor((i - 1) / (i % 7 === 0 ? 3 : 2))));
  });
}

/** 40,000 classes, whose names tell their packages. */
export function packages(size: number): string {
  return dependencies(
    randomNumbers(1),
    Array.from({ length: 40_000 * size }, (_, i) => `org.p${Math.floor(i / 40)}.C${i}`),
  );
}
