import { EQUAL, GREATER, LESS, type Order } from '../../../relation/order';
import type { Attribute } from '../../../relation/relation';
import type { Span } from '../../../text/diagnostic';
import { preorder } from '../../../text/recursion';
import { replaceWith, shorten } from '../../../text/source';
import { counted, grouped, listed } from '../../../text/words';
import { compilePattern, PatternError } from '../regex';
import {
  AGGREGATES,
  isRelational,
  MAX_ARITY,
  MOST_NESTED_ARROWS,
  operandsOf,
  type Arrows,
  type Atom,
  type Call,
  type Comparison,
  type Expression,
  type Name,
  type Quantifier,
} from '../syntax/ast';
import { isKeyword, spell, type ComparisonSign } from '../syntax/tokens';
import { reportAlternativeOperands, reportAlternativeSide, reportAlternativeTerms } from './alternatives';
import { attributesIn, isConstantNumber, markComputedColumns } from './calculations';
import type { Formula, NumberExpression, Term } from './program';
import { Scope } from './scope';
import { ValueChecker } from './values';
import { allParts } from './walk';

const ORDERS: Record<ComparisonSign, Order> = {
  '=': EQUAL,
  '!=': LESS | GREATER,
  '<': LESS,
  '<=': LESS | EQUAL,
  '>': GREATER,
  '>=': GREATER | EQUAL,
};

/** What people write for an operator when they know another language. */
const FOREIGN_FUNCTIONS = new Map([
  ['NOT', '!'],
  ['EXISTS', 'EX'],
  ['FORALL', 'FA'],
  ['COUNT', '#'],
]);

/** Checks the expressions of one statement or print item, which share their attributes. */
export class FormulaChecker extends ValueChecker {
  readonly scope = new Scope();
  /** Each attribute term met so far, for fixes that rewrite them. */
  readonly attributeTerms: (Term & { kind: 'attribute' })[] = [];
  /** An object for each attribute, by which the editor tells its occurrences from those of others. */
  private readonly identities: object[] = [];

  /** The outermost formula that is being checked. */
  private root: Expression | undefined;
  private termNames: Set<string> | undefined;
  private hasCalculation = false;
  /** Names that are attributes even if no term has them: those on the left of an assignment. */
  declaredAttributes: readonly string[] = [];
  /** Set where the result is shown, so that `n = …` may bring in an attribute of any name. */
  namesNewColumns = false;

  formula(expression: Expression): Formula {
    if (this.allowsNumerals) return this.withNumerals(false, () => this.formula(expression));
    if (this.root) return this.part(expression);
    this.root = expression;
    const formula = this.part(expression);
    if (this.hasCalculation) markComputedColumns(formula);
    this.root = undefined;
    this.termNames = undefined;
    return formula;
  }

  private part(expression: Expression): Formula {
    const { start, end } = expression;
    switch (expression.kind) {
      case 'group':
        return this.formula(expression.operand);
      case 'atom':
        return this.atom(expression);
      case 'match':
        return this.match(expression.pattern, expression.term, expression);
      case 'compare':
        return this.comparison(expression);
      case '!': {
        const inner = this.formula(expression.operand);
        const operand = inner.kind === 'order' ? { ...inner, isNegated: true } : inner;
        return { kind: 'not', operand, free: operand.free, start, end };
      }
      case '&':
      case '|': {
        if (expression.kind === '|' && reportAlternativeOperands(expression.operands, this.reporter))
          return this.faulty(expression);
        const operands = expression.operands.map((operand) => this.formula(operand));
        const free = this.scope.merge(operands.map((operand) => operand.free));
        return { kind: expression.kind === '&' ? 'and' : 'or', operands, free, start, end };
      }
      case 'arrows':
        return this.arrows(expression);
      case 'EX':
      case 'FA':
        return this.quantifier(expression);
      default:
        if (expression.kind === 'call' && isRelational(expression)) return this.call(expression);
        this.mismatch(expression, 'relation');
        return standIn(expression);
    }
  }

  private faulty(span: Span): Formula {
    this.faults++;
    return standIn(span);
  }

