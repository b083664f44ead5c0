import type { Node } from './node';

export const MISS = -1;

/** Operations that take no parameter. Those that do get a code of their own from `Cache.code`. */
export const Op = { and: 1, or: 2, diff: 3 } as const;
export type Op = (typeof Op)[keyof typeof Op];

const FIRST_FREE_CODE = 4;
const MOST_PARAMETERS = 4096;
const INTEGERS_PER_ENTRY = 4;
/** An operation that takes this many steps for each entry must be losing results that it needs again. */
const OUTRUN_STEPS_PER_ENTRY = 8;

/**
 * Remembers results of operations, and forgets one whenever another lands in its place.
 * An entry is four integers: operation code (0 when empty), two operands, result.
 */
export class Cache {
  private entries = new Int32Array(0);
  private shift = 0;
  private nextCode = FIRST_FREE_CODE;
  private operationStart = 0;
  private readonly parameters = new Map<string, unknown>();

  constructor(
    size: number,
    private readonly maxSize: number,
  ) {
    this.reserve(Math.max(size, 2));
  }

  get(code: number, f: Node, g: Node): Node {
    const entries = this.entries;
    const at = this.place(code, f, g);
    return entries[at + 1] === f && entries[at + 2] === g && entries[at] === code ? entries[at + 3] : MISS;
  }

  put(code: number, f: Node, g: Node, result: Node): Node {
    const entries = this.entries;
    const at = this.place(code, f, g);
    entries[at] = code;
    entries[at + 1] = f;
    entries[at + 2] = g;
    entries[at + 3] = result;
    return result;
  }

  /** A fresh operation code. */
  code(): number {
    return this.nextCode++;
  }

  /** The one parameter object for `key`, so that repeated operations find their earlier results. */
  intern<T>(key: string, create: () => T): T {
    let parameter = this.parameters.get(key) as T | undefined;
    if (parameter === undefined) {
      if (this.parameters.size >= MOST_PARAMETERS) this.parameters.clear();
      parameter = create();
      this.parameters.set(key, parameter);
    }
    return parameter;
  }

  /** Notes the step count at which an operation begins. */
  begin(steps: number): void {
    this.operationStart = steps;
  }

  /** Grows when one operation has outrun the cache: lost entries can make its time exponential. */
  adapt(steps: number): void {
    const size = this.entries.length / INTEGERS_PER_ENTRY;
    if (steps - this.operationStart > size * OUTRUN_STEPS_PER_ENTRY) this.reserve(size * 2);
  }

  /** Grows to about `size` entries. */
  reserve(size: number): void {
    const bits = Math.max(1, Math.floor(Math.log2(Math.min(size, this.maxSize))));
    const old = this.entries;
    if (INTEGERS_PER_ENTRY * 2 ** bits <= old.length) return;
    try {
      this.entries = new Int32Array(INTEGERS_PER_ENTRY * 2 ** bits);
    } catch {
      return; // The machine refused the memory, and a smaller cache only costs time.
    }
    this.shift = 32 - bits;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at] !== 0) this.put(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }

  /** Drops the entries that name a dead node. */
  sweep(live: Uint8Array): void {
    const entries = this.entries;
    for (let at = 0; at < entries.length; at += 4) {
      if (entries[at] === 0) continue;
      if ((live[entries[at + 1]] & live[entries[at + 2]] & live[entries[at + 3]]) === 0) entries[at] = 0;
    }
  }

  private place(code: number, f: Node, g: Node): number {
    const hash = Math.imul((Math.imul(f, 0x2c1b3c6d) + Math.imul(code, 0x297a2d39) + g) | 0, 0x9e3779b1);
    return (hash >>> this.shift) << 2;
  }
}
