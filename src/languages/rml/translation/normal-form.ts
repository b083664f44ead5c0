// From a checked formula to a goal.

import { asksLessOrGreater, EQUAL, GREATER, negate } from '../../../relation/order';
import type { Attribute } from '../../../relation/relation';
import { shorten } from '../../../text/source';
import { computationOf } from '../check/calculations';
import type {
  Formula,
  FormulaOf,
  NumberExpression,
  StringExpression,
  TargetTerm,
  Term,
  Variable,
} from '../check/program';
import { allParts, formulasIn } from '../check/walk';
import {
  TOO_LARGE,
  Untranslatable,
  type Amount,
  type Goal,
  type Operand,
  type Query,
  type Table,
  type Unknown,
} from './goal';

/** The state of the run in which the formula is read. */
export interface State {
  readonly names: readonly string[];
  table(relation: Variable, arity: number): Table;
  /** Gives a name to the closure of a query with two columns. */
  closureOf(step: Query): Table;
  text(expression: StringExpression): string;
  number(expression: NumberExpression): number;
  isInUniverse(value: string): boolean;
}

type Scope = ReadonlyMap<Attribute, Unknown>;

/** Each <-> doubles its operands. */
const MOST_GOALS = 2000;

export function queryOf(formula: Formula, head: readonly TargetTerm[], state: State): Query {
  const normaliser = new Normaliser(state);
  const { scope } = normaliser.bind(formula.free, new Map());
  return {
    head: head.map((term) =>
      typeof term === 'string' ? { kind: 'text', value: term } : operandOf(term, scope),
    ),
    goal: normaliser.goal(formula, false, scope),
  };
}

function operandOf(attribute: Attribute, scope: Scope): Operand & { readonly kind: 'unknown' } {
  const unknown = scope.get(attribute);
  if (!unknown) throw new Error('An attribute is used outside its scope.');
  return { kind: 'unknown', unknown };
}

/** A conjunction or a disjunction, or by De Morgan's laws its negation, whose goals are negated already. */
function junction(kind: 'and' | 'or', negated: boolean, goals: readonly Goal[]): Goal {
  const result = (kind === 'and') === negated ? 'or' : 'and';
  return { kind: result, goals: goals.flatMap((goal) => (goal.kind === result ? goal.goals : [goal])) };
}

class Normaliser {
  private goalCount = 0;

  constructor(private readonly state: State) {}

  bind(attributes: readonly Attribute[], outer: Scope): { bound: Unknown[]; scope: Scope } {
    const bound = attributes.map((attribute) => ({ name: this.state.names[attribute] }));
    return {
      bound,
      scope: new Map([...outer, ...attributes.map((attribute, i) => [attribute, bound[i]] as const)]),
    };
  }

  goal(formula: Formula, negated: boolean, scope: Scope): Goal {
    this.goalCount++;
    if (this.goalCount > MOST_GOALS) throw new Untranslatable(TOO_LARGE);
    const part = (inner: Formula, not: boolean): Goal => this.goal(inner, not, scope);
    switch (formula.kind) {
      case 'not':
        return part(formula.operand, !negated);
      case 'and':
      case 'or':
        return junction(
          formula.kind,
          negated,
          formula.operands.map((operand) => part(operand, negated)),
        );
      case 'implies':
        return junction('or', negated, [part(formula.left, !negated), part(formula.right, negated)]);
      case 'iff':
        return junction(
          'or',
          false,
          [false, true].map((not) =>
            junction('and', false, [part(formula.left, not), part(formula.right, not !== negated)]),
          ),
        );
      case 'exists':
      case 'forall': {
        const isUniversal = formula.kind === 'forall';
        const { bound, scope: inner } = this.bind(formula.bound, scope);
        return {
          kind: 'exists',
          bound,
          goal: this.goal(formula.operand, isUniversal, inner),
          negated: negated !== isUniversal,
        };
      }
      case 'compareRelations':
        return this.inclusion(formula, negated);
      case 'compareNumbers':
      case 'calculation':
        return this.numbers(formula, negated, scope);
      case 'first':
        throw new Untranslatable(
          'TUPLEOF picks the first tuple, and in these notations a relation has no order.',
        );
      case 'arrows':
        throw new Untranslatable(TOO_LARGE);
      case 'closure':
        return this.simple({ ...formula, kind: 'closure' }, negated, scope);
      default:
        return this.simple(formula, negated, scope);
    }
  }

