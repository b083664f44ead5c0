// The checked program: every name resolved, every expression typed.

import type { Order } from '../../../relation/order';
import type { Attribute } from '../../../relation/relation';
import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import type { Aggregate, ArithmeticSign, Arrow, Report } from '../syntax/ast';

type Node<Kind extends string, Fields = unknown> = Span & { readonly kind: Kind } & Readonly<Fields>;

export type VariableKind = 'relation' | 'string' | 'number';

export interface Variable {
  readonly name: string;
  readonly kind: VariableKind;
  /** Its place in `Program.variables`. */
  readonly index: number;
}

/** A name as written, tied to what it names. */
export interface Use extends Span {
  readonly variable: Variable;
}

export type NumberExpression =
  | Node<'literal', { value: number }>
  | Node<'variable', { variable: Variable }>
  | Node<'elapsed'>
  | Node<'negate' | 'round', { operand: NumberExpression }>
  | Node<'arithmetic', { operands: readonly NumberExpression[]; signs: readonly ArithmeticSign[] }>
  | Node<'parse', { operand: StringExpression }>
  | Node<'count', { formula: Formula }>
  | Node<'aggregate', { aggregate: Aggregate; formula: Formula }>
  /** The number that an attribute's value spells. It `isBare` if it is written without NUMBER(…). */
  | Node<'numeral', { operand: Node<'attribute', { attribute: Attribute }>; isBare: boolean }>
  | Grouped;

/** An aggregate over the tuples of `bound`, one for each value of `groupBy`. The first of `bound` is the number. */
export type Grouped = Node<
  'grouped',
  { aggregate: Aggregate | '#'; bound: readonly Attribute[]; groupBy: readonly Attribute[]; formula: Formula }
>;

export type StringExpression =
  | Node<'literal', { value: string }>
  | Node<'variable', { variable: Variable }>
  | Node<'argument' | 'format', { operand: NumberExpression }>
  | Node<'concat', { operands: readonly StringExpression[] }>
  | Node<'element', { formula: Formula }>;

/** Attributes are numbered within a statement or print item. Each quantifier has numbers of its own. */
export type Term = Node<'attribute', { attribute: Attribute }> | Node<'any'> | StringExpression;

/** `free` is in the order of the result's columns. */
export type Formula = { readonly free: readonly Attribute[] } & (
  | Node<'atom', { relation: Use; terms: readonly Term[] }>
  | Node<'constant', { holds: boolean; terms: readonly Term[] }>
  | Node<'match', { pattern: StringExpression; term: Term }>
  /** It `isNegated` if a ! stands directly before it. */
  | Node<'order', { order: Order; left: Term; right: Term; isNegated?: boolean }>
  | Node<'compareNumbers', { order: Order; left: NumberExpression; right: NumberExpression }>
  /** The same with attributes, or with a Grouped. It `computes` the attribute on one side if nothing else binds that. */
  | (Node<'calculation', { order: Order; left: NumberExpression; right: NumberExpression }> & {
      computes?: Attribute;
    })
  | Node<'compareRelations', { order: Order; left: Formula; right: Formula }>
  | Node<'not' | 'closure' | 'first', { operand: Formula }>
  | Node<'and' | 'or', { operands: readonly Formula[] }>
  | Node<'implies' | 'iff', { left: Formula; right: Formula }>
  /** A chain of -> and <-> that is too long to be a tree. */
  | Node<'arrows', { operands: readonly Formula[]; signs: readonly Arrow[] }>
  | Node<'exists' | 'forall', { bound: readonly Attribute[]; operand: Formula }>
);

export type FormulaOf<Kind extends Formula['kind']> = Formula & { readonly kind: Kind };
export type Calculation = FormulaOf<'calculation'>;

/** A formula at the top of a statement or print item, with the name of each of its attributes. */
export interface Named {
  readonly formula: Formula;
  readonly names: readonly string[];
}

export type PrintItem =
  | Node<'relation', Named & { prefix: StringExpression | undefined }>
  | Node<'report', Named & { report: Report }>
  | Node<'string', { value: StringExpression }>
  | Node<'number', { value: NumberExpression }>;

/** A term on the left of an assignment: an attribute of the right side, or a string. */
export type TargetTerm = Attribute | string;

export interface Procedure {
  readonly name: string;
  body: readonly Statement[];
}

export type Statement = { readonly source: Source } & (
  | Node<'fact', { relation: Variable; values: readonly string[] }>
  | Node<'assign', Named & { relation: Variable; terms: readonly TargetTerm[] }>
  | Node<'setString', { variable: Variable; value: StringExpression }>
  | Node<'setNumber', { variable: Variable; value: NumberExpression }>
  | Node<'if', Named & { then: readonly Statement[]; otherwise: readonly Statement[] }>
  | Node<'while', Named & { body: readonly Statement[] }>
  | Node<'for', Named & { variable: Variable; body: readonly Statement[] }>
  | Node<'print', { items: readonly PrintItem[]; to: StringExpression | 'stdout' | 'stderr' }>
  | Node<'exec', { command: StringExpression }>
  | Node<'exit', { status: NumberExpression }>
  | Node<'invoke', { procedure: Procedure }>
);

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

export const ARG_COUNT = 0;
export const EXIT_STATUS = 1;
export const FIRST_INPUT = 2;

export interface Program {
  readonly statements: readonly Statement[];
  readonly procedures: readonly Procedure[];
  /** Begins with `argCount` and `exitStatus`, then the relations of the data. */
  readonly variables: readonly Variable[];
  /** The strings on the left of assignments, which join the universe. */
  readonly literals: ReadonlySet<string>;
}

/** The column names of a named formula. */
export function columnsOf({ formula, names }: Named): string[] {
  return formula.free.map((attribute) => names[attribute]);
}
