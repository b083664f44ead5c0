// Random control programs, for rules that keep the state space small.

const RULES = `
  rule hop { del x[f]; x -a-> y; new y[f]; }
  rule use { x[f]; del x -b-> y; }
  rule mark { x -b-> y; y[cnew f]; }
  rule lift { x[del f]; x -b-> y; }
  rule pick(out x) { x[f]; }
  rule burn(in x) { del x -a-> y; }
`;

function randomStatement(dice, depth, calls) {
  const call = () => dice.oneOf(calls);
  const inner = () => `{ ${randomStatement(dice, depth - 1, calls)} }`;
  if (depth === 0) return dice.oneIn(6) ? '{ node n; pick(out n); burn(n); }' : `${call()};`;
  return dice.oneOf([
    () => `${inner()} ${inner()}`,
    () => `${inner()} ${inner()}`,
    () => `choice ${inner()} or ${inner()}`,
    () => `try ${inner()} else ${inner()}`,
    () => `if (${call()}) ${inner()}`,
    () => `while (${call()}) ${inner()}`,
    () => `alap { ${call()}; ${inner()} }`,
    () => `(${call()})*;`,
    () => `< ${call()}; ${inner()} >`,
  ])();
}

export function randomProgram(dice) {
  const rules = ['hop', 'use', 'mark', 'lift'];
  const recipe = (name, calls) =>
    `recipe ${name}() { ${dice.oneOf(calls)}; ${randomStatement(dice, dice.below(3), calls)} }`;
  return `${RULES}control {
    ${recipe('small', rules)}
    ${recipe('big', [...rules, 'small'])}
    ${randomStatement(dice, 2, [...rules, 'small', 'small', 'big', 'big'])}
  }\n`;
}
