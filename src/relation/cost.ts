// Rough costs by which an operation chooses between its methods. They never change a result.
// The unit is one step of a search over rows, about ten nanoseconds.

import { wordsFor } from './matrix/bit-matrix';
import type { Relation } from './relation';
import type { Space } from './space';

/** One step of a BDD operation. */
export const BDD_STEP = 10;
/** Listing one tuple, or sorting one row. */
export const ROW = 6;
/** One word of a bit matrix. */
export const WORD = 1 / 6;
/** Adding one cell of a row to a BDD. */
const ENCODE_CELL = 24;
/** Work too small to be worth a choice. */
const TRIFLE = 256;

/** One pass over a bit matrix. */
export function matrixPass(space: Space): number {
  return wordsFor(space.size) * WORD * space.tuning.matrixPrice;
}

/** What it would still cost to get the relation's rows. */
export function listingCost(relation: Relation): number {
  return relation.hasRows ? 0 : Math.max(0, relation.count * ROW - relation.rent);
}

/** What it costs to get the relation's BDD, before rent. */
function encodingCost(relation: Relation): number {
  if (relation.hasRoot) return 0;
  const byCell = relation.count * relation.arity * ENCODE_CELL;
  return relation.hasRows
    ? byCell
    : Math.min(byCell + matrixPass(relation.space) * 4, matrixPass(relation.space) * 24);
}

export function matrixCost(relation: Relation): number {
  return relation.hasMatrix ? 0 : matrixPass(relation.space) * (relation.hasRows ? 1 : 4);
}

/** The result of `symbolic`, or undefined if it would cost more than `budget`. */
export function within<T>(space: Space, budget: number, symbolic: () => T): T | undefined {
  return budget <= Math.min(TRIFLE, space.tuning.headStart)
    ? undefined
    : space.store.attempt(budget / BDD_STEP, symbolic);
}

/** Like `within`, for work that first needs the BDDs of `operands`. Part of their rent counts towards building those. */
export function withinOn<T>(
  space: Space,
  operands: readonly Relation[],
  budget: number,
  symbolic: () => T,
): T | undefined {
  let [encoding, paid] = [0, 0];
  for (const operand of new Set(operands)) {
    encoding += encodingCost(operand);
    paid += Math.min(operand.rent / 3, encodingCost(operand));
  }
  return encoding - paid > budget / 2 ? undefined : within(space, budget + paid * 2, symbolic);
}

/** Uses rows where they are at hand. Otherwise tries the BDD, until listing the tuples would have been cheaper. */
export function cheaper<T>(relation: Relation, costPerRow: number, symbolic: () => T, explicit: () => T): T {
  if (!relation.listable) return symbolic();
  if (relation.hasRows) return explicit();
  return withinOn(relation.space, [relation], (relation.count * costPerRow) / 2, symbolic) ?? explicit();
}

/**
 * Charges `work` to the operands that lack a BDD. A result that is nearly one of them takes over its rent, so
 * that a loop which changes a large relation a little in each round ends up symbolic.
 */
export function charge(operands: readonly Relation[], work: number, result: Relation): void {
  for (const operand of operands) {
    if (operand.hasRoot) continue;
    operand.rent += work;
    if (Math.abs(result.count - operand.count) * 16 < operand.count)
      result.rent = Math.max(result.rent, operand.rent);
  }
}
