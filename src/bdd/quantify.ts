import { combine } from './apply';
import { MISS, Op } from './cache';
import { FALSE, TRUE, type Node } from './node';
import type { Store } from './store';

/** Levels to quantify away. */
export interface LevelSet {
  /** 1 for each member; ends with the lowest member. */
  readonly has: Uint8Array;
  readonly andCode: number;
  readonly diffCode: number;
}

export function levelSet(store: Store, levels: readonly number[]): LevelSet {
  return store.cache.intern(`set ${levels.join()}`, () => {
    const has = new Uint8Array(levels.reduce((end, level) => Math.max(end, level + 1), 0));
    for (const level of levels) has[level] = 1;
    return { has, andCode: store.cache.code(), diffCode: store.cache.code() };
  });
}

export function exists(store: Store, f: Node, levels: LevelSet): Node {
  return andExists(store, f, TRUE, levels);
}

/** `exists(and(f, g))` without building the conjunction. */
export function andExists(store: Store, f: Node, g: Node, levels: LevelSet): Node {
  store.cache.begin(store.steps);
  return store.keep(product(store, Op.and, f, g, levels));
}

/** `exists(diff(f, g))` without building the difference. */
export function diffExists(store: Store, f: Node, g: Node, levels: LevelSet): Node {
  store.cache.begin(store.steps);
  return store.keep(product(store, Op.diff, f, g, levels));
}

function product(store: Store, op: Op, f: Node, g: Node, levels: LevelSet): Node {
  if (f === FALSE) return FALSE;
  if (op === Op.and ? g === FALSE : g === TRUE || f === g) return FALSE;

  const nodes = store.nodes;
  const fLevel = nodes[f << 2];
  const gLevel = nodes[g << 2];
  const level = fLevel < gLevel ? fLevel : gLevel;
  if (level >= levels.has.length) return combine(store, op, f, g);

  const code = op === Op.and ? levels.andCode : levels.diffCode;
  const cached = store.cache.get(code, f, g);
  if (cached !== MISS) return cached;

  const f0 = fLevel === level ? nodes[(f << 2) + 1] : f;
  const f1 = fLevel === level ? nodes[(f << 2) + 2] : f;
  const g0 = gLevel === level ? nodes[(g << 2) + 1] : g;
  const g1 = gLevel === level ? nodes[(g << 2) + 2] : g;

  const quantified = levels.has[level] === 1;
  const low = product(store, op, f0, g0, levels);
  if (quantified && low === TRUE) return store.cache.put(code, f, g, TRUE);
  store.keep(low);
  const high = store.keep(product(store, op, f1, g1, levels));
  store.step();
  const result = quantified ? combine(store, Op.or, low, high) : store.make(level, low, high);
  store.drop();
  store.drop();
  return store.cache.put(code, f, g, result);
}
