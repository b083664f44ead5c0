// A rule as it is run: branches without `or`, whose terms are flat.

import type { Rule } from '../check/program';
import type { Condition, Pattern } from '../syntax/ast';
import type { Store } from '../tables/store';
import type { Value } from '../values/values';

/** A place for one value: a variable, a constant, or the result of a term. The rule's variables come first. */
export type Slot = number;

/** In an atom, a column that may have any value. */
export const ANY: Slot = -1;

/** A built-in, seen as a relation. A function has its result as its last argument. */
export interface Primitive {
  /** About how many solutions there are when these arguments are known. Undefined if they cannot be listed. */
  fanOut(known: readonly boolean[]): number | undefined;
  /**
   * `args` has NO_VALUE where nothing is known. Writes each solution into it and calls `found`, until that returns true,
   * and returns whether it did. It may offer too much: the caller drops a solution that changes a known argument.
   */
  solve(args: Int32Array, found: () => boolean): boolean;
  /** It has one result for its other arguments, and cannot be run backwards. */
  readonly isFunction?: boolean;
  /** For `newatom`, whose result cannot be worked out a second time. */
  readonly isFresh?: boolean;
  /** For `eq` and `ne`, which `relation/` can do too. */
  readonly comparison?: 'equal' | 'different';
}

export interface AtomLiteral {
  readonly kind: 'atom';
  readonly store: Store;
  readonly slots: readonly Slot[];
}

export interface PrimitiveLiteral {
  readonly kind: 'primitive';
  readonly primitive: Primitive;
  readonly slots: readonly Slot[];
}

/** Holds if one of the alternatives has a solution, or if it is negated and none has. It binds nothing. */
export interface ExistsLiteral {
  readonly kind: 'exists';
  readonly isNegated: boolean;
  readonly alternatives: readonly (readonly Literal[])[];
  /** Those that it shares with the rest of the branch. */
  readonly slots: readonly Slot[];
}

export type Literal = AtomLiteral | PrimitiveLiteral | ExistsLiteral;

export interface Head {
  readonly store: Store;
  /** They work out its terms, in this order. */
  readonly literals: readonly PrimitiveLiteral[];
  readonly slots: readonly Slot[];
}

/** One of a branch's conditions as it is written. The last of its literals decides it, and the others work out its terms. */
export interface Conjunct {
  readonly syntax: Condition | Pattern;
  readonly literals: readonly Literal[];
}

export interface Branch {
  readonly rule: Rule;
  /** The names of the first slots. They are the same in all branches of a rule. */
  readonly variables: readonly string[];
  readonly conjuncts: readonly Conjunct[];
  /** Those of all conjuncts. */
  readonly literals: readonly Literal[];
  readonly heads: readonly Head[];
  readonly constants: ReadonlyMap<Slot, Value>;
  readonly slotCount: number;
}

export function emptySlots({ slotCount, constants }: Branch): Int32Array {
  const slots = new Int32Array(slotCount);
  for (const [slot, value] of constants) slots[slot] = value;
  return slots;
}

export function atomsAmong(literals: readonly Literal[]): AtomLiteral[] {
  return literals.filter((literal) => literal.kind === 'atom');
}

/** The atom of a literal that is nothing but its negation. */
export function negatedAtomOf(literal: Literal): AtomLiteral | undefined {
  if (literal.kind !== 'exists' || !literal.isNegated || literal.alternatives.length !== 1) return undefined;
  const [[only, ...others]] = literal.alternatives;
  return only.kind === 'atom' && others.length === 0 ? only : undefined;
}

export function storesWrittenBy(branches: readonly Branch[]): Set<Store> {
  return new Set(branches.flatMap(({ heads }) => heads.map(({ store }) => store)));
}
