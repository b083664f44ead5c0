// Where a formula lets an attribute range over the whole universe, and not just over values from the data.

import { EQUAL, negate } from '../../../relation/order';
import type { Attribute } from '../../../relation/relation';
import type { Formula } from '../check/program';
import { allParts } from '../check/walk';

/** A part of a formula that makes the result depend on the universe. */
export interface LooseRange {
  readonly part: Formula;
  readonly attributes: Attribute[];
  /** The whole of the formula in which the attributes range. */
  readonly scope: Formula;
  /** What takes the attributes' values: the result or a count, an EX, or an FA. */
  readonly owner: 'result' | 'exists' | 'forall';
}

/** `isCondition` is for the formula of an IF or WHILE, which asks it of all values of its free attributes. */
export function looseRanges(root: Formula, isCondition: boolean): LooseRange[] {
  const found: LooseRange[] = [];
  const check = (formula: Formula, attributes: readonly Attribute[], owner: LooseRange['owner']): void => {
    const ranges = new Ranges(formula.free.filter((attribute) => !attributes.includes(attribute)));
    for (const attribute of attributes) {
      // For FA, the values that count are those for which the formula fails.
      if (ranges.restricts(formula, attribute, owner === 'forall')) continue;
      const part = owner === 'forall' ? formula : ranges.blame(formula, attribute);
      const known = found.find((each) => each.part === part && each.owner === owner);
      if (known) known.attributes.push(attribute);
      else found.push({ part, attributes: [attribute], scope: formula, owner });
    }
  };
  check(root, root.free, isCondition ? 'forall' : 'result');
  for (const part of allParts(root)) {
    if (part.kind === 'exists' || part.kind === 'forall') check(part.operand, part.bound, part.kind);
    if (part.kind === 'grouped') check(part.formula, part.bound, 'result');
    if (part.kind === 'count' || part.kind === 'aggregate' || part.kind === 'element')
      check(part.formula, part.formula.free, 'result');
  }
  return found;
}

/**
 * The truth of `formula` where `attribute` is a value that neither it nor its relations mention. Undefined if that
 * depends on the data or on the other attributes.
 */
export function truthForStranger(formula: Formula, attribute: Attribute): boolean | undefined {
  const truth = (part: Formula): boolean | undefined => truthForStranger(part, attribute);
  const not = (value: boolean | undefined): boolean | undefined => (value === undefined ? undefined : !value);
  const any = (values: (boolean | undefined)[]): boolean | undefined =>
    values.includes(true) || (values.includes(undefined) ? undefined : false);
  if (!formula.free.includes(attribute)) return undefined;
  switch (formula.kind) {
    case 'atom':
      return false;
    case 'constant':
      return formula.holds && formula.terms.length > formula.free.length ? undefined : formula.holds;
    case 'order': {
      const hasLiteral = formula.left.kind === 'literal' || formula.right.kind === 'literal';
      return hasLiteral && formula.order === EQUAL ? false : undefined;
    }
    case 'not':
      return not(truth(formula.operand));
    case 'or':
      return any(formula.operands.map(truth));
    case 'and':
      return not(any(formula.operands.map((operand) => not(truth(operand)))));
    case 'implies':
      return any([not(truth(formula.left)), truth(formula.right)]);
    case 'iff': {
      const sides = [truth(formula.left), truth(formula.right)];
      return sides.includes(undefined) ? undefined : sides[0] === sides[1];
    }
    case 'exists':
    case 'forall':
    case 'closure':
      return truth(formula.operand);
    default:
      return undefined;
  }
}

class Ranges {
  /** `given` are the attributes that have their values from outside. */
  constructor(private readonly given: readonly Attribute[]) {}

  /** Whether the attribute can only take values from the data wherever `formula`, or its negation, holds. */
  restricts(formula: Formula, attribute: Attribute, negated: boolean): boolean {
    const by = (part: Formula, not: boolean): boolean => this.restricts(part, attribute, not);
    switch (formula.kind) {
      case 'not':
        return by(formula.operand, !negated);
      case 'and':
      case 'or':
        return (formula.kind === 'and') === negated
          ? formula.operands.every((operand) => by(operand, negated))
          : equalTo(attribute, formula.operands, negated).some((each) =>
              formula.operands.some((operand) => this.restricts(operand, each, negated)),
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
      case 'calculation':
        return !negated && formula.computes === attribute;
      case 'arrows':
        // Too long for advice to help.
        return true;
      case 'closure':
        return !negated && by(formula.operand, false);
      case 'order': {
        const isFixed = [formula.left, formula.right].some((side) =>
          side.kind === 'attribute' ? this.given.includes(side.attribute) : side.kind !== 'any',
        );
        return isEquality(formula, negated) && isFixed && formula.free.includes(attribute);
      }
      default:
        if (formula.kind === 'constant' && formula.holds === negated) return true;
        // TRUE(x) and patterns ask for the universe on purpose.
        return !negated && formula.free.includes(attribute);
    }
  }

  /** The innermost part of `formula` that lets the attribute take any value. */
  blame(formula: Formula, attribute: Attribute): Formula {
    if (formula.kind === 'exists' || formula.kind === 'closure')
      return this.blame(formula.operand, attribute);
    if (formula.kind !== 'and' && formula.kind !== 'or') return formula;
    const having = formula.operands.filter(({ free }) => free.includes(attribute));
    if (formula.kind === 'or' && having.length < formula.operands.length) return formula;
    const loose = having.filter((operand) => !this.restricts(operand, attribute, false));
    const next = loose.find(({ kind }) => kind !== 'order' && kind !== 'calculation') ?? loose.at(0);
    return next ? this.blame(next, attribute) : formula;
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
