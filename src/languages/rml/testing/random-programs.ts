// Seeded random programs, as trees that `naive.ts` evaluates and `render` writes out.

const ATTRIBUTES = ['w', 'x', 'y', 'z'];
/** The attribute of a computed column. */
const COMPUTED = 'n';
const NUMERIC_VALUES = ['2', '10', 'v', '-1', '2.5', '0', '2.0', '9', '+3', '1e1', '3', '1x'];
const SIGNS = ['=', '!=', '<', '<=', '>', '>='];
const INPUTS = { A: 1, B: 1, R: 2, S: 2, T: 3 };

export function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed >>> 13) ^ Math.imul(mixed, 0x85ebca6b)) >>> 0) / 2 ** 32;
  };
  const below = (n) => Math.floor(next() * n);
  return {
    below,
    chance: (p) => next() < p,
    pick: (items) => items[below(items.length)],
    shuffled: (items) =>
      items
        .map((item) => [next(), item])
        .sort((a, b) => a[0] - b[0])
        .map(([, item]) => item),
  };
}

export function tuplesOver(universe, arity) {
  return arity === 0 ? [[]] : tuplesOver(universe, arity - 1).flatMap((t) => universe.map((v) => [...t, v]));
}

export function freeOf(f) {
  if (f.terms) return [...new Set(f.terms.filter((term) => ATTRIBUTES.includes(term) || term === COMPUTED))];
  if (f.op === 'compare' || f.op === 'count') return [];
  const free = [...new Set(f.operands.flatMap(freeOf))];
  return free.filter((name) => !f.bound?.includes(name));
}

/** The free attributes in the order of the printed columns. */
export function columnsOf(f) {
  const met = (g) => g.terms ?? g.operands.flatMap(met);
  return [...new Set(met(f))].filter((name) => freeOf(f).includes(name));
}

