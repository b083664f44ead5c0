import type { Diagnostic, Span } from '../../../text/diagnostic';
import { preorder } from '../../../text/recursion';
import type { Source } from '../../../text/source';

export interface Name extends Span {
  readonly text: string;
}

export const CATEGORIES = ['expr', 'stmt'] as const;
export type Category = (typeof CATEGORIES)[number];

/** `.x`, or in a pattern also `..xs`. */
export interface Variable extends Span {
  readonly kind: 'variable';
  readonly name: string;
  readonly isSequence?: boolean;
}

export interface Pattern extends Span {
  readonly kind: 'pattern';
  readonly category: Category;
  /** Its code, cut at the variables: there is one more piece than there are variables. */
  readonly pieces: readonly string[];
  readonly variables: readonly Variable[];
}

export interface Constant extends Span {
  readonly kind: 'constant';
  readonly text: string;
  readonly isQuoted: boolean;
}

/** A unification variable, `_v`. */
export interface Unknown extends Span {
  readonly kind: 'unknown';
  readonly text: string;
}

/** A list of nothing but constants. It may be nested to any depth, so it is kept flat: a number closes a list of so many items. */
export interface ConstantList extends Span {
  readonly kind: 'constantList';
  readonly postfix: readonly (Constant | Unknown | number)[];
}

export interface Call extends Span {
  readonly kind: 'call';
  readonly name: Name;
  readonly args: readonly Term[];
}

export type Term =
  | Variable
  | Constant
  | Unknown
  | ConstantList
  | Call
  | Pattern
  | (Span & { readonly kind: 'wildcard' })
  | (Span & { readonly kind: 'list'; readonly items: readonly Term[] });

export interface Atom extends Span {
  readonly kind: 'atom';
  readonly name: Name;
  readonly args: readonly Term[];
}

/** The parser moves each `not` inwards, so only atoms are negated. `true` is an `and` of nothing. */
export type Condition = Test | Junction;

export interface Junction extends Span {
  readonly kind: 'and' | 'or';
  readonly parts: readonly Condition[];
}

export interface Test extends Span {
  readonly kind: 'test';
  readonly atom: Atom;
  readonly isNegated: boolean;
}

export interface Rule extends Span {
  readonly match: Pattern | undefined;
  readonly left: Condition;
  readonly right: readonly Atom[];
}

export interface Declaration extends Span {
  readonly keyword: 'rel' | 'external' | 'key' | 'incremental';
  readonly names: readonly Name[];
  /** What follows the colon: types, column numbers, or the one operation. */
  readonly details: readonly Name[];
}

export interface Transcript extends Span {
  readonly name: Name;
  readonly declarations: readonly Declaration[];
  /** Where `begin` stands. */
  readonly bodyStart: number;
  readonly rules: readonly Rule[];
}

export interface ParsedFile {
  readonly source: Source;
  readonly transcripts: readonly Transcript[];
  readonly diagnostics: readonly Diagnostic[];
}

export function testsIn(condition: Condition): Test[] {
  return preorder([condition], (each) => (each.kind === 'test' ? [] : each.parts)).filter(
    (each) => each.kind === 'test',
  );
}

export function atomsOf({ left, right }: Rule): Atom[] {
  return [...testsIn(left).map(({ atom }) => atom), ...right];
}

/** These terms, and all that lie within them. */
export function allTerms(terms: readonly Term[]): Term[] {
  return preorder(terms, (term) => {
    if (term.kind === 'list') return term.items;
    if (term.kind === 'call') return term.args;
    return term.kind === 'pattern' ? term.variables : [];
  });
}

export function termsOf(rule: Rule): Term[] {
  return allTerms([...(rule.match ? [rule.match] : []), ...atomsOf(rule).flatMap(({ args }) => args)]);
}

export function variablesAmong(terms: readonly Term[]): Variable[] {
  return terms.filter((term) => term.kind === 'variable');
}

/** Equal for two patterns that differ at most in the white space outside their strings. */
export function keyOfPattern({ category, pieces, variables }: Pattern): string {
  const tokens = pieces.map((piece) => piece.match(/(["'`])(?:\\.|(?!\1).)*\1|[\w$]+|\S/gs));
  return JSON.stringify([category, tokens, variables.map(({ name }) => name)]);
}
