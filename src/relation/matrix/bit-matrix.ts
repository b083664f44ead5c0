import { Rows } from '../rows';
import type { Code } from '../universe';

/**
 * A binary relation as one bit for each pair of the universe. Pair (x, y) is bit `y & 31` of
 * `words[x * width + (y >> 5)]`; bits past the end of a row are 0.
 */
export class BitMatrix {
  readonly width: number;

  constructor(
    readonly size: number,
    readonly words: Int32Array = new Int32Array(wordsFor(size)),
  ) {
    this.width = (size + 31) >> 5;
  }

  /** The bits of a row's last word that stand for values. */
  get lastMask(): number {
    return (-1 >>> (-this.size & 31)) | 0;
  }

  has(x: Code, y: Code): boolean {
    return ((this.words[x * this.width + (y >> 5)] >> y) & 1) === 1;
  }

  set(x: Code, y: Code): void {
    this.words[x * this.width + (y >> 5)] |= 1 << y;
  }

  /** Gives row `x` all that row `other` has. */
  addRow(x: Code, other: Code): void {
    addWords(this.words, x * this.width, this.words, other * this.width, this.width);
  }

  /** Adds the pairs of `rows`, each read from column `first` to the other. */
  addRows({ cells }: Rows, first: 0 | 1 = 0): this {
    for (let at = 0; at < cells.length; at += 2) this.set(cells[at + first], cells[at + 1 - first]);
    return this;
  }

  copy(): BitMatrix {
    return new BitMatrix(this.size, this.words.slice());
  }

  count(from = 0, to = this.size): number {
    const { words, width } = this;
    let count = 0;
    for (let at = from * width, end = to * width; at < end; at++) {
      if (words[at] !== 0) count += bitCount(words[at]);
    }
    return count;
  }

  /** All `count` pairs. */
  toRows(count: number): Rows {
    const { words, width, size } = this;
    const cells = new Int32Array(count * 2);
    for (let x = 0, at = 0; x < size; x++) {
      for (let w = 0; w < width; w++) {
        for (let word = words[x * width + w]; word !== 0; word &= word - 1) {
          cells[at++] = x;
          cells[at++] = (w << 5) + lowestBit(word);
        }
      }
    }
    return new Rows(2, count, cells);
  }

  /** The values that stand beside `code` when that is in column `column`. */
  beside(column: 0 | 1, code: Code): Rows {
    if (column === 1) return this.valuesWhere((x) => this.has(x, code));
    const { words, width } = this;
    const cells = new Int32Array(this.count(code, code + 1));
    for (let w = 0, at = 0; w < width; w++) {
      for (let word = words[code * width + w]; word !== 0; word &= word - 1)
        cells[at++] = (w << 5) + lowestBit(word);
    }
    return new Rows(1, cells.length, cells);
  }

  /** The values that occur in `column`. */
  occurring(column: 0 | 1): Rows {
    const { words, width } = this;
    if (column === 0) {
      return this.valuesWhere((x) => {
        for (let at = x * width, end = at + width; at < end; at++) if (words[at] !== 0) return true;
        return false;
      });
    }
    const any = new Int32Array(width);
    for (let at = 0; at < words.length; at += width) addWords(any, 0, words, at, width);
    return this.valuesWhere((y) => ((any[y >> 5] >> y) & 1) === 1);
  }

  valuesWhere(test: (code: Code) => boolean): Rows {
    const codes = new Int32Array(this.size);
    let length = 0;
    for (let code = 0; code < this.size; code++) if (test(code)) codes[length++] = code;
    return new Rows(1, length, codes.subarray(0, length));
  }

