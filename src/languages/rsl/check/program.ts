// A checked program: its names are resolved, and its rules are in the order in which they are run.

import type { Source } from '../../../text/source';
import type * as Syntax from '../syntax/ast';

export const TYPES = ['string', 'list', 'tree', 'node'] as const;
export type ColumnType = (typeof TYPES)[number];

export const UPDATES = ['insert', 'replace', 'unify'] as const;

export interface Declared {
  readonly name: string;
  readonly types: readonly ColumnType[];
  /** `converted` is another transcript's relation, under the types that this one declares for it. */
  readonly origin: 'rules' | 'data' | 'converted';
  /** Column numbers, from 0. */
  key: readonly number[] | undefined;
  update: (typeof UPDATES)[number];
  readonly source: Source;
  readonly declaredAt: Syntax.Name;
}

export interface Rule extends Syntax.Rule {
  readonly source: Source;
  /** The relations that its atoms may name. Any other name is a built-in. */
  readonly scope: ReadonlyMap<string, Declared>;
}

/** Rules that feed each other, and so are run together. */
export interface Stratum {
  readonly rules: readonly Rule[];
  readonly writes: ReadonlySet<Declared>;
  /** Whether it can matter in which order its instances fire, or how often. */
  readonly isOrdered: boolean;
}

export interface Transcript {
  readonly syntax: Syntax.Transcript;
  readonly source: Source;
  readonly locals: readonly Declared[];
  readonly scope: Map<string, Declared>;
  readonly rules: Rule[];
  /** The transcripts that define its external relations. */
  readonly needs: Map<Transcript, Syntax.Name>;
}

export interface Program {
  readonly main: Transcript;
  /** The main one and those that it needs, each after its own needs. */
  readonly transcripts: readonly Transcript[];
  readonly strata: readonly Stratum[];
}

/** A relation as it is declared: `road: [string, string]`. */
export function signatureOf({ name, types }: Declared): string {
  return `${name}: [${types.join(', ')}]`;
}
