// Rough costs by which an operation chooses between rows and BDDs. They never change a result.
// The unit is one step of a search over rows, about ten nanoseconds.

import type { Relation } from './relation';
import type { Space } from './space';

/** One step of a BDD operation. */
export const BDD_STEP = 6;
/** Listing one tuple of a BDD, or sorting one row. */
export const ROW = 6;
/** Adding one cell of a row to a BDD. */
const ENCODE_CELL = 12;
/** Work too small to be worth a choice. */
const TRIFLE = 256;

/** What it would still cost to get the relation's rows. */
export function listingCost(relation: Relation): number {
  return relation.hasRows ? 0 : Math.max(0, relation.count * ROW - relation.rent);
}

/** What it would still cost to get the relation's BDD. */
export function encodingCost(relation: Relation): number {
  return relation.hasRoot ? 0 : Math.max(0, relation.count * relation.arity * ENCODE_CELL - relation.rent);
}

/** The result of `symbolic`, or undefined if it would cost more than `budget`. */
export function within<T>(space: Space, budget: number, symbolic: () => T): T | undefined {
  return budget <= Math.min(TRIFLE, space.headStart)
    ? undefined
    : space.store.attempt(budget / BDD_STEP, symbolic);
}

/** Uses rows where they are at hand. Otherwise tries the BDD, until listing its tuples would have been cheaper. */
export function cheaper<T>(relation: Relation, costPerRow: number, symbolic: () => T, explicit: () => T): T {
  if (!relation.listable) return symbolic();
  if (relation.hasRows) return explicit();
  return within(relation.space, relation.count * costPerRow, symbolic) ?? explicit();
}
