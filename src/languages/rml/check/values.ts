import type { Span } from '../../../text/diagnostic';
import { replaceWith, shorten, type Reporter } from '../../../text/source';
import { isRelational, REPORTS, type Call, type Chain, type Expression, type Name } from '../syntax/ast';
import { spell } from '../syntax/tokens';
import type { Formula, NumberExpression, StringExpression } from './program';
import { suggest, type Symbols } from './symbols';

/** What an expression is by its shape and the names known so far. */
export type Type = 'relation' | 'string' | 'number' | 'attribute' | 'print item' | 'invalid';

/** Checks expressions whose value is a string or a number. */
export abstract class ValueChecker {
  /** Counts errors, the parser's too, so that a check can tell when its input is only a stand-in. */
  faults = 0;
  /** Set within the sides of a comparison of numbers. */
  protected allowsNumerals = false;

  constructor(
    protected readonly symbols: Symbols,
    protected readonly reporter: Reporter,
  ) {}

  abstract formula(expression: Expression): Formula;

  /** A formula that must have `count` free attributes because `owner` says so. */
  abstract formulaOfArity(expression: Expression, count: 1 | 2, owner: string): Formula;

  /** An attribute that is read as a number. Undefined if `name` cannot be one here. */
  protected abstract numeral(name: Name, written: Span): NumberExpression | undefined;

  /** An aggregate that lists attributes. */
  protected abstract grouped(call: Call): NumberExpression;

  /** Runs `check` with attributes allowed in numbers, or not. */
  protected withNumerals<Checked>(allowed: boolean, check: () => Checked): Checked {
    const outer = this.allowsNumerals;
    this.allowsNumerals = allowed;
    const checked = check();
    this.allowsNumerals = outer;
    return checked;
  }

  typeOf(expression: Expression): Type {
    if (isRelational(expression)) return 'relation';
    switch (expression.kind) {
      case 'name':
        return (
          this.symbols.get(expression.text)?.kind ??
          (this.symbols.broken.has(expression.text) ? 'invalid' : 'attribute')
        );
      case '_':
        return 'attribute';
      case 'string':
      case '$':
        return 'string';
      case 'group':
        return this.typeOf(expression.operand);
      case 'chain':
        return this.typeOfChain(expression);
      case 'call':
        if (expression.name === 'STRING' || expression.name === 'ELEMENT') return 'string';
        return (REPORTS as readonly string[]).includes(expression.name) ? 'print item' : 'number';
      case 'ENDL':
        return 'print item';
      case 'invalid':
        return 'invalid';
      default:
        return 'number';
    }
  }

  private typeOfChain({ operands, signs }: Chain): Type {
    if (signs.some((sign) => sign !== '+')) return 'number';
    for (const operand of operands) {
      const type = this.typeOf(operand);
      if (type === 'string' || type === 'number' || type === 'invalid') return type;
    }
    return 'number';
  }

  string(expression: Expression): StringExpression {
    if (this.allowsNumerals) return this.withNumerals(false, () => this.string(expression));
    const { start, end } = expression;
    if (this.typeOf(expression) === 'string') {
      switch (expression.kind) {
        case 'string':
          return { kind: 'literal', value: expression.text, start, end };
        case 'name': {
          const variable = this.symbols.resolve(expression, 'string', false, this.reporter);
          if (variable) return { kind: 'variable', variable, start, end };
          break;
        }
        case 'group':
          return this.string(expression.operand);
        case '$':
          return { kind: 'argument', operand: this.number(expression.operand), start, end };
        case 'chain':
          return {
            kind: 'concat',
            operands: expression.operands.map((operand) => this.string(operand)),
            start,
            end,
          };
        case 'call':
          return expression.name === 'STRING'
            ? { kind: 'format', operand: this.number(expression.argument), start, end }
            : {
                kind: 'element',
                formula: this.formulaOfArity(expression.argument, 1, 'ELEMENT'),
                start,
                end,
              };
        default:
      }
    }
    this.mismatch(expression, 'string');
    return { kind: 'literal', value: '', start, end };
  }

  number(expression: Expression): NumberExpression {
    const { start, end } = expression;
    if (expression.kind === 'group') return this.number(expression.operand);
    const numeral = this.numeralIn(expression, expression);
    if (numeral) return numeral;
    if (this.typeOf(expression) === 'number') {
      switch (expression.kind) {
        case 'number':
          return { kind: 'literal', value: expression.value, start, end };
        case 'name': {
          const variable = this.symbols.resolve(expression, 'number', false, this.reporter);
          if (variable) return { kind: 'variable', variable, start, end };
          break;
        }
        case 'ELAPSED':
          return { kind: 'elapsed', start, end };
        case 'negate':
          return { kind: 'negate', operand: this.number(expression.operand), start, end };
        case 'chain':
          return this.arithmetic(expression);
        case 'call':
          return this.numberCall(expression);
        default:
      }
    }
    this.mismatch(expression, 'number');
    return { kind: 'literal', value: 0, start, end };
  }

