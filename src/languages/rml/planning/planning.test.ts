import { describe, expect, test } from 'vitest';
import { Space } from '../../../relation/space';
import { Universe } from '../../../relation/universe';
import { Source } from '../../../text/source';
import { check } from '../check/checker';
import { parse } from '../syntax/parser';
import { brief, run } from '../testing/run';
import { definitionsToInline } from './inlining';
import { planFormula } from './planner';

const SPACE = new Space(new Universe(Array.from({ length: 1000 }, (_, i) => `v${1000 + i}`)));
const programOf = (text) =>
  check(parse(new Source('main.rml', text)), { libraries: [], inputs: ['P', 'Q', 'R'] }).program;

/** The plan of the last statement, without its attributes and the order of its operands. */
function outline(text) {
  const program = programOf(text);
  const sorted = (parts) => parts.sort().join(' ');
  function spelled({ plan, negated }) {
    const sign = negated ? '!' : '';
    if (plan.kind === 'leaf') return sign + plan.formula.relation.variable.name;
    if (plan.kind === 'union')
      return `${sign}any(${sorted(plan.operands.map((operand) => spelled({ plan: operand })))})`;
    if (plan.kind === 'join')
      return `${sign}all(${sorted([...plan.operands.map(spelled), ...plan.comparisons.map(() => '<')])})`;
    return `${sign}sets(${sorted(plan.inclusions.map(({ part, whole }) => `${spelled(part)}⊆${spelled(whole)}`))})`;
  }
  return spelled(planFormula(program.statements.at(-1).formula, SPACE, definitionsToInline(program, 3)));
}

test('runs share a plan if their universes are alike in size, and an empty one has its own', () => {
  const { formula } = programOf('PRINT EX(y, P(x) | Q(y));').statements[0].items[0];
  const planFor = (size) =>
    planFormula(formula, new Space(new Universe(SPACE.universe.values.slice(0, size))), new Map());
  expect(planFor(999)).toBe(planFor(1000));
  expect(new Set([0, 1, 2, 1000].map(planFor)).size).toBe(4);
});

test.each([
  [
    'all(sets(P⊆Q Q⊆P))',
    'S(a,b) := FA(t, P(a,t) <-> Q(b,t));',
    'S(a,b) := FA(t, (P(a,t) -> Q(b,t)) & (Q(b,t) -> P(a,t)));',
    'S(a,b) := !(EX(t, P(a,t) & !Q(b,t)) | EX(u, !P(a,u) & Q(b,u)));',
    'S(a,b) := FA(t, P(a,t) & Q(b,t) | !P(a,t) & !Q(b,t));',
    'Alike(a,b,t) := P(a,t) <-> Q(b,t); S(a,b) := FA(t, Alike(a,b,t));',
  ],
  [
    'all(!R P Q)',
    'S(a,c) := EX(b, P(a,b) & Q(b,c)) & !R(a,c);',
    'S(a,c) := !FA(b, R(a,c) | (P(a,b) -> !Q(b,c)));',
    'S(a,c) := TRUE(a,c) & !R(a,c) & EX(b, Q(b,c) & P(a,b) & Q(b,c));',
    'Path(a,b,c) := P(a,b) & Q(b,c); S(a,c) := Path(a,_,c) & !R(a,c);',
  ],
  [
    'any(all(P Q) all(P R))',
    'S(a,b,c) := P(a,b,c) & (Q(a,b) | R(b,c));',
    'S(a,b,c) := Q(a,b) & P(a,b,c) | P(a,b,c) & R(b,c);',
  ],
  ['!any(P Q)', 'S(a,b) := !P(a,b) & !Q(a,b);', 'S(a,b) := !(P(a,b) | Q(a,b));'],
  [
    'all(!all(< P Q) P)',
    'S(a,b) := P(a,b) & !EX(c, Q(a,c) & c < b);',
    'S(a,b) := FA(c, P(a,b) & (Q(a,c) -> c >= b));',
  ],
])('%s is the plan of each spelling', (plan, ...spellings) =>
  expect(spellings.map(outline)).toEqual(spellings.map(() => plan)),
);

describe('an assignment is not moved', () => {
  test.each([
    ['past a change to what it reads', 'T(a) := P(a,_) & Q(a,_); P(a,b) := FALSE(a,b); PRINT T(a);', 'x'],
    [
      'with another, past such a change',
      'T(a) := P(a,_) & Q(a,_); U(a) := T(a) & T(a); V(a) := Q(a,_) & P(a,_); W(a) := V(a) | U(a); P(a,b) := FALSE(a,b); PRINT W(a);',
      'x',
    ],
    [
      'into a loop',
      'T(a) := P(a,_) & Q(a,_); n := 0; FOR s IN P(_,a) { PRINT T(a); P(a,b) := FALSE(a,b); }',
      'x; x',
    ],
    [
      'to where the universe has grown',
      'T(a) := !P(_,a) & !Q(_,a); PRINT T(a) & n = #(b, P(b,_)) + 6 & a < n | T(a) & n = "y";',
      'x y',
    ],
    ['if the data has it too', 'PRINT R(a); R(a) := P(a,_) & Q(a,_);', 'z'],
  ])('%s', (_, program, expected) => {
    const data = 'P x y\nP x z\nQ x y\nR z\n';
    expect(brief(run(program, { data, isOutputOnly: true }).stdout)).toBe(expected);
  });

  test('out of sight of what remembers values in a loop', () => {
    const program = 'FOR s IN P(a,_) { T(a,b) := P(a,b) & a != s; PRINT #(TC(T(a,b))); }';
    expect(run(program, { data: 'P a b\nP b c\nP c d\nP d e\nP e f\n', isOutputOnly: true }).stdout).toBe(
      '1076710',
    );
  });
});

test('an operand that the plan can do without still warns and fails', () => {
  const data = Array.from({ length: 100 }, (_, i) => `P a${i} b${i}\n`).join('');
  const codes = (program) => run(program, { data }).diagnostics.map(({ code }) => code);
  expect(codes('PRINT P(x,"c") | P(x,"c");')).toEqual(['unknown-value', 'unknown-value']);
  expect(codes('PRINT P(x,y) & (!P(x,y) & P(z) | P(y,z));')).toEqual(['arity']);
});
