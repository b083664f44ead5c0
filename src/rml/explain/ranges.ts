// Where a formula lets an attribute range over the whole universe, and not just over values from the data.

import { EQUAL, negate } from '../../relation/order';
import type { Attribute } from '../../relation/relation';
import type { Formula } from '../check/program';
import { allParts } from '../check/walk';

/** For each part that is to blame, the attributes for which the result of `root` depends on the universe. */
export function unrestrictedAttributes(root: Formula): Map<Formula, Attribute[]> {
  const blamed = new Map<Formula, Attribute[]>();
  const check = (formula: Formula, attributes: readonly Attribute[], negated: boolean): void => {
    for (const attribute of attributes.filter((each) => !restricts(formula, each, negated))) {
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

/** Whether the attribute can only take values from the data wherever `formula`, or its negation, holds. */
function restricts(formula: Formula, attribute: Attribute, negated: boolean): boolean {
  const by = (part: Formula, not: boolean): boolean => restricts(part, attribute, not);
  switch (formula.kind) {
    case 'not':
      return by(formula.operand, !negated);
    case 'and':
    case 'or':
      return (formula.kind === 'and') === negated
        ? formula.operands.every((operand) => by(operand, negated))
        : equalTo(attribute, formula.operands, negated).some((each) =>
            formula.operands.some((operand) => restricts(operand, each, negated)),
          );
    case 'implies':
      return negated
        ? by(formula.left, false) || by(formula.right, true)
        : by(formula.left, true) && by(formula.right, false);
    case 'iff':
      // Looking only at the two sides as they stand keeps this linear, and is right for relations from the data.
      return negated && by(formula.left, false) && by(formula.right, false);
    case 'exists':
    case 'forall':
      return by(formula.operand, negated);
    case 'closure':
      return !negated && by(formula.operand, false);
    case 'order':
      return (
        isEquality(formula, negated) &&
        formula.left.kind !== formula.right.kind &&
        formula.free.includes(attribute)
      );
    default:
      if (formula.kind === 'constant' && formula.holds === negated) return true;
      // TRUE(x) and patterns ask for the universe on purpose.
      return !negated && formula.free.includes(attribute);
  }
}

function isEquality(formula: Formula, negated: boolean): boolean {
  return formula.kind === 'order' && (negated ? negate(formula.order) : formula.order) === EQUAL;
}

/** The attribute, and those that the equalities of a conjunction tie to it. They pass a restriction on. */
function equalTo(attribute: Attribute, operands: readonly Formula[], negated: boolean): Attribute[] {
  const found = new Set([attribute]);
  const equalities = operands.filter((operand) => isEquality(operand, negated));
  for (const each of found)
    for (const { free } of equalities) if (free.includes(each)) for (const other of free) found.add(other);
  return [...found];
}

function blame(formula: Formula, attribute: Attribute): Formula {
  if (formula.kind === 'exists' || formula.kind === 'closure') return blame(formula.operand, attribute);
  if (formula.kind !== 'and' && formula.kind !== 'or') return formula;
  const having = formula.operands.filter(({ free }) => free.includes(attribute));
  if (formula.kind === 'or' && having.length < formula.operands.length) return formula;
  const loose = having.filter((operand) => !restricts(operand, attribute, false));
  const next = loose.find(({ kind }) => kind !== 'order') ?? loose.at(0);
  return next ? blame(next, attribute) : formula;
}
