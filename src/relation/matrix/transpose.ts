import type { Space } from '../space';
import { MatrixBuilder } from './builder';
import { Matrix } from './matrix';
import { codesOf, countBits, EMPTY_ROW, type Row } from './row';

/** Moving one pair costs about as much as turning this many words. */
const WORDS_PER_PAIR = 2;

export function transpose(space: Space, matrix: Matrix): Matrix {
  return matrix.count * WORDS_PER_PAIR < matrix.size * matrix.width
    ? byPairs(matrix)
    : byTiles(space, matrix);
}

function byPairs({ size, width, rows, count }: Matrix): Matrix {
  const room = new Int32Array(size);
  const starts = new Int32Array(size + 1);
  for (let x = 0; x < size; x++) {
    const codes = codesOf(rows[x], width, room);
    for (let i = 0; i < codes.length; i++) starts[codes[i] + 1]++;
  }
  for (let y = 0; y < size; y++) starts[y + 1] += starts[y];
  const next = starts.slice();
  const targets = new Int32Array(count);
  for (let x = 0; x < size; x++) {
    const codes = codesOf(rows[x], width, room);
    for (let i = 0; i < codes.length; i++) targets[next[codes[i]]++] = x;
  }
  return Matrix.ofLists(starts, targets);
}

/** Makes 32 rows at a time, from one word of each bitmap and from the next codes of each list. */
function byTiles(space: Space, { size, width, rows }: Matrix): Matrix {
  const builder = new MatrixBuilder(space);
  const band = Array.from({ length: 32 }, () => new Int32Array(width));
  const tile = new Int32Array(32);
  const cursors = new Int32Array(size);
  for (let across = 0; across < width; across++) {
    for (let down = 0; down < width; down++) {
      let any = 0;
      for (let i = 0, x = down << 5; i < 32; i++, x++) {
        const row = x < size ? rows[x] : EMPTY_ROW;
        tile[i] = row.length === width ? row[across] : nextWord(row, cursors, x, across);
        any |= tile[i];
      }
      if (any !== 0) transposeTile(tile);
      for (let i = 0; i < 32; i++) band[i][down] = tile[i];
    }
    for (let i = 0, y = across << 5; i < 32 && y < size; i++, y++) {
      const count = countBits(band[i]);
      if (count >= width) {
        builder.store(y, band[i].slice(), count);
      } else if (count > 0) {
        builder.startWith(band[i]);
        builder.finish(y);
      }
    }
  }
  return builder.matrix;
}

function nextWord(list: Row, cursors: Int32Array, x: number, w: number): number {
  if (list.length === 0) return 0;
  let word = 0;
  for (; cursors[x] < list.length && list[cursors[x]] >> 5 === w; cursors[x]++) word |= 1 << list[cursors[x]];
  return word;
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
