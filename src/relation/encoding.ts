// Between the two forms of a relation: sorted rows and a BDD.

import { FALSE, TRUE, type Node } from '../bdd/node';
import { Rows } from './rows';
import type { Space } from './space';
import type { Code } from './universe';

/** The BDD of `rows` on the blocks from `firstBlock`. Row `i` leads to `leaves[i]` if those are given. */
export function encode(space: Space, rows: Rows, firstBlock = 0, leaves?: Int32Array): Node {
  const { store, bits } = space;
  const { arity, cells } = rows;

  /** The rest of one row, from the `left` lowest bits of `column` on. */
  const path = (row: number, column: number, left: number): Node => {
    let node = leaves ? leaves[row] : TRUE;
    for (let c = arity - 1; c >= column; c--) {
      const code = cells[row * arity + c];
      const lowest = (firstBlock + c + 1) * bits - 1;
      for (let bit = 0, end = c === column ? left : bits; bit < end; bit++) {
        node =
          (code >> bit) & 1 ? store.make(lowest - bit, FALSE, node) : store.make(lowest - bit, node, FALSE);
      }
    }
    return node;
  };

  /** Rows that agree on everything before the `left` lowest bits of `column`. */
  const build = (from: number, to: number, column: number, left: number): Node => {
    if (from === to) return FALSE;
    if (from + 1 === to) return path(from, column, left);
    if (left === 0) return build(from, to, column + 1, bits);
    const firstHigh = ((cells[from * arity + column] >> (left - 1)) | 1) << (left - 1);
    const split = rows.seek(column, from, to, firstHigh);
    const low = store.keep(build(from, split, column, left - 1));
    const high = build(split, to, column, left - 1);
    store.drop();
    return store.make((firstBlock + column + 1) * bits - left, low, high);
  };

  return store.keep(build(0, rows.length, 0, bits));
}

/** The `length` tuples of `root` from rank `from`, found without visiting earlier ones. They must exist. */
export function decode(space: Space, root: Node, arity: number, from: number, length: number): Rows {
  const cells = new Int32Array(arity * length);
  if (arity === 0 || length === 0) return new Rows(arity, length, cells);
  const { bits, counter } = space;
  const { nodes } = space.store;
  const end = arity * bits;
  const tuple = new Int32Array(arity);
  let skip = from;
  let at = 0;

  const visit = (node: Node, level: number, column: number, code: Code): void => {
    for (;;) {
      if (level === (column + 1) * bits) {
        tuple[column++] = code;
        code = 0;
        if (column === arity) break;
      }
      const tested = nodes[node << 2] === level;
      const low = tested ? nodes[(node << 2) + 1] : node;
      const high = tested ? nodes[(node << 2) + 2] : node;
      level++;
      code <<= 1;
      if (high === FALSE) {
        node = low;
        continue;
      }
      if (low !== FALSE) {
        const before = skip > 0 ? counter.count(low, level, end) : Infinity;
        if (before <= skip) skip -= before;
        else visit(low, level, column, code);
        if (at === cells.length) return;
      }
      node = high;
      code |= 1;
    }
    for (let c = 0; c < arity; c++) cells[at++] = tuple[c];
  };

  visit(root, 0, 0, 0);
  return new Rows(arity, length, cells);
}

/** What is left of `node` once `block`, which no earlier block precedes in it, holds `code`. */
export function follow(space: Space, node: Node, block: number, code: Code): Node {
  const { nodes } = space.store;
  const lowest = (block + 1) * space.bits - 1;
  for (let level = nodes[node << 2]; level <= lowest; level = nodes[node << 2]) {
    node = nodes[(node << 2) + 1 + ((code >> (lowest - level)) & 1)];
  }
  return node;
}
