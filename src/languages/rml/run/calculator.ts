// Comparisons of numbers that have attributes or aggregate per group, and computed columns.
//
// They are worked out row by row, and only for the rows that the surrounding conjuncts allow. NaN stands for "no
// number": a value that spells none, the average of nothing, a division by zero. Any comparison with it is false.

import { ordered } from '../../../relation/arrange';
import { join } from '../../../relation/join/join';
import type { Query } from '../../../relation/join/query';
import { inOrder } from '../../../relation/order';
import { pairsInOrder, type Ranked } from '../../../relation/ranking';
import { Relation, truthValue, type Attribute, type LabelledRelation } from '../../../relation/relation';
import { RowBuffer } from '../../../relation/rows';
import { constant, select } from '../../../relation/select';
import { setOf } from '../../../relation/set';
import { NO_CODE, type Code, type Universe } from '../../../relation/universe';
import { numberSpelledBy } from '../../../text/numerals';
import type { Problem } from '../../../text/source';
import { grouped } from '../../../text/words';
import { attributesIn, computationOf, isConstantNumber } from '../check/calculations';
import type { Calculation, Formula, Grouped, NumberExpression } from '../check/program';
import { formatNumber } from '../numbers';
import { aggregateOf, calculate } from './arithmetic';
import { NewValues, RunError, type Context } from './state';

/** Conjuncts that stand around a formula. Its value matters only where they hold. */
export type Surroundings = Omit<Query, 'keep'>;

export const NO_SURROUNDINGS: Surroundings = { positive: [], negative: [], comparisons: [] };

export interface CalculatorInputs {
  /** Right wherever the surroundings hold. */
  evaluate(formula: Formula, around: Surroundings): LabelledRelation;
  number(expression: NumberExpression): number;
}

/** A number for each row, which has a code for each of some attributes. */
type RowFunction = (row: ArrayLike<Code>) => number;

const ROWS_PER_PAGE = 1 << 14;
const MOST_ROWS = 50_000_000;
/** Above this many pairs, comparing one attribute with another goes by sorting the values. */
const PAIRS_WORTH_SORTING = 4096;

const ENDLESS_GROWTH: Problem = {
  code: 'endless-growth',
  message: 'Some rows are left out: this number depends on the universe, which each new result enlarges.',
  hint: 'Say beside it, with &, which values its attributes take.',
};

export class Calculator {
  constructor(
    private readonly context: Context,
    private readonly inputs: CalculatorInputs,
  ) {}

  evaluate(calculation: Calculation, around: Surroundings): LabelledRelation {
    const computation = computationOf(calculation);
    if (computation) return this.compute(calculation, computation.target, computation.value, around);

    const { space } = this.context;
    const { order, left, right, free } = calculation;
    const [leftOf, rightOf] = [left, right].map((side) => this.compile(side, free, around));
    const holds = (row: ArrayLike<Code>): boolean => {
      const a = leftOf(row);
      const b = rightOf(row);
      return !Number.isNaN(a) && !Number.isNaN(b) && inOrder(order, a, b);
    };
    if (free.length === 0) return truthValue(space, holds([]));

    const candidates = this.candidates(free, [left, right], around);
    const sides = [left, right].map(attributesIn);
    if (
      free.length === 2 &&
      sides.every(({ length }) => length === 1) &&
      candidates.count > PAIRS_WORTH_SORTING
    ) {
      const [lefts, rights] = [leftOf, rightOf].map((keyOf, i) =>
        rank(candidates, free.indexOf(sides[i][0]), keyOf),
      );
      return { relation: pairsInOrder(space, order, lefts, rights), attributes: sides.flat() };
    }
    const passing = new RowBuffer(free.length);
    this.forEachRow(candidates, calculation, (row) => {
      if (holds(row)) passing.add(row);
    });
    return { relation: Relation.fromRows(space, passing.sort(space.bits)), attributes: free };
  }