  transposed(): BitMatrix {
    const { words, width, size } = this;
    const result = new BitMatrix(size);
    const tile = new Int32Array(32);
    for (let down = 0; down < width; down++) {
      const height = Math.min(32, size - down * 32);
      tile.fill(0);
      for (let across = 0; across < width; across++) {
        let any = 0;
        for (let i = 0; i < height; i++) {
          tile[i] = words[(down * 32 + i) * width + across];
          any |= tile[i];
        }
        if (any === 0) continue;
        transposeTile(tile);
        for (let i = Math.min(32, size - across * 32) - 1; i >= 0; i--)
          result.words[(across * 32 + i) * width + down] = tile[i];
        if (height < 32) tile.fill(0);
      }
    }
    return result;
  }

  /** The pairs (x, z) for which some y has (x, y) here and (y, z) in `next`. */
  composed(next: BitMatrix, pulse: () => void): BitMatrix {
    const { words, width, size } = this;
    const result = new BitMatrix(size);
    const occupied = new Uint8Array(size);
    for (const code of next.occurring(0).cells) occupied[code] = 1;
    for (let x = 0; x < size; x++) {
      for (let w = 0; w < width; w++) {
        for (let word = words[x * width + w]; word !== 0; word &= word - 1) {
          const y = (w << 5) + lowestBit(word);
          if (occupied[y] === 1) addWords(result.words, x * width, next.words, y * width, width);
        }
      }
      if ((x & 255) === 0) pulse();
    }
    return result;
  }

  add(other: BitMatrix): void {
    addWords(this.words, 0, other.words, 0, this.words.length);
  }

  /** Adds every pair of a value of `xs` and one of `ys`, and returns how many were new. */
  addProduct(xs: Rows, ys: Rows): number {
    const { words, width } = this;
    const row = new Int32Array(width);
    for (const y of ys.cells) row[y >> 5] |= 1 << y;
    const used = row.map((_, w) => w).filter((w) => row[w] !== 0);
    let added = 0;
    for (let i = 0; i < xs.length; i++) {
      const start = xs.cells[i] * width;
      for (let j = 0; j < used.length; j++) {
        const w = used[j];
        const fresh = row[w] & ~words[start + w];
        if (fresh === 0) continue;
        words[start + w] |= fresh;
        added += bitCount(fresh);
      }
    }
    return added;
  }

  /** Keeps the pairs that `other` has, or with `negated` those that it lacks. */
  restrict(other: BitMatrix, negated: boolean): void {
    const { words } = this;
    const mask = other.words;
    const flip = negated ? -1 : 0;
    for (let at = 0; at < words.length; at++) words[at] &= mask[at] ^ flip;
  }

  /** Sets the pairs (x, y) with y from `from` up to `to` to `value`. */
  fill(x: Code, from: Code, to: Code, value: boolean): void {
    if (from >= to) return;
    const { words } = this;
    const first = x * this.width + (from >> 5);
    const last = x * this.width + ((to - 1) >> 5);
    const head = -1 << from;
    const tail = -1 >>> (-to & 31);
    const set = (at: number, mask: number): void => {
      words[at] = value ? words[at] | mask : words[at] & ~mask;
    };
    set(first, first === last ? head & tail : head);
    if (first === last) return;
    words.fill(value ? -1 : 0, first + 1, last);
    set(last, tail);
  }
}

export function wordsFor(size: number): number {
  return size * Math.ceil(size / 32);
}

function bitCount(word: number): number {
  word = (word - ((word >>> 1) & 0x55555555)) | 0;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

function addWords(to: Int32Array, at: number, from: Int32Array, start: number, length: number): void {
  for (let i = 0; i < length; i++) to[at + i] |= from[start + i];
}

/** Exchanges the two off-diagonal quarters of 32 × 32 bits, then those of each quarter, and so on. */
function transposeTile(tile: Int32Array): void {
  for (let half = 16, mask = 0xffff; half > 0; half >>= 1, mask ^= mask << half) {
    for (let i = 0; i < 32; i = (i + half + 1) & ~half) {
      const change = ((tile[i] >>> half) ^ tile[i + half]) & mask;
      tile[i] ^= change << half;
      tile[i + half] ^= change;
    }
  }
}
