import { EQUAL, GREATER, LESS, type Order } from '../order';
import type { Space } from '../space';
import type { Code } from '../universe';
import { Matrix, rowOfCodes } from './matrix';
import {
  addRow,
  setRange,
  countBits,
  haveSameCells,
  listBits,
  lowestBit,
  filterCodes,
  maskBitmap,
  SHORT_ROW,
  widthFor,
  type Row,
} from './row';

/** Lists are cut from arrays of this many cells, since an array of its own for each would cost more than its content. */
const SLAB_CELLS = 1 << 13;
const CELLS_PER_PULSE = 1 << 18;

/** From this many codes for each word, passes over the whole bitmap cost less than keeping track of its used words. */
const DENSE_SHARE = 1 / 3;

const TOO_LARGE = new Error('the matrix is too large');

/** The result of `work`, or undefined if a matrix that it builds outgrows the limit of its space. */
export function unlessTooLarge<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error !== TOO_LARGE) throw error;
    return undefined;
  }
}

/**
 * Makes a matrix row by row. A row is first added up and then narrowed, at a cost that follows the rows that go into it.
 * While those are short, it never looks at the whole width.
 */
export class MatrixBuilder {
  private readonly width: number;
  /** The present row is in `codes` if it is listed, and otherwise in `bitmap`. */
  private state: 'empty' | 'sparse' | 'dense' | 'listed' = 'empty';
  private readonly bitmap: Int32Array;
  /** While it is sparse: one bit for each word of the bitmap that is in use, and how many codes were added. */
  private readonly usedWords: Int32Array;
  private addedCount = 0;
  private readonly codes: Int32Array;
  private length = 0;

  private readonly lastWithCount = new Map<number, Code>();
  private slab = new Int32Array(0);
  private slabUsed = 0;
  private cellsAtPulse = 0;

  /** With a `matrix`, it replaces rows of that. */
  constructor(
    private readonly space: Space,
    readonly matrix = new Matrix(space.size),
  ) {
    matrix.ownCells = Math.min(matrix.ownCells, matrix.cells);
    this.width = this.matrix.width;
    this.bitmap = new Int32Array(this.width);
    this.usedWords = new Int32Array(widthFor(this.width));
    this.codes = new Int32Array(space.size);
  }

  /** Only while the row is being added up. */
  has(code: Code): boolean {
    return ((this.bitmap[code >> 5] >> code) & 1) === 1;
  }

  get isEmpty(): boolean {
    return this.state === 'empty' || (this.state === 'listed' && this.length === 0);
  }

  addCode(code: Code): void {
    this.addWord(code >> 5, 1 << code);
  }

  addWord(w: number, bits: number): void {
    this.bitmap[w] |= bits;
    this.usedWords[w >> 5] |= 1 << w;
    this.addedCount++;
    this.state = this.addedCount >= this.width ? 'dense' : 'sparse';
  }

  addRange(from: Code, to: Code): void {
    setRange(this.bitmap, from, to, true);
    this.addedCount = this.width;
    this.state = 'dense';
  }

  add(row: Row): void {
    if (row.length === 0) return;
    const { bitmap, usedWords } = this;
    this.addedCount += row.length;
    if (this.addedCount >= this.width) {
      this.state = 'dense';
      return addRow(bitmap, row);
    }
    this.state = 'sparse';
    for (let i = 0; i < row.length; i++) {
      const code = row[i];
      bitmap[code >> 5] |= 1 << code;
      usedWords[code >> 10] |= 1 << (code >> 5);
    }
  }

  addAll(rows: readonly Row[], codes: Int32Array): void {
    const many = this.width * DENSE_SHARE;
    let cells = 0;
    for (let i = 0; i < codes.length && cells < many; i++) cells += rows[codes[i]].length;
    if (cells >= many) this.addedCount = this.width;
    for (let i = 0; i < codes.length; i++) this.add(rows[codes[i]]);
  }

  /** Like `add`, for a row to which nothing more will be added. */
  startWith(row: Row): void {
    if (row.length === this.width) {
      this.bitmap.set(row);
      this.state = 'dense';
    } else {
      for (let i = 0; i < row.length; i++) this.codes[i] = row[i];
      this.length = row.length;
      this.state = 'listed';
    }
  }

