// Union, intersection and composition of matrices.

import { EQUAL, GREATER, LESS, type Order } from '../order';
import type { Rows } from '../rows';
import type { Space } from '../space';
import type { Code } from '../universe';
import { MatrixBuilder } from './builder';
import { rowOfCodes, type Matrix } from './matrix';
import {
  addCounting,
  codesOf,
  EMPTY_ROW,
  firstCode,
  fullRow,
  lastCode,
  rowHas,
  widthFor,
  type Row,
} from './row';

export const ANY_ORDER: Order = LESS | EQUAL | GREATER;
const ROWS_PER_PULSE = 256;

/** What the pairs (x, y) of an intersection must satisfy. */
export interface Conditions {
  /** Some z has (x, z) in the first, and (z, y) in the second or in that order. */
  readonly path?: readonly [Matrix, Matrix | Order] | undefined;
  readonly matrices: readonly { readonly matrix: Matrix; readonly negated: boolean }[];
  readonly sets: readonly { readonly set: Rows; readonly column: 0 | 1; readonly negated: boolean }[];
  readonly order: Order;
}

export function intersect(space: Space, { path, matrices, sets, order }: Conditions): Matrix {
  const { size } = space;
  const builder = new MatrixBuilder(space);
  const result = builder.matrix;
  const [xs, ys] = ([0, 1] as const).map((column) =>
    allowedBy(
      size,
      sets.filter((set) => set.column === column),
    ),
  );
  const everything = ys ?? fullRow(size);
  const positive = matrices.filter(({ negated }) => !negated).map(({ matrix }) => matrix);
  const inputs = [...(path ? [path[0]] : []), ...matrices.map(({ matrix }) => matrix)];
  const twins = order === ANY_ORDER ? new Twins(inputs) : undefined;
  const isBarePath = path !== undefined && matrices.length === 0 && !ys && order === ANY_ORDER;
  const room = new Int32Array(path ? size : 0);

  for (let x = 0; x < size; x++) {
    if (x % ROWS_PER_PULSE === 0) space.pulse();
    const smallest = smallestAt(x, positive);
    if (smallest?.counts[x] === 0 || path?.[0].counts[x] === 0 || (xs && !rowHas(xs, result.width, x)))
      continue;
    const twin = twins?.earlierThan(x);
    if (twin !== undefined) {
      result.share(x, result, twin);
      continue;
    }
    if (isBarePath && typeof path[1] !== 'number' && path[0].counts[x] === 1) {
      result.share(x, path[1], firstCode(path[0].rows[x], result.width));
      result.hasSharedRows = true;
      continue;
    }
    if (path) addNext(builder, path[0].rows[x], path[1], room);
    else if (order === EQUAL) builder.addCode(x);
    else builder.startWith(smallest ? smallest.rows[x] : everything);
    for (let i = 0; i < matrices.length && !builder.isEmpty; i++) {
      const { matrix, negated } = matrices[i];
      const isStart = matrix === smallest && !negated && !path && order !== EQUAL;
      if (!isStart) builder.restrict(matrix.rows[x], negated);
    }
    if (ys) builder.restrict(ys, false);
    if (order !== ANY_ORDER) builder.restrictToOrder(x, order);
    builder.finish(x);
  }
  return result;
}

function addNext(builder: MatrixBuilder, first: Row, next: Matrix | Order, room: Int32Array): void {
  const { size, width } = builder.matrix;
  if (typeof next === 'number') {
    if (next & EQUAL) builder.add(first);
    if (next & LESS) builder.addRange(firstCode(first, width) + 1, size);
    if (next & GREATER) builder.addRange(0, lastCode(first, width));
    return;
  }
  builder.addAll(next.rows, codesOf(first, width, room));
}

function smallestAt(x: Code, matrices: readonly Matrix[]): Matrix | undefined {
  let smallest = matrices.at(0);
  for (let i = 1; smallest && i < matrices.length; i++)
    if (matrices[i].counts[x] < smallest.counts[x]) smallest = matrices[i];
  return smallest;
}

/** As a bitmap. Undefined if there is no condition. */
function allowedBy(size: number, sets: Conditions['sets']): Row | undefined {
  if (sets.length === 0) return undefined;
  const allowed = fullRow(size);
  for (const { set, negated } of sets) {
    const members = new Int32Array(widthFor(size));
    addCounting(members, rowOfCodes(set.cells, members.length));
    for (let w = 0; w < allowed.length; w++) allowed[w] &= negated ? ~members[w] : members[w];
  }
  return allowed;
}

/**
 * `done` is one of the matrices, if its holder never reads it again. If an earlier union made it, the result is made in
 * its place. Any other may still be known as some relation's closure or transpose.
 */
export function unite(space: Space, matrices: readonly Matrix[], done?: Matrix): Matrix {
  const spent = done?.unshared ? done : undefined;
  const twins = new Twins(
    matrices.map((matrix) =>
      matrix === spent ? { rows: [...matrix.rows], hasSharedRows: matrix.hasSharedRows } : matrix,
    ),
  );
  const builder = new MatrixBuilder(space, spent);
  const result = builder.matrix;
  const unshared = result.unshared ?? new Uint8Array(space.size);
  result.unshared = unshared;
  const addOthers = (bitmap: Row, x: Code, own: Matrix): number => {
    let count = own.counts[x];
    for (let i = 0; i < matrices.length; i++)
      if (matrices[i] !== own) count += addCounting(bitmap, matrices[i].rows[x]);
    return count;
  };

  for (let x = 0; x < space.size; x++) {
    let largest = matrices[0];
    let total = 0;
    for (let i = 0; i < matrices.length; i++) {
      total += matrices[i].counts[x];
      if (matrices[i].counts[x] > largest.counts[x]) largest = matrices[i];
    }
    if (total === result.counts[x]) continue;
    if (unshared[x] === 1) {
      result.put(x, result.rows[x], addOthers(result.rows[x], x, result));
      continue;
    }
    const twin = total > largest.counts[x] ? twins.earlierThan(x) : undefined;
    if (total === largest.counts[x]) {
      result.share(x, largest, x);
    } else if (twin !== undefined) {
      result.share(x, result, twin);
    } else if (largest.rows[x].length === result.width) {
      const sum = largest.rows[x].slice();
      builder.store(x, sum, addOthers(sum, x, largest));
      unshared[x] = 1;
    } else {
      for (const matrix of matrices) builder.add(matrix.rows[x]);
      builder.finish(x);
    }
  }
  return result;
}

/** Finds a row that is the same object in each input as an earlier one, and so has the same result. */
class Twins {
  private readonly firstWith = new Map<Row, Code>();

  constructor(private readonly inputs: readonly Pick<Matrix, 'rows' | 'hasSharedRows'>[]) {}

  earlierThan(x: Code): Code | undefined {
    const { inputs } = this;
    let key = EMPTY_ROW;
    for (let i = 0; i < inputs.length; i++) {
      const row = inputs[i].rows[x];
      if (row.length > 0 && !inputs[i].hasSharedRows) return undefined;
      if (row.length > key.length) key = row;
    }
    const earlier = this.firstWith.get(key);
    if (earlier !== undefined && inputs.every(({ rows }) => rows[earlier] === rows[x])) return earlier;
    this.firstWith.set(key, x);
    return undefined;
  }
}
