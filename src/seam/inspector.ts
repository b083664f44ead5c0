// What a language offers to the Inspect tab and to Why.

import type { Range } from '../text/diagnostic';
import type { RelationInfo } from './catalog';

/**
 * Questions about how a run came to its results. The relations in its answers are in catalogs of its own. The language's
 * `inspectModes` say which of the optional members it has.
 */
export interface Inspector {
  /** Undefined if no formula is near the cursor. Without a `round`, the values are from the last. */
  formulaTree?(cursor: Cursor | undefined, round?: number): FormulaTree | undefined;
  /** The same formula in other notations. */
  translation?(cursor: Cursor | undefined, round?: number): Translation | undefined;
  /** The data and that formula, as SQL. Only for one that has a translation. */
  sqlFile?(cursor: Cursor | undefined, round?: number): string;
  /** Which relation is made from which, and then the parts of that to lay over it. */
  dependencies?(): RelationInfo[];
  timeline(): Timeline;
  /** Without a name to watch, the relation that was assigned last is watched. */
  stateAfter(step: number, watched: string | undefined): StepState;
  /** Why the result with this key has the tuple, or lacks it. */
  why(key: string, tuple: readonly string[]): DerivationLine;
  /** The line with this id again, with its grounds. */
  expand(id: number): DerivationLine;
  /** The relations that draw a line's path: the path alone, or a small graph with the path to lay over it. */
  path(id: number): RelationInfo[];
}

/** Something that is true or false. */
export interface Claim {
  readonly holds: boolean;
  /** A tuple, or a formula with its attributes replaced by their values. */
  readonly claim: string;
  readonly because: string;
  readonly place?: { readonly file: string; readonly range?: Range | undefined } | undefined;
}

export interface DerivationLine extends Claim {
  readonly id: number;
  /** The values along a path, if the claim rests on one. */
  readonly path: readonly string[] | undefined;
  /** Undefined where they have yet to be asked for. */
  readonly grounds: readonly DerivationLine[] | undefined;
}

export interface Cursor {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface FormulaTree {
  readonly file: string;
  readonly line: number;
  /** Outer before inner. */
  readonly nodes: readonly FormulaNode[];
  readonly notation: string;
  readonly latex: string;
  /** Which of the statement's runs the values are from, and of how many. */
  readonly round: number;
  readonly rounds: number;
}

export interface FormulaNode {
  readonly depth: number;
  /** The operator, for a part that has parts. */
  readonly sign: string | undefined;
  readonly text: string;
  readonly range: Range;
  readonly columns: readonly string[];
  readonly relation: RelationInfo | undefined;
  /** Why there is no relation. */
  readonly absence: string | undefined;
  /** Says how the part makes the result depend on the universe. */
  readonly caution: string | undefined;
}

export type Translation =
  | {
      readonly kind: 'translated';
      /** Definitions, and then the query. */
      readonly tupleCalculus: readonly string[];
      /** Outer before inner. Undefined if the tree is too large to read. */
      readonly algebra: readonly AlgebraNode[] | undefined;
      readonly sql: string;
    }
  | { readonly kind: 'none'; readonly reason: string };

export interface AlgebraNode {
  readonly depth: number;
  /** Undefined for a table. */
  readonly sign: string | undefined;
  /** The operator's subscript, or the table's name. */
  readonly detail: string;
  readonly columns: readonly string[];
  /** Undefined if there are too many rows to work out. */
  readonly count: number | undefined;
  readonly firstRows: readonly (readonly string[])[];
}

export interface Timeline {
  /** For each step, its statement's place in `statements`. */
  readonly steps: readonly number[];
  readonly statements: readonly { readonly file: string; readonly range: Range }[];
  readonly cut: boolean;
}

/** The state just after a step. */
export interface StepState {
  readonly variables: readonly {
    readonly name: string;
    readonly isRelation: boolean;
    readonly value: string;
    readonly changed: boolean;
  }[];
  /** The watched relation, and what its last assignment added and removed. */
  readonly watched?: {
    readonly now: RelationInfo;
    readonly added: RelationInfo;
    readonly removed: RelationInfo;
  };
}