  /** Keeps the codes that `row` has, or with `negated` those that it lacks. */
  restrict(row: Row, negated: boolean): void {
    if (negated && row.length === 0) return;
    const { bitmap, codes, width } = this;
    if (this.state !== 'dense') {
      this.list();
      this.length = filterCodes(codes, this.length, row, width, negated);
    } else if (row.length === width) {
      maskBitmap(bitmap, row, negated ? -1 : 0);
    } else if (negated) {
      for (let i = 0; i < row.length; i++) bitmap[row[i] >> 5] &= ~(1 << row[i]);
    } else {
      this.length = 0;
      for (let i = 0; i < row.length; i++) if (this.has(row[i])) codes[this.length++] = row[i];
      this.clearBitmap();
      this.state = 'listed';
    }
  }

  /** Keeps the codes to which `x` stands in `order`. */
  restrictToOrder(x: Code, order: Order): void {
    const { bitmap, codes } = this;
    if (this.state === 'dense') {
      if (!(order & GREATER)) setRange(bitmap, 0, x, false);
      if (!(order & EQUAL)) setRange(bitmap, x, x + 1, false);
      if (!(order & LESS)) setRange(bitmap, x + 1, this.matrix.size, false);
      return;
    }
    this.list();
    let kept = 0;
    for (let i = 0; i < this.length; i++) {
      const unequal = x < codes[i] ? LESS : GREATER;
      if (order & (x === codes[i] ? EQUAL : unequal)) codes[kept++] = codes[i];
    }
    this.length = kept;
  }

  /** Makes it row `x` of the matrix, and starts another. */
  finish(x: Code): void {
    const { bitmap, codes, width } = this;
    if (this.state === 'dense') {
      const count = countBits(bitmap);
      if (count >= width && !this.sharesLike(x, bitmap, count)) this.store(x, bitmap.slice(), count);
      this.length = count >= width || count === 0 ? 0 : listBits(bitmap, codes);
      this.clearBitmap();
    } else {
      this.list();
    }
    const { length } = this;
    if (length > 0) {
      const row = length >= width ? rowOfCodes(codes.subarray(0, length), width) : this.copyOfList();
      if (!this.sharesLike(x, row, length)) this.store(x, row, length);
    }
    this.state = 'empty';
    this.addedCount = 0;
    this.length = 0;
  }

  /** If the last long row with this count is equal, row `x` becomes that one. */
  private sharesLike(x: Code, row: Row, count: number): boolean {
    if (count <= SHORT_ROW) return false;
    const { matrix } = this;
    const other = this.lastWithCount.get(count);
    const isEqual = other !== undefined && haveSameCells(row, matrix.rows[other]);
    if (isEqual) matrix.share(x, matrix, other);
    else this.lastWithCount.set(count, x);
    return isEqual;
  }

  /** Puts a new row into the matrix. */
  store(x: Code, row: Row, count: number): void {
    const { matrix } = this;
    matrix.put(x, row, count);
    matrix.ownCells += row.length;
    if (matrix.ownCells > this.space.maxMatrixCells) throw TOO_LARGE;
    if (matrix.ownCells - this.cellsAtPulse < CELLS_PER_PULSE) return;
    this.cellsAtPulse = matrix.ownCells;
    this.space.pulse();
  }

  /** Moves a sparse row from the bitmap to the list. */
  private list(): void {
    if (this.state === 'sparse') {
      const { bitmap, usedWords, codes } = this;
      let length = 0;
      for (let group = 0; group < usedWords.length; group++) {
        if (usedWords[group] === 0) continue;
        for (let used = usedWords[group]; used !== 0; used &= used - 1) {
          const w = (group << 5) + lowestBit(used);
          for (let word = bitmap[w]; word !== 0; word &= word - 1)
            codes[length++] = (w << 5) + lowestBit(word);
          bitmap[w] = 0;
        }
        usedWords[group] = 0;
      }
      this.length = length;
    }
    this.state = 'listed';
  }

  private clearBitmap(): void {
    this.bitmap.fill(0);
    this.usedWords.fill(0);
  }

  private copyOfList(): Row {
    const { length, codes } = this;
    if (this.slabUsed + length > this.slab.length) {
      this.slab = new Int32Array(Math.max(length, Math.min(SLAB_CELLS, this.matrix.size * 4)));
      this.slabUsed = 0;
    }
    const row = this.slab.subarray(this.slabUsed, this.slabUsed + length);
    for (let i = 0; i < length; i++) row[i] = codes[i];
    this.slabUsed += length;
    return row;
  }
}
