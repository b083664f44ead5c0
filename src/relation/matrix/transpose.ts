import type { Space } from '../space';
import { MatrixBuilder } from './builder';
import { ANY_ORDER, intersect } from './combine';
import { Matrix, rowOfCodes } from './matrix';
import { codesOf, EMPTY_ROW, type Row } from './row';

/** Moving one pair costs about as much as turning this many words. */
const WORDS_PER_PAIR = 2;
/** A line of the processor's cache. */
const BAND_WORDS = 16;

export function transpose(space: Space, matrix: Matrix): Matrix {
  const pairsCost = matrix.count * WORDS_PER_PAIR;
  const tilesCost = matrix.size * matrix.width;
  const byClass = matrix.hasSharedRows
    ? byClasses(space, matrix, Math.min(pairsCost, tilesCost) / 2)
    : undefined;
  return byClass ?? (pairsCost < tilesCost ? byPairs(matrix) : byTiles(space, matrix));
}

/** Transposes one of each set of equal rows, and then puts the others in. Undefined if that costs more than `budget`. */
function byClasses(space: Space, { size, width, rows, counts }: Matrix, budget: number): Matrix | undefined {
  const byRow = new Map<Row, number[]>(rows.map((row) => [row, []]));
  rows.forEach((row, x) => byRow.get(row)?.push(x));
  const classes = [...byRow.values()];
  const cost = classes.reduce((sum, members) => sum + counts[members[0]] * WORDS_PER_PAIR, 0);
  const putting = classes.reduce(
    (sum, members) => sum + counts[members[0]] * Math.min(members.length, width),
    0,
  );
  // Where each column meets one class at most, its row is shared and not built.
  if (cost + (cost <= size * WORDS_PER_PAIR ? 0 : putting) > budget) return undefined;
  const firsts = new Matrix(size);
  const members = new Matrix(size);
  for (const equal of classes.filter(([first]) => counts[first] > 0)) {
    firsts.put(equal[0], rows[equal[0]], counts[equal[0]]);
    members.put(equal[0], rowOfCodes(Int32Array.from(equal), width), equal.length);
  }
  return intersect(space, { path: [byPairs(firsts), members], matrices: [], sets: [], order: ANY_ORDER });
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

/** Makes a band of rows at a time, from some words of each bitmap and from the next codes of each list. */
function byTiles(space: Space, { size, width, rows }: Matrix): Matrix {
  const builder = new MatrixBuilder(space);
  const band = Array.from({ length: Math.min(width, BAND_WORDS) * 32 }, () => new Int32Array(width));
  const tile = new Int32Array(32);
  const cursors = new Int32Array(size);

  function turn(down: number, across: number, firstInBand: number): void {
    let any = 0;
    for (let i = 0, x = down << 5; i < 32; i++, x++) {
      const row = x < size ? rows[x] : EMPTY_ROW;
      tile[i] = row.length === width ? row[across] : nextWord(row, cursors, x, across);
      any |= tile[i];
    }
    if (any === 0) return;
    transposeTile(tile);
    for (let i = 0; i < 32; i++) band[firstInBand + i][down] = tile[i];
  }

  for (let first = 0; first < width; first += BAND_WORDS) {
    const end = Math.min(width, first + BAND_WORDS);
    for (let down = 0; down < width; down++)
      for (let across = first; across < end; across++) turn(down, across, (across - first) << 5);
    for (let i = 0, y = first << 5; i < band.length && y < size; i++, y++) {
      builder.startWith(band[i]);
      builder.finish(y);
      band[i].fill(0);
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