  /** The value of `expression` where its attributes have these codes. NaN if it has none. */
  valueOf(expression: NumberExpression, codes: ReadonlyMap<Attribute, Code>): number {
    return this.compile(expression, [...codes.keys()], NO_SURROUNDINGS)([...codes.values()]);
  }

  /** Throws NewValues if the universe lacks some of the results, and may still grow for this calculation. */
  private compute(
    calculation: Calculation,
    target: Attribute,
    value: NumberExpression,
    around: Surroundings,
  ): LabelledRelation {
    const { space, compat } = this.context;
    const attributes = attributesIn(value);
    const valueOf = this.compile(value, attributes, around);
    const rows = new RowBuffer(attributes.length + 1);
    const missing = new Set<string>();
    const codes = new Map<number, Code>();
    const codeOf = (number: number): Code => {
      const text = formatNumber(number, compat);
      const code = space.universe.code(text);
      if (code === NO_CODE) missing.add(text);
      codes.set(number, code);
      return code;
    };
    this.forEachRow(this.candidates(attributes, [value], around), calculation, (row) => {
      const number = valueOf(row);
      const code = Number.isNaN(number) ? NO_CODE : (codes.get(number) ?? codeOf(number));
      if (code === NO_CODE) return;
      const at = rows.append();
      for (let column = 0; column < row.length; column++) rows.cells[at + column] = row[column];
      rows.cells[at + row.length] = code;
    });
    if (missing.size > 0) {
      if (this.context.mayAddValues(calculation)) throw new NewValues(calculation, missing);
      this.context.warn(calculation, () => ENDLESS_GROWTH);
    }
    return { relation: Relation.fromRows(space, rows.sort(space.bits)), attributes: [...attributes, target] };
  }

  /** The rows over `attributes` that the surroundings allow, with a number wherever the expressions need one. */
  private candidates(
    attributes: readonly Attribute[],
    expressions: readonly NumberExpression[],
    around: Surroundings,
  ): Relation {
    const { space } = this.context;
    const numerals = space.constant('numerals', () => {
      const numbers = numbersOf(space.universe);
      return setOf(
        space,
        [...numbers.keys()].filter((code) => !Number.isNaN(numbers[code])),
      );
    });
    const numeric = [...new Set(expressions.flatMap(numeralAttributesIn))];
    const positive = [
      ...around.positive,
      ...numeric.map((attribute) => ({ relation: numerals, attributes: [attribute] })),
    ];
    return ordered(join(space, { ...around, positive, keep: attributes }), attributes);
  }

  private forEachRow(relation: Relation, place: Calculation | Grouped, visit: (row: Code[]) => void): void {
    if (relation.count > MOST_ROWS) {
      throw new RunError(place, {
        code: 'too-large',
        message: `This would have to be worked out for ${grouped(relation.count)} rows, and the limit is ${grouped(MOST_ROWS)}.`,
        hint: 'Say beside it, with &, which values its attributes take.',
      });
    }
    const { arity } = relation;
    const row = new Array<Code>(arity).fill(0);
    for (let from = 0; from < relation.count; from += ROWS_PER_PAGE) {
      const { cells, length } = relation.page(from, ROWS_PER_PAGE);
      for (let at = 0; at < length; at++) {
        for (let column = 0; column < arity; column++) row[column] = cells[at * arity + column];
        visit(row);
      }
      if (length === ROWS_PER_PAGE) this.context.space.pulse();
    }
  }

