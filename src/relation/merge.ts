// The union of sorted rows.

import { Rows } from './rows';

/** With this many times as many rows on one side, it pays to search for each run of them and copy it whole. */
const LOPSIDED = 24;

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
  const rest = i < a.length ? a.subarray(i) : b.subarray(j);
  cells.set(rest, at);
  return new Rows(arity, (at + rest.length) / arity, cells.subarray(0, at + rest.length));
}

function insertInto({ arity, length, cells: large }: Rows, { cells: small }: Rows): Rows {
  const cells = new Int32Array(large.length + small.length);
  // The large list starts at the end, and its runs move down to where they belong.
  cells.set(large, small.length);
  let copied = 0;
  let at = 0;
  for (let j = 0; j < small.length; j += arity) {
    let place = copied;
    for (let end = length; place < end;) {
      const middle = (place + end) >>> 1;
      if (compareRows(large, middle * arity, small, j, arity) < 0) place = middle + 1;
      else end = middle;
    }
    if (place < length && compareRows(large, place * arity, small, j, arity) === 0) continue;
    if (place > copied) cells.copyWithin(at, small.length + copied * arity, small.length + place * arity);
    at += (place - copied) * arity;
    copied = place;
    for (let column = 0; column < arity; column++) cells[at++] = small[j + column];
  }
  cells.copyWithin(at, small.length + copied * arity);
  at += (length - copied) * arity;
  return new Rows(arity, at / arity, cells.subarray(0, at));
}

function compareRows(a: Int32Array, i: number, b: Int32Array, j: number, arity: number): number {
  let step = 0;
  for (let column = 0; step === 0 && column < arity; column++) step = a[i + column] - b[j + column];
  return step;
}
