// The conditions and computed values of the algebra: how each is written, and what it is for one row.

import { sqlText } from '../../../formats/sql/spelling';
import { asksLessOrGreater, inOrder } from '../../../relation/order';
import { compareCodePoints } from '../../../relation/universe';
import { numberSpelledBy } from '../../../text/numerals';
import { PLAIN } from '../inspection/notation';
import { compilePattern } from '../regex';
import { calculate } from '../run/arithmetic';
import type { Aggregation, Amount, Goal, Operand, Unknown } from './goal';
import type { Row } from './operators';
import { arithmeticSign, constantText } from './signs';

export interface RowFunction<Result> {
  readonly text: string;
  readonly of: (row: Row) => Result;
}

export class RowTests {
  /** `nameOf` gives the column, among `columns`, that holds an unknown or the value of an aggregate. */
  constructor(
    private readonly columns: readonly string[],
    private readonly nameOf: (held: Unknown | Aggregation) => string,
  ) {}

  /** For a goal without atoms and quantifiers. */
  test(goal: Goal): RowFunction<boolean> {
    if (goal.kind === 'order') {
      const [left, right] = [goal.left, goal.right].map((side) =>
        this.operand(side, asksLessOrGreater(goal.order)),
      );
      return {
        text: `${left.text} ${PLAIN.orders[goal.order]} ${right.text}`,
        of: (row) => inOrder(goal.order, compareCodePoints(left.of(row), right.of(row)), 0),
      };
    }
    if (goal.kind === 'numbers') {
      const [left, right] = [goal.left, goal.right].map((side) => this.amount(side));
      const text = `${left.text} ${PLAIN.orders[goal.order]} ${right.text}`;
      const holds = (a: number, b: number): boolean =>
        Number.isFinite(a) && Number.isFinite(b) && inOrder(goal.order, a, b);
      return {
        text: goal.negated ? `¬(${text})` : text,
        of: (row) => holds(left.of(row), right.of(row)) !== goal.negated,
      };
    }
    if (goal.kind === 'match') {
      const operand = this.operand(goal.operand);
      const matcher = compilePattern(goal.pattern);
      return {
        text: `${goal.negated ? '¬' : ''}matches(${operand.text}, ${sqlText(goal.pattern)})`,
        of: (row) => matcher.test(operand.of(row)) !== goal.negated,
      };
    }
    if (!('goals' in goal)) throw new Error('This goal cannot be decided from one row.');
    const parts = goal.goals.map((each) => this.test(each));
    const texts = parts.map(({ text }, i) => (goal.goals[i].kind === 'or' ? `(${text})` : text));
    return goal.kind === 'and'
      ? { text: texts.join(' ∧ ') || '⊤', of: (row) => parts.every((part) => part.of(row)) }
      : { text: texts.join(' ∨ ') || '⊥', of: (row) => parts.some((part) => part.of(row)) };
  }

  operand(operand: Operand, isOrdered = false): RowFunction<string> {
    if (operand.kind === 'unknown') return this.column(operand.unknown);
    return {
      text: isOrdered ? sqlText(operand.value) : constantText(operand.value),
      of: () => operand.value,
    };
  }

  /** Not finite where there is no number. */
  amount(amount: Amount): RowFunction<number> {
    const inner = (operand: Amount): RowFunction<number> => {
      const { text, of } = this.amount(operand);
      return { text: operand.kind === 'arithmetic' ? `(${text})` : text, of };
    };
    switch (amount.kind) {
      case 'number':
        return { text: String(amount.value), of: () => amount.value };
      case 'numeral':
      case 'aggregate': {
        const { text, of } = this.column(amount.kind === 'numeral' ? amount.unknown : amount);
        return { text, of: (row) => numberSpelledBy(of(row)) };
      }
      case 'negate': {
        const { text, of } = inner(amount.operand);
        return { text: `−${text}`, of: (row) => -of(row) };
      }
      case 'round': {
        const { text, of } = this.amount(amount.operand);
        return { text: `round(${text})`, of: (row) => Math.floor(of(row) + 0.5) };
      }
      case 'arithmetic': {
        const [left, right] = [amount.left, amount.right].map(inner);
        const result = (a: number, b: number): number =>
          Number.isFinite(a) && Number.isFinite(b) ? calculate(amount.sign, a, b) : NaN;
        return {
          text: `${left.text} ${arithmeticSign(amount.sign)} ${right.text}`,
          of: (row) => result(left.of(row), right.of(row)),
        };
      }
    }
  }

  private column(held: Unknown | Aggregation): RowFunction<string> {
    const name = this.nameOf(held);
    const place = this.columns.indexOf(name);
    return { text: name, of: (row) => row[place] };
  }
}
