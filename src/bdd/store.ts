import { Cache } from './cache';
import { FALSE, TRUE, type Node } from './node';

/** The level of both leaves: below every variable. Level 0 is the top. */
const LEAF_LEVEL = 0x3fffffff;

/** A node (16 bytes), its hash bucket (4), its share of the cache (4), its count (10) and its mark (1). */
const BYTES_PER_NODE = 35;
/** Keeps `node << 2` a small integer in every JavaScript engine. */
const MOST_NODES = 2 ** 28 - 1;
const STEPS_PER_PAUSE = 1 << 14;
const NODES_PER_CACHE_ENTRY = 4;
/** With less than this share free after a collection, the time would all go to collecting. */
const LEAST_FREE_SHARE = 1 / 32;

/** A store grows by `factor` when more than `liveShare` of it survives a collection. */
const GROWTH = { liveShare: 1 / 2, factor: 2 };
/** Small stores grow eagerly: memory is cheap there, and each collection costs cached results. */
const EAGER_GROWTH = { liveShare: 1 / 8, factor: 4 };
const SMALL_STORE_NODES = 1 << 20;

export class OutOfMemory extends Error {
  constructor() {
    super('BDD package out of memory');
  }
}

/** Unwinds an operation that has used up the allowance of `Store.attempt`. */
const OUT_OF_STEPS = new Error('out of steps');

export interface StoreOptions {
  /** The ceiling on the store's size. */
  maxBytes: number;
  initialNodes?: number;
  /** Lists the handles that outlive the kept stack. */
  roots?: () => Iterable<Node>;
  /** Called now and then during long operations. */
  pulse?: () => void;
}

/**
 * The nodes of all BDDs, with their unique table and garbage collector.
 *
 * Node `n` is four integers of `nodes` from `n * 4`: level, low child, high child, and the next node
 * of its hash chain (or of the free list). 0 ends a chain, since FALSE is in none.
 *
 * Nodes never move, but any call of `make` may collect. A handle survives if `roots` lists it or it is
 * on the kept stack. Every public operation leaves its result on that stack, and callers unwind it with
 * `release`. `nodes` is replaced on growth, so it must be read again after a call that makes nodes.
 */
export class Store {
  nodes: Int32Array;
  readonly cache: Cache;
  /** Raised by each collection, so that tables indexed by handle can tell when they are stale. */
  collections = 0;

  private buckets: Int32Array;
  private shift = 0;
  private freeList: Node = 0;
  /** Nodes from here on have never been used. */
  private unused: Node = 2;
  private freeCount = 0;
  private readonly maxNodes: number;

  private kept = new Int32Array(256);
  private keptCount = 0;

  private fuel = STEPS_PER_PAUSE;
  private stepsAtPause = STEPS_PER_PAUSE;
  private stepLimit = Infinity;

  constructor(private readonly options: StoreOptions) {
    this.maxNodes = Math.max(4, Math.min(MOST_NODES, Math.floor(options.maxBytes / BYTES_PER_NODE)));
    const capacity = Math.max(4, Math.min(this.maxNodes, options.initialNodes ?? 1 << 16));
    this.nodes = new Int32Array(capacity * 4);
    this.nodes.set([LEAF_LEVEL, FALSE, FALSE, 0, LEAF_LEVEL, TRUE, TRUE, 0]);
    this.buckets = this.emptyBuckets(capacity);
    this.cache = new Cache(capacity / NODES_PER_CACHE_ENTRY, this.maxNodes / NODES_PER_CACHE_ENTRY);
  }

  get capacity(): number {
    return this.nodes.length >> 2;
  }

  get bytes(): number {
    return this.capacity * BYTES_PER_NODE;
  }

  get maxBytes(): number {
    return this.options.maxBytes;
  }

  get freeNodes(): number {
    return this.capacity - this.unused + this.freeCount;
  }

  /** How many times `make` has run: the measure of symbolic work. */
  get steps(): number {
    return this.stepsAtPause - this.fuel;
  }

  level(node: Node): number {
    return this.nodes[node << 2];
  }

  low(node: Node): Node {
    return this.nodes[(node << 2) + 1];
  }

  high(node: Node): Node {
    return this.nodes[(node << 2) + 2];
  }

  /** The one node with this level and these children, which must lie below the level. */
  make(level: number, low: Node, high: Node): Node {
    this.step();
    if (low === high) return low;
    const nodes = this.nodes;
    const bucket = hash(level, low, high) >>> this.shift;
    const first = this.buckets[bucket];
    for (let node = first; node !== 0;) {
      const at = node << 2;
      if (nodes[at + 1] === low && nodes[at + 2] === high && nodes[at] === level) return node;
      node = nodes[at + 3];
    }
    let node = this.freeList;
    if (node !== 0) {
      this.freeList = nodes[(node << 2) + 3];
      this.freeCount--;
    } else if (this.unused << 2 < nodes.length) {
      node = this.unused++;
    } else {
      return this.makeAfterCollecting(level, low, high);
    }
    const at = node << 2;
    nodes[at] = level;
    nodes[at + 1] = low;
    nodes[at + 2] = high;
    nodes[at + 3] = first;
    this.buckets[bucket] = node;
    return node;
  }

