// Expressions over attributes, in rules and in control programs.

import type { Span } from '../../../text/diagnostic';
import { SyntaxFault, type GrammarCursor } from './cursor';
import { isSort, type Sort } from './sorts';

/** `sort` is that of a leading `int:` or the like. For an operation it is the sort that has the operator. */
export type Expression = { readonly span: Span; readonly sort?: Sort | undefined } & (
  | { readonly kind: 'literal'; readonly sort: Sort; readonly text: string }
  | { readonly kind: 'name'; readonly owner?: string | undefined; readonly name: string }
  | {
      readonly kind: 'operation';
      readonly operator: string;
      readonly operands: readonly Expression[];
      /** It is written as `max(a, b)` is. */ readonly isCall?: boolean;
    }
);

/** A value's name, or a node's attribute. */
export type Reference = Extract<Expression, { kind: 'name' }>;
export type Literal = Extract<Expression, { kind: 'literal' }>;

/** From the loosest to the tightest, each with its longer spellings first. */
export const INFIX: readonly (readonly (readonly [symbol: string, operator: string])[])[] = [
  [
    ['||', 'or'],
    ['|', 'or'],
  ],
  [
    ['&&', 'and'],
    ['&', 'and'],
  ],
  [
    ['==', 'eq'],
    ['!=', 'neq'],
    ['=', 'eq'],
  ],
  [
    ['<=', 'le'],
    ['>=', 'ge'],
    ['<', 'lt'],
    ['>', 'gt'],
  ],
  [
    ['+', 'add'],
    ['-', 'sub'],
  ],
  [
    ['*', 'mul'],
    ['/', 'div'],
    ['%', 'mod'],
  ],
];

export const IDENTIFIER = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/uy;
export const HYPHENATED = /[\p{L}_$](?:[\p{L}\p{M}\p{N}_$]|-+(?=[\p{L}\p{M}\p{N}_$]))*/uy;
export const STRING = /"(?:[^"\\]|\\[^])*"/y;
/** Each hyphen may be a minus sign, and is tried as one. Without the bound, a long difference would take hours. */
const NAME_OR_DIFFERENCE = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*(?:-+[\p{L}\p{M}\p{N}_$]+){0,20}/uy;
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const SORT_PREFIX = /(?:bool|int|real|string):(?!=)/y;
const CAST = /\(\s*(?:int|real|string)\s*\)/y;
const CASTS: Readonly<Record<string, string>> = { int: 'toInt', real: 'toReal', string: 'toString' };

/** A longer chain of operators would overflow the stack of whatever walks it. */
const MOST_OPERATORS = 1000;

export interface ExpressionOptions {
  /** Whether a word with hyphens is one name. If not, they are minus signs. */
  readonly isName?: (text: string) => boolean;
  /** A single bar ends the expression, since it stands between the alternatives of a condition. */
  readonly endsAtBar?: boolean;
}

export function readExpression(cursor: GrammarCursor, options: ExpressionOptions = {}): Expression {
  return new ExpressionReader(cursor, options).infix(0);
}

/** Undefined if no literal stands at the cursor. */
export function readLiteral(cursor: GrammarCursor): Literal | undefined {
  const start = cursor.at;
  const literal = (sort: Sort, text: string): Literal => ({
    kind: 'literal',
    sort,
    text,
    span: cursor.spanFrom(start),
  });
  const number = cursor.match(NUMBER);
  if (number !== undefined) return literal(/^-?\d+$/.test(number) ? 'int' : 'real', number);
  const truth = cursor.match(/(?:true|false)(?![\p{L}\p{M}\p{N}_$])/uy);
  if (truth !== undefined) return literal('bool', truth);
  if (!cursor.sees('"')) return undefined;
  const quoted = cursor.match(STRING);
  if (quoted === undefined) throw new SyntaxFault('This string never ends.', { start, end: start + 1 });
  return literal('string', quoted.slice(1, -1).replace(/\\(["\\])/g, '$1'));
}

class ExpressionReader {
  private operators = 0;

  constructor(
    private readonly cursor: GrammarCursor,
    private readonly options: ExpressionOptions,
  ) {}

  infix(level: number): Expression {
    const { cursor } = this;
    if (level === INFIX.length) return cursor.nested(() => this.operand());
    const start = cursor.at;
    let left = this.infix(level + 1);
    for (;;) {
      const found = INFIX[level].find(([symbol]) => cursor.sees(symbol));
      if (!found || (found[0] === '|' && this.options.endsAtBar)) return left;
      cursor.accept(found[0]);
      left = this.operation(found[1], [left, this.infix(level + 1)], start);
    }
  }

  private operation(
    operator: string,
    operands: Expression[],
    start: number,
  ): Extract<Expression, { kind: 'operation' }> {
    const span = this.cursor.spanFrom(start);
    this.operators++;
    if (this.operators > MOST_OPERATORS)
      throw new SyntaxFault(`This expression has more than ${MOST_OPERATORS} operators.`, span);
    return { kind: 'operation', operator, operands, span };
  }

  private operand(): Expression {
    const { cursor } = this;
    const start = cursor.at;
    const inner = (): Expression => this.infix(INFIX.length);
    const literal = readLiteral(cursor);
    if (literal) return literal;
    if (cursor.accept('!')) return this.operation('not', [inner()], start);
    if (cursor.accept('-')) return this.operation('neg', [inner()], start);
    const cast = cursor.match(CAST);
    if (cast) return this.operation(CASTS[cast.slice(1, -1).trim()], [inner()], start);
    const sort = cursor.match(SORT_PREFIX)?.slice(0, -1);
    if (sort !== undefined && isSort(sort)) return withSort(inner(), sort);
    if (cursor.accept('(')) {
      const enclosed = this.enclosed();
      cursor.expect(')');
      return enclosed;
    }
    const name = this.name();
    if (cursor.accept('(')) {
      const operands = cursor.listUpTo(')', () => this.enclosed());
      return { ...this.operation(name, operands, start), isCall: true };
    }
    const field = cursor.accept('.') ? this.name() : undefined;
    return { kind: 'name', owner: field && name, name: field ?? name, span: cursor.spanFrom(start) };
  }

  private enclosed(): Expression {
    return readExpression(this.cursor, { ...this.options, endsAtBar: false });
  }

  private name(): string {
    const { cursor, options } = this;
    let name = cursor.peek(NAME_OR_DIFFERENCE) ?? cursor.expected('a value');
    while (name.includes('-') && !options.isName?.(name)) name = name.replace(/-+[^-]*$/, '');
    cursor.moveTo(cursor.at + name.length);
    return name;
  }
}

export function withSort(expression: Expression, sort: Sort): Expression {
  if (expression.kind === 'literal' && expression.sort !== sort)
    throw new SyntaxFault(`The sort of this value is ${expression.sort}, not ${sort}.`, expression.span);
  return { ...expression, sort };
}

export interface Assignment {
  readonly name: string;
  readonly value: Expression;
}

/** The text after `let:`. */
export function readAssignment(cursor: GrammarCursor): Assignment {
  const name = cursor.match(HYPHENATED) ?? cursor.expected("an attribute's name");
  if (!cursor.accept(':=')) cursor.expect('=');
  return { name, value: readExpression(cursor) };
}
