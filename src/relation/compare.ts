import { subtract } from './join/join';
import { EQUAL, GREATER, LESS, type Order } from './order';
import { haveSameColumns, type LabelledRelation } from './relation';
import type { Space } from './space';

/** Compares two sets of assignments by inclusion. `LESS | GREATER` asks only that they differ. */
export function compareByInclusion(
  space: Space,
  order: Order,
  a: LabelledRelation,
  b: LabelledRelation,
): boolean {
  if (order === EQUAL) return areEqual(space, a, b);
  if (order === (LESS | GREATER)) return !areEqual(space, a, b);
  const [part, whole] = order & LESS ? [a, b] : [b, a];
  return isSubset(space, part, whole) && ((order & EQUAL) !== 0 || !areEqual(space, a, b));
}

function areEqual(space: Space, a: LabelledRelation, b: LabelledRelation): boolean {
  const r = a.relation;
  const s = b.relation;
  if (r.arity === s.arity && a.attributes.every((attribute) => b.attributes.includes(attribute))) {
    const sameOrder = haveSameColumns(a, b);
    if (sameOrder && r === s) return true;
    if (sameOrder && r.hasRoot && s.hasRoot) return r.root === s.root;
    if (Number.isSafeInteger(r.count)) return r.count === s.count && isSubset(space, a, b);
  }
  return isSubset(space, a, b) && isSubset(space, b, a);
}

function isSubset(space: Space, part: LabelledRelation, whole: LabelledRelation): boolean {
  return subtract(space, part, whole, []).relation.isEmpty;
}
