// One row of a matrix: a set of codes. `width` is the number of words that have a bit for each code of the universe.

import type { Code } from '../universe';

/**
 * With `width` cells it is a bitmap, in which code y is bit `y & 31` of word `y >> 5`. With fewer, it lists its codes in
 * rising order. A row is never changed once it is in a matrix, so equal rows can be one object.
 */
export type Row = Int32Array;

export const EMPTY_ROW: Row = new Int32Array(0);

export function widthFor(size: number): number {
  return (size + 31) >> 5;
}

export function rowHas(row: Row, width: number, code: Code): boolean {
  if (row.length === width) return ((row[code >> 5] >> code) & 1) === 1;
  let from = 0;
  for (let to = row.length; from < to;) {
    const middle = (from + to) >> 1;
    if (row[middle] < code) from = middle + 1;
    else to = middle;
  }
  return from < row.length && row[from] === code;
}

/** Its codes in rising order. Those of a bitmap are written to `room`, and last until that is used again. */
export function codesOf(row: Row, width: number, room: Int32Array): Int32Array {
  return row.length < width ? row : room.subarray(0, listBits(row, room));
}

/** Returns how many codes it has written to `codes`. */
export function listBits(bitmap: Int32Array, codes: Int32Array): number {
  let length = 0;
  for (let w = 0; w < bitmap.length; w++) {
    for (let word = bitmap[w]; word !== 0; word &= word - 1) codes[length++] = (w << 5) + lowestBit(word);
  }
  return length;
}

export function countBits(bitmap: Int32Array): number {
  let count = 0;
  for (let w = 0; w < bitmap.length; w++) if (bitmap[w] !== 0) count += bitCount(bitmap[w]);
  return count;
}

export function addRow(bitmap: Int32Array, row: Row): void {
  if (row.length === bitmap.length) for (let w = 0; w < row.length; w++) bitmap[w] |= row[w];
  else for (let i = 0; i < row.length; i++) bitmap[row[i] >> 5] |= 1 << row[i];
}

/** Like `addRow`, but slower, since it returns how many codes were new. */
export function addCounting(bitmap: Int32Array, row: Row): number {
  let added = 0;
  if (row.length === bitmap.length) {
    for (let w = 0; w < row.length; w++) {
      const fresh = row[w] & ~bitmap[w];
      if (fresh === 0) continue;
      bitmap[w] |= fresh;
      added += bitCount(fresh);
    }
  } else {
    for (let i = 0; i < row.length; i++) {
      const code = row[i];
      added += (~bitmap[code >> 5] >> code) & 1;
      bitmap[code >> 5] |= 1 << code;
    }
  }
  return added;
}

export function bitmapOf(row: Row, width: number): Int32Array {
  if (row.length === width) return row.slice();
  const bitmap = new Int32Array(width);
  addRow(bitmap, row);
  return bitmap;
}

/** The bitmap of all codes. */
export function fullRow(size: number): Row {
  const bitmap = new Int32Array(widthFor(size)).fill(-1);
  setRange(bitmap, size, bitmap.length << 5, false);
  return bitmap;
}

/** Adds or removes the codes from `from` up to `to`. */
export function setRange(bitmap: Int32Array, from: Code, to: Code, value: boolean): void {
  if (from >= to) return;
  const first = from >> 5;
  const last = (to - 1) >> 5;
  const head = -1 << from;
  const tail = -1 >>> (-to & 31);
  setBits(bitmap, first, first === last ? head & tail : head, value);
  if (first === last) return;
  bitmap.fill(value ? -1 : 0, first + 1, last);
  setBits(bitmap, last, tail, value);
}

function setBits(bitmap: Int32Array, w: number, mask: number, value: boolean): void {
  bitmap[w] = value ? bitmap[w] | mask : bitmap[w] & ~mask;
}

export function bitCount(word: number): number {
  word = (word - ((word >>> 1) & 0x55555555)) | 0;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** Finds a row with the same cells as one that it has seen. */
export class RowIndex<Value> {
  private readonly byHash = new Map<number, { row: Row; value: Value }[]>();
  private readonly byIdentity = new Map<Row, Value>();

  /** The value of the first row that was equal to this one. */
  get(row: Row, create: () => Value): Value {
    const known = this.byIdentity.get(row);
    if (known !== undefined) return known;
    let hash = row.length;
    for (let i = 0; i < row.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ row[i], 0x2c1b3c6d);
    const alike = this.byHash.get(hash >> 2) ?? [];
    let entry = alike.find((other) => haveSameCells(other.row, row));
    if (!entry) {
      entry = { row, value: create() };
      this.byHash.set(hash >> 2, [...alike, entry]);
    }
    if (row.length > SHORT_ROW) this.byIdentity.set(row, entry.value);
    return entry.value;
  }
}

/** Work on a row of up to this many cells costs less than looking up its result. */
const SHORT_ROW = 16;

export function haveSameCells(one: Int32Array, other: Int32Array): boolean {
  if (one === other || one.length !== other.length) return one === other;
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}
