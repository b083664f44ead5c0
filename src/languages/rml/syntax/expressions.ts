import { replaceWith } from '../../../text/source';
import { grouped } from '../../../text/words';
import {
  AGGREGATES,
  FUNCTIONS,
  isRelational,
  MAX_ARITY,
  MOST_NESTED_ARROWS,
  type ArithmeticSign,
  type Arrow,
  type Atom,
  type Expression,
  type FunctionName,
  type Name,
} from './ast';
import { joinAtCommas, refuseForeignQuery } from './foreign';
import type { TokenReader } from './reader';
import { isComparison, isKeyword, type ComparisonSign, type Token, type TokenKind } from './tokens';

/** How tightly operators bind, loosest first. A comparison has two places, told apart by its left side. */
const Level = {
  relationComparison: 1,
  implication: 2,
  or: 3,
  and: 4,
  not: 5,
  termComparison: 6,
  sum: 7,
  product: 8,
  power: 9,
  prefix: 10,
} as const;

// prettier-ignore
const LEVELS = new Map<TokenKind, number>([
  ['->', Level.implication], ['<->', Level.implication], ['|', Level.or], ['&', Level.and],
  ['+', Level.sum], ['-', Level.sum], ['^', Level.power],
  ['*', Level.product], ['/', Level.product], ['DIV', Level.product], ['MOD', Level.product],
]);

/** Tokens that can begin a term. */
const TERM_STARTS = new Set<TokenKind>(['name', 'string', 'number', '_', '$', '(', 'STRING', 'ELEMENT']);

/** Parses expressions by precedence climbing. */
export class ExpressionParser {
  /** Set within the pattern of `@`, where the brackets after a name hold the term and not arguments. */
  private inPattern = false;

  constructor(private readonly reader: TokenReader) {}

  parse(): Expression {
    this.inPattern = false;
    return this.climb(Level.relationComparison);
  }

  /** An expression where no list can be, so that a comma after a formula must mean "and". */
  parseAlone(): Expression {
    const { reader } = this;
    let expression = this.parse();
    while (reader.sees(',') && isRelational(expression)) {
      const comma = reader.next();
      const joined = joinAtCommas([expression, this.parse()], [comma], reader);
      if (joined.length > 1)
        reader.fail(comma, { code: 'expected', message: 'Expected an operator, but found ",".' });
      [expression] = joined;
    }
    return expression;
  }

  /** `relation(term, …)`, at its opening bracket. */
  atom(relation: Atom['relation']): Atom {
    const terms = this.list();
    return { kind: 'atom', relation, terms, start: relation.start, end: this.reader.previous.end };
  }

  private climb(least: number): Expression {
    const { reader } = this;
    const { depth } = reader;
    reader.descend();
    let left = this.operand();
    for (let level = this.levelAfter(left); level >= least; level = this.levelAfter(left)) {
      if (level === Level.relationComparison || level === Level.termComparison) reader.descend();
      left = this.operation(left, level);
    }
    reader.depth = depth;
    return left;
  }

  /** The level of the operator that stands here, or 0. */
  private levelAfter(left: Expression): number {
    const { reader } = this;
    const { kind } = reader.current;
    if (kind === ',' || kind === ')' || kind === ';') return 0;
    if (isComparison(kind)) return isRelational(left) ? Level.relationComparison : Level.termComparison;
    if (kind !== 'name' && kind !== 'TRUE' && kind !== 'FALSE') return LEVELS.get(kind) ?? 0;
    if (this.startsAssignment()) return 0;
    if (isRelational(left)) {
      if (reader.isName('AND')) return Level.and;
      return reader.isName('OR') ? Level.or : 0;
    }
    return TERM_STARTS.has(reader.peek(1).kind) ? Level.termComparison : 0;
  }

  /** Tells the next statement, after a forgotten semicolon, from a relation written between its terms. */
  private startsAssignment(): boolean {
    const { reader } = this;
    const next = reader.peek(1).kind;
    if (next !== '(') return next === ':=' || next === ';';
    return (
      reader.afterBrackets(1).kind === ':=' || (reader.onNewLine && reader.afterBrackets(1).kind === ';')
    );
  }