  private arrows({ operands: written, signs, start, end }: Arrows): Formula {
    const operands = written.map((operand) => this.formula(operand));
    if (signs.length > MOST_NESTED_ARROWS)
      return {
        kind: 'arrows',
        operands,
        signs,
        free: this.scope.merge(operands.map(({ free }) => free)),
        start,
        end,
      };
    return signs.reduce((left, sign, i): Formula => {
      const right = operands[i + 1];
      const free = this.scope.merge([left.free, right.free]);
      return { kind: sign === '->' ? 'implies' : 'iff', left, right, free, start, end: written[i + 1].end };
    }, operands[0]);
  }

  formulaOfArity(expression: Expression, count: 1 | 2, owner: string): Formula {
    const { faults } = this;
    const formula = this.formula(expression);
    const { length } = formula.free;
    if (length === count || this.faults > faults) return formula;
    const has = length === 0 ? 'none' : `${length}: ${listed(this.namesOf(formula.free))}`;
    const message = `${owner} needs a relation with ${counted(count, 'free attribute')}, and this one has ${has}.`;
    const hint =
      length > count
        ? 'Hide the others with _ or EX.'
        : 'A name that has been assigned a string is a variable from there on, and no longer an attribute.';
    this.error(
      expression,
      'free-attribute-count',
      message,
      length > count || this.usedVariable ? hint : undefined,
    );
    return formula;
  }

  /** Whether a string variable has stood as a term, where an attribute may have been meant. */
  usedVariable = false;

  namesOf(attributes: readonly number[]): string[] {
    return attributes.map((attribute) => spell(this.scope.names[attribute]));
  }

  term(expression: Expression): Term {
    const { start, end } = expression;
    if (expression.kind === '_') return { kind: 'any', start, end };
    if (expression.kind === 'name' && this.typeOf(expression) === 'attribute')
      return this.attribute(expression);
    if (expression.kind === 'name') this.usedVariable = true;
    if (expression.kind === 'number') {
      const quoted = `"${this.reporter.source.slice(expression)}"`;
      this.faults++;
      this.reporter.error(expression, {
        code: 'number-as-term',
        message: 'Relations hold strings, not numbers.',
        hint: `Write ${quoted}.`,
        fixes: replaceWith(expression, quoted),
      });
    } else if (expression.kind === 'name' && this.typeOf(expression) === 'relation') {
      const message = `${spell(expression.text)} is a relation, and cannot also be an attribute.`;
      this.error(expression, 'kind-changed', message, 'Choose another name for the attribute.');
    } else {
      return this.string(expression);
    }
    return { kind: 'any', start, end };
  }

  private attribute(name: Name): Term & { kind: 'attribute' } {
    const { text, start, end } = name;
    if (end - start > text.length && this.reporter.source.text[start] === "'") {
      this.reporter.warning(name, {
        code: 'single-quotes',
        message: `Single quotes make a name, so '${shorten(text)}' is an attribute here.`,
        hint: 'A string takes double quotes.',
        fixes: replaceWith(name, `"${text}"`),
      });
    }
    const term = { kind: 'attribute', attribute: this.scope.use(text), start, end } as const;
    if (term.attribute === MAX_ARITY && this.faults === 0)
      this.error(name, 'too-wide', `A statement can have at most ${grouped(MAX_ARITY)} attributes.`);
    this.noteAttribute(name, term.attribute, false);
    this.attributeTerms.push(term);
    return term;
  }

  private noteAttribute(name: Name, attribute: number, defines: boolean): void {
    if (!this.symbols.occurrences) return;
    this.identities[attribute] ??= {};
    this.symbols.note(name, 'attribute', this.identities[attribute], defines, this.reporter.source);
  }

  private freeOf(terms: readonly Term[]): number[] {
    return this.scope.merge([terms.flatMap((term) => (term.kind === 'attribute' ? [term.attribute] : []))]);
  }

  private atom(atom: Atom): Formula {
    const { relation, start, end } = atom;
    if (relation.kind === 'name' && this.isMistypedOperator(relation, atom.terms)) return standIn(atom);
    if (reportAlternativeTerms(atom, this.reporter)) return this.faulty(atom);
    const variable =
      relation.kind === 'name' && this.symbols.resolve(relation, 'relation', false, this.reporter);
    const terms = atom.terms.map((term) => this.term(term));
    const free = this.freeOf(terms);
    if (variable === undefined) this.faults++;
    if (!variable) return { kind: 'constant', holds: relation.kind === 'TRUE', terms, free, start, end };
    return {
      kind: 'atom',
      relation: { variable, start: relation.start, end: relation.end },
      terms,
      free,
      start,
      end,
    };
  }

