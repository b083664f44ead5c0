// The syntax tree. It is the same for any data: whether a name is an attribute, a string or a number is
// left to the checker.

import type { Span } from '../../../text/diagnostic';
import { preorder } from '../../../text/recursion';
import type { ComparisonSign } from './tokens';

type Node<Kind extends string, Fields = unknown> = Span & { readonly kind: Kind } & Readonly<Fields>;

export type Name = Node<'name', { text: string }>;

export const AGGREGATES = ['MIN', 'MAX', 'SUM', 'AVG'] as const;
export const REPORTS = ['RELINFO', 'GRAPH', 'NODESPERVAR', 'BDT'] as const;
// prettier-ignore
export const FUNCTIONS = [
  'TC', 'TCFAST', 'TUPLEOF', '#', 'NUMBER', 'ROUND', 'STRING', 'ELEMENT', ...AGGREGATES, ...REPORTS,
] as const;

export type Aggregate = (typeof AGGREGATES)[number];
export type Report = (typeof REPORTS)[number];
export type FunctionName = (typeof FUNCTIONS)[number];
export type ArithmeticSign = '+' | '-' | '*' | '/' | 'DIV' | 'MOD' | '^';

export type Atom = Node<'atom', { relation: Name | Node<'TRUE' | 'FALSE'>; terms: readonly Expression[] }>;
/** `attributes` stand before the argument, in an aggregate per group. */
export type Call = Node<
  'call',
  { name: FunctionName; attributes: readonly Expression[]; argument: Expression }
>;
export type Quantifier = Node<'EX' | 'FA', { attributes: readonly Expression[]; body: Expression }>;
export type Comparison = Node<'compare', { sign: ComparisonSign; left: Expression; right: Expression }>;
/** `operands[0] signs[0] operands[1] …`, from left to right. A list, so that a long sum is not a deep tree. */
export type Chain = Node<'chain', { operands: readonly Expression[]; signs: readonly ArithmeticSign[] }>;
export type Arrow = '->' | '<->';
/** A list too, which groups from the left. */
export type Arrows = Node<'arrows', { operands: readonly Expression[]; signs: readonly Arrow[] }>;

export type Expression =
  | Name
  | Node<'_' | 'ENDL' | 'ELAPSED'>
  | Node<'string', { text: string }>
  | Node<'number', { value: number }>
  | Atom
  | Node<'match', { pattern: Expression; term: Expression }>
  | Node<'!' | 'negate' | '$' | 'group', { operand: Expression }>
  | Node<'&' | '|', { operands: readonly Expression[] }>
  | Arrows
  | Comparison
  | Quantifier
  | Call
  | Chain
  /** Stands where an error has been reported. */
  | Node<'invalid'>;

export interface PrintItem extends Span {
  readonly prefix?: Expression | undefined;
  readonly value: Expression;
}

export type Block = Node<'block', { body: readonly Statement[] }>;
/** A fact has no value. */
export type Assignment = Node<'assign', { target: Atom; value?: Expression | undefined }>;
export type Procedure = Node<'PROCEDURE', { name: Name; body: Block }>;

export type Statement =
  | Assignment
  | Node<'set', { name: Name; value: Expression }>
  | Node<'IF', { condition: Expression; then: Block; otherwise?: Block | undefined }>
  | Node<'WHILE', { condition: Expression; body: Block }>
  | Node<'FOR', { variable: Name; values: Expression; body: Block }>
  | Node<'PRINT', { items: readonly PrintItem[]; to?: Expression | 'STDERR' | undefined }>
  | Node<'EXEC' | 'EXIT', { value: Expression }>
  | Procedure
  | Node<'invoke', { name: Name }>
  | Block;

/** The most terms of an atom, and the most attributes of a statement. */
export const MAX_ARITY = 65_536;

/** A chain of up to this many arrows is checked into a tree, one level for each. A longer one stays a list. */
export const MOST_NESTED_ARROWS = 32;

/** Whether the expression's shape makes it a relation. */
export function isRelational(expression: Expression): boolean {
  switch (expression.kind) {
    case 'group':
      return isRelational(expression.operand);
    case 'call':
      return expression.name === 'TC' || expression.name === 'TCFAST' || expression.name === 'TUPLEOF';
    default:
      return RELATIONAL.has(expression.kind);
  }
}

const RELATIONAL = new Set<Expression['kind']>([
  'atom',
  'match',
  '!',
  '&',
  '|',
  'arrows',
  'compare',
  'EX',
  'FA',
]);

/** The blocks directly inside a statement; a block is its own. */
export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case 'block':
      return [statement];
    case 'IF':
      return statement.otherwise ? [statement.then, statement.otherwise] : [statement.then];
    case 'WHILE':
    case 'FOR':
    case 'PROCEDURE':
      return [statement.body];
    default:
      return NO_BLOCKS;
  }
}

const NO_BLOCKS: readonly Block[] = [];

/** Every statement, outer before inner. */
export function allStatements(statements: readonly Statement[]): Statement[] {
  return preorder(statements, innerStatements);
}

export function innerStatements(statement: Statement): readonly Statement[] {
  const blocks = blocksOf(statement);
  return blocks.length === 0 ? NO_BLOCKS : blocks.flatMap(({ body }) => body);
}

/** The expressions directly inside one. */
export function operandsOf(expression: Expression): readonly Expression[] {
  if ('terms' in expression) return expression.terms;
  if ('operands' in expression) return expression.operands;
  if ('operand' in expression) return [expression.operand];
  if ('left' in expression) return [expression.left, expression.right];
  if ('attributes' in expression)
    return [...expression.attributes, 'body' in expression ? expression.body : expression.argument];
  return expression.kind === 'match' ? [expression.pattern, expression.term] : [];
}
