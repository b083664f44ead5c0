import { or } from '../bdd/apply';
import { FALSE, TRUE, type Node } from '../bdd/node';
import { blockOf } from './blocks';
import { EQUAL, GREATER, LESS, type Order } from './order';
import { Relation } from './relation';
import type { Space } from './space';
import type { Code } from './universe';

/** A value, and the number by which it is compared. */
export interface Ranked {
  readonly code: Code;
  readonly key: number;
}

/**
 * The pairs of a `left` and a `right` value whose keys are in `order`. `left` must be sorted by code.
 * The values above a key are those above the next key and a few more, so the BDD grows with the values, not the pairs.
 */
export function pairsInOrder(
  space: Space,
  order: Order,
  left: readonly Ranked[],
  right: readonly Ranked[],
): Relation {
  const { store } = space;
  const unite = (one: Node, other: Node): Node => space.hold(or(store, one, other));
  const mark = store.mark();

  const withKey = new Map<number, Node>();
  for (const { code, key } of right) {
    const single = blockOf(space, 1, [{ first: code, end: code + 1, then: TRUE }]);
    withKey.set(key, unite(withKey.get(key) ?? FALSE, single));
  }
  const keys = [...new Set([...left, ...right].map(({ key }) => key))].sort((a, b) => a - b);
  const partners = new Map(keys.map((key) => [key, order & EQUAL ? (withKey.get(key) ?? FALSE) : FALSE]));
  const addEarlierKeys = (sequence: readonly number[]): void => {
    let earlier = FALSE;
    for (const key of sequence) {
      partners.set(key, unite(partners.get(key) ?? FALSE, earlier));
      earlier = unite(earlier, withKey.get(key) ?? FALSE);
    }
  };
  if (order & GREATER) addEarlierKeys(keys);
  if (order & LESS) addEarlierKeys(keys.toReversed());

  const segments = left.map(({ code, key }) => ({
    first: code,
    end: code + 1,
    then: partners.get(key) ?? FALSE,
  }));
  return Relation.fromRoot(space, 2, store.release(mark, blockOf(space, 0, segments)));
}
