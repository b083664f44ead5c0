import { ordered } from '../../../relation/arrange';
import { closure } from '../../../relation/closure';
import { compareByInclusion } from '../../../relation/compare';
import { complement, subtract } from '../../../relation/join/join';
import { GREATER, inOrder, LESS, type Order } from '../../../relation/order';
import { Relation, truthValue, type Attribute, type LabelledRelation } from '../../../relation/relation';
import { union } from '../../../relation/union';
import { counted, grouped } from '../../../text/words';
import type { Formula, FormulaOf, NumberExpression, StringExpression } from '../check/program';
import { formatNumber, parseNumber } from '../numbers';
import type { FormulaPlan, Leaf } from '../planning/plan';
import { planFormula } from '../planning/planner';
import { aggregateOf, calculate, checkDivisor } from './arithmetic';
import { Atoms } from './atoms';
import { Calculator, NO_SURROUNDINGS, type Surroundings } from './calculator';
import { PlanRunner } from './plan-runner';
import { RunError, type Context } from './state';

const MAX_STRING_LENGTH = 2 ** 26;

/** Computes the values of expressions. Every operand is evaluated, and the first time from left to right. */
export class Evaluator {
  readonly atoms: Atoms;
  readonly calculator: Calculator;
  readonly runner: PlanRunner;
  private readonly plans = new WeakMap<Formula, FormulaPlan>();

  constructor(private readonly context: Context) {
    this.calculator = new Calculator(context, this);
    this.atoms = new Atoms(context, (expression) => this.string(expression));
    this.runner = new PlanRunner(context, (formula, around) => this.leaf(formula, around));
  }

  /** The formula's value, with its columns in any order. It is right wherever the conjuncts `around` it hold. */
  evaluate(formula: Formula, around = NO_SURROUNDINGS): LabelledRelation {
    const plan = this.plan(formula);
    const labelled = this.runner.runWhole(plan, around);
    return plan.negated ? complement(this.context.space, labelled) : labelled;
  }

  /** The formula's value, with its columns in the order in which they are printed. */
  relation(formula: Formula): Relation {
    return ordered(this.evaluate(formula), formula.free);
  }

  /** Whether the formula holds for every assignment to its free attributes. */
  holds(formula: Formula): boolean {
    const plan = this.plan(formula);
    const labelled = this.runner.runWhole(plan, NO_SURROUNDINGS);
    if (plan.negated) return labelled.relation.isEmpty;
    return formula.free.length === 0
      ? !labelled.relation.isEmpty
      : complement(this.context.space, labelled).relation.isEmpty;
  }

  /** The first call decides which order of columns is preferred. */
  plan(formula: Formula, preferred?: readonly Attribute[]): FormulaPlan {
    let plan = this.plans.get(formula);
    if (!plan) {
      plan = planFormula(formula, this.context.space, this.context.definitions, preferred);
      this.plans.set(formula, plan);
    }
    return plan;
  }

  private leaf(formula: Leaf, around: Surroundings): LabelledRelation {
    const { space } = this.context;
    switch (formula.kind) {
      case 'atom':
        return this.atoms.variable(formula);
      case 'constant':
        return this.atoms.constant(formula);
      case 'match':
        return this.atoms.match(formula);
      case 'order':
        return this.atoms.order(formula);
      case 'compareNumbers':
        return truthValue(
          space,
          compareNumbers(formula.order, this.number(formula.left), this.number(formula.right)),
        );
      case 'calculation':
        return this.calculator.evaluate(formula, around);
      case 'compareRelations':
        return truthValue(
          space,
          compareByInclusion(space, formula.order, this.evaluate(formula.left), this.evaluate(formula.right)),
        );
      case 'closure': {
        // Reversing every edge reverses every path, so the order of the two columns does not matter.
        const { relation, attributes } = this.evaluate(formula.operand);
        return { relation: closure(relation), attributes };
      }
      case 'arrows':
        return this.arrows(formula, around);
      case 'first': {
        const rows = this.nonEmpty(formula.operand, 'TUPLEOF').page(0, 1);
        return { relation: Relation.fromRows(space, rows), attributes: formula.free };
      }
    }
  }

