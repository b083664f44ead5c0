import { RowBuffer, type Rows } from '../relation/rows';
import { bitsFor } from '../relation/space';
import { sortByCodePoint, Universe, type Code } from '../relation/universe';
import type { Key } from './keys';

/** Input data, ready for any number of runs. */
export interface Dataset {
  readonly universe: Universe;
  readonly relations: readonly InputRelation[];
  /** As the files declare them. The tuples need not satisfy them. */
  readonly keys: readonly Key[];
}

export interface InputRelation {
  readonly name: string;
  /** As far as the data names them. */
  readonly columns: readonly string[];
  /** One list for each length that its tuples have, the longest first. */
  readonly lists: readonly Rows[];
}

/** Gathers tuples from any number of files. Values get numbers as they come, and codes when all are known. */
export class DatasetBuilder {
  private readonly values: string[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly quoted = new Set<number>();
  private readonly relations = new Map<string, RowBuffer[]>();

  readonly columns = new Map<string, readonly string[]>();
  readonly keys: Key[] = [];

  /** How many tuples each relation has been given so far, repeats included. */
  sizes(): Map<string, number> {
    return new Map(
      [...this.relations].map(([name, lists]) => [name, lists.reduce((size, list) => size + list.length, 0)]),
    );
  }

  value(text: string, quoted: boolean): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.values.push(text) - 1;
      this.numbers.set(text, number);
    }
    if (quoted) this.quoted.add(number);
    return number;
  }

  /** Adds a tuple from a format other than RSF. A value is printed in quotes if RSF needs them. */
  add(name: string, values: readonly string[], columns?: readonly string[]): void {
    if (columns && !this.columns.has(name)) this.columns.set(name, columns);
    this.list(name, values.length).add(values.map((value) => this.value(value, needsQuotes(value))));
  }

  /** The lists that a relation has so far, one for each length of tuple. */
  lists(name: string): readonly RowBuffer[] {
    return this.relations.get(name) ?? [];
  }

  /** Where a relation's tuples of this length go, as value numbers. */
  list(name: string, arity: number): RowBuffer {
    let lists = this.relations.get(name);
    if (!lists) {
      lists = [];
      this.relations.set(name, lists);
    }
    let list = lists.find((candidate) => candidate.arity === arity);
    if (!list) {
      list = new RowBuffer(arity);
      lists.push(list);
    }
    return list;
  }

  build(): Dataset {
    const sorted = sortByCodePoint([...this.values]);
    const codes = new Int32Array(sorted.length);
    for (let code = 0; code < sorted.length; code++) codes[this.value(sorted[code], false)] = code;
    const quoted = new Uint8Array(sorted.length);
    for (const number of this.quoted) quoted[codes[number]] = 1;

    const finish = (list: RowBuffer): Rows => {
      const { cells } = list;
      for (let at = list.length * list.arity - 1; at >= 0; at--) cells[at] = codes[cells[at]];
      return list.sort(bitsFor(sorted.length));
    };
    const relations = [...this.relations].map(([name, lists]) => ({
      name,
      columns: this.columns.get(name) ?? [],
      lists: lists.sort((a, b) => b.arity - a.arity).map(finish),
    }));
    return { universe: new Universe(sorted, quoted), relations, keys: this.keys };
  }
}

export function needsQuotes(value: string): boolean {
  // eslint-disable-next-line no-control-regex
  return /^$|^"|[ \t-\r\x1a]/.test(value);
}

/** The different values in a column, sorted. Undefined if there are more than `most`. */
export function valuesInColumn(
  { universe }: Dataset,
  { lists }: InputRelation,
  column: number,
  most = Infinity,
): string[] | undefined {
  const codes = new Set<Code>();
  for (const { arity, length, cells } of lists.filter(({ arity }) => column < arity)) {
    for (let row = 0; row < length; row++) {
      if (codes.add(cells[row * arity + column]).size > most) return undefined;
    }
  }
  return [...codes].sort((a, b) => a - b).map((code) => universe.values[code]);
}
