import { MISS } from './cache';
import { FALSE, type Node } from './node';
import type { Store } from './store';

/** In a substitution: the variable becomes false, or true. Other targets are levels. */
export const TO_FALSE = -1;
export const TO_TRUE = -2;

/** Says what becomes of each level. Levels past its end stay as they are. */
export interface Substitution {
  readonly target: Int32Array;
  readonly code: number;
  readonly insertCode: number;
}

export function substitution(store: Store, targets: readonly number[]): Substitution {
  let end = targets.length;
  while (end > 0 && targets[end - 1] === end - 1) end--;
  const target = targets.slice(0, end);
  return store.cache.intern(`map ${target.join()}`, () => {
    const code = store.cache.code();
    // One code for each level that `insert` may be given.
    const insertCode = store.cache.code();
    for (let level = target.reduce((a, b) => Math.max(a, b), 0); level > 0; level--) store.cache.code();
    return { target: Int32Array.from(target), code, insertCode };
  });
}

/**
 * `f` with its variables moved, merged or fixed, all at once.
 * Linear in the size of `f` while the variables keep their order.
 */
export function substitute(store: Store, f: Node, map: Substitution): Node {
  store.cache.begin(store.steps);
  return store.keep(rename(store, f, map));
}

function rename(store: Store, f: Node, map: Substitution): Node {
  const level = store.level(f);
  if (level >= map.target.length) return f;

  const target = map.target[level];
  if (target < 0) return rename(store, target === TO_TRUE ? store.high(f) : store.low(f), map);

  const cached = store.cache.get(map.code, f, FALSE);
  if (cached !== MISS) return cached;

  const low = store.keep(rename(store, store.low(f), map));
  const high = store.keep(rename(store, store.high(f), map));
  const result = insert(store, target, low, high, map.insertCode + target);
  store.drop();
  store.drop();
  return store.cache.put(map.code, f, FALSE, result);
}

/** `f` where the variable at `target` is false and `g` where it is true, wherever that level lies. */
function insert(store: Store, target: number, f: Node, g: Node, code: number): Node {
  if (f === g) return f;
  const nodes = store.nodes;
  const fLevel = nodes[f << 2];
  const gLevel = nodes[g << 2];
  const level = fLevel < gLevel ? fLevel : gLevel;
  if (target < level) return store.make(target, f, g);

  const f0 = fLevel === level ? nodes[(f << 2) + 1] : f;
  const g1 = gLevel === level ? nodes[(g << 2) + 2] : g;
  if (target === level) return store.make(target, f0, g1);

  const cached = store.cache.get(code, f, g);
  if (cached !== MISS) return cached;

  const f1 = fLevel === level ? nodes[(f << 2) + 2] : f;
  const g0 = gLevel === level ? nodes[(g << 2) + 1] : g;

  const low = store.keep(insert(store, target, f0, g0, code));
  const high = insert(store, target, f1, g1, code);
  store.drop();
  return store.cache.put(code, f, g, store.make(level, low, high));
}