  private arrows({ operands, signs }: FormulaOf<'arrows'>, around: Surroundings): LabelledRelation {
    const { space } = this.context;
    const fails = (premise: LabelledRelation, conclusion: LabelledRelation): LabelledRelation =>
      subtract(space, premise, conclusion, [...new Set([...premise.attributes, ...conclusion.attributes])]);
    return signs.reduce(
      (left, sign, i) => {
        const right = this.evaluate(operands[i + 1], around);
        const failing =
          sign === '->' ? fails(left, right) : union(space, [fails(left, right), fails(right, left)]);
        return complement(space, failing);
      },
      this.evaluate(operands[0], around),
    );
  }

  private nonEmpty(formula: Formula, owner: string): Relation {
    const relation = this.relation(formula);
    if (!relation.isEmpty) return relation;
    const message = `${owner} needs at least one tuple, and this relation is empty.`;
    throw new RunError(formula, { code: 'empty-relation', message, hint: 'Test it with IF first.' });
  }

  string(expression: StringExpression): string {
    const { context } = this;
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'variable':
        return context.variables.string(expression.variable);
      case 'format':
        return formatNumber(this.number(expression.operand), context.compat);
      case 'element':
        return context.space.universe.values[
          this.nonEmpty(expression.formula, 'ELEMENT').page(0, 1).cells[0]
        ];
      case 'concat': {
        let text = '';
        for (const operand of expression.operands) {
          text += this.string(operand);
          if (text.length <= MAX_STRING_LENGTH) continue;
          const message = `This string has grown past ${grouped(MAX_STRING_LENGTH)} characters.`;
          throw new RunError(expression, { code: 'string-too-long', message });
        }
        return text;
      }
      case 'argument': {
        const index = Math.trunc(this.number(expression.operand));
        if (index >= 0 && index < context.args.length) return context.args[index];
        const given = counted(context.args.length - 1, 'argument');
        const message = `There is no argument $${formatNumber(index, false)}: the program was given ${given}.`;
        throw new RunError(expression, { code: 'missing-argument', message });
      }
    }
  }

  number(expression: NumberExpression): number {
    const { context } = this;
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'variable':
        return context.variables.number(expression.variable);
      case 'elapsed':
        return context.elapsed();
      case 'negate':
        return -this.number(expression.operand);
      case 'round':
        return Math.floor(this.number(expression.operand) + 0.5);
      case 'parse':
        return parseNumber(this.string(expression.operand), context.compat);
      case 'count':
        return this.evaluate(expression.formula).relation.count;
      case 'aggregate':
        return this.aggregate(expression);
      case 'numeral':
      case 'grouped': {
        const value = this.calculator.valueOf(expression, new Map());
        if (!Number.isNaN(value)) return value;
        throw new RunError(expression, {
          code: 'empty-relation',
          message: 'This needs at least one tuple with a number, and there is none.',
          hint: 'Test it with IF first.',
        });
      }
      case 'arithmetic': {
        const { operands, signs } = expression;
        let value = this.number(operands[0]);
        for (let i = 1; i < operands.length; i++) {
          const operand = this.number(operands[i]);
          checkDivisor(signs[i - 1], operand, operands[i]);
          value = calculate(signs[i - 1], value, operand);
        }
        return value;
      }
    }
  }

  private aggregate({ aggregate, formula }: NumberExpression & { kind: 'aggregate' }): number {
    const { space, compat } = this.context;
    const { cells } = (aggregate === 'SUM' ? this.relation(formula) : this.nonEmpty(formula, aggregate)).rows;
    return aggregateOf(
      aggregate,
      Array.from(cells, (code) => parseNumber(space.universe.values[code], compat)),
    );
  }
}

function compareNumbers(order: Order, a: number, b: number): boolean {
  if (order === (LESS | GREATER)) return a !== b;
  if (Number.isNaN(a) || Number.isNaN(b)) return false;
  return inOrder(order, a, b);
}