  private operation(left: Expression, level: number): Expression {
    const { reader } = this;
    const { start } = left;
    if (level === Level.and || level === Level.or) {
      const kind = level === Level.and ? '&' : '|';
      const operands = [left];
      do {
        const token = reader.next();
        if (token.kind === 'name') this.reportWord(token, kind);
        operands.push(this.climb(level + 1));
      } while (this.levelAfter(operands[operands.length - 1]) === level);
      return { kind, operands, start, end: reader.previous.end };
    }
    if (level === Level.implication) {
      const operands = [left];
      const signs: Arrow[] = [];
      while (LEVELS.get(reader.current.kind) === level) {
        if (signs.length < MOST_NESTED_ARROWS) reader.descend();
        signs.push(reader.next().kind as Arrow);
        operands.push(this.climb(level + 1));
      }
      return { kind: 'arrows', operands, signs, start, end: reader.previous.end };
    }
    if (level >= Level.sum) {
      const operands = [left];
      const signs: ArithmeticSign[] = [];
      while (LEVELS.get(reader.current.kind) === level) {
        signs.push(reader.next().kind as ArithmeticSign);
        operands.push(this.climb(level === Level.power ? level : level + 1));
      }
      return { kind: 'chain', operands, signs, start, end: reader.previous.end };
    }
    const token = reader.next();
    const right = this.climb(level + 1);
    const { end } = right;
    if (isComparison(token.kind)) return { kind: 'compare', sign: token.kind, left, right, start, end };
    return { kind: 'atom', relation: relationOf(token), terms: [left, right], start, end };
  }

  private operand(): Expression {
    const { reader } = this;
    const token = reader.current;
    const { kind, start, end } = token;
    refuseForeignQuery(reader);
    switch (kind) {
      case 'name':
        return this.named();
      case 'string':
        return { kind, text: reader.next().text, start, end };
      case 'number':
        return { kind, value: Number(reader.next().text), start, end };
      case '_':
      case 'ENDL':
      case 'ELAPSED':
        reader.next();
        return { kind, start, end };
      case 'TRUE':
      case 'FALSE':
        return this.constant(reader.next());
      case '!':
        return this.prefixed('!', Level.not);
      case '-':
        return this.prefixed('negate', Level.prefix);
      case '$':
        return this.prefixed('$', Level.prefix);
      case '(':
        return this.group();
      case '@':
        return this.match();
      case 'EX':
      case 'FA':
        return this.quantifier(kind);
      case '∃':
      case '∀':
        return this.textbookQuantifier();
      default:
        if (isComparison(kind) && reader.peek(1).kind === '(') return this.prefixComparison(kind);
        if ((FUNCTIONS as readonly string[]).includes(kind)) return this.call(kind as FunctionName);
        return reader.expected(
          reader.at > 0 ? `an expression after ${reader.previous.text}` : 'an expression',
          isKeyword(kind) && !reader.onNewLine ? `To use a keyword as a name, write '${kind}'.` : undefined,
        );
    }
  }

  private named(): Expression {
    const { reader } = this;
    const next = reader.peek(1).kind;
    const negates =
      reader.isName('NOT') &&
      (next === 'name'
        ? reader.peek(2).kind === '(' || isComparison(reader.peek(2).kind)
        : RELATION_STARTS.has(next));
    if (negates) {
      this.reportWord({ ...reader.current, end: reader.peek(1).start }, '!');
      return this.prefixed('!', Level.not);
    }
    const name = nameOf(reader.next());
    return next === '(' && !this.inPattern ? this.atom(name) : name;
  }

  private constant(token: Token): Expression {
    if (this.reader.sees('(')) return this.atom(relationOf(token));
    this.reader.complain(token, {
      code: 'bare-constant',
      message: `${token.text} is a relation, and needs brackets.`,
      hint: `Write ${token.text}() for the truth value.`,
      fixes: replaceWith(token, `${token.text}()`),
    });
    return { kind: 'atom', relation: relationOf(token), terms: [], start: token.start, end: token.end };
  }

  private prefixed(kind: '!' | 'negate' | '$', level: number): Expression {
    const { start } = this.reader.next();
    const operand = this.climb(level);
    return { kind, operand, start, end: operand.end };
  }

  private group(): Expression {
    const { reader, inPattern } = this;
    const open = reader.next();
    const operand = this.parseAlone();
    reader.close(open, ')');
    this.inPattern = inPattern;
    return { kind: 'group', operand, start: open.start, end: reader.previous.end };
  }

  /** Expressions between brackets, with commas. Where it `endsInFormula`, no other item can be one. */
  private list(endsInFormula = false): Expression[] {
    const { reader, inPattern } = this;
    const open = reader.current;
    reader.expect('(', `( after ${reader.previous.text}`);
    const items: Expression[] = [];
    const commas: Token[] = [];
    if (!reader.sees(')')) items.push(this.parse());
    while (reader.sees(',')) {
      commas.push(reader.next());
      items.push(this.parse());
    }
    if (items.length > MAX_ARITY)
      reader.fail(items[MAX_ARITY], {
        code: 'too-wide',
        message: `A relation can have at most ${grouped(MAX_ARITY)} columns.`,
      });
    if (items.length > 0 && TERM_STARTS.has(reader.current.kind) && !reader.onNewLine)
      reader.expected('a comma or )');
    reader.close(open, ')');
    this.inPattern = inPattern;
    return endsInFormula ? joinAtCommas(items, commas, reader) : items;
  }

