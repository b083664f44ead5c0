// Seeded random queries over small tables with numbers, words and NULL. Most are safe-range by construction.

import { randomSource } from './random-programs';

const SIGNS = ['=', '!=', '<', '<=', '>', '>='];
const KINDS = [
  ['1', '2', '10', '-3'],
  ['1', '2', '2.5', 'NULL'],
  ['a', "b'c", 'Z', 'NULL'],
  ['2', '2.0', '010', '9'],
  ['a', '2', '', '10'],
];
const TABLES = { A: 1, B: 1, R: 2, S: 2, T: 3 };

export function randomQueries(seed) {
  const { below, chance, pick, shuffled } = randomSource(seed);
  const kinds = [pick(KINDS), pick(KINDS)];
  const values = new Set();
  const files = Object.entries(TABLES).map(([name, arity]) => {
    const columns = Array.from({ length: arity }, () => (chance(0.8) ? kinds[0] : kinds[1]));
    const rows = Array.from({ length: 1 + below(3 * arity) }, () => columns.map(pick));
    for (const value of rows.flat()) values.add(value);
    const lines = [['id', 'from', 'c3'].slice(0, arity), ...rows].map((row) =>
      row.map((value) => `"${value}"`).join(','),
    );
    return { name: `${name}.csv`, content: lines.join('\n'), header: true };
  });

  const arities = { ...TABLES };
  let serial = 0;
  let isSafe;
  const fresh = () => `x${serial++}`;
  const literal = () => `"${pick([...values])}"`;
  const term = (known) => (known.length > 0 && chance(0.8) ? pick(known) : literal());

  /** An atom that has `name`, and may have known attributes. */
  function atom(name, known) {
    const relation = pick(Object.keys(arities));
    const others = Array.from({ length: arities[relation] - 1 }, () => (chance(0.5) ? '_' : term(known)));
    return `${relation}(${shuffled([name, ...others])})`;
  }

  /** A formula that limits `name`. */
  function range(name, known, depth) {
    if (chance(0.02)) {
      isSafe = false;
      return `!${atom(name, known)}`;
    }
    if (depth > 0 && chance(0.2))
      return `(${range(name, known, depth - 1)} | ${range(name, known, depth - 1)})`;
    if (chance(0.06)) return `${name} = ${term(known)}`;
    if (known.length > 0 && chance(0.15)) {
      const other = pick(known);
      return `TC(${pick([`R(${other},${name})`, `T(${name},_,${other})`, `R(${name},${other}) | S(${other},${name})`])})`;
    }
    return atom(name, known);
  }

  function limited(names, known, depth) {
    const ranges = names.map((name, i) => range(name, [...known, ...names.slice(0, i)], depth));
    const tests = Array.from({ length: below(depth + 1) }, () => condition([...known, ...names], depth - 1));
    return shuffled([...ranges, ...tests]).join(' & ');
  }

  function number(known, depth) {
    if (depth >= 0 && chance(0.5)) {
      const names = Array.from({ length: 1 + below(2) }, fresh);
      return `${pick(['#', '#', 'SUM', 'AVG', 'MIN', 'MAX'])}(${names}, ${limited(names, known, depth)})`;
    }
    if (chance(0.25))
      return `(${number(known, depth - 1)} ${pick(['+', '-', '*', '/', 'DIV', 'MOD'])} ${attributeOr(known, 2)})`;
    return chance(0.3) ? pick([0, 2, -1.5]) : attributeOr(known, 1);
  }

  const attributeOr = (known, otherwise) => (known.length > 0 ? `NUMBER(${pick(known)})` : otherwise);

  /** A formula whose free attributes are among `known`. */
  function condition(known, depth) {
    const inner = () => condition(known, depth - 1);
    const name = fresh();
    const simple = [
      () => atom(term(known), known),
      () => `!${atom(term(known), known)}`,
      () => `${term(known)} ${pick(SIGNS)} ${term(known)}`,
      () => `${pick(['', '!'])}(${number(known, depth - 1)} ${pick(SIGNS)} ${number(known, -1)})`,
      () => `@"${pick(['^[12]', 'U', '0$'])}"(${term(known)})`,
    ];
    const compound = [
      () => `(${inner()} ${pick(['|', '->', '<->'])} ${inner()})`,
      () => `!(${inner()} & ${inner()})`,
      () => `${pick(['', '!'])}EX(${name}, ${limited([name], known, depth)})`,
      () => `FA(${name}, ${range(name, known, 0)} -> ${condition([...known, name], depth - 1)})`,
      () => `${pick(['', '!'])}((${range(name, [], 0)}) ${pick(SIGNS)} (${range(name, [], 0)}))`,
      () => `#(${limited([name], [], 0)}) ${pick(SIGNS)} 2`,
    ];
    return pick(depth > 0 && chance(0.7) ? compound : simple)();
  }

  /** The shape that becomes a GROUP BY. */
  function grouped() {
    const [relation, blank, counted] = pick([
      ['R', '_', 'y'],
      ['T', '_,_', 'y,_'],
      ['T', '_,_', 'y,z'],
    ]);
    const aggregate = `${pick(['#', 'SUM', 'AVG', 'MAX'])}(${counted.replace(',_', '')}, ${relation}(g,${counted}))`;
    return {
      names: ['g', 'n'],
      formula: `${relation}(g,${blank}) & n = ${aggregate}${pick(['', ` & ${aggregate} > 1`])}`,
    };
  }

  const statements = Array.from({ length: 5 }, (_, i) => {
    isSafe = true;
    const plain = Array.from({ length: below(3) }, fresh);
    let query = { names: plain, formula: plain.length > 0 ? limited(plain, [], 2) : condition([], 2) };
    const computes = plain.length > 0 && chance(0.3);
    if (computes)
      query = chance(0.3)
        ? grouped()
        : { names: [...plain, 'n'], formula: `${query.formula} & n = ${number(plain, 1)}` };
    const name = `Q${i}`;
    // A computed column is rounded to six digits, which SQL does not do, so no later query reads one.
    if (!computes && plain.length > 0) arities[name] = plain.length;
    return { name, text: `${name}(${query.names}) := ${query.formula};`, isSafe };
  });
  return { files, statements };
}
