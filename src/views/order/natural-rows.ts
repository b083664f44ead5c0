// A relation's rows in natural order. The relation is never sorted as a whole, only the branches that a page passes through.

import type { Relation } from '../../relation/relation';
import { branchesOf, type Branches } from './branches';
import { CodeOrder } from './code-order';

/** Sorting more values than this in one column would hold the page up for many seconds. */
const MOST_VALUES_SORTED = 3_000_000;

/** Row after row, as codes. Unlike `Rows`, they need not be in the order of those codes. */
export interface Page {
  readonly arity: number;
  readonly length: number;
  readonly cells: Int32Array;
}

/** It is valid for as long as the relation lives. */
export class NaturalRows {
  /** The rows come in the order of their codes instead. */
  readonly isTooCostly: boolean;

  /** Undefined where the rows are read as they are stored. */
  private readonly top: SortedBranches | undefined;

  constructor(private readonly relation: Relation) {
    const { space, count } = relation;
    const order = count > 1 ? CodeOrder.of(space.universe) : undefined;
    const needsSorting = order !== undefined && !order.isNatural;
    this.isTooCostly = needsSorting && Math.min(count, space.size) > MOST_VALUES_SORTED;
    this.top =
      needsSorting && !this.isTooCostly ? new SortedBranches(branchesOf(relation), order) : undefined;
  }

  /** The rows ranked `from` up to `from + count`, found without visiting earlier ones. */
  page(from: number, count: number): Page {
    const { relation, top } = this;
    if (!top) return relation.page(from, count);
    const { arity } = relation;
    const length = Math.max(0, Math.min(count, relation.count - from));
    const cells = new Int32Array(length * arity);
    const tuple = new Int32Array(arity);
    let at = 0;
    const visit = (branches: SortedBranches, column: number, skipped: number): void => {
      let [rank, skip] = branches.find(skipped);
      for (; rank < branches.count && at < cells.length; rank++, skip = 0) {
        tuple[column] = branches.codeAt(rank);
        if (column + 1 < arity) visit(branches.below(rank), column + 1, skip);
        else for (const code of tuple) cells[at++] = code;
      }
    };
    visit(top, 0, from);
    return { arity, length, cells };
  }
}

/** The first `count` rows in natural order, or all of them. */
export function firstRowsOf(relation: Relation, count = relation.count): Page {
  return new NaturalRows(relation).page(0, count);
}

/** Branches by their rank in natural order. */
class SortedBranches {
  readonly count: number;

  private readonly places: readonly number[];
  /** For each rank, the number of tuples in the branches before it. */
  private starts: Float64Array | undefined;
  /** The next page is likely to go on in the branch where the last one ended. */
  private last: { readonly rank: number; readonly below: SortedBranches } | undefined;

  constructor(
    private readonly branches: Branches,
    private readonly order: CodeOrder,
  ) {
    this.places = order.places(branches.codes);
    this.count = this.places.length;
  }

  codeAt(rank: number): number {
    return this.branches.codes[this.places[rank]];
  }

  below(rank: number): SortedBranches {
    if (this.last?.rank !== rank)
      this.last = { rank, below: new SortedBranches(this.branches.below(this.places[rank]), this.order) };
    return this.last.below;
  }

  /** The branch that holds this row, and how many of the branch's rows come before it. */
  find(row: number): [rank: number, skip: number] {
    if (row === 0) return [0, 0];
    this.starts ??= this.summedSizes();
    const { starts } = this;
    let rank = 0;
    for (let end = this.count; rank + 1 < end;) {
      const middle = (rank + end) >>> 1;
      if (starts[middle] <= row) rank = middle;
      else end = middle;
    }
    return [rank, row - starts[rank]];
  }

  private summedSizes(): Float64Array {
    const starts = new Float64Array(this.count);
    for (let rank = 1; rank < this.count; rank++)
      starts[rank] = starts[rank - 1] + this.branches.sizeAt(this.places[rank - 1]);
    return starts;
  }
}
