// RML by its definition: try every assignment. It shares nothing with the engine, not even the parser.

import { columnsOf, freeOf, tuplesOver } from './random-programs';

const ORDERS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const INCLUSIONS = {
  '=': (part, whole) => part && whole,
  '!=': (part, whole) => !(part && whole),
  '<': (part, whole) => part && !whole,
  '<=': (part) => part,
  '>': (part, whole) => whole && !part,
  '>=': (_, whole) => whole,
};

const ARITHMETIC = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  DIV: (a, b) => Math.trunc(Math.trunc(a) / Math.trunc(b)),
  MOD: (a, b) => Math.trunc(a) % Math.trunc(b),
};

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

const AGGREGATES = {
  SUM: sum,
  AVG: (numbers) => sum(numbers) / numbers.length,
  MIN: (numbers) => Math.min(...numbers),
  MAX: (numbers) => Math.max(...numbers),
};

const printed = (number) => String(Number.isInteger(number) ? number : Number(number.toPrecision(6)));

export function naiveOutput({ universe: given, inputs, statements }) {
  let universe = given;
  const relations = new Map(
    Object.entries(inputs).map(([name, tuples]) => [name, new Set(tuples.map(String))]),
  );
  let output = '';
  let loopValue;

  const assignments = (names, base = {}) =>
    tuplesOver(universe, names.length).map((t) => ({
      ...base,
      ...Object.fromEntries(names.map((n, i) => [n, t[i]])),
    }));
  const valueOf = (term, env) => {
    if (term === 's') return loopValue;
    return term[0] === '"' ? term.slice(1, -1) : env[term];
  };

  function atom(f, test) {
    return (env) =>
      f.terms
        .map((term) =>
          term === '_' ? universe : [valueOf(term, env)].filter((value) => universe.includes(value)),
        )
        .reduce((tuples, values) => tuples.flatMap((t) => values.map((value) => [...t, value])), [[]])
        .some(test);
  }

  function closure(f, step) {
    const [a, b] = freeOf(f);
    const reach = universe.map((from) => universe.map((to) => step({ [a]: from, [b]: to })));
    universe.forEach((_, via) =>
      reach.forEach(
        (row) =>
          row[via] &&
          reach[via].forEach((on, to) => {
            row[to] ||= on;
          }),
      ),
    );
    return (env) => reach[universe.indexOf(env[a])][universe.indexOf(env[b])];
  }

  /** A number as a function of one assignment. It is not finite where there is none. */
  function compileNumber(n) {
    if (n.op === 'literal') return () => n.value;
    if (n.op === 'numeral') return (env) => Number(env[n.terms[0]]);
    if (n.op === 'arithmetic') {
      const sides = n.operands.map(compileNumber);
      return (env) => {
        const numbers = sides.map((side) => side(env));
        return numbers.every(Number.isFinite) ? ARITHMETIC[n.sign](...numbers) : NaN;
      };
    }
    const test = compile(n.operands[0]);
    return remembered(n, (env) => {
      const members = assignments(n.bound, env).filter(test);
      if (n.name === '#') return members.length;
      return AGGREGATES[n.name](members.map((member) => Number(member[n.bound[0]])).filter(Number.isFinite));
    });
  }

  /** Adds the numbers of a computed column, which is the last conjunct of a statement, to the universe. */
  function addComputed({ operands }) {
    const guards = { op: '&', operands: operands.slice(0, -1) };
    const numbers = assignments(freeOf(guards))
      .filter(compile(guards))
      .map(compileNumber(operands.at(-1).operands[1]));
    universe = [...new Set([...universe, ...numbers.filter(Number.isFinite).map(printed)])].sort();
  }

  /** A formula as a test of one assignment. */
  function compile(f) {
    if (f.op === 'computed') {
      const number = compileNumber(f.operands[1]);
      return (env) => Number.isFinite(number(env)) && printed(number(env)) === env[f.operands[0].terms[0]];
    }
    if (f.op === 'calculation') {
      const sides = f.operands.map(compileNumber);
      return (env) => {
        const numbers = sides.map((side) => side(env));
        return numbers.every(Number.isFinite) && ORDERS[f.sign](...numbers);
      };
    }
    const tests = (f.operands ?? []).map(compile);
    const [first, second] = tests;
    const bound = f.bound?.filter((name) => freeOf(f.operands[0]).includes(name));
    switch (f.op) {
      case 'atom':
        return atom(f, (tuple) => relations.get(f.name)?.has(String(tuple)) ?? false);
      case 'TRUE':
      case 'FALSE':
        return atom(f, () => f.op === 'TRUE');
      case 'match':
        return atom(f, ([value]) => new RegExp(f.pattern).test(value));
      case 'order':
        return atom(f, ([a, b]) => ORDERS[f.sign](a, b));
      case '!':
        return (env) => !first(env);
      case '&':
        return (env) => tests.every((test) => test(env));
      case '|':
        return (env) => tests.some((test) => test(env));
      case '->':
        return (env) => !first(env) || second(env);
      case '<->':
        return (env) => first(env) === second(env);
      case 'EX':
        return remembered(f, (env) => assignments(bound, env).some(first));
      case 'FA':
        return remembered(f, (env) => assignments(bound, env).every(first));
      case 'TC':
        return closure(f, first);
      case 'count': {
        const holds = assignments(freeOf(f.operands[0])).filter(first).length >= f.least;
        return () => holds;
      }
      case 'compare': {
        const all = assignments(freeOf({ operands: f.operands }));
        const within = (a, b) => all.every((env) => !a(env) || b(env));
        const holds = INCLUSIONS[f.sign](within(first, second), within(second, first));
        return () => holds;
      }
    }
  }

  function remembered(f, test) {
    const free = freeOf(f);
    const known = new Map();
    return (env) => {
      const key = String(free.map((name) => env[name]));
      if (!known.has(key)) known.set(key, test(env));
      return known.get(key);
    };
  }

  function execute({ op, value, name, terms, body }) {
    if (value.operands?.at(-1)?.op === 'computed') addComputed(value);
    const columns = columnsOf(value);
    const rows = assignments(columns).filter(compile(value));
    if (op === 'COUNT') output += `${rows.length}\n`;
    if (op === 'PRINT')
      output += `${rows.map((env) => `${columns.map((c) => `${env[c]}\t`).join('')}\n`).join('')}-\n`;
    if (op === 'FOR') {
      for (const env of rows) {
        loopValue = env[columns[0]];
        body.forEach(execute);
      }
    }
    if (op === 'assign') {
      const differs = (key) =>
        terms.some((term, i) => term[0] === '"' && key.split(',')[i] !== valueOf(term));
      const added = rows.map((env) => String(terms.map((term) => valueOf(term, env))));
      relations.set(name, new Set([...[...(relations.get(name) ?? [])].filter(differs), ...added]));
    }
  }

  statements.forEach(execute);
  return output;
}
