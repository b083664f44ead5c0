import { TRUE, type Node } from './node';
import type { Store } from './store';

/** Counts satisfying assignments, and remembers each node's count until the next collection. */
export class Counter {
  private counts = new Float64Array(0);
  /** The `end` for which a node's count holds, or 0. */
  private ends = new Uint16Array(0);
  private collections = -1;

  constructor(private readonly store: Store) {}

  /** The assignments of the levels from `from` up to `end` that satisfy `f`, which uses no others. */
  count(f: Node, from: number, end: number): number {
    if (this.collections !== this.store.collections) this.reset();
    return this.below(f, from, end);
  }

  private below(f: Node, from: number, end: number): number {
    if (f <= TRUE) return f === TRUE ? powerOfTwo(end - from) : 0;
    const { store } = this;
    const level = store.level(f);
    if (this.ends[f] !== end) {
      this.counts[f] = this.below(store.low(f), level + 1, end) + this.below(store.high(f), level + 1, end);
      this.ends[f] = end;
    }
    return level === from ? this.counts[f] : this.counts[f] * powerOfTwo(level - from);
  }

  private reset(): void {
    const { capacity, collections } = this.store;
    if (this.counts.length !== capacity) this.counts = new Float64Array(capacity);
    this.ends = new Uint16Array(capacity);
    this.collections = collections;
  }
}

function powerOfTwo(exponent: number): number {
  return exponent < 30 ? 1 << exponent : 2 ** exponent;
}
