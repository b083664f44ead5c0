// The order of the universe, as relations.

import { and } from '../bdd/apply';
import { FALSE, TRUE } from '../bdd/node';
import { encode } from './encoding';
import { EQUAL, GREATER, LESS, type Order } from './order';
import { Relation } from './relation';
import { Rows } from './rows';
import type { Space } from './space';
import type { Code } from './universe';

/** The values that stand in `order` to `code`. */
export function valuesInOrder(space: Space, order: Order, code: Code): Relation {
  if (order === EQUAL) return Relation.single(space, [code]);
  const { store, bits } = space;
  let node = order & EQUAL ? TRUE : FALSE;
  for (let bit = 0; bit < bits; bit++) {
    const level = bits - 1 - bit;
    node =
      (code >> bit) & 1
        ? store.make(level, order & LESS ? TRUE : FALSE, node)
        : store.make(level, node, order & GREATER ? TRUE : FALSE);
  }
  return Relation.fromRoot(space, 1, and(store, store.keep(node), space.domain([0])));
}

/** The pairs that stand in `order`. It has about three nodes for each value. */
export function pairsInOrder(space: Space, order: Order): Relation {
  return space.constant(`order ${order}`, () => {
    const { store, bits, size } = space;
    const mark = store.mark();
    // After the round for a bit, `rests[x]` compares x with the second value on the bits up to that one.
    const rests = new Int32Array(2 ** bits);
    rests[0] = order & EQUAL ? TRUE : FALSE;
    for (let bit = 0; bit < bits; bit++) {
      const level = 2 * bits - 1 - bit;
      for (let x = 0; x < 1 << bit; x++) {
        rests[x + (1 << bit)] = store.keep(store.make(level, order & GREATER ? TRUE : FALSE, rests[x]));
        rests[x] = store.keep(store.make(level, rests[x], order & LESS ? TRUE : FALSE));
      }
    }
    const everyValue = new Rows(
      1,
      size,
      new Int32Array(size).map((_, code) => code),
    );
    const pairs = and(store, encode(space, everyValue, 0, rests), space.domain([1]));
    return Relation.fromRoot(space, 2, store.release(mark, pairs));
  });
}
