import { MISS, Op } from './cache';
import { FALSE, TRUE, type Node } from './node';
import type { Store } from './store';

export function and(store: Store, f: Node, g: Node): Node {
  return apply(store, Op.and, f, g);
}

export function or(store: Store, f: Node, g: Node): Node {
  return apply(store, Op.or, f, g);
}

/** `f` and not `g`. */
export function diff(store: Store, f: Node, g: Node): Node {
  return apply(store, Op.diff, f, g);
}

function apply(store: Store, op: Op, f: Node, g: Node): Node {
  store.cache.begin(store.steps);
  return store.keep(combine(store, op, f, g));
}

/** The recursion behind `and`, `or` and `diff`. The operands must be safe from collection; the result is not. */
export function combine(store: Store, op: Op, f: Node, g: Node): Node {
  if (op === Op.diff) {
    if (f === FALSE || g === TRUE || f === g) return FALSE;
    if (g === FALSE) return f;
  } else {
    if (f === g) return f;
    if (f > g) {
      const swapped = f;
      f = g;
      g = swapped;
    }
    if (f <= TRUE) return (f === TRUE) === (op === Op.and) ? g : f;
  }

  const cached = store.cache.get(op, f, g);
  if (cached !== MISS) return cached;

  const nodes = store.nodes;
  const fLevel = nodes[f << 2];
  const gLevel = nodes[g << 2];
  const level = fLevel < gLevel ? fLevel : gLevel;
  const f0 = fLevel === level ? nodes[(f << 2) + 1] : f;
  const f1 = fLevel === level ? nodes[(f << 2) + 2] : f;
  const g0 = gLevel === level ? nodes[(g << 2) + 1] : g;
  const g1 = gLevel === level ? nodes[(g << 2) + 2] : g;

  const low = store.keep(combine(store, op, f0, g0));
  const high = combine(store, op, f1, g1);
  store.drop();
  return store.cache.put(op, f, g, store.make(level, low, high));
}
