import { Rows } from '../rows';
import type { Code } from '../universe';
import { addRow, codesOf, EMPTY_ROW, listBits, rowHas, widthFor, type Row } from './row';

/**
 * A binary relation as a row for each value. A sparse row is a list and a dense one a bitmap, and equal rows are often
 * shared. So a matrix is never much larger than its pairs, nor than one bit for each pair of the universe.
 */
export class Matrix {
  readonly width: number;
  readonly rows: Row[];
  /** The number of codes in each row. */
  readonly counts: Int32Array;
  count = 0;
  /** The cells of all rows, which is what a pass over them costs. */
  cells = 0;
  /** Those that it does not share with another row or matrix. */
  ownCells = 0;
  /** A 1 for each bitmap that a union has made and nothing else refers to. The next union may change it in place. */
  unshared: Uint8Array | undefined;
  /** Whether some of its rows may be one object. */
  hasSharedRows = false;
  /** Kept here by whoever has estimated it. */
  runs: number | undefined;

  private ranks: Float64Array | undefined;

  constructor(readonly size: number) {
    this.width = widthFor(size);
    this.rows = new Array<Row>(size).fill(EMPTY_ROW);
    this.counts = new Int32Array(size);
  }

  static of(size: number, { cells, length }: Rows): Matrix {
    const targets = new Int32Array(length);
    const starts = new Int32Array(size + 1);
    for (let pair = 0; pair < length; pair++) {
      targets[pair] = cells[pair * 2 + 1];
      starts[cells[pair * 2] + 1]++;
    }
    for (let x = 0; x < size; x++) starts[x + 1] += starts[x];
    return Matrix.ofLists(starts, targets);
  }

  /** Row x has the codes from `targets[starts[x]]` up to `targets[starts[x + 1]]`, which must be rising. */
  static ofLists(starts: Int32Array, targets: Int32Array): Matrix {
    const matrix = new Matrix(starts.length - 1);
    for (let x = 0; x < matrix.size; x++) {
      const count = starts[x + 1] - starts[x];
      if (count > 0)
        matrix.put(x, rowOfCodes(targets.subarray(starts[x], starts[x + 1]), matrix.width), count);
    }
    matrix.ownCells = matrix.cells;
    return matrix;
  }

  /** For those who make the matrix. */
  put(x: Code, row: Row, count: number): void {
    this.count += count - this.counts[x];
    this.cells += row.length - this.rows[x].length;
    this.rows[x] = row;
    this.counts[x] = count;
    this.ranks = undefined;
    this.runs = undefined;
  }

  /** Gives row `x` what row `other` of `source` has. */
  share(x: Code, source: Matrix, other: Code): void {
    this.hasSharedRows ||= source === this || source.hasSharedRows;
    if (source.unshared) source.unshared[other] = 0;
    this.put(x, source.rows[other], source.counts[other]);
  }

  has(x: Code, y: Code): boolean {
    return rowHas(this.rows[x], this.width, y);
  }

  /** The `length` pairs from rank `from`. They must exist. */
  page(from: number, length: number): Rows {
    const cells = new Int32Array(length * 2);
    const room = new Int32Array(this.size);
    let [x, skip] = this.placeOfRank(from);
    for (let at = 0; at < cells.length; x++) {
      const codes = codesOf(this.rows[x], this.width, room);
      for (let i = skip; i < codes.length && at < cells.length; i++) {
        cells[at++] = x;
        cells[at++] = codes[i];
      }
      skip = 0;
    }
    return new Rows(2, length, cells);
  }

  /** The values that stand beside `code` when that is in column `column`. */
  beside(column: 0 | 1, code: Code): Rows {
    if (column === 1) return this.valuesWhere((x) => this.has(x, code));
    const count = this.counts[code];
    return new Rows(1, count, codesOf(this.rows[code], this.width, new Int32Array(count)));
  }

  /** The values that occur in `column`. */
  occurring(column: 0 | 1): Rows {
    if (column === 0) return this.valuesWhere((x) => this.counts[x] > 0);
    const any = new Int32Array(this.width);
    for (const row of new Set(this.rows)) addRow(any, row);
    const codes = new Int32Array(this.size);
    const length = listBits(any, codes);
    return new Rows(1, length, codes.subarray(0, length));
  }

  valuesWhere(test: (code: Code) => boolean): Rows {
    const codes = new Int32Array(this.size);
    let length = 0;
    for (let code = 0; code < this.size; code++) if (test(code)) codes[length++] = code;
    return new Rows(1, length, codes.subarray(0, length));
  }

  /** The row that has the pair of this rank, and how many of its pairs come before that. */
  private placeOfRank(rank: number): [Code, number] {
    if (rank === 0) return [0, 0];
    if (!this.ranks) {
      this.ranks = new Float64Array(this.size + 1);
      for (let x = 0; x < this.size; x++) this.ranks[x + 1] = this.ranks[x] + this.counts[x];
    }
    let x = 0;
    for (let end = this.size; x + 1 < end;) {
      const middle = (x + end) >> 1;
      if (this.ranks[middle] <= rank) x = middle;
      else end = middle;
    }
    return [x, rank - this.ranks[x]];
  }
}

/** `codes` must be rising, and must not be changed afterwards. */
export function rowOfCodes(codes: Int32Array, width: number): Row {
  if (codes.length < width) return codes;
  const bitmap = new Int32Array(width);
  for (let i = 0; i < codes.length; i++) bitmap[codes[i] >> 5] |= 1 << codes[i];
  return bitmap;
}
