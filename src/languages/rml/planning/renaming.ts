import type { Attribute } from '../../../relation/relation';
import type { Formula, Term } from '../check/program';

/** A copy with other attributes, of a formula that has only the parts that may be inlined. */
export function renamed(formula: Formula, rename: (attribute: Attribute) => Attribute): Formula {
  const inner = (operand: Formula): Formula => renamed(operand, rename);
  const term = (each: Term): Term =>
    each.kind === 'attribute' ? { ...each, attribute: rename(each.attribute) } : each;
  const free = formula.free.map(rename);
  switch (formula.kind) {
    case 'atom':
    case 'constant':
      return { ...formula, free, terms: formula.terms.map(term) };
    case 'order':
      return { ...formula, free, left: term(formula.left), right: term(formula.right) };
    case 'not':
    case 'closure':
      return { ...formula, free, operand: inner(formula.operand) };
    case 'and':
    case 'or':
      return { ...formula, free, operands: formula.operands.map(inner) };
    case 'implies':
    case 'iff':
      return { ...formula, free, left: inner(formula.left), right: inner(formula.right) };
    case 'exists':
    case 'forall':
      return { ...formula, free, bound: formula.bound.map(rename), operand: inner(formula.operand) };
    default:
      throw new Error(`A formula of the kind ${formula.kind} is never inlined.`);
  }
}
