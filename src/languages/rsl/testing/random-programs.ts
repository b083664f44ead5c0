// Random stratified programs, and a naive evaluator that tries every value for every variable.

import { Dice } from '../../../exercises/checking/dice';

const VARIABLES = ['.x', '.y', '.z', '.w'];
const INPUTS = { e0: 1, e1: 2, e2: 2, e3: 3 };

/** A condition is `{ name, args }`, `{ not }`, `{ and }` or `{ or }`. Relation `rN` may negate only those of a lower level. */
export function randomProgram(seed) {
  const dice = new Dice(seed);
  const values = Array.from({ length: 3 + dice.below(5) }, (_, i) => `v${i}`);
  const isBinary = dice.below(2) === 0;
  const locals = [0, 1, 2, 3].map((i) => ({
    name: `r${i}`,
    arity: isBinary ? 2 : dice.below(4),
    level: i >> 1,
  }));
  const inputs = Object.entries(INPUTS).flatMap(([name, arity]) =>
    isBinary && arity > 2 ? [] : { name, arity, level: -1 },
  );
  const facts = inputs.flatMap(({ name, arity }) =>
    Array.from({ length: 1 + dice.below(3 * values.length) }, () => [
      name,
      ...Array.from({ length: arity }, () => dice.pick(values)),
    ]),
  );
  const term = (variables) =>
    variables.length === 0 || dice.below(8) === 0 ? dice.pick([...values, 'other']) : dice.pick(variables);
  const atom = (level, variables) => {
    const { name, arity } = dice.pick([...inputs, ...locals.filter((each) => each.level <= level)]);
    return { name, args: Array.from({ length: arity }, () => (dice.below(8) === 0 ? '_' : term(variables))) };
  };
  const filter = (level, bound, depth) => {
    const kind = dice.below(depth > 0 ? 6 : 3);
    if (kind === 0) return { name: dice.pick(['eq', 'ne', 'ne', 'lt']), args: [term(bound), term(bound)] };
    if (kind === 1) return atom(level, bound);
    if (kind === 2) return { not: atom(level - 1, bound) };
    const parts = [0, 1].map(() => filter(kind === 5 ? level - 1 : level, bound, depth - 1));
    return kind === 5 ? { not: { and: parts } } : { or: parts };
  };

  const rules = Array.from({ length: 3 + dice.below(6) }, () => {
    const { name, arity, level } = dice.pick(locals);
    if (arity === 2 && dice.below(3) === 0) return pathRules(name, dice);
    const joined = Array.from({ length: 1 + dice.below(3) }, () => atom(level, VARIABLES));
    const bound = VARIABLES.filter((variable) => joined.some(({ args }) => args.includes(variable)));
    const parts = [...joined, ...Array.from({ length: dice.below(4) }, () => filter(level, bound, 2))];
    const left = { and: dice.below(2) ? parts : parts.toReversed() };
    return { left, head: { name, args: Array.from({ length: arity }, () => term(bound)) } };
  }).flat();

  const declare = (relations) =>
    relations.map(({ name, arity }) => `${name}: [${new Array(arity).fill('string')}];`).join(' ');
  const body = rules.map(({ left, head }) => `${textOf(left)} -> ${textOf(head)};`).join('\n');
  return {
    text: `transcript main;\nrel ${declare(locals)}\nexternal ${declare(inputs)}\nbegin\n${body}\nend;\n`,
    data: facts.map((fact) => fact.join(' ')).join('\n'),
    expected: naively(rules, locals, facts, [...values, 'other']),
  };
}

/** Closures, and rules that nearly are. */
function pathRules(name, dice) {
  const edge = dice.pick(['e1', 'e2']);
  const atom = (relation, ...args) => ({ name: relation, args });
  const longer = dice.pick([
    [atom(edge, '.x', '.y'), atom(name, '.y', '.z')],
    [atom(name, '.x', '.y'), atom(edge, '.y', '.z')],
    [atom(name, '.x', '.y'), atom(name, '.y', '.z')],
    [atom(edge, '.y', '.x'), atom(name, '.y', '.z')],
    [atom(edge, '.x', '.y'), atom(name, '.y', '.z'), atom('e0', dice.pick(['.x', '.y', '.z']))],
  ]);
  return [
    { left: atom(edge, '.x', '.z'), head: atom(name, '.x', '.z') },
    { left: { and: longer }, head: atom(name, '.x', '.z') },
  ];
}

function textOf({ name, args, not, and, or }) {
  if (name) return `${name}(${args.join(', ')})`;
  return not ? `not ${textOf(not)}` : `(${(and ?? or).map(textOf).join(and ? ' and ' : ' or ')})`;
}

function naively(rules, locals, facts, values) {
  const known = new Set(facts.map((fact) => fact.join(' ')));
  const holds = ({ name, args, not, and, or }, binding) => {
    if (not) return !holds(not, binding);
    if (!name)
      return and ? and.every((part) => holds(part, binding)) : or.some((part) => holds(part, binding));
    const wildcard = args.indexOf('_');
    if (wildcard >= 0)
      return values.some((value) => holds({ name, args: args.with(wildcard, value) }, binding));
    const terms = args.map((term) => binding[term] ?? term);
    const comparison = { eq: terms[0] === terms[1], ne: terms[0] !== terms[1], lt: terms[0] < terms[1] }[
      name
    ];
    return comparison ?? known.has([name, ...terms].join(' '));
  };
  const bindingsFor = ({ left }) =>
    VARIABLES.filter((variable) => textOf(left).includes(variable)).reduce(
      (bindings, variable) =>
        bindings.flatMap((binding) => values.map((value) => ({ ...binding, [variable]: value }))),
      [{}],
    );
  for (const level of [0, 1]) {
    const own = rules.filter(({ head }) => locals.find(({ name }) => name === head.name).level === level);
    const bindings = own.map(bindingsFor);
    for (let before = -1; known.size > before;) {
      before = known.size;
      own.forEach(({ left, head }, i) => {
        for (const binding of bindings[i].filter((each) => holds(left, each)))
          known.add([head.name, ...head.args.map((term) => binding[term] ?? term)].join(' '));
      });
    }
  }
  return [...known].filter((line) => line.startsWith('r')).sort();
}
