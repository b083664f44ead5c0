import { Counter } from '../bdd/count';
import { FALSE, TRUE, type Node } from '../bdd/node';
import { levelSet, type LevelSet } from '../bdd/quantify';
import { Store } from '../bdd/store';
import type { Code, Universe } from './universe';

export const DEFAULT_MAX_BYTES = 2048 * 2 ** 20;
/** One list of rows or one matrix may take a quarter of the store's limit, at four bytes for a cell. */
const LIMIT_BYTES_PER_CELL = 16;
const DEFAULT_MAX_CELLS = 1 << 23;
/** A matrix is quicker to work on than rows, and so may be this many times larger. */
const MATRIX_CELLS_PER_CELL = 8;

/** How operations choose between their methods. Tests and the benchmark change it to force one or another. */
export interface Tuning {
  /** The most cells of a computed list of rows. With 0, every operation is symbolic. */
  readonly maxCells: number;
  /** Work that a join may do on rows before another method is considered. */
  readonly headStart: number;
  /** A factor on the cost of matrices. With Infinity they are never used. */
  readonly matrixPrice: number;
}

export interface SpaceOptions extends Partial<Tuning> {
  /** The ceiling on the BDD store. Rows and matrices are bounded in proportion. */
  maxBytes?: number;
  initialNodes?: number;
  /** Called now and then during long operations. */
  pulse?: () => void;
}

/** A relation, as far as its space needs to know it. */
interface Retainable {
  /** Adds the BDDs that must survive a collection. */
  listRoots(roots: Node[]): void;
}

/**
 * A universe and the BDD store that holds relations over it.
 *
 * Column `c` of a relation is block `c`: the `bits` levels from `c * bits`, most significant bit first.
 * No relation holds a code past the end of the universe.
 *
 * A relation lives until the next `settle`, or for as long as it is retained.
 */
export class Space {
  readonly store: Store;
  readonly counter: Counter;
  readonly bits: number;
  readonly tuning: Tuning;
  /** The most cells of one matrix. With 0, there are no matrices. */
  readonly maxMatrixCells: number;
  readonly pulse: () => void;

  private readonly retained = new Map<Retainable, number>();
  private readonly recent: Node[] = [];
  private readonly constants = new Map<string, Retainable>();

  constructor(
    readonly universe: Universe,
    options: SpaceOptions = {},
  ) {
    const { maxBytes = DEFAULT_MAX_BYTES, initialNodes, pulse = () => {} } = options;
    this.store = new Store({ maxBytes, initialNodes, pulse, roots: () => this.roots() });
    this.counter = new Counter(this.store);
    this.bits = bitsFor(universe.size);
    const {
      maxCells = Math.min(DEFAULT_MAX_CELLS, maxBytes / LIMIT_BYTES_PER_CELL),
      headStart = 1024,
      matrixPrice = 1,
    } = options;
    this.tuning = { maxCells, headStart, matrixPrice };
    this.maxMatrixCells =
      matrixPrice < Infinity && universe.size > 0
        ? Math.min(maxCells * MATRIX_CELLS_PER_CELL, maxBytes / LIMIT_BYTES_PER_CELL)
        : 0;
    this.pulse = pulse;
  }

  get size(): number {
    return this.universe.size;
  }

  retain(relation: Retainable): void {
    this.retained.set(relation, (this.retained.get(relation) ?? 0) + 1);
  }

  release(relation: Retainable): void {
    const holders = this.retained.get(relation) ?? 0;
    if (holders > 1) this.retained.set(relation, holders - 1);
    else this.retained.delete(relation);
  }

  isHeldOnce(relation: Retainable): boolean {
    return this.retained.get(relation) === 1;
  }

  /** Keeps `root` until the next `settle`. */
  hold(root: Node): Node {
    if (root > TRUE) this.recent.push(root);
    return root;
  }

  /** Ends the life of every relation that is not retained. */
  settle(): void {
    if (this.recent.length > 0) this.recent.length = 0;
    this.store.release(0);
  }

  /** A relation that depends on the universe alone: made on first use and kept for good. */
  constant<Kept extends Retainable>(key: string, create: () => Kept): Kept {
    const known = this.constants.get(key) as Kept | undefined;
    if (known) return known;
    const created = create();
    this.constants.set(key, created);
    this.retain(created);
    return created;
  }

  /** `then` where the block's code is at least `from` and less than `to`. */
  range(block: number, from: Code, to: Code, then: Node = TRUE): Node {
    const { store, bits } = this;
    const build = (bit: number, first: Code): Node => {
      const end = first + 2 ** (bits - bit);
      if (end <= from || first >= to) return FALSE;
      if (first >= from && end <= to) return then;
      const low = build(bit + 1, first);
      return store.keep(store.make(block * bits + bit, low, build(bit + 1, (first + end) / 2)));
    };
    const mark = store.mark();
    return store.release(mark, build(0, 0));
  }

  /** All assignments of values to these blocks. */
  domain(blocks: readonly number[]): Node {
    return blocks
      .toSorted((a, b) => b - a)
      .reduce((then, block) => this.range(block, 0, this.size, then), TRUE);
  }

  levels(blocks: readonly number[]): LevelSet {
    return this.store.cache.intern(`blocks ${blocks.join()}`, () =>
      levelSet(
        this.store,
        blocks.flatMap((block) => sequence(this.bits, block * this.bits)),
      ),
    );
  }

  private roots(): Node[] {
    const roots = [...this.recent];
    for (const relation of this.retained.keys()) relation.listRoots(roots);
    return roots;
  }
}

/** The bits of one code in a universe of `size` values. */
export function bitsFor(size: number): number {
  return size <= 2 ? 1 : 32 - Math.clz32(size - 1);
}

/** `first`, `first + 1`, and so on: `length` numbers. */
export function sequence(length: number, first = 0): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) numbers.push(first + i);
  return numbers;
}
