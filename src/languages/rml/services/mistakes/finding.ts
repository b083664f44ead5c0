import type { Attribute } from '../../../../relation/relation';
import type { Schema } from '../../../../seam/schema';
import type { Span } from '../../../../text/diagnostic';
import type { Problem, Replacement, Source } from '../../../../text/source';
import type { Formula } from '../../check/program';
import type { Part } from '../../check/walk';

/** One expression at the top of a statement, with what is needed to judge it. */
export interface Examined {
  readonly root: Part;
  /** `root` and all inside it. */
  readonly parts: readonly Part[];
  /** The attributes on the left, if it is assigned. */
  readonly targets: readonly Attribute[];
  readonly isCondition: boolean;
  /** The name of each attribute, as written. */
  readonly names: readonly string[];
  /** Names that a fix must not give to a new attribute. */
  readonly takenNames: ReadonlySet<string>;
  readonly source: Source;
  readonly schema: Schema;
  /** The column names of each relation, of the data or of the program. */
  readonly columns: ReadonlyMap<string, readonly string[]>;
  /** The strings that the program adds to the universe. */
  readonly literals: ReadonlySet<string>;
}

export interface Finding extends Problem {
  readonly place: Span;
}

export function insertion(at: number, text: string): Replacement {
  return { start: at, end: at, text };
}

/** Whether the formula needs brackets to be an operand of &. */
export function bindsLooserThanAnd({ kind }: Formula): boolean {
  return ['or', 'implies', 'iff', 'arrows', 'compareRelations'].includes(kind);
}
