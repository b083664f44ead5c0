import { TRUE, type Node } from './node';
import type { Store } from './store';

/** The inner nodes of `f`, each once, parents before the children first met through them. */
export function innerNodes(store: Store, f: Node): Node[] {
  const seen = new Uint8Array(store.capacity);
  const found: Node[] = [];
  const pending = [f];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node <= TRUE || seen[node] === 1) continue;
    seen[node] = 1;
    found.push(node);
    pending.push(store.high(node), store.low(node));
  }
  return found;
}

/** The inner nodes of `f` on each of the first `levels` levels. */
export function nodesByLevel(store: Store, f: Node, levels: number): Node[][] {
  const byLevel = Array.from({ length: levels }, (): Node[] => []);
  for (const node of innerNodes(store, f)) byLevel[store.level(node)].push(node);
  return byLevel;
}