  private simple(
    formula: FormulaOf<'atom' | 'closure' | 'constant' | 'match' | 'order'>,
    negated: boolean,
    scope: Scope,
  ): Goal {
    const signed = (goal: Goal, bound: Unknown[] = []): Goal =>
      negated || bound.length > 0 ? { kind: 'exists', bound, goal, negated } : goal;
    if (formula.kind === 'atom') {
      const table = this.state.table(formula.relation.variable, formula.terms.length);
      return signed({ kind: 'atom', table, terms: formula.terms.map((term) => this.operand(term, scope)) });
    }
    if (formula.kind === 'closure') {
      const table = this.state.closureOf(queryOf(formula.operand, formula.free, this.state));
      return signed({
        kind: 'atom',
        table,
        terms: formula.free.map((attribute) => operandOf(attribute, scope)),
      });
    }
    if (formula.kind === 'constant') {
      const holds =
        formula.holds && formula.terms.every((term) => this.isInUniverse(this.operand(term, scope)));
      return junction(holds ? 'and' : 'or', negated, []);
    }

    const blanks: Unknown[] = [];
    const operandFor = (term: Term): Operand =>
      this.operand(term, scope) ?? { kind: 'unknown', unknown: blanks[blanks.push({ name: '_' }) - 1] };
    const operands = (formula.kind === 'match' ? [formula.term] : [formula.left, formula.right]).map(
      operandFor,
    );
    const [left, right] = operands;
    for (const operand of operands) this.requireInUniverse(operand);
    const test = (not: boolean): Goal =>
      formula.kind === 'match'
        ? { kind: 'match', pattern: this.text(formula.pattern), operand: left, negated: not }
        : { kind: 'order', order: not ? negate(formula.order) : formula.order, left, right };
    return blanks.length > 0 ? signed(test(false), blanks) : test(negated);
  }

  /** Its negation is not the opposite order, since two relations need not be in any. */
  private inclusion({ left, right, order }: FormulaOf<'compareRelations'>, negated: boolean): Goal {
    const surplus = (of: Formula, over: Formula, exists: boolean): Goal => {
      const { bound, scope } = this.bind([...new Set([...left.free, ...right.free])], new Map());
      const goal = junction('and', false, [this.goal(of, false, scope), this.goal(over, true, scope)]);
      return { kind: 'exists', bound, goal, negated: !exists };
    };
    if (!asksLessOrGreater(order)) {
      const differ = (order === EQUAL) === negated;
      return junction('and', differ, [surplus(left, right, differ), surplus(right, left, differ)]);
    }
    const [small, large] = order & GREATER ? [right, left] : [left, right];
    const proper = order & EQUAL ? [] : [surplus(large, small, !negated)];
    return junction('and', negated, [surplus(small, large, negated), ...proper]);
  }

  private numbers(
    formula: FormulaOf<'compareNumbers' | 'calculation'>,
    negated: boolean,
    scope: Scope,
  ): Goal {
    const [left, right] = [formula.left, formula.right].map((side) => this.amount(side, scope));
    const computation = formula.kind === 'calculation' && !negated ? computationOf(formula) : undefined;
    const computes = computation && {
      unknown: operandOf(computation.target, scope).unknown,
      value: computation.value === formula.left ? left : right,
    };
    return { kind: 'numbers', order: formula.order, left, right, negated, computes };
  }

  private amount(expression: NumberExpression, scope: Scope): Amount {
    const part = (inner: NumberExpression): Amount => this.amount(inner, scope);
    switch (expression.kind) {
      case 'numeral':
        return { kind: 'numeral', unknown: operandOf(expression.operand.attribute, scope).unknown };
      case 'negate':
      case 'round':
        return { kind: expression.kind, operand: part(expression.operand) };
      case 'arithmetic':
        return expression.operands
          .map(part)
          .reduce((left, right, i) => ({ kind: 'arithmetic', sign: expression.signs[i - 1], left, right }));
      case 'count':
      case 'aggregate':
      case 'grouped': {
        const { bound, scope: inner } = this.bind(
          expression.kind === 'grouped' ? expression.bound : expression.formula.free,
          scope,
        );
        const aggregate = expression.kind === 'count' ? '#' : expression.aggregate;
        return { kind: 'aggregate', aggregate, bound, goal: this.goal(expression.formula, false, inner) };
      }
      default: {
        this.refuseQueriesIn(expression);
        const value = this.state.number(expression);
        if (!Number.isFinite(value)) throw new Untranslatable('One of its numbers is not finite.');
        return { kind: 'number', value };
      }
    }
  }

  private operand(term: Term, scope: Scope): Operand | undefined {
    if (term.kind === 'any') return undefined;
    return term.kind === 'attribute'
      ? operandOf(term.attribute, scope)
      : { kind: 'text', value: this.text(term) };
  }

  private text(expression: StringExpression): string {
    this.refuseQueriesIn(expression);
    return this.state.text(expression);
  }

  /** A variable is replaced by its value. To do that to a query would hide it. */
  private refuseQueriesIn(expression: StringExpression | NumberExpression): void {
    if (formulasIn(expression).length > 0 || allParts(expression).some(({ kind }) => kind === 'elapsed'))
      throw new Untranslatable(
        'It makes a string from a relation, or reads the clock. Assign that to a variable first.',
      );
  }

  private isInUniverse(operand: Operand | undefined): boolean {
    return operand?.kind !== 'text' || this.state.isInUniverse(operand.value);
  }

  private requireInUniverse(operand: Operand): void {
    if (operand.kind === 'text' && !this.isInUniverse(operand))
      throw new Untranslatable(
        `"${shorten(operand.value)}" is not in the universe, so RML takes any comparison with it for false. The other notations would not.`,
      );
  }
}
