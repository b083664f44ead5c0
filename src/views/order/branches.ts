// A relation as a tree, with a level for each column. It is read from whichever form the relation has.

import { FALSE, type Node } from '../../bdd/node';
import type { Matrix } from '../../relation/matrix/matrix';
import type { Relation } from '../../relation/relation';
import type { Rows } from '../../relation/rows';
import type { Code } from '../../relation/universe';

/** The values of one column, among the tuples that agree on all earlier columns. */
export interface Branches {
  /** Rising. */
  readonly codes: ArrayLike<Code>;
  /** The number of tuples that go on with the code at this place. */
  sizeAt(place: number): number;
  /** The next column of those tuples. */
  below(place: number): Branches;
}

/** Those of the first column. They are valid for as long as the relation lives. */
export function branchesOf(relation: Relation): Branches {
  if (relation.hasRows) return branchesInRows(relation.rows, 0, 0, relation.count);
  if (relation.hasMatrix) return branchesInMatrix(relation.matrix);
  return branchesInBdd(relation, 0, relation.root);
}

function branchesInRows(rows: Rows, column: number, from: number, to: number): Branches {
  const codes: Code[] = [];
  const starts = [from];
  for (let row = from; row < to;) {
    const code = rows.cells[row * rows.arity + column];
    while (row < to && rows.cells[row * rows.arity + column] === code) row++;
    codes.push(code);
    starts.push(row);
  }
  return {
    codes,
    sizeAt: (place) => starts[place + 1] - starts[place],
    below: (place) => branchesInRows(rows, column + 1, starts[place], starts[place + 1]),
  };
}

function branchesInMatrix(matrix: Matrix): Branches {
  const codes = matrix.occurring(0).cells;
  return {
    codes,
    sizeAt: (place) => matrix.counts[codes[place]],
    below(place) {
      const row = matrix.beside(0, codes[place]);
      return branchesInRows(row, 0, 0, row.length);
    },
  };
}

function branchesInBdd(relation: Relation, column: number, top: Node): Branches {
  const { store, bits, counter } = relation.space;
  const nextBlock = (column + 1) * bits;
  const codes: Code[] = [];
  const rests: Node[] = [];
  const visit = (node: Node, level: number, code: Code): void => {
    if (node === FALSE) return;
    if (level === nextBlock) {
      codes.push(code);
      rests.push(node);
      return;
    }
    const isTested = store.level(node) === level;
    visit(isTested ? store.low(node) : node, level + 1, code * 2);
    visit(isTested ? store.high(node) : node, level + 1, code * 2 + 1);
  };
  visit(top, column * bits, 0);
  return {
    codes,
    sizeAt: (place) => counter.count(rests[place], nextBlock, relation.arity * bits),
    below: (place) => branchesInBdd(relation, column + 1, rests[place]),
  };
}
