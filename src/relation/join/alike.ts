// Intersections and differences of sorted rows that have the same columns in the same order. Loops are full of them,
// and they need no search.

import { charge, SHARE_OF_MATRIX_COST, withinOn } from '../cost';
import { restrictRows } from '../merge';
import { Relation, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import { commonColumnsOf, type Query } from './query';
import { joinSymbolically } from './symbolic';

/** Looking for one row in another list, going on from the last. */
const ROW_SOUGHT = 1;

/** Undefined if the query has another shape. */
export function joinAlike(space: Space, query: Query): LabelledRelation | undefined {
  const { positive, negative } = query;
  const attributes = commonColumnsOf(query);
  const relations = attributes && [...positive, ...negative].map(({ relation }) => relation);
  if (!attributes || !relations?.every(({ hasRows }) => hasRows)) return undefined;

  const [smallest, ...others] = positive
    .map(({ relation }) => relation.rows)
    .sort((a, b) => a.length - b.length);
  const cost = smallest.length * (relations.length - 1) * ROW_SOUGHT;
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