  /** `columns` are the attributes of the rows that the function will be given. */
  private compile(
    expression: NumberExpression,
    columns: readonly Attribute[],
    around: Surroundings,
  ): RowFunction {
    const compiled = (operand: NumberExpression): RowFunction => this.compile(operand, columns, around);
    if (isConstantNumber(expression)) {
      const value = finite(this.inputs.number(expression));
      return () => value;
    }
    switch (expression.kind) {
      case 'numeral': {
        const numbers = numbersOf(this.context.space.universe);
        const column = columns.indexOf(expression.operand.attribute);
        return (row) => numbers[row[column]];
      }
      case 'grouped':
        return this.compileGrouped(expression, columns, around);
      case 'negate':
      case 'round': {
        const operand = compiled(expression.operand);
        return expression.kind === 'negate'
          ? (row) => -operand(row)
          : (row) => Math.floor(operand(row) + 0.5);
      }
      case 'arithmetic': {
        const [first, ...others] = expression.operands.map(compiled);
        return (row) => {
          let value = first(row);
          for (let i = 0; i < others.length; i++) {
            const operand = others[i](row);
            // A power such as 1^NaN would otherwise make a number out of none.
            if (Number.isNaN(value) || Number.isNaN(operand)) return NaN;
            value = finite(calculate(expression.signs[i], value, operand));
          }
          return value;
        };
      }
      default:
        throw new Error(`A ${expression.kind} has no attributes.`);
    }
  }

  private compileGrouped(
    expression: Grouped,
    columns: readonly Attribute[],
    around: Surroundings,
  ): RowFunction {
    const { aggregate, formula, groupBy, bound } = expression;
    const numbers = numbersOf(this.context.space.universe);
    const labelled = this.inputs.evaluate(formula, around);
    const places = groupBy.map((attribute) => columns.indexOf(attribute));
    if (aggregate === '#' && places.length === 1 && labelled.relation.listable) {
      const counts = countsBy(labelled.relation, labelled.attributes.indexOf(groupBy[0]));
      return (row) => counts[row[places[0]]];
    }
    const tuples = ordered(labelled, [...groupBy, ...bound]);
    const known = new Map<string, number>();

    const valueOfGroup = (codes: readonly Code[]): number => {
      const { relation: members, attributes } = select(tuples, [...codes.map(constant), ...bound]);
      if (aggregate === '#') return members.count;
      const column = attributes.indexOf(bound[0]);
      const found: number[] = [];
      // A tuple without a number is passed over, as SQL passes over NULL.
      this.forEachRow(members, expression, (member) => {
        if (!Number.isNaN(numbers[member[column]])) found.push(numbers[member[column]]);
      });
      return aggregateOf(aggregate, found);
    };
    return (row) => {
      const codes = places.map((place) => row[place]);
      const key = codes.join();
      const value = known.get(key) ?? finite(valueOfGroup(codes));
      known.set(key, value);
      return value;
    };
  }
}

/** For each code, the number of tuples that have it in this column. */
function countsBy({ rows: { cells, length, arity }, space }: Relation, column: number): Int32Array {
  const counts = new Int32Array(space.size);
  for (let row = 0; row < length; row++) counts[cells[row * arity + column]]++;
  return counts;
}

function finite(number: number): number {
  return Number.isFinite(number) ? number : NaN;
}

/** The values in one column of `pairs`, each with its key. `keyOf` must read only that column. */
function rank(pairs: Relation, column: number, keyOf: RowFunction): Ranked[] {
  const { cells } = ordered({ relation: pairs, attributes: [0, 1] }, [column]).rows;
  return Array.from(cells, (code) => ({ code, key: keyOf([code, code]) })).filter(
    ({ key }) => !Number.isNaN(key),
  );
}

/** The attributes that are read as numbers, and not just grouped by. */
function numeralAttributesIn(expression: NumberExpression): Attribute[] {
  if (expression.kind === 'numeral') return [expression.operand.attribute];
  if (expression.kind === 'negate' || expression.kind === 'round')
    return numeralAttributesIn(expression.operand);
  return expression.kind === 'arithmetic' ? expression.operands.flatMap(numeralAttributesIn) : [];
}

const NUMBERS = new WeakMap<Universe, Float64Array>();

/** For each code, the number that its value spells, or NaN. */
function numbersOf(universe: Universe): Float64Array {
  const numbers = NUMBERS.get(universe) ?? Float64Array.from(universe.values, numberSpelledBy);
  NUMBERS.set(universe, numbers);
  return numbers;
}
