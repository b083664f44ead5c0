// A formula in safe-range normal form: no FA and no arrows, and negation only on EX and on single tests.

import type { Order } from '../../../relation/order';
import type { Aggregate, ArithmeticSign } from '../syntax/ast';

/** An attribute. Each quantifier has objects of its own. */
export interface Unknown {
  readonly name: string;
}

export type Operand =
  { readonly kind: 'unknown'; readonly unknown: Unknown } | { readonly kind: 'text'; readonly value: string };

export type Amount =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'numeral'; readonly unknown: Unknown }
  | { readonly kind: 'negate' | 'round'; readonly operand: Amount }
  | {
      readonly kind: 'arithmetic';
      readonly sign: ArithmeticSign;
      readonly left: Amount;
      readonly right: Amount;
    }
  | Aggregation;

/** Over the different tuples of `bound` that meet the goal. The first of them is the number. */
export interface Aggregation {
  readonly kind: 'aggregate';
  readonly aggregate: Aggregate | '#';
  readonly bound: readonly Unknown[];
  readonly goal: Goal;
}

export interface Atom {
  readonly kind: 'atom';
  readonly table: Table;
  /** Undefined for `_`. */
  readonly terms: readonly (Operand | undefined)[];
}

export type Test =
  | { readonly kind: 'order'; readonly order: Order; readonly left: Operand; readonly right: Operand }
  | { readonly kind: 'match'; readonly pattern: string; readonly operand: Operand; readonly negated: boolean }
  | {
      readonly kind: 'numbers';
      readonly order: Order;
      readonly left: Amount;
      readonly right: Amount;
      /** Not the same as the opposite order, since both are false where a side has no number. */
      readonly negated: boolean;
      readonly computes?: { readonly unknown: Unknown; readonly value: Amount } | undefined;
    };

export type Goal =
  | Atom
  | Test
  | { readonly kind: 'and' | 'or'; readonly goals: readonly Goal[] }
  | {
      readonly kind: 'exists';
      readonly bound: readonly Unknown[];
      readonly goal: Goal;
      readonly negated: boolean;
    };

export interface Query {
  readonly head: readonly Operand[];
  readonly goal: Goal;
}

export type Table = { readonly name: string; readonly columns: readonly string[] } & (
  | { readonly kind: 'stored'; readonly content: Content }
  /** A relation that the program defines by one assignment, or the operand of a TC. */
  | { readonly kind: 'view'; readonly query: Query }
  | { readonly kind: 'closure'; readonly step: Table }
);

export type StoredTable = Table & { readonly kind: 'stored' };

export interface Content {
  /** The name of the relation of the data, if this is one and the program has not changed it. */
  readonly given: string | undefined;
  readonly count: number;
  /** Sets of columns in which no two rows agree. */
  readonly keys: readonly (readonly number[])[];
  valuesIn(column: number): readonly string[];
  rows(): string[][];
}

/** The formula has no counterpart in the other notations. The message says why. */
export class Untranslatable extends Error {}

export const TOO_LARGE = 'Written out in these notations, this formula would be too long to read.';

/** The unknowns that are free in it, with repeats. */
export function freeIn(part: Goal | Amount | Operand | undefined): Unknown[] {
  if (!part) return [];
  if ('unknown' in part) return [part.unknown];
  if ('bound' in part) return freeIn(part.goal).filter((unknown) => !part.bound.includes(unknown));
  if ('goals' in part) return part.goals.flatMap(freeIn);
  if ('terms' in part) return part.terms.flatMap(freeIn);
  if ('left' in part) return [part.left, part.right].flatMap(freeIn);
  return 'operand' in part ? freeIn(part.operand) : [];
}

/** The tables that are defined by others and that `tables` rest on, each after those that it needs. */
export function definitionsAmong(tables: readonly Table[]): Table[] {
  const needs = (table: Table): Table[] => {
    if (table.kind === 'stored') return [];
    return [...definitionsAmong(table.kind === 'view' ? tablesIn(table.query.goal) : [table.step]), table];
  };
  return [...new Set([...new Set(tables)].flatMap(needs))];
}

export function tablesIn(goal: Goal): Table[] {
  return allWithin(goal).flatMap((part) => (part.kind === 'atom' ? [part.table] : []));
}

/** `part` and the goals and amounts inside it, outer before inner. */
export function allWithin(part: Goal | Amount): (Goal | Amount)[] {
  return [part, ...directlyWithin(part).flatMap(allWithin)];
}

export function directlyWithin(part: Goal | Amount): readonly (Goal | Amount)[] {
  if ('goal' in part) return [part.goal];
  if ('goals' in part) return part.goals;
  if (part.kind === 'numbers' || part.kind === 'arithmetic') return [part.left, part.right];
  return part.kind === 'negate' || part.kind === 'round' ? [part.operand] : [];
}