  /** Reports an operator in the wrong case, such as `tc(R(x,y))` or `n mod 2`. The parser takes it for a relation. */
  isMistypedOperator(name: Name, terms: readonly Expression[]): boolean {
    if (this.symbols.get(name.text)) return false;
    const upper = name.text.toUpperCase();
    const meant = isKeyword(upper) ? upper : FOREIGN_FUNCTIONS.get(upper);
    if (!meant || terms.every((term) => ['string', 'attribute'].includes(this.typeOf(term)))) return false;
    this.faults++;
    this.reporter.error(name, {
      code: 'keyword-case',
      message: `${name.text} is not an operator: did you mean ${meant}?`,
      hint: meant === upper ? 'Keywords are written in capitals.' : undefined,
      fixes: replaceWith(name, meant),
    });
    return true;
  }

  private match(patternExpression: Expression, termExpression: Expression, { start, end }: Span): Formula {
    const pattern = this.string(patternExpression);
    try {
      if (pattern.kind === 'literal') compilePattern(pattern.value);
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const at = Math.min(pattern.start + 1 + error.offset, pattern.end - 1);
      this.reporter.error({ start: at, end: at + 1 }, error.problem);
    }
    const term = this.term(termExpression);
    return { kind: 'match', pattern, term, free: this.freeOf([term]), start, end };
  }

  private comparison(comparison: Comparison): Formula {
    const { start, end } = comparison;
    const order = ORDERS[comparison.sign];
    const types = [this.typeOf(comparison.left), this.typeOf(comparison.right)];
    if (types.includes('invalid') || reportAlternativeSide(comparison, this.reporter))
      return this.faulty(comparison);
    if (types.includes('number') && types[0] !== 'string') {
      return this.numberComparison(comparison);
    }
    if (isRelational(comparison.left) || types.every((type) => type === 'relation')) {
      const left = this.formula(comparison.left);
      const right = this.formula(comparison.right);
      return { kind: 'compareRelations', order, left, right, free: [], start, end };
    }
    const left = this.term(comparison.left);
    const right = this.term(comparison.right);
    return { kind: 'order', order, left, right, free: this.freeOf([left, right]), start, end };
  }

  private numberComparison(comparison: Comparison): Formula {
    const { sign, start, end } = comparison;
    const order = ORDERS[sign];
    const sides = [comparison.left, comparison.right];
    if (sign === '=' && this.namesNewColumns) {
      for (const side of sides)
        if (side.kind === 'name' && !this.symbols.assignedSomewhere.has(side.text))
          this.attributeNames().add(side.text);
    }
    const [left, right] = sides.map((side) => this.withNumerals(true, () => this.number(side)));
    if (isConstantNumber(left) && isConstantNumber(right))
      return { kind: 'compareNumbers', order, left, right, free: [], start, end };

    this.hasCalculation = true;
    const calculation: Formula = {
      kind: 'calculation',
      order,
      left,
      right,
      free: this.scope.merge([left, right].map(attributesIn)),
      start,
      end,
    };
    const clock = allParts(calculation).find(({ kind }) => kind === 'elapsed');
    if (clock)
      this.error(
        clock,
        'wrong-type',
        'ELAPSED changes as it is read, and cannot stand beside attributes.',
        'Assign it to a variable first.',
      );
    return calculation;
  }

  /** The names that the statement uses as attributes. Any other name in a number is likelier a mistyped variable. */
  private attributeNames(): Set<string> {
    this.termNames ??= new Set([
      ...this.declaredAttributes,
      ...preorder(this.root ? [this.root] : [], operandsOf)
        .flatMap(attributePlacesOf)
        .flatMap((place) => (place.kind === 'name' ? [place.text] : [])),
    ]);
    return this.termNames;
  }

  protected numeral(name: Name, { start, end }: Span): NumberExpression | undefined {
    const isLateVariable =
      start !== name.start &&
      this.symbols.assignedSomewhere.has(name.text) &&
      !this.scope.names.includes(name.text);
    if (isLateVariable || !this.attributeNames().has(name.text)) return undefined;
    return { kind: 'numeral', operand: this.attribute(name), isBare: start === name.start, start, end };
  }

