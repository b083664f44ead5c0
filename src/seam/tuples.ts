import { ordered } from '../relation/arrange';
import type { LabelledRelation } from '../relation/relation';
import { sequence } from '../relation/space';
import { NO_CODE } from '../relation/universe';

export interface Tuples {
  readonly arity: number;
  readonly count: number;
  /** The first ones, in order. */
  list(most: number): string[][];
  has(tuple: readonly string[]): boolean;
}

/** The attributes of `labelled` are its column numbers. */
export function tuplesOf(labelled: LabelledRelation): Tuples {
  const { relation, attributes } = labelled;
  const { arity, count, space } = relation;
  return {
    arity,
    count,
    list: (most) => space.universe.tuples(ordered(labelled, sequence(arity)).page(0, most)),
    has(tuple) {
      if (tuple.length !== arity) return false;
      const codes = attributes.map((column) => space.universe.code(tuple[column]));
      return !codes.includes(NO_CODE) && relation.has(codes);
    },
  };
}

/** More tuples than these are not listed. */
export const MOST_LISTED = 5_000_000;

/** `rows` are sorted. */
export function tuplesOfRows(rows: string[][], arity: number): Tuples {
  let keys: Set<string> | undefined;
  return {
    arity,
    count: rows.length,
    list: (most) => rows.slice(0, most),
    has(tuple) {
      keys ??= new Set(rows.map((row) => JSON.stringify(row)));
      return keys.has(JSON.stringify(tuple));
    },
  };
}
