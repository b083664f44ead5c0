// Intersections and differences of sorted rows that have the same columns in the same order. Loops are full of them,
// and they need no search.

import { charge, SHARE_OF_MATRIX_COST, withinOn } from '../cost';
import { restrictRows } from '../merge';
import { Relation, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import type { Query } from './query';
import { joinSymbolically } from './symbolic';

/** Looking for one row in another list, going on from the last. */
const ROW_SOUGHT = 1;

/** Undefined if the query has another shape. */
export function joinAlike(space: Space, query: Query): LabelledRelation | undefined {
  const { positive, negative, comparisons, keep } = query;
  const attributes = positive.at(0)?.attributes;
  if (comparisons.length > 0 || attributes?.length !== keep.length) return undefined;
  const operands = [...positive, ...negative];
  const isAlike = (other: LabelledRelation): boolean =>
    other.relation.hasRows &&
    other.attributes.length === attributes.length &&
    other.attributes.every((attribute, column) => attribute === attributes[column]);
  if (!operands.every(isAlike) || !keep.every((attribute) => attributes.includes(attribute)))
    return undefined;

  const relations = operands.map(({ relation }) => relation);
  const [smallest, ...others] = positive
    .map(({ relation }) => relation.rows)
    .sort((a, b) => a.length - b.length);
  const cost = smallest.length * (operands.length - 1) * ROW_SOUGHT;
  const symbolic = withinOn(space, relations, cost * SHARE_OF_MATRIX_COST, () =>
    joinSymbolically(space, query),
  );
  if (symbolic) return symbolic;

  let rows = smallest;
  for (const other of others) rows = restrictRows(rows, other, false);
  for (const { relation } of negative) rows = restrictRows(rows, relation.rows, true);
  const relation = Relation.fromRows(space, rows);
  charge(relations, cost, relation);
  return { relation, attributes };
}
