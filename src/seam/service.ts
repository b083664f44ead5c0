// What a language offers to the editor.

import type { Diagnostic, Edit, Range } from '../text/diagnostic';
import type { Figure } from './figure';
import type { RelationFacts, Schema } from './schema';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** What a question is about. */
export interface Subject {
  /** The main file, then any others. */
  readonly program: readonly TextFile[];
  /** The name of the one that offsets refer to. */
  readonly file: string;
  /** Those that a run would get. */
  readonly args?: readonly string[] | undefined;
}

/**
 * The editor does without any member that is absent. Offsets count UTF-16 units.
 */
export interface LanguageService {
  /** Tells it about the data, for all later questions. */
  setSchema(schema: Schema): void;
  /** The first `most` problems, in all files. */
  diagnose(subject: Subject, most: number): Diagnostic[];
  complete?(subject: Subject, offset: number): Completions;
  /** For the console. `from` and `to` are the offsets in `query` of what an item replaces. */
  completeQuery?(
    subject: Subject,
    query: string,
    offset: number,
  ): { from: number; to: number; items: readonly Completion[] };
  signature?(subject: Subject, offset: number): Signature | undefined;
  /** `results` are relations as the last run left them. */
  hover?(subject: Subject, offset: number, results?: readonly RelationFacts[]): Hover | undefined;
  definition?(subject: Subject, offset: number): Place | undefined;
  references?(subject: Subject, offset: number): Place[];
  rename?(subject: Subject, offset: number, name: string): Renaming;
  outline?(subject: Subject): OutlineItem[];
  folds?(subject: Subject): Fold[];
  /** In the order of the text. */
  colours?(subject: Subject): ColouredName[];
  /** Undefined if the text has syntax errors. */
  format?(subject: Subject): string | undefined;
  /** A picture of what stands at the offset. */
  figure?(subject: Subject, offset: number): Figure | undefined;
  /** For making an exercise of a solution: the relation to check, and a program for students to start from. */
  starter?(subject: Subject): { relation: string; starter: string } | undefined;
}

export interface ColouredName {
  readonly range: Range;
  readonly colour: 'relation' | 'attribute' | 'variable' | 'procedure';
}

export interface Completion {
  readonly label: string;
  readonly kind: 'attribute' | 'variable' | 'relation' | 'procedure' | 'keyword' | 'snippet' | 'value';
  readonly detail?: string | undefined;
  readonly documentation?: string | undefined;
  /** In snippet syntax: `${1:x}` is a field. */
  readonly insert: string;
}

export interface Completions {
  readonly range: Range;
  /** The likeliest kinds first. */
  readonly items: readonly Completion[];
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly active: number;
  readonly documentation: string | undefined;
}

/** All of it is plain text. */
export interface Hover {
  readonly range: Range;
  readonly code: string;
  readonly text: string;
  /** The first rows of a relation, in aligned columns. */
  readonly rows?: string | undefined;
  /** Set for a relation that the program assigns: the last run can tell more. */
  readonly assigned?: string | undefined;
  /** Set for a relation of the data: the last run has its first rows in the table's order. */
  readonly given?: string | undefined;
}

export interface Place {
  readonly file: string;
  readonly range: Range;
}

export type Renaming =
  { readonly edits: readonly (Edit & { readonly file: string })[] } | { readonly refusal: string };

export interface OutlineItem {
  readonly name: string;
  readonly kind: 'relation' | 'variable' | 'procedure';
  readonly range: Range;
  readonly nameRange: Range;
  readonly children: readonly OutlineItem[];
}

export interface Fold {
  readonly line: number;
  readonly endLine: number;
}