  private arithmetic(chain: Chain): NumberExpression {
    const { signs, start, end } = chain;
    if (!chain.operands.every(isRelational)) {
      return {
        kind: 'arithmetic',
        operands: chain.operands.map((operand) => this.number(operand)),
        signs,
        start,
        end,
      };
    }
    this.error(
      chain,
      'wrong-type',
      `${signs[0]} works on numbers, and these are relations.`,
      RELATION_ARITHMETIC,
    );
    return { kind: 'literal', value: 0, start, end };
  }

  private numeralIn(expression: Expression, written: Span): NumberExpression | undefined {
    const isAttribute = expression.kind === 'name' && this.typeOf(expression) === 'attribute';
    return isAttribute && this.allowsNumerals ? this.numeral(expression, written) : undefined;
  }

  private numberCall(call: Call): NumberExpression {
    const { name, argument, start, end } = call;
    if (call.attributes.length > 0) return this.grouped(call);
    switch (name) {
      case 'NUMBER':
        return (
          this.numeralIn(argument, call) ?? { kind: 'parse', operand: this.string(argument), start, end }
        );
      case 'ROUND':
        return { kind: 'round', operand: this.number(argument), start, end };
      case 'MIN':
      case 'MAX':
      case 'SUM':
      case 'AVG':
        return {
          kind: 'aggregate',
          aggregate: name,
          formula: this.formulaOfArity(argument, 1, name),
          start,
          end,
        };
      default:
        return { kind: 'count', formula: this.formula(argument), start, end };
    }
  }

  /** Reports that `expression` is not the `wanted` kind of thing, and how to make it one. */
  mismatch(expression: Expression, wanted: 'relation' | 'string' | 'number' | 'value'): void {
    while (expression.kind === 'group') expression = expression.operand;
    const type = this.typeOf(expression);
    this.faults++;
    if (type === 'invalid') return;
    const text = this.reporter.source.slice(expression);
    const shown = shorten(text.replace(/\s+/g, ' '));
    if (expression.kind === 'name' && (type === 'attribute' || type === 'relation')) {
      this.misusedName(expression, type, wanted);
    } else if (
      expression.kind === 'chain' &&
      wanted === 'relation' &&
      expression.operands.every(isRelational)
    ) {
      this.arithmetic(expression);
    } else if (type === 'print item') {
      this.error(
        expression,
        'wrong-type',
        `${shown} can only be an item of PRINT.`,
        'Separate items with commas.',
      );
    } else {
      const convert = CONVERSIONS.get(`${type} to ${wanted}`);
      const generalHint =
        wanted === 'relation' ? 'Compare it with something, or apply a relation to it.' : undefined;
      this.reporter.error(expression, {
        code: 'wrong-type',
        message: `Expected a ${wanted}, but ${shown} is ${type === 'attribute' ? 'an' : 'a'} ${type}.`,
        hint: convert ? `Write ${convert}(${shown}).` : generalHint,
        fixes: convert ? replaceWith(expression, `${convert}(${text})`, `Wrap in ${convert}(…)`) : undefined,
      });
    }
  }

  private misusedName(name: Name, type: 'attribute' | 'relation', wanted: string): void {
    const { symbols } = this;
    const shown = spell(name.text);
    if (type === 'relation') {
      symbols.resolve(name, 'relation', false, this.reporter);
      const hint = `Write ${shown}(x) or ${shown}(x,y), with one term for each column.`;
      this.error(name, 'bare-relation', `${shown} is a relation, and needs terms in brackets.`, hint);
    } else if (wanted === 'relation') {
      const problem = suggest(
        name,
        `Expected a relation, but ${shown} is only a name`,
        [],
        `Give it terms: ${shown}(x).`,
      );
      this.reporter.error(name, { code: 'wrong-type', ...problem });
    } else if (symbols.assignedSomewhere.has(name.text)) {
      const hint = `Assign ${shown} earlier in the text: that fixes whether it is a string or a number.`;
      this.error(name, 'undefined-variable', `${shown} is used before its first assignment.`, hint);
    } else {
      const hint = `Assign it first, or write "${name.text}" if you mean the text.`;
      const problem = suggest(name, `${shown} has no value`, symbols.namesOf('string', 'number'), hint);
      this.reporter.error(name, { code: 'undefined-variable', ...problem });
    }
  }

  protected error(span: Span, code: string, message: string, hint?: string): void {
    this.faults++;
    this.reporter.error(span, { code, message, hint });
  }
}

const CONVERSIONS = new Map([
  ['number to string', 'STRING'],
  ['string to number', 'NUMBER'],
  ['relation to number', '#'],
  ['relation to string', 'ELEMENT'],
]);

const RELATION_ARITHMETIC =
  'Write A | B for a union, A & B for an intersection, and A & !B for a difference.';