/** With `numbers`, most values are numerals, and the formulas calculate with them. */
export function randomProgram(seed, size, { attributes = ATTRIBUTES, numbers = false } = {}) {
  const { below, chance, pick, shuffled } = randomSource(seed);
  const universe = Array.from({ length: size }, (_, i) => (numbers ? NUMERIC_VALUES[i] : `v${i}`)).sort();
  const inputs = { Dom: universe.map((value) => [value]) };
  for (const [name, arity] of Object.entries(INPUTS)) {
    const density = pick([0, 1 / (size || 1), 2 / (size || 1), 0.5, 0.9]);
    inputs[name] = tuplesOver(universe, arity).filter(() => chance(density));
  }
  const arities = { ...INPUTS };
  let inLoop = false;

  const literal = () => (size === 0 || chance(0.05) ? '"outside"' : `"${pick(universe)}"`);
  const term = () => {
    if (chance(0.75)) return pick(attributes);
    if (chance(0.4)) return '_';
    return inLoop && chance(0.7) ? 's' : literal();
  };
  const terms = (count) => Array.from({ length: count }, term);

  function number(depth) {
    if (depth > 0 && chance(0.5)) {
      const operands = [formula(depth - 1)];
      const bound = shuffled(freeOf(operands[0])).slice(0, 1 + below(2));
      if (bound.length > 0)
        return { op: 'grouped', name: pick(['#', '#', 'SUM', 'AVG', 'MIN', 'MAX']), bound, operands };
    }
    if (chance(0.3))
      return {
        op: 'arithmetic',
        sign: pick(['+', '-', '*', '/', 'DIV', 'MOD']),
        operands: [numeral(), number(depth - 1)],
      };
    return chance(0.5) ? numeral() : { op: 'literal', value: pick([0, 1, 2, 3, 9.5]), operands: [] };
  }

  const numeral = () => ({ op: 'numeral', terms: [pick(attributes)] });

  /** The atom makes its names attributes, and says which values they take. */
  function calculation(op, operands) {
    const terms = freeOf({ operands }).filter((name) => name !== COMPUTED);
    const guards = terms.map((name) =>
      op === 'computed' || chance(0.5)
        ? { op: 'atom', name: pick(['A', 'B', 'Dom']), terms: [name] }
        : { op: 'TRUE', terms: [name] },
    );
    return { op: '&', operands: [...guards, { op, sign: op === 'computed' ? '=' : pick(SIGNS), operands }] };
  }

  function formula(depth) {
    if (numbers && chance(0.3)) return calculation('calculation', [number(depth), number(depth - 1)]);
    const several = (count) => Array.from({ length: count }, () => formula(depth - 1));
    if (depth <= 0 || chance(0.15)) {
      const name = pick(Object.keys(arities));
      if (chance(0.7)) return { op: 'atom', name, terms: terms(arities[name]) };
      if (chance(0.7)) return { op: 'order', sign: pick(SIGNS), terms: terms(2) };
      if (chance(0.5)) return { op: 'match', pattern: pick(['[13579]$', '1', 'v']), terms: terms(1) };
      return { op: pick(['TRUE', 'TRUE', 'FALSE']), terms: terms(below(3)) };
    }
    const op = pick([
      '&',
      '&',
      '&',
      '|',
      '|',
      '!',
      '!',
      '->',
      '<->',
      'EX',
      'EX',
      'FA',
      'TC',
      'TC',
      'compare',
      'count',
    ]);
    if (op === '&' || op === '|') return { op, operands: several(2 + below(3)) };
    if (op === '->' || op === '<->' || op === 'compare')
      return { op, sign: pick(SIGNS), operands: several(2) };
    const operands = several(1);
    const free = freeOf(operands[0]);
    if (op === '!' || op === 'count') return { op, operands, least: below(size * 2) };
    if (op === 'TC') return free.length === 2 ? { op, operands } : operands[0];
    return {
      op,
      operands,
      bound: shuffled(chance(0.9) && free.length ? free : attributes).slice(0, 1 + below(2)),
    };
  }

  function statement() {
    const value =
      numbers && chance(0.3)
        ? calculation('computed', [{ op: 'name', terms: [COMPUTED] }, number(1 + below(2))])
        : formula(1 + below(3));
    const free = freeOf(value);
    if (free.length === 1 && !free.includes(COMPUTED) && !inLoop && chance(0.5)) {
      inLoop = true;
      const body = [statement(), statement()];
      inLoop = false;
      return { op: 'FOR', value, body };
    }
    if (chance(0.4))
      return { op: free.includes(COMPUTED) ? 'PRINT' : pick(['PRINT', 'PRINT', 'COUNT']), value };
    // A name keeps its arity, so that no atom is given too few terms.
    const left = [...free];
    if (free.length > 0 && chance(0.15)) left.push(pick(free));
    if (size > 0 && chance(0.3)) left.push(`"${pick(universe)}"`);
    if (left.length > 4) return { op: 'PRINT', value };
    const name = pick([...Object.keys(arities).filter((n) => arities[n] === left.length), `N${left.length}`]);
    arities[name] = left.length;
    return { op: 'assign', name, terms: shuffled(left), value };
  }

  const statements = Array.from({ length: 6 }, statement);
  for (const [name, arity] of Object.entries(arities)) {
    if (arity <= attributes.length)
      statements.push({ op: 'PRINT', value: { op: 'atom', name, terms: attributes.slice(0, arity) } });
  }
  const data = Object.entries(inputs).flatMap(([name, tuples]) =>
    tuples.map((t) => `${name} ${t.join(' ')}\n`),
  );
  return {
    universe,
    inputs,
    statements,
    data: shuffled(data).join(''),
    text: statements.map(render).join('\n'),
  };
}

function render(node) {
  const inner = (node.operands ?? []).map((operand) => `(${render(operand)})`);
  switch (node.op) {
    case 'PRINT':
      return `PRINT ${render(node.value)}, "-", ENDL;`;
    case 'COUNT':
      return `PRINT #(${render(node.value)}), ENDL;`;
    case 'assign':
      return `${node.name}(${node.terms}) := ${render(node.value)};`;
    case 'FOR':
      return `FOR s IN ${render(node.value)} { ${node.body.map(render).join(' ')} }`;
    case 'atom':
    case 'TRUE':
    case 'FALSE':
      return `${node.name ?? node.op}(${node.terms})`;
    case 'match':
      return `@"${node.pattern}"(${node.terms})`;
    case 'order':
      return node.terms.join(` ${node.sign} `);
    case 'name':
      return node.terms[0];
    case 'numeral':
      return `NUMBER(${node.terms[0]})`;
    case 'literal':
      return String(node.value);
    case 'grouped':
      return `${node.name}(${node.bound}, ${inner[0]})`;
    case 'computed':
      return `${COMPUTED} = ${inner[1]}`;
    case 'arithmetic':
    case 'calculation':
    case 'compare':
      return inner.join(` ${node.sign} `);
    case 'count':
      return `#${inner[0]} >= ${node.least}`;
    case '!':
    case 'TC':
      return node.op + inner[0];
    case 'EX':
    case 'FA':
      return `${node.op}(${node.bound}, ${inner[0]})`;
    default:
      return inner.join(` ${node.op} `);
  }
}
