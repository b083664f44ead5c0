// One row of a matrix: a set of codes. `width` is the number of words that have a bit for each code of the universe.

import type { Code } from '../universe';

/**
 * With `width` cells it is a bitmap, in which code y is bit `y & 31` of word `y >> 5`. With fewer, it lists its codes in
 * rising order. Equal rows can be one object, since a row that two matrices or two values have is never changed.
 */
export type Row = Int32Array;

export const EMPTY_ROW: Row = new Int32Array(0);

/** Searching a list for one code costs about as much as passing this many of its codes. */
const SEARCH_STEPS = 12;

export function widthFor(size: number): number {
  return (size + 31) >> 5;
}

export function rowHas(row: Row, width: number, code: Code): boolean {
  return row.length === width ? ((row[code >> 5] >> code) & 1) === 1 : listHas(row, code);
}

function listHas(list: Int32Array, code: Code): boolean {
  let from = 0;
  for (let to = list.length; from < to;) {
    const middle = (from + to) >> 1;
    if (list[middle] < code) from = middle + 1;
    else to = middle;
  }
  return from < list.length && list[from] === code;
}

/** Its codes in rising order. Those of a bitmap are written to `room`, and last until that is used again. */
export function codesOf(row: Row, width: number, room: Int32Array): Int32Array {
  return row.length < width ? row : room.subarray(0, listBits(row, room));
}

/** Returns how many codes it has written to `codes`. */
export function listBits(bitmap: Int32Array, codes: Int32Array): number {
  let length = 0;
  for (let w = 0, width = bitmap.length | 0; w < width; w++) {
    for (let word = bitmap[w]; word !== 0; word &= word - 1) codes[length++] = (w << 5) + lowestBit(word);
  }
  return length;
}

export function countBits(bitmap: Int32Array): number {
  let count = 0;
  for (let w = 0, width = bitmap.length | 0; w < width; w++) count = (count + bitCount(bitmap[w])) | 0;
  return count;
}

export function addRow(bitmap: Int32Array, row: Row): void {
  const length = row.length | 0;
  if (length < bitmap.length) {
    for (let i = 0; i < length; i++) {
      const code = row[i];
      bitmap[code >> 5] |= 1 << code;
    }
    return;
  }
  // This loop is most of a dense product, and takes a third less time with four words to a round.
  let w = 0;
  for (; w + 3 < length; w += 4) {
    bitmap[w] |= row[w];
    bitmap[w + 1] |= row[w + 1];
    bitmap[w + 2] |= row[w + 2];
    bitmap[w + 3] |= row[w + 3];
  }
  for (; w < length; w++) bitmap[w] |= row[w];
}

/** Keeps the bits that are set in `mask` once that is XORed with `flip`. */
export function maskBitmap(bitmap: Int32Array, mask: Int32Array, flip: number): void {
  const width = bitmap.length | 0;
  let w = 0;
  for (; w + 3 < width; w += 4) {
    bitmap[w] &= mask[w] ^ flip;
    bitmap[w + 1] &= mask[w + 1] ^ flip;
    bitmap[w + 2] &= mask[w + 2] ^ flip;
    bitmap[w + 3] &= mask[w + 3] ^ flip;
  }
  for (; w < width; w++) bitmap[w] &= mask[w] ^ flip;
}

/** Of the first `length` codes, keeps those that `row` has, or with `negated` lacks. Returns how many. */
export function filterCodes(
  codes: Int32Array,
  length: number,
  row: Row,
  width: number,
  negated: boolean,
): number {
  if (row.length < width) return filterByList(codes, length, row, negated);
  // Without a branch, since whether a code stays is as good as random.
  const flip = negated ? 1 : 0;
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const code = codes[i];
    codes[kept] = code;
    kept += ((row[code >> 5] >> code) & 1) ^ flip;
  }
  return kept;
}

/** The same for any rising list. */
export function filterByList(codes: Int32Array, length: number, list: Int32Array, negated: boolean): number {
  const end = list.length | 0;
  let kept = 0;
  if (length * SEARCH_STEPS < end) {
    for (let i = 0; i < length; i++) if (listHas(list, codes[i]) !== negated) codes[kept++] = codes[i];
    return kept;
  }
  for (let i = 0, at = 0; i < length; i++) {
    const code = codes[i];
    while (at < end && list[at] < code) at++;
    if ((at < end && list[at] === code) !== negated) codes[kept++] = code;
  }
  return kept;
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

/** Of a row that is not empty. */
export function firstCode(row: Row, width: number): Code {
  if (row.length < width) return row[0];
  const w = row.findIndex((word) => word !== 0);
  return (w << 5) + lowestBit(row[w]);
}

export function lastCode(row: Row, width: number): Code {
  if (row.length < width) return row[row.length - 1];
  const w = row.findLastIndex((word) => word !== 0);
  return (w << 5) + 31 - Math.clz32(row[w]);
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
export const SHORT_ROW = 16;

export function haveSameCells(one: Int32Array, other: Int32Array): boolean {
  if (one === other || one.length !== other.length) return one === other;
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}
