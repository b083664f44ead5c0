// SQL's values are numbers, text or NULL, where RML has only strings. These rules keep the results the same.

import { NULL } from '../../../formats/null';
import { isPlainNumber, sqlText } from '../../../formats/sql/spelling';
import { asksLessOrGreater, EQUAL, negate, type Order } from '../../../relation/order';
import { spellsNumber } from '../../../text/numerals';
import type { ArithmeticSign } from '../syntax/ast';

export interface SqlType {
  /** `numerals` are stored as text, since a number would lose their spelling, as with 007. */
  readonly holds: 'integers' | 'numbers' | 'numerals' | 'text';
  readonly mayBeNull: boolean;
}

export interface SqlExpression extends SqlType {
  readonly sql: string;
  /** Set for a constant, which can be written as text or as a number. */
  readonly constant?: string;
  /** Needs brackets to be an operand. */
  readonly isCompound?: boolean;
}

/** By Order. */
const SIGNS = ['', '<', '=', '<=', '>', '<>', '>='];
const WIDENING = ['integers', 'numbers', 'numerals', 'text'] as const;

export function typeOfValues(values: readonly string[]): SqlType {
  const present = values.filter((value) => value !== NULL);
  const mayBeNull = present.length < values.length;
  if (present.length === 0) return { holds: 'text', mayBeNull };
  if (!present.every(isPlainNumber))
    return { holds: present.every(spellsNumber) ? 'numerals' : 'text', mayBeNull };
  return { holds: present.some((value) => value.includes('.')) ? 'numbers' : 'integers', mayBeNull };
}

/** The type of a column of a UNION. */
export function widest(types: readonly SqlType[]): SqlType {
  const holds = WIDENING.findLast((each) => types.some((type) => type.holds === each)) ?? 'text';
  return { holds, mayBeNull: types.some(({ mayBeNull }) => mayBeNull) };
}

export function isNumber({ holds }: SqlType): boolean {
  return holds === 'integers' || holds === 'numbers';
}

export function constantOf(value: string): SqlExpression {
  const type = typeOfValues([value]);
  return { ...type, sql: value === NULL || isNumber(type) ? value : sqlText(value), constant: value };
}

export function asText(expression: SqlExpression): string {
  if (!isNumber(expression)) return expression.sql;
  return expression.constant === undefined ? `CAST(${expression.sql} AS TEXT)` : sqlText(expression.constant);
}

/** NULL where the value spells no number. */
export function asNumber(expression: SqlExpression): SqlExpression {
  if (isNumber(expression)) return expression;
  const cast = `CAST(${expression.sql} AS NUMERIC)`;
  if (expression.holds === 'numerals')
    return { sql: cast, holds: 'numbers', mayBeNull: expression.mayBeNull };
  return { sql: `CASE WHEN ${cast} = ${expression.sql} THEN ${cast} END`, holds: 'numbers', mayBeNull: true };
}

/** Compares as RML compares terms: as strings, among which NULL is one. */
export function termComparison(order: Order, left: SqlExpression, right: SqlExpression): string {
  if (asksLessOrGreater(order)) return `${textOrNull(left)} ${SIGNS[order]} ${textOrNull(right)}`;
  const isEqual = order === EQUAL;
  const other = [right, left][[left, right].findIndex(({ constant }) => constant === NULL)] as
    SqlExpression | undefined;
  if (other) return `${other.sql} IS ${isEqual ? '' : 'NOT '}NULL`;
  const [a, b] = isNumber(left) && isNumber(right) ? [left.sql, right.sql] : [asText(left), asText(right)];
  if (isEqual) return left.mayBeNull && right.mayBeNull ? `${a} IS NOT DISTINCT FROM ${b}` : `${a} = ${b}`;
  return left.mayBeNull || right.mayBeNull ? `${a} IS DISTINCT FROM ${b}` : `${a} <> ${b}`;
}

export function textOrNull(expression: SqlExpression): string {
  return expression.mayBeNull ? `COALESCE(${asText(expression)}, '${NULL}')` : asText(expression);
}

export function numberComparison(
  order: Order,
  left: SqlExpression,
  right: SqlExpression,
  negated: boolean,
): string {
  if (negated && (left.mayBeNull || right.mayBeNull))
    return `(${left.sql} ${SIGNS[order]} ${right.sql}) IS NOT TRUE`;
  return `${left.sql} ${SIGNS[negated ? negate(order) : order]} ${right.sql}`;
}

export function arithmetic(sign: ArithmeticSign, left: SqlExpression, right: SqlExpression): SqlExpression {
  const mayBeNull = left.mayBeNull || right.mayBeNull;
  if (sign === '^') return { sql: `POWER(${left.sql}, ${right.sql})`, holds: 'numbers', mayBeNull: true };
  if (sign === '+' || sign === '-' || sign === '*')
    return { ...widest([left, right]), sql: `${operand(left)} ${sign} ${operand(right)}`, isCompound: true };

  const isSafe = Math.abs(Number(right.constant)) >= 1;
  const divisor = (sql: string): string => (isSafe ? sql : `NULLIF(${sql}, 0)`);
  const whole = (side: SqlExpression): string =>
    side.holds === 'integers' ? operand(side) : `CAST(${side.sql} AS INTEGER)`;
  const sql =
    sign === '/'
      ? `${operand(left)} * 1.0 / ${divisor(operand(right))}`
      : `${whole(left)} ${sign === 'DIV' ? '/' : '%'} ${divisor(whole(right))}`;
  return {
    sql,
    holds: sign === '/' ? 'numbers' : 'integers',
    mayBeNull: mayBeNull || !isSafe,
    isCompound: true,
  };
}

/** A minus sign after another would start a comment. */
export function operand({ sql, isCompound = false }: SqlExpression): string {
  return isCompound || sql.startsWith('-') ? `(${sql})` : sql;
}
