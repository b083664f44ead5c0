// Union, intersection and difference of sorted rows.

import { filterByList } from './matrix/row';
import { firstCells, Rows } from './rows';

/** With this many times as many rows on one side, it pays to search for each run of them and copy it whole. */
const LOPSIDED = 8;
/** Up to this many cells are copied one by one. */
const SHORT_RUN = 48;

export function mergeAll(lists: readonly Rows[]): Rows {
  const half = lists.length >> 1;
  if (half === 0) return lists[0];
  const [small, large] = [mergeAll(lists.slice(0, half)), mergeAll(lists.slice(half))].sort(
    (a, b) => a.length - b.length,
  );
  return large.length > small.length * LOPSIDED ? insertInto(large, small) : merge(large, small);
}

function merge({ arity, cells: a }: Rows, { cells: b }: Rows): Rows {
  const cells = new Int32Array(a.length + b.length);
  let i = 0;
  let j = 0;
  let at = 0;
  while (i < a.length && j < b.length) {
    const step = compareRows(a, i, b, j, arity);
    for (let column = 0; column < arity; column++) cells[at++] = step <= 0 ? a[i + column] : b[j + column];
    if (step <= 0) i += arity;
    if (step >= 0) j += arity;
  }
  at = copyCells(b, j, b.length, cells, copyCells(a, i, a.length, cells, at));
  return new Rows(arity, at / arity, firstCells(cells, at));
}

function insertInto({ arity, length, cells: large }: Rows, { cells: small }: Rows): Rows {
  const cells = new Int32Array(large.length + small.length);
  let copied = 0;
  let at = 0;
  for (let j = 0; j < small.length; j += arity) {
    const place = gallop(large, copied, small, j, arity);
    if (place < length && compareRows(large, place * arity, small, j, arity) === 0) continue;
    at = copyCells(large, copied * arity, place * arity, cells, at);
    at = copyCells(small, j, j + arity, cells, at);
    copied = place;
  }
  at = copyCells(large, copied * arity, large.length, cells, at);
  return new Rows(arity, at / arity, firstCells(cells, at));
}

/** The rows that `other` has too, or with `negated` those that it lacks. */
export function restrictRows(rows: Rows, other: Rows, negated: boolean): Rows {
  const { arity, cells: own } = rows;
  if (arity === 1) return restrictSet(rows, other, negated);
  const cells = new Int32Array(own.length);
  let at = 0;
  for (let i = 0, place = 0; i < own.length; i += arity) {
    place = gallop(other.cells, place, own, i, arity);
    const isThere = place < other.length && compareRows(other.cells, place * arity, own, i, arity) === 0;
    if (isThere !== negated) for (let column = 0; column < arity; column++) cells[at++] = own[i + column];
  }
  return at === own.length ? rows : new Rows(arity, at / arity, firstCells(cells, at));
}

function restrictSet(set: Rows, other: Rows, negated: boolean): Rows {
  const codes = set.cells.slice();
  const length = filterByList(codes, codes.length, other.cells, negated);
  return length === set.length ? set : new Rows(1, length, firstCells(codes, length));
}

/** The first row of `list` from `row` on that is not before the one at `at` in `cells`. Quickest when that is near. */
function gallop(list: Int32Array, row: number, cells: Int32Array, at: number, arity: number): number {
  const length = (list.length / arity) | 0;
  let end = row;
  for (let stride = 1; end < length && compareRows(list, end * arity, cells, at, arity) < 0; stride <<= 1) {
    row = end + 1;
    end += stride;
  }
  for (end = Math.min(end, length); row < end;) {
    const middle = (row + end) >>> 1;
    if (compareRows(list, middle * arity, cells, at, arity) < 0) row = middle + 1;
    else end = middle;
  }
  return row;
}

/** Returns where they end. */
function copyCells(source: Int32Array, from: number, to: number, target: Int32Array, at: number): number {
  if (to - from > SHORT_RUN) target.set(source.subarray(from, to), at);
  else for (let i = from; i < to; i++) target[at + i - from] = source[i];
  return at + to - from;
}

function compareRows(a: Int32Array, i: number, b: Int32Array, j: number, arity: number): number {
  let step = 0;
  for (let column = 0; step === 0 && column < arity; column++) step = a[i + column] - b[j + column];
  return step;
}
