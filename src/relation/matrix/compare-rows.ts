// The pairs of values whose rows, in two matrices, are equal or include each other.

import type { Space } from '../space';
import type { Code } from '../universe';
import { MatrixBuilder } from './builder';
import { rowOfCodes, type Matrix } from './matrix';
import { codesOf, fullRow, haveSameCells, RowIndex } from './row';

/** The pairs (x, y) where row x of `left` equals row y of `right`. */
export function equalRows(space: Space, left: Matrix, right: Matrix): Matrix {
  const builder = new MatrixBuilder(space);
  const result = builder.matrix;
  const classes = new RowIndex<{ partners: Code[]; first?: Code }>();
  const classOf = (matrix: Matrix, code: Code) => classes.get(matrix.rows[code], () => ({ partners: [] }));
  for (let y = 0; y < space.size; y++) classOf(right, y).partners.push(y);
  for (let x = 0; x < space.size; x++) {
    const found = classOf(left, x);
    const { partners, first } = found;
    if (first !== undefined) result.share(x, result, first);
    else if (partners.length > 0)
      builder.store(x, rowOfCodes(Int32Array.from(partners), result.width), partners.length);
    found.first ??= x;
  }
  return result;
}

/** The pairs (x, y) where y is in `holders`' row for every code in row x of `parts`. */
export function includedRows(space: Space, parts: Matrix, holders: Matrix): Matrix {
  const builder = new MatrixBuilder(space);
  const result = builder.matrix;
  const firstWith = new RowIndex<Code>();
  const room = new Int32Array(space.size);
  for (let x = 0; x < space.size; x++) {
    const first = firstWith.get(parts.rows[x], () => x);
    if (first < x) {
      result.share(x, result, first);
      continue;
    }
    const codes = codesOf(parts.rows[x], result.width, room);
    let rarest = 0;
    for (let i = 1; i < codes.length; i++)
      if (holders.counts[codes[i]] < holders.counts[codes[rarest]]) rarest = i;
    builder.startWith(codes.length === 0 ? fullRow(space.size) : holders.rows[codes[rarest]]);
    for (let i = 0; i < codes.length && !builder.isEmpty; i++)
      if (i !== rarest) builder.restrict(holders.rows[codes[i]], false);
    builder.finish(x);
    space.pulse();
  }
  return result;
}

export function areEqual(one: Matrix, other: Matrix): boolean {
  return (
    one === other ||
    (one.count === other.count && one.rows.every((row, x) => haveSameCells(row, other.rows[x])))
  );
}
