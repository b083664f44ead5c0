// Values and their operators together, and expressions whose sorts are all known.

import { refuse, type Origin } from '../grammar/grammar';
import type { Expression } from '../syntax/expressions';
import { withArticle, type VariableType } from '../syntax/sorts';
import { operatorTable, type Operator } from './operators';
import { overloadsFor, type OperatorTable } from './overloads';
import { Values } from './values';
import { isValue, UNSET, type Vertex } from './vertex';

export interface Formula {
  readonly type: VariableType;
  /** UNSET if an operation has no result. */
  evaluate(variables: readonly Vertex[]): Vertex;
}

export interface FormulaContext {
  originOf(expression: Expression): Origin;
  variable(expression: Extract<Expression, { kind: 'name' }>): Formula;
}

export class Algebra extends Values {
  readonly operators: OperatorTable = operatorTable(this.hasBigNumbers);

  /** Applies whichever of the operators fits the values. UNSET if none does. An error value spreads to the result. */
  apply(overloads: readonly Operator[], a: Vertex, b: Vertex = a, c: Vertex = a): Vertex {
    for (const { operands, result, apply } of overloads) {
      if (this.sortOf(a) !== operands[0]) continue;
      if (operands.length > 1 && this.sortOf(b) !== operands[1]) continue;
      if (operands.length > 2 && this.sortOf(c) !== operands[2]) continue;
      if (this.errors.length > 0 && [a, b, c].some((vertex) => this.isError(vertex)))
        return this.errorOf(result);
      const value = apply(this.valueOf(a), this.valueOf(b), this.valueOf(c));
      return value === undefined ? this.errorOf(result) : this.vertexOf(result, value);
    }
    return UNSET;
  }

  typeOf(vertex: Vertex): VariableType {
    return isValue(vertex) ? this.sortOf(vertex) : 'node';
  }

  formulaOf(expression: Expression, context: FormulaContext): Formula {
    if (expression.kind === 'literal') {
      const value = this.literal(expression.sort, expression.text);
      return { type: expression.sort, evaluate: () => value };
    }
    const origin = context.originOf(expression);
    if (expression.kind === 'name') {
      const variable = context.variable(expression);
      if (expression.sort && expression.sort !== variable.type)
        refuse(
          origin,
          'wrong-sort',
          `${expression.name} is ${withArticle(variable.type)}, not ${withArticle(expression.sort)}.`,
        );
      return variable;
    }
    const operands = expression.operands.map((operand) => this.formulaOf(operand, context));
    const sorts = operands.flatMap(({ type }) => (type === 'node' ? [] : type));
    if (sorts.length < operands.length) return this.comparisonOfNodes(expression.operator, operands, origin);
    const overloads = overloadsFor(this.operators, {
      name: expression.operator,
      sort: expression.sort,
      operands: sorts,
      origin,
    });
    return {
      type: overloads[0].result,
      evaluate: (variables) => {
        const values = operands.map((operand) => operand.evaluate(variables));
        const value = values.includes(UNSET)
          ? UNSET
          : this.apply(overloads, values[0], values.at(1), values.at(2));
        return this.isError(value) ? UNSET : value;
      },
    };
  }

  private comparisonOfNodes(operator: string, operands: readonly Formula[], origin: Origin): Formula {
    if (
      !['eq', 'neq'].includes(operator) ||
      operands.length !== 2 ||
      operands.some(({ type }) => type !== 'node')
    )
      refuse(origin, 'wrong-sort', 'A node can only be compared with a node, by == or !=.');
    const [left, right] = operands;
    return {
      type: 'bool',
      evaluate: (variables) =>
        this.vertexOf(
          'bool',
          (left.evaluate(variables) === right.evaluate(variables)) === (operator === 'eq'),
        ),
    };
  }
}
