// Rough costs by which an operation chooses between its methods. They never change a result.
// The unit is one step of a search over rows, about ten nanoseconds.
//
// Giving a relation another form (rows, or a BDD) costs once and may save often. So the work that is spent for lack
// of the form is added up as the relation's `extraWork`, and counts towards the price of making it.

import { estimateRuns } from './matrix/encoding';
import { widthFor } from './matrix/row';
import type { Relation } from './relation';
import type { Space } from './space';

/** One step of a BDD operation. */
export const BDD_STEP = 10;
/** Listing one tuple, or sorting one row. */
export const ROW = 6;
/** One cell of a matrix, one of its rows that has pairs, and one that has none. */
export const MATRIX_CELL = 1 / 5;
const MATRIX_ROW = 16;
const EMPTY_MATRIX_ROW = 1;
/** Before matrices are used, BDDs get this share of their cost, which is then the most that can be wasted. */
export const SHARE_OF_MATRIX_COST = 1 / 3;
/** Adding one row to a BDD, and each bit that it does not share with the row before. */
const ENCODE_ROW = 10;
const ENCODE_BIT = 3;
/** Work too small to be worth a choice. */
const TRIFLE = 256;
/** Passes over a matrix that it takes to make it from a BDD, to transpose it, and at worst to make a BDD of it. */
const DECODING_PASSES = 8;
const TRANSPOSING_PASSES = 4;
const ENCODING_PASSES = 60;
/** Only this share of the extra work counts, since it is not sure that the BDD would have saved it. */
const EXTRA_WORK_CREDITED = 1 / 3;
/** Encoding may take this share of a budget, which leaves the rest for the operation itself. */
const ENCODING_SHARE = 1 / 2;
/** A BDD operation gets this share of what listing would cost, which bounds the waste if it fails. */
const SHARE_OF_LISTING_COST = 1 / 2;
/** A result is nearly an operand if their sizes differ by less than this share. */
const NEARLY_SAME_SIZE = 1 / 16;

/** The most cells that a matrix of so many pairs can have. */
export function cellsFor({ size }: Space, pairs: number): number {
  return Math.min(pairs, size * widthFor(size));
}

/** One pass over a matrix. */
export function matrixPass({ size, tuning }: Space, cells: number): number {
  return (
    (size * EMPTY_MATRIX_ROW + Math.min(size, cells) * MATRIX_ROW + cells * MATRIX_CELL) * tuning.matrixPrice
  );
}

/** What it would still cost to get the relation's rows. */
export function listingCost(relation: Relation): number {
  return relation.hasRows
    ? 0
    : Math.max(0, relation.count * listingCostPerRow(relation) - relation.extraWork);
}

function listingCostPerRow({ arity, hasMatrix }: Relation): number {
  return hasMatrix ? ROW / 2 : ROW * Math.max(1, arity / 3);
}

/** What it costs to get the relation's BDD, before extra work. */
function encodingCost(relation: Relation): number {
  if (relation.hasRoot) return 0;
  const { space, count } = relation;
  const perCell = space.bits * ENCODE_BIT;
  if (!relation.hasMatrix) return count * (ENCODE_ROW + relation.rows.freshCellsPerRow * perCell);
  const { matrix } = relation;
  matrix.runs ??= estimateRuns(matrix);
  const nodes = Math.min(matrix.runs * perCell, matrix.cells * MATRIX_CELL * ENCODING_PASSES);
  return matrixPass(space, 2 * matrix.ownCells) + nodes;
}

/** What it would still cost to get the relation's matrix. */
export function matrixCost(relation: Relation): number {
  if (!relation.fitsMatrix) return Infinity;
  if (relation.hasMatrix) return 0;
  const { space, matrixCells, count } = relation;
  return relation.hasRows ? matrixPass(space, count) : matrixPass(space, matrixCells * DECODING_PASSES);
}

export function transposingCost({ space, count }: Relation): number {
  return matrixPass(space, cellsFor(space, count) * TRANSPOSING_PASSES);
}

/** The result of `symbolic`, or undefined if it would cost more than `budget`. */
export function within<T>(space: Space, budget: number, symbolic: () => T): T | undefined {
  return budget <= Math.min(TRIFLE, space.tuning.headStart)
    ? undefined
    : space.store.attempt(budget / BDD_STEP, symbolic);
}

/** Like `within`, for work that first needs the BDDs of `operands`. Part of their extra work counts towards building those. */
export function withinOn<T>(
  space: Space,
  operands: readonly Relation[],
  budget: number,
  symbolic: () => T,
): T | undefined {
  if (
    budget + operands.reduce((sum, { extraWork }) => sum + extraWork, 0) <=
    Math.min(TRIFLE, space.tuning.headStart)
  )
    return undefined;
  let encoding = 0;
  let paid = 0;
  for (const operand of new Set(operands)) {
    const cost = encodingCost(operand);
    encoding += cost;
    paid += Math.min(operand.extraWork * EXTRA_WORK_CREDITED, cost);
  }
  const withCredit = budget + paid / ENCODING_SHARE;
  if (encoding > withCredit * ENCODING_SHARE) return undefined;
  // A BDD that is left half made would be wasted, so only the lack of memory stops this.
  const areEncoded = encoding === 0 || space.store.attempt(Infinity, () => operands.map(({ root }) => root));
  return areEncoded ? within(space, withCredit - encoding, symbolic) : undefined;
}

/** Uses rows where they are at hand. Otherwise tries the BDD, until listing the tuples would have been cheaper. */
export function cheaper<T>(relation: Relation, costPerRow: number, symbolic: () => T, explicit: () => T): T {
  if (!relation.listable) return symbolic();
  if (relation.hasRows) return explicit();
  return (
    withinOn(relation.space, [relation], relation.count * costPerRow * SHARE_OF_LISTING_COST, symbolic) ??
    explicit()
  );
}

/**
 * Charges `work` to the operands that lack a BDD. A result that is nearly one of them takes over its extra work, so
 * that a loop which changes a large relation a little in each round ends up symbolic.
 */
export function charge(operands: readonly Relation[], work: number, result: Relation): void {
  for (const operand of operands) {
    if (operand.hasRoot) continue;
    operand.extraWork += work;
    if (Math.abs(result.count - operand.count) < operand.count * NEARLY_SAME_SIZE)
      result.extraWork = Math.max(result.extraWork, operand.extraWork);
  }
}