  /** Counts one unit of work. */
  step(): void {
    if (--this.fuel <= 0) this.pause();
  }

  /** Pushes a handle on the kept stack. */
  keep(node: Node): Node {
    if (this.keptCount === this.kept.length) this.growKept();
    this.kept[this.keptCount++] = node;
    return node;
  }

  /** Pops the newest kept handle. */
  drop(): void {
    this.keptCount--;
  }

  /** The height of the kept stack, for `release`. */
  mark(): number {
    return this.keptCount;
  }

  /** Forgets all that was kept since `mark`, except `survivor`. */
  release(mark: number, survivor: Node = FALSE): Node {
    this.keptCount = mark;
    return survivor > TRUE ? this.keep(survivor) : survivor;
  }

  /** The result of `work`, or undefined if it needs more than `steps` steps or more memory than there is. */
  attempt<T>(steps: number, work: () => T): T | undefined {
    const mark = this.mark();
    const outerLimit = this.stepLimit;
    this.limitSteps(Math.min(outerLimit, this.steps + Math.ceil(steps)));
    try {
      return work();
    } catch (error) {
      if (error !== OUT_OF_STEPS && !(error instanceof OutOfMemory)) throw error;
      this.release(mark);
      return undefined;
    } finally {
      this.limitSteps(outerLimit);
    }
  }

  /** Frees every node that is neither kept nor reachable from a root, and grows if few come free. */
  collect(): void {
    const live = this.markLive();
    let liveCount = 0;
    for (let node = 0; node < this.unused; node++) liveCount += live[node];
    const { liveShare, factor } = this.capacity < SMALL_STORE_NODES ? EAGER_GROWTH : GROWTH;
    if (liveCount > this.capacity * liveShare) this.grow(this.capacity * factor);
    this.relink(live);
    this.cache.sweep(live);
    this.cache.reserve(this.capacity / NODES_PER_CACHE_ENTRY);
    this.collections++;
  }

  private makeAfterCollecting(level: number, low: Node, high: Node): Node {
    const mark = this.mark();
    this.keep(low);
    this.keep(high);
    this.collect();
    this.release(mark);
    if (this.freeNodes < this.capacity * LEAST_FREE_SHARE) throw new OutOfMemory();
    return this.make(level, low, high);
  }

  private markLive(): Uint8Array {
    const nodes = this.nodes;
    const live = new Uint8Array(this.unused);
    live[FALSE] = 1;
    live[TRUE] = 1;
    const visit = (root: Node): void => {
      for (let node = root; live[node] === 0; node = nodes[(node << 2) + 2]) {
        live[node] = 1;
        const low = nodes[(node << 2) + 1];
        if (live[low] === 0) visit(low);
      }
    };
    for (let i = 0; i < this.keptCount; i++) visit(this.kept[i]);
    for (const root of this.options.roots?.() ?? []) visit(root);
    return live;
  }

  private grow(wanted: number): void {
    const capacity = Math.min(wanted, this.maxNodes);
    if (capacity === this.capacity) return;
    try {
      const nodes = new Int32Array(capacity * 4);
      this.buckets = this.emptyBuckets(capacity);
      nodes.set(this.nodes);
      this.nodes = nodes;
    } catch (error) {
      // The machine refused the memory: go on with what there is, until that is full too.
      if (!(error instanceof RangeError)) throw error;
    }
  }

  /** Rebuilds the hash chains from the live nodes, and the free list, in rising order, from the others. */
  private relink(live: Uint8Array): void {
    const { nodes, buckets, shift } = this;
    buckets.fill(0);
    let freeList = 0;
    let freeCount = 0;
    for (let node = this.unused - 1; node > TRUE; node--) {
      const at = node << 2;
      if (live[node] === 1) {
        const bucket = hash(nodes[at], nodes[at + 1], nodes[at + 2]) >>> shift;
        nodes[at + 3] = buckets[bucket];
        buckets[bucket] = node;
      } else {
        nodes[at + 3] = freeList;
        freeList = node;
        freeCount++;
      }
    }
    this.freeList = freeList;
    this.freeCount = freeCount;
  }

  private emptyBuckets(capacity: number): Int32Array {
    const bits = Math.floor(Math.log2(capacity));
    const buckets = new Int32Array(2 ** bits);
    this.shift = 32 - bits;
    return buckets;
  }

  private growKept(): void {
    const kept = new Int32Array(this.kept.length * 2);
    kept.set(this.kept);
    this.kept = kept;
  }

  private pause(): void {
    if (this.steps >= this.stepLimit) throw OUT_OF_STEPS;
    this.limitSteps(this.stepLimit);
    this.cache.adapt(this.steps);
    this.options.pulse?.();
  }

  private limitSteps(limit: number): void {
    const steps = this.steps;
    this.stepLimit = limit;
    this.fuel = Math.max(1, Math.min(STEPS_PER_PAUSE, limit - steps)) | 0;
    this.stepsAtPause = steps + this.fuel;
  }
}

function hash(level: number, low: Node, high: Node): number {
  return Math.imul((Math.imul(low, 0x2c1b3c6d) + Math.imul(level, 0x297a2d39) + high) | 0, 0x9e3779b1);
}
