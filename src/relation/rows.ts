import type { Code } from './universe';

/** An index has an entry for each code, so it is not made for rows that are this much fewer than the codes. */
const MOST_CODES_PER_ROW = 16;

/** An array of up to this many cells lies on JavaScript's heap, and is far quicker to make than a larger one. */
const TINY_CELLS = 16;

const SAMPLED_ROWS = 32;

/** Distinct tuples in sorted order, one after another in `cells`. */
export class Rows {
  private startsByCode?: Int32Array | null;

  constructor(
    readonly arity: number,
    readonly length: number,
    readonly cells: Int32Array,
  ) {}

  /**
   * The rows whose first value is `code` are `starts[code]` up to `starts[code + 1]`; no row has a code
   * past the end. Null where the codes are too sparse to deserve such an index.
   */
  get starts(): Int32Array | null {
    if (this.startsByCode === undefined) this.startsByCode = this.indexFirstColumn();
    return this.startsByCode;
  }

  /** The first row from `from` up to `to` whose `column`, sorted in that range, is at least `code`. */
  seek(column: number, from: number, to: number, code: Code): number {
    const { cells, arity } = this;
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (cells[middle * arity + column] < code) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  has(tuple: ArrayLike<Code>): boolean {
    const { arity, cells } = this;
    // An index that is there anyway narrows the search.
    const starts = this.startsByCode;
    if (starts && tuple[0] + 1 >= starts.length) return false;
    let from = starts ? starts[tuple[0]] : 0;
    for (let to = starts ? starts[tuple[0] + 1] : this.length; from < to;) {
      const middle = (from + to) >>> 1;
      let step = 0;
      for (let column = 0; step === 0 && column < arity; column++)
        step = cells[middle * arity + column] - tuple[column];
      if (step === 0) return true;
      if (step < 0) from = middle + 1;
      else to = middle;
    }
    return false;
  }

  /** About how many cells of a row lie past the start that it shares with the row before. */
  get freshCellsPerRow(): number {
    const { arity, cells, length } = this;
    const stride = Math.ceil(length / SAMPLED_ROWS) | 1;
    let fresh = arity;
    let sampled = 1;
    for (let row = 1; row < length; row += stride, sampled++) {
      let column = 0;
      while (column < arity && cells[row * arity + column] === cells[(row - 1) * arity + column]) column++;
      fresh += arity - column;
    }
    return fresh / sampled;
  }

  /** The first row that starts with `prefix`, and the first after those. */
  rangeOf(prefix: readonly Code[]): [from: number, to: number] {
    let from = 0;
    let to = this.length;
    for (let column = 0; column < prefix.length; column++) {
      from = this.seek(column, from, to, prefix[column]);
      to = this.seek(column, from, to, prefix[column] + 1);
    }
    return [from, to];
  }

  /** What follows `prefix` in the rows that start with it. */
  after(prefix: readonly Code[]): Rows {
    const [from, to] = this.rangeOf(prefix);
    const { arity } = this;
    const cells = new Int32Array((to - from) * (arity - prefix.length));
    for (let row = from, at = 0; row < to; row++) {
      for (let column = prefix.length; column < arity; column++)
        cells[at++] = this.cells[row * arity + column];
    }
    return new Rows(arity - prefix.length, to - from, cells);
  }

  /** The same rows under other codes, which must keep their order. */
  recode(codes: Int32Array): Rows {
    return new Rows(
      this.arity,
      this.length,
      this.cells.map((code) => codes[code]),
    );
  }

  private indexFirstColumn(): Int32Array | null {
    const { cells, arity, length } = this;
    if (length === 0) return null;
    const last = cells[(length - 1) * arity];
    if (last > length * MOST_CODES_PER_ROW) return null;
    const starts = new Int32Array(last + 2);
    let code = 0;
    for (let row = 0; row < length; row++) {
      for (const end = cells[row * arity]; code <= end; code++) starts[code] = row;
    }
    starts[last + 1] = length;
    return starts;
  }
}

/** Sorts the first `length` tuples of `cells`, whose codes have `bits` bits, and drops repeats. Spoils `cells`. */
export function sortRows(arity: number, length: number, cells: Int32Array, bits: number): Rows {
  if (arity === 0 || length <= 1) return new Rows(arity, Math.min(length, 1), cells.slice(0, arity * length));
  // A stable sort need not touch the trailing columns by which the tuples are ordered already.
  let unsorted = 0;
  while (unsorted < arity && !isSorted(arity, length, cells, unsorted)) unsorted++;
  if (unsorted > 0) {
    const passes = Math.ceil(bits / Math.min(16, Math.max(4, 33 - Math.clz32(length))));
    const digitBits = Math.ceil(bits / passes);
    const places = new Int32Array(1 << digitBits);
    let spare: Int32Array = new Int32Array(arity * length);
    for (let column = unsorted - 1; column >= 0; column--) {
      for (let shift = 0; shift < bits; shift += digitBits) {
        distribute(arity, length, cells, spare, column, shift, places);
        [cells, spare] = [spare, cells];
      }
    }
  }
  const distinct = dropRepeats(arity, length, cells);
  return new Rows(arity, distinct, firstCells(cells, distinct * arity));
}

/** A view would keep a much larger array alive, and is slow to make of a tiny one. */
export function firstCells(cells: Int32Array, count: number): Int32Array {
  if (count === cells.length) return cells;
  return count * 2 < cells.length || cells.length <= TINY_CELLS
    ? cells.slice(0, count)
    : cells.subarray(0, count);
}

function isSorted(arity: number, length: number, cells: Int32Array, firstColumn: number): boolean {
  for (let at = arity, end = arity * length; at < end; at += arity) {
    for (let cell = at + firstColumn; cell < at + arity; cell++) {
      const step = cells[cell] - cells[cell - arity];
      if (step < 0) return false;
      if (step > 0) break;
    }
  }
  return true;
}

/** One pass of a radix sort, on the digit of `column` that starts at bit `shift`. */
function distribute(
  arity: number,
  length: number,
  from: Int32Array,
  to: Int32Array,
  column: number,
  shift: number,
  places: Int32Array,
): void {
  const mask = places.length - 1;
  const end = arity * length;
  places.fill(0);
  for (let at = column; at < end; at += arity) places[(from[at] >> shift) & mask] += arity;
  for (let digit = 0, place = 0; digit <= mask; digit++) {
    const size = places[digit];
    places[digit] = place;
    place += size;
  }
  for (let at = 0; at < end; at += arity) {
    const digit = (from[at + column] >> shift) & mask;
    const place = places[digit];
    places[digit] = place + arity;
    for (let cell = 0; cell < arity; cell++) to[place + cell] = from[at + cell];
  }
}

function dropRepeats(arity: number, length: number, cells: Int32Array): number {
  let last = 0;
  for (let at = arity, end = arity * length; at < end; at += arity) {
    let column = arity - 1;
    while (column >= 0 && cells[at + column] === cells[last + column]) column--;
    if (column < 0) continue;
    last += arity;
    if (last !== at) for (let cell = 0; cell < arity; cell++) cells[last + cell] = cells[at + cell];
  }
  return last / arity + 1;
}

/** Collects tuples in any order. */
export class RowBuffer {
  cells: Int32Array = new Int32Array(TINY_CELLS);
  length = 0;

  constructor(readonly arity: number) {}

  /** Makes room for one more tuple, and returns where in `cells` it starts. */
  append(): number {
    const at = this.length++ * this.arity;
    if (at + this.arity > this.cells.length) {
      const cells = new Int32Array(Math.max(this.cells.length * 2, at + this.arity));
      cells.set(this.cells);
      this.cells = cells;
    }
    return at;
  }

  add(tuple: ArrayLike<Code>): void {
    const at = this.append();
    for (let column = 0; column < this.arity; column++) this.cells[at + column] = tuple[column];
  }

  /** Sorts what is here and drops repeats. More may be added afterwards, at the cost of the result. */
  sort(bits: number): Rows {
    const rows = sortRows(this.arity, this.length, this.cells, bits);
    this.cells = rows.cells;
    this.length = rows.length;
    return rows;
  }
}
