// The shapes of assignments that add to their own relation.

import type { Attribute } from '../../../relation/relation';
import type { StatementOf } from '../check/program';
import { attributesOfPlan, dependenceOfAll, type Plan, type Signed } from '../planning/plan';

/** For `R(x,y) := R(x,y) | …`, the first operand: the relation as it is. */
export function targetIn(
  { plan, negated }: Signed,
  { relation, terms }: StatementOf<'assign'>,
): Plan | undefined {
  if (negated || plan.kind !== 'union' || terms.length !== plan.keep.length) return undefined;
  return plan.operands.find(
    (operand) =>
      operand.kind === 'leaf' &&
      operand.formula.kind === 'atom' &&
      operand.formula.relation.variable === relation &&
      operand.formula.terms.length === terms.length &&
      operand.formula.terms.every(
        (term, column) => term.kind === 'attribute' && term.attribute === terms[column],
      ),
  );
}

/** If the rest is a conjunction in which no part has both attributes: the conditions on x and those on y. */
export function productAddedBy(whole: Signed, statement: StatementOf<'assign'>): [Plan, Plan] | undefined {
  const { plan } = whole;
  const target = targetIn(whole, statement);
  if (!target || plan.kind !== 'union' || plan.operands.length !== 2 || plan.needsSurroundings)
    return undefined;
  const added = plan.operands.find((operand) => operand !== target);
  if (added?.kind !== 'join' || plan.keep.length !== 2 || added.comparisons.length > 0) return undefined;

  const [x, y] = plan.keep;
  const has = (operand: Signed, attribute: Attribute): boolean =>
    attributesOfPlan(operand.plan).includes(attribute);
  const isUnary = (operand: Signed): boolean =>
    attributesOfPlan(operand.plan).length <= Number(has(operand, x) || has(operand, y));
  if (!added.operands.every(isUnary)) return undefined;
  const side = (attribute: Attribute, operands: readonly Signed[]): Plan => ({
    ...added,
    ...dependenceOfAll(operands.map((operand) => operand.plan)),
    operands,
    keep: [attribute],
  });
  return [
    side(
      x,
      added.operands.filter((operand) => !has(operand, y)),
    ),
    side(
      y,
      added.operands.filter((operand) => has(operand, y)),
    ),
  ];
}