  /** The items of a list that was just read, which must have `count` members. */
  private counted(owner: Token, items: Expression[], count: number, example: string): Expression[] {
    if (items.length === count) return items;
    const span = this.reader.spanFrom(owner);
    const message = `${owner.text} takes ${count === 1 ? 'one argument' : 'two arguments'}, not ${items.length}.`;
    this.reader.complain(span, { code: 'argument-count', message, hint: `For example: ${example}` });
    return Array.from({ length: count }, () => ({ kind: 'invalid', ...span }));
  }

  private call(name: FunctionName): Expression {
    const token = this.reader.next();
    const example = `${name}(${EXAMPLE_ARGUMENTS[name] ?? 'R(x)'})`;
    const mayGroup = name === '#' || AGGREGATES.some((aggregate) => aggregate === name);
    const items = this.list(true);
    const attributes = mayGroup ? items.splice(0, items.length - 1) : [];
    const [argument] = this.counted(token, items, 1, example);
    return { kind: 'call', name, attributes, argument, start: token.start, end: this.reader.previous.end };
  }

  private prefixComparison(sign: ComparisonSign): Expression {
    const token = this.reader.next();
    const [left, right] = this.counted(token, this.list(), 2, `${sign}(x,y)`);
    return { kind: 'compare', sign, left, right, start: token.start, end: this.reader.previous.end };
  }

  private match(): Expression {
    const token = this.reader.next();
    this.inPattern = true;
    const pattern = this.climb(Level.sum);
    this.inPattern = false;
    if (!this.reader.sees('('))
      this.reader.expected('a term in brackets after the pattern', 'For example: @"^a"(x)');
    const [term] = this.counted(token, this.list(), 1, '@"^a"(x)');
    return { kind: 'match', pattern, term, start: token.start, end: this.reader.previous.end };
  }

  private quantifier(kind: 'EX' | 'FA'): Expression {
    const { reader } = this;
    const { start } = reader.next();
    const hint = `For example: ${kind}(y, R(x,y))`;
    if (!reader.sees('(')) reader.expected(`( after ${kind}`, hint);
    const attributes = this.list(true);
    const body = attributes.pop();
    const span = { start, end: reader.previous.end };
    if (body && attributes.length > 0) return { kind, attributes, body, ...span };
    const message = `${kind} takes one or more attributes, and then a relation.`;
    reader.complain(span, { code: 'argument-count', message, hint });
    return { kind: 'invalid', ...span };
  }

  /** `∃x, y (…)`, or `∃x. …` whose scope runs as far as it can. */
  private textbookQuantifier(): Expression {
    const { reader } = this;
    const token = reader.next();
    const kind = token.kind === '∃' ? 'EX' : 'FA';
    const problem = { code: 'foreign-sign', message: `RML writes ${kind}(x, …) for ${token.text}x.` };
    if (reader.sees('(')) reader.fail(token, { ...problem, fixes: replaceWith(token, kind) });
    const attributes = reader.separated(',', () =>
      reader.sees('name') ? nameOf(reader.next()) : reader.fail(token, problem),
    );
    const body = this.climb(reader.accept('.') || reader.accept(':') ? Level.implication : Level.not);

    const head = `${kind}(${attributes.map((name) => reader.reporter.source.slice(name)).join(', ')}, `;
    const edits =
      body.kind === 'group'
        ? [{ start: token.start, end: body.start + 1, text: head }]
        : [
            { start: token.start, end: body.start, text: head },
            { start: body.end, end: body.end, text: ')' },
          ];
    reader.reporter.error(token, { ...problem, fixes: [{ title: `Change to ${head}…)`, edits }] });
    return { kind, attributes, body, start: token.start, end: body.end };
  }

  private reportWord(token: Token, sign: string): void {
    const message = `RML writes ${sign} for ${token.text}.`;
    this.reader.reporter.error(token, { code: 'foreign-sign', message, fixes: replaceWith(token, sign) });
  }
}

const RELATION_STARTS = new Set<TokenKind>(['EX', 'FA', 'TC', 'TCFAST', '!', '@', '∃', '∀']);

const EXAMPLE_ARGUMENTS: Partial<Record<FunctionName, string>> = {
  TC: 'R(x,y)',
  TCFAST: 'R(x,y)',
  NUMBER: '"12"',
  ROUND: '2.5',
  STRING: '12',
};

export function nameOf({ text, start, end }: Token): Name {
  return { kind: 'name', text, start, end };
}

export function relationOf(token: Token): Atom['relation'] {
  const { kind, start, end } = token;
  return kind === 'TRUE' || kind === 'FALSE' ? { kind, start, end } : nameOf(token);
}
