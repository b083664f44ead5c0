/** The number of a value: its place in the sorted universe. */
export type Code = number;

export const NO_CODE: Code = -1;

/** All strings that can stand in a tuple, numbered in code-point order. */
export class Universe {
  private readonly known = new Map<string, Code>();

  /** `values` must be distinct and sorted. `quoted` has a 1 for each value that is printed in quotes. */
  constructor(
    readonly values: readonly string[],
    readonly quoted: Uint8Array = new Uint8Array(values.length),
  ) {}

  get size(): number {
    return this.values.length;
  }

  /** The code of `value`, or NO_CODE. */
  code(value: string): Code {
    let code = this.known.get(value);
    if (code === undefined) {
      code = this.rank(value);
      if (this.values[code] !== value) return NO_CODE;
      this.known.set(value, code);
    }
    return code;
  }

  /** The first `count` rows, as values. */
  tuples(
    { arity, length, cells }: { arity: number; length: number; cells: Int32Array },
    count = length,
  ): string[][] {
    return Array.from({ length: Math.min(count, length) }, (_, row) =>
      Array.from(cells.subarray(row * arity, (row + 1) * arity), (code) => this.values[code]),
    );
  }

  /** The number of values that sort before `value`. */
  rank(value: string): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (compareCodePoints(this.values[middle], value) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** This universe with `extra` in it, and the new code of each old one. Undefined if nothing is new. */
  extend(extra: Iterable<string>): { universe: Universe; recode: Int32Array } | undefined {
    const added = sortByCodePoint([...new Set(extra)].filter((value) => this.code(value) === NO_CODE));
    if (added.length === 0) return undefined;
    const values: string[] = [];
    const quoted = new Uint8Array(this.size + added.length);
    const recode = new Int32Array(this.size);
    let old = 0;
    const copyUpTo = (end: number): void => {
      for (; old < end; old++) {
        recode[old] = values.length;
        quoted[values.length] = this.quoted[old];
        values.push(this.values[old]);
      }
    };
    for (const value of added) {
      copyUpTo(this.rank(value));
      values.push(value);
    }
    copyUpTo(this.size);
    return { universe: new Universe(values, quoted), recode };
  }
}

const SURROGATE = /[\ud800-\udfff]/;

/** Sorts in place. The built-in order is the same, and much faster, unless a surrogate pair is involved. */
export function sortByCodePoint(values: string[]): string[] {
  return values.some((value) => SURROGATE.test(value)) ? values.sort(compareCodePoints) : values.sort();
}

export function compareCodePoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return liftSurrogate(x) - liftSurrogate(y);
  }
  return a.length - b.length;
}

function liftSurrogate(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}
