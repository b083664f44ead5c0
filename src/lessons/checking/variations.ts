// Other data sets of the same shape as the given one.

import type { Dataset } from '../../formats/dataset';

/** A relation's name, then the values of one tuple. */
export type Fact = readonly string[];

/** Variations start from a part of large data, so that checking stays quick and counterexamples small. */
const MOST_FACTS = 120;

export function factsOf({ relations, universe }: Dataset): Fact[] {
  return relations.flatMap(({ name, lists }) =>
    lists.flatMap((rows) => universe.tuples(rows).map((tuple) => [name, ...tuple])),
  );
}

export function valuesOf(facts: readonly Fact[]): string[] {
  return [...new Set(facts.flatMap((fact) => fact.slice(1)))];
}

export function without(facts: readonly Fact[], value: string): Fact[] {
  return facts.filter((fact) => !fact.includes(value, 1));
}

/** Makes random changes that keep each column to its own kind of value. The same data always gives the same ones. */
export class Variator {
  private state = 1;
  /** For each column, as "relation position", the values of all columns with which it shares any. */
  private readonly kinds = new Map<string, string[]>();
  private readonly shapes: Fact[];
  private readonly start: readonly Fact[];

  constructor(
    given: readonly Fact[],
    private readonly isValid: (facts: readonly Fact[]) => boolean,
  ) {
    this.start = given.length > MOST_FACTS ? this.sample(given) : given;
    this.shapes = [...new Map(given.map((fact) => [fact[0], fact])).values()];
    for (const fact of [...this.start, ...this.shapes])
      fact.slice(1).forEach((value, i) => this.classify(`${fact[0]} ${i}`, value));
  }

  /** Walks away from the given data, by those changes that keep it valid. */
  next(): Fact[] {
    let facts = [...this.start];
    for (let moves = 1 + this.below(4) ** 2 * 2; moves > 0; moves--) {
      const changed = [...new Map(this.change(facts).map((fact) => [JSON.stringify(fact), fact])).values()];
      if (this.isValid(changed)) facts = changed;
    }
    return facts;
  }

  private change(facts: Fact[]): Fact[] {
    if (this.shapes.length === 0) return facts;
    const [name, ...columns] = this.pick(this.shapes);
    const kindOf = (column: number): string[] => this.kinds.get(`${name} ${column}`) ?? [];
    const present = new Set(valuesOf(facts));
    const any = (column: number): string => {
      const here = kindOf(column).filter((value) => present.has(value));
      return this.pick(here.length > 0 && this.below(5) > 0 ? here : kindOf(column));
    };
    const column = this.below(columns.length);
    const [one, other] = columns.length > 0 ? [any(column), any(column)] : ['', ''];
    const replaced = (fact: Fact, by: (value: string) => string): Fact => [fact[0], ...fact.slice(1).map(by)];
    const dropped = this.below(facts.length);

    switch (this.below(columns.length > 0 ? 9 : 4)) {
      case 0:
        return facts.filter((_, i) => i !== dropped);
      case 1:
        return facts.filter((fact) => fact[0] !== name || this.below(2) === 0);
      case 2:
      case 3:
      case 4:
        return [...facts, [name, ...columns.map((_, i) => any(i))]];
      case 5:
        return without(facts, one);
      case 6:
        return facts.map((fact) =>
          replaced(fact, (value) => (value === one ? other : value === other ? one : value)),
        );
      default: {
        // A new value, with all the tuples of an old one or some of them.
        const twin = /^-?\d+$/.test(one)
          ? one.replace(/\d$/, String(this.below(10)))
          : `${one}${2 + this.below(3)}`;
        const all = this.below(2) === 0;
        const copies = facts.filter((fact) => fact.includes(one, 1) && (all || this.below(2) === 0));
        return [...facts, ...copies.map((fact) => replaced(fact, (value) => (value === one ? twin : value)))];
      }
    }
  }

  private classify(column: string, value: string): void {
    const own = this.kinds.get(column) ?? [];
    if (own.includes(value)) return;
    const other = [...this.kinds.values()].find((kind) => kind.includes(value));
    const merged = [...own, ...(other ?? [value])];
    for (const [key, kind] of this.kinds) if (kind === own || kind === other) this.kinds.set(key, merged);
    this.kinds.set(column, merged);
  }

  /** The tuples among some values that lie near each other. */
  private sample(given: readonly Fact[]): Fact[] {
    const chosen = new Set(this.pick(given).slice(1));
    let inside: Fact[] = [];
    for (let round = 0; round < 40 && inside.length < MOST_FACTS / 2; round++) {
      const touching = given.filter((fact) => fact.some((value, i) => i > 0 && chosen.has(value)));
      for (const value of this.pick(touching.length > inside.length ? touching : given).slice(1))
        chosen.add(value);
      inside = touching.filter((fact) => fact.every((value, i) => i === 0 || chosen.has(value)));
    }
    return inside.slice(0, MOST_FACTS);
  }

  private below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}

/** Drops values and tuples for as long as `fails` stays true. */
export function shrink(start: readonly Fact[], fails: (facts: readonly Fact[]) => boolean): readonly Fact[] {
  let facts = start;
  const keepIfFailing = (smaller: readonly Fact[]): boolean => {
    const better = smaller.length < facts.length && fails(smaller);
    if (better) facts = smaller;
    return better;
  };
  for (let before = Infinity; facts.length < before;) {
    before = facts.length;
    for (let size = Math.ceil(facts.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
      for (let at = 0; at < facts.length;) if (!keepIfFailing(facts.toSpliced(at, size))) at += size;
    }
    for (const value of valuesOf(facts)) keepIfFailing(without(facts, value));
  }
  return facts;
}
