import type { Formula, StatementOf } from '../check/program';
import { allParts } from '../check/walk';

/**
 * For `R(x,y) := R(x,y) | …`, where the rest is a conjunction in which no part has both attributes:
 * the conditions on x and those on y.
 */
export function productAddedBy({
  relation,
  terms,
  formula,
}: StatementOf<'assign'>): [Formula, Formula] | undefined {
  if (
    formula.kind !== 'or' ||
    formula.operands.length !== 2 ||
    terms.length !== 2 ||
    formula.free.length !== 2
  )
    return undefined;
  const isOld = (operand: Formula): boolean =>
    operand.kind === 'atom' &&
    operand.relation.variable === relation &&
    operand.terms.length === 2 &&
    operand.terms.every((term, column) => term.kind === 'attribute' && term.attribute === terms[column]);
  const added = formula.operands.find((operand) => !isOld(operand));
  if (!formula.operands.some(isOld) || added?.kind !== 'and' || added.free.length !== 2) return undefined;
  if (allParts(added).some(({ kind }) => kind === 'calculation')) return undefined;
  if (added.operands.some(({ free }) => free.length > 1)) return undefined;

  const [x, y] = added.free;
  return [
    { ...added, free: [x], operands: added.operands.filter(({ free }) => !free.includes(y)) },
    { ...added, free: [y], operands: added.operands.filter(({ free }) => free.includes(y)) },
  ];
}
