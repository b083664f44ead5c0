// One block of a BDD as a list of runs of codes, and back.

import { FALSE, type Node } from '../bdd/node';
import type { Space } from './space';
import type { Code } from './universe';

/** The codes from `first` to just before `end` lead to the node `then`, which lies below the block. */
export interface Segment {
  readonly first: Code;
  end: Code;
  readonly then: Node;
}

/** The runs of codes that do not lead to FALSE, in order. `node` must not lie above the block. */
export function segmentsOf({ store, bits }: Space, node: Node, block: number): Segment[] {
  const segments: Segment[] = [];
  function walk(at: Node, bit: number, first: Code): void {
    if (at === FALSE) return;
    const end = first + 2 ** (bits - bit);
    if (store.level(at) >= (block + 1) * bits) {
      const last = segments.at(-1);
      if (last?.end === first && last.then === at) last.end = end;
      else segments.push({ first, end, then: at });
      return;
    }
    const isTested = store.level(at) === block * bits + bit;
    walk(isTested ? store.low(at) : at, bit + 1, first);
    walk(isTested ? store.high(at) : at, bit + 1, (first + end) / 2);
  }
  walk(node, 0, 0);
  return segments;
}

/** The segments must be in order, and their nodes must be safe from collection. The result is on the kept stack. */
export function blockOf({ store, bits }: Space, block: number, segments: readonly Segment[]): Node {
  // Codes are visited in order, so one cursor serves the whole walk.
  let next = 0;
  function build(bit: number, first: Code): Node {
    const end = first + 2 ** (bits - bit);
    while (next < segments.length && segments[next].end <= first) next++;
    const segment = segments.at(next);
    if (!segment || segment.first >= end) return FALSE;
    if (segment.first <= first && segment.end >= end) return segment.then;
    const low = build(bit + 1, first);
    return store.keep(store.make(block * bits + bit, low, build(bit + 1, (first + end) / 2)));
  }
  const mark = store.mark();
  return store.release(mark, build(0, 0));
}
