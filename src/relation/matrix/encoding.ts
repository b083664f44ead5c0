// Between a matrix and a BDD. Equal rows, which closures are full of, are converted once.

import { FALSE, TRUE, type Node } from '../../bdd/node';
import { blockOf, type Segment } from '../blocks';
import { encode, follow } from '../encoding';
import type { Space } from '../space';
import type { Code } from '../universe';
import { MatrixBuilder } from './builder';
import type { Matrix } from './matrix';
import { lowestBit, RowIndex, type Row } from './row';

/** For each of the five lowest bits of a code, the places in a word where it is set. */
const PLACES = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

/** A bitmap with more runs of codes is encoded word by word. */
const MOST_RUNS_PER_WORD = 1 / 8;
const SAMPLED_ROWS = 16;

export function matrixOfRoot(space: Space, root: Node): Matrix {
  const { store, bits, size } = space;
  const builder = new MatrixBuilder(space);
  const { matrix } = builder;
  const lowest = 2 * bits - 1;
  const known = new Int32Array(store.capacity);

  /** A node that tests only the five lowest bits. */
  const wordOf = (node: Node): number => {
    if (node <= TRUE) return node === TRUE ? -1 : 0;
    if (known[node] !== 0) return known[node];
    const places = PLACES[lowest - store.level(node)];
    known[node] = (wordOf(store.high(node)) & places) | (wordOf(store.low(node)) & ~places);
    return known[node];
  };
  /** The codes whose `left` lowest bits are open, to the words from `at`. */
  const write = (node: Node, left: number, at: number): void => {
    if (node === FALSE) return;
    // In a universe of less than a word, the pattern repeats past its end.
    if (left <= 5) return builder.addWord(at, size < 32 ? wordOf(node) & ((1 << size) - 1) : wordOf(node));
    const tested = store.level(node) === lowest + 1 - left;
    write(tested ? store.low(node) : node, left - 1, at);
    write(tested ? store.high(node) : node, left - 1, at + (1 << (left - 6)));
  };

  const firstRow = new Map<Node, number>();
  for (let x = 0; x < size; x++) {
    const node = follow(space, root, 0, x);
    const twin = firstRow.get(node);
    if (twin !== undefined) {
      matrix.share(x, matrix, twin);
    } else if (node !== FALSE) {
      firstRow.set(node, x);
      write(node, bits, 0);
      builder.finish(x);
    }
  }
  return matrix;
}

export function rootOfMatrix(space: Space, matrix: Matrix): Node {
  const { store, bits } = space;
  const mark = store.mark();
  const halfWords = new Int32Array(1 << 16);

  const pattern = (set: number, left: number): Node => {
    if (set === 0 || left === 0) return set === 0 ? FALSE : TRUE;
    const half = 1 << (left - 1);
    const low = store.keep(pattern(set & ((1 << half) - 1), left - 1));
    const high = pattern(set >>> half, left - 1);
    store.drop();
    return store.make(2 * bits - left, low, high);
  };
  /** The codes from `first` whose `left` lowest bits are open, in a bitmap. */
  const build = (row: Row, first: number, left: number): Node => {
    if (first >= matrix.size || (left === 5 && row[first >> 5] === 0)) return FALSE;
    if (left <= 4) {
      const set = (row[first >> 5] >>> first) & 0xffff;
      if (set === 0) return FALSE;
      halfWords[set] ||= space.hold(pattern(set, left));
      return halfWords[set];
    }
    const low = store.keep(build(row, first, left - 1));
    const high = build(row, first + (1 << (left - 1)), left - 1);
    store.drop();
    return low === high ? low : store.make(2 * bits - left, low, high);
  };

  const sources = matrix.occurring(0);
  const nodes = new RowIndex<Node>();
  const nodeOf = (row: Row): Node => {
    const isList = row.length < matrix.width;
    const runs = runsOf(row, matrix.width, isList ? Infinity : matrix.width * MOST_RUNS_PER_WORD);
    return runs ? blockOf(space, 1, runs) : store.keep(build(row, 0, bits));
  };
  const leaves = sources.cells.map((x) => nodes.get(matrix.rows[x], () => nodeOf(matrix.rows[x])));
  return store.release(mark, encode(space, sources, 0, leaves));
}

/** About how many runs of consecutive codes its rows have in all. The size of its BDD follows that, not its pairs. */
export function estimateRuns({ size, width, rows }: Matrix): number {
  const stride = Math.ceil(size / SAMPLED_ROWS);
  let runs = 0;
  for (let x = stride >> 1; x < size; x += stride) runs += runsOf(rows[x], width, Infinity)?.length ?? 0;
  return runs * stride;
}

/** Undefined if there are more than `most`. */
function runsOf(row: Row, width: number, most: number): Segment[] | undefined {
  const runs: Segment[] = [];
  let last: Segment | undefined;
  const add = (first: Code, length: number): void => {
    if (last?.end === first) {
      last.end += length;
    } else {
      last = { first, end: first + length, then: TRUE };
      runs.push(last);
    }
  };
  for (let i = 0; i < row.length && runs.length <= most; i++) {
    if (row.length < width) add(row[i], 1);
    else if (row[i] === -1) add(i << 5, 32);
    else for (let word = row[i]; word !== 0; word &= word - 1) add((i << 5) + lowestBit(word), 1);
  }
  return runs.length <= most ? runs : undefined;
}
