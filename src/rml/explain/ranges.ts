// Where a formula lets an attribute range over the whole universe, and not just over values from the data.

import { EQUAL, negate } from '../../relation/order';
import type { Attribute } from '../../relation/relation';
import type { Formula } from '../check/program';
import { allParts } from '../check/walk';

/** For each part that is to blame, the attributes for which the result of `root` depends on the universe. */
export function unrestrictedAttributes(root: Formula): Map<Formula, Attribute[]> {
  const blamed = new Map<Formula, Attribute[]>();
  const check = (formula: Formula, attributes: readonly Attribute[], negated: boolean): void => {
    const safe = restricted(formula, negated);
    for (const attribute of attributes.filter((each) => !safe.includes(each))) {
      const culprit = blame(formula, attribute);
      blamed.set(culprit, [...(blamed.get(culprit) ?? []), attribute]);
    }
  };
  check(root, root.free, false);
  for (const part of allParts(root)) {
    if (part.kind === 'exists' || part.kind === 'forall')
      check(part.operand, part.bound, part.kind === 'forall');
    if (part.kind === 'count' || part.kind === 'aggregate' || part.kind === 'element')
      check(part.formula, part.formula.free, false);
  }
  return blamed;
}

/** The attributes that can only take values from the data wherever `formula`, or its negation, holds. */
function restricted(formula: Formula, negated: boolean): readonly Attribute[] {
  switch (formula.kind) {
    case 'not':
      return restricted(formula.operand, !negated);
    case 'and':
    case 'or':
      return (formula.kind === 'and') === negated
        ? inAll(formula.operands.map((operand) => restricted(operand, negated)))
        : inConjunction(formula.operands, negated);
    case 'implies':
      return negated
        ? [...restricted(formula.left, false), ...restricted(formula.right, true)]
        : inAll([restricted(formula.left, true), restricted(formula.right, false)]);
    case 'iff':
      // Looking only at the two sides as they stand keeps this linear, and is right for relations from the data.
      return negated ? inAll([restricted(formula.left, false), restricted(formula.right, false)]) : [];
    case 'exists':
    case 'forall':
      return restricted(formula.operand, negated);
    case 'closure':
      return negated ? [] : restricted(formula.operand, false);
    case 'order': {
      const isEqual = (negated ? negate(formula.order) : formula.order) === EQUAL;
      return isEqual && formula.free.length === 1 && formula.left.kind !== formula.right.kind
        ? formula.free
        : [];
    }
    default:
      // TRUE(x) and patterns ask for the universe on purpose.
      return negated ? [] : formula.free;
  }
}

function inAll(lists: readonly (readonly Attribute[])[]): Attribute[] {
  return lists[0].filter((attribute) => lists.every((list) => list.includes(attribute)));
}

/** An equality passes a restriction on. */
function inConjunction(operands: readonly Formula[], negated: boolean): Attribute[] {
  const safe = new Set(operands.flatMap((operand) => restricted(operand, negated)));
  const equalities = operands.filter(
    (operand) => operand.kind === 'order' && (negated ? negate(operand.order) : operand.order) === EQUAL,
  );
  for (let round = 0; round < equalities.length; round++) {
    for (const { free } of equalities)
      if (free.some((attribute) => safe.has(attribute))) for (const attribute of free) safe.add(attribute);
  }
  return [...safe];
}

function blame(formula: Formula, attribute: Attribute): Formula {
  if (formula.kind === 'exists' || formula.kind === 'closure') return blame(formula.operand, attribute);
  if (formula.kind !== 'and' && formula.kind !== 'or') return formula;
  const having = formula.operands.filter(({ free }) => free.includes(attribute));
  if (formula.kind === 'or' && having.length < formula.operands.length) return formula;
  const loose = having.filter((operand) => !restricted(operand, false).includes(attribute));
  const next = loose.find(({ kind }) => kind !== 'order') ?? loose.at(0);
  return next ? blame(next, attribute) : formula;
}