  protected grouped({ name, attributes, argument, start, end }: Call): NumberExpression {
    const aggregate = AGGREGATES.find((each) => each === name) ?? '#';
    const { faults } = this;
    const { formula, bound, free, idle } = this.binding(name, attributes, argument);
    for (const place of this.faults > faults ? [] : idle)
      this.error(
        place,
        'idle-quantifier',
        `${this.reporter.source.slice(place)} is not an attribute of what follows, so ${name} cannot run over it.`,
      );
    if (free.length > 0 && !this.allowsNumerals && this.faults === faults) {
      const names = listed(this.namesOf(free));
      const text = this.reporter.source.slice({ start, end });
      this.error(
        { start, end },
        'free-attribute',
        `This is one number for each ${names}, so it can only stand in a comparison.`,
        `To list the numbers, write n = ${shorten(text, 60)}. For a single number, hide ${names} with _ or list it too.`,
      );
    }
    return { kind: 'grouped', aggregate, bound, groupBy: free, formula, start, end };
  }

  private quantifier({ kind, attributes, body, start, end }: Quantifier): Formula {
    const { formula: operand, bound, free, idle } = this.binding(kind, attributes, body);
    for (const place of idle) this.idleQuantifier(kind, place);
    return { kind: kind === 'EX' ? 'exists' : 'forall', bound, operand, free, start, end };
  }

  /** Checks `body` with new attributes for those listed. `idle` are the entries of the list that bind nothing in it. */
  private binding(
    owner: string,
    attributes: readonly Expression[],
    body: Expression,
  ): { formula: Formula; bound: Attribute[]; free: Attribute[]; idle: Expression[] } {
    const names: Name[] = [];
    const idle: Expression[] = [];
    for (const attribute of attributes) {
      if (attribute.kind === 'name' && this.typeOf(attribute) === 'attribute') {
        if (!names.some((name) => name.text === attribute.text)) names.push(attribute);
      } else if (
        attribute.kind === '_' ||
        (attribute.kind === 'name' && this.typeOf(attribute) === 'string')
      ) {
        idle.push(attribute);
      } else {
        const message = `Only attributes can stand before the last comma of ${owner}.`;
        this.error(attribute, 'wrong-type', message, `For example: ${owner}(y, R(x,y) & S(y))`);
      }
    }
    return this.scope.bind(
      names.map((name) => name.text),
      (declared) => {
        names.forEach((name, i) => this.noteAttribute(name, declared[i], true));
        const { faults } = this;
        const formula = this.formula(body);
        if (this.faults === faults) idle.push(...names.filter((_, i) => !formula.free.includes(declared[i])));
        const bound = declared.filter((attribute) => formula.free.includes(attribute));
        return { formula, bound, free: formula.free.filter((attribute) => !bound.includes(attribute)), idle };
      },
    );
  }

  private idleQuantifier(kind: string, span: Expression): void {
    let reason = 'is not free in what follows';
    if (span.kind === '_') reason = 'names no attribute';
    if (this.typeOf(span) === 'string') reason = 'is a string variable';
    const message = `${this.reporter.source.slice(span)} ${reason}, so ${kind} does nothing with it.`;
    this.reporter.warning(span, { code: 'idle-quantifier', message });
  }

  private call({ name, argument, start, end }: Call): Formula {
    const operand = name === 'TUPLEOF' ? this.formula(argument) : this.formulaOfArity(argument, 2, name);
    return { kind: name === 'TUPLEOF' ? 'first' : 'closure', operand, free: operand.free, start, end };
  }
}

/** The parts of an expression where a name would be an attribute. */
function attributePlacesOf(expression: Expression): readonly Expression[] {
  if ('terms' in expression) return expression.terms;
  if (expression.kind === 'call' && expression.name === 'NUMBER') return [expression.argument];
  if ('attributes' in expression) return expression.attributes;
  return expression.kind === 'match' ? [expression.term] : [];
}

/** Takes the place of a formula that had an error. */
function standIn({ start, end }: Span): Formula {
  return { kind: 'constant', holds: false, terms: [], free: [], start, end };
}
