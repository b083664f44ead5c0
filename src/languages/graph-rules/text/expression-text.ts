// An expression as text.

import { INFIX, type Expression, type Reference } from '../syntax/expressions';
import { quoted } from '../syntax/sorts';

export interface Spelling {
  nameText(name: Reference): string;
  /** Groove has only `&` and `|`. */
  readonly isForGroove?: boolean;
}

const PREFIXES: ReadonlyMap<string, string> = new Map([
  ['not', '!'],
  ['neg', '-'],
]);

export function expressionText(expression: Expression, spelling: Spelling, tightness = 0): string {
  if (expression.kind === 'name') return spelling.nameText(expression);
  if (expression.kind === 'literal') {
    const { sort, text } = expression;
    if (sort === 'string') return quoted(text);
    return text.startsWith('-') && tightness > 0 ? `(${text})` : text;
  }
  const { operands } = expression;
  const operator = expression.operator === 'concat' ? 'add' : expression.operator;
  const prefix = PREFIXES.get(operator);
  if (prefix && operands.length === 1) {
    const text = prefix + expressionText(operands[0], spelling, INFIX.length);
    return tightness === INFIX.length ? `(${text})` : text;
  }
  const level = INFIX.findIndex((symbols) => symbols.some(([, name]) => name === operator));
  if (level < 0 || operands.length !== 2)
    return `${operator}(${operands.map((operand) => expressionText(operand, spelling)).join(', ')})`;
  const [symbol = ''] = INFIX[level].find(([, name]) => name === operator) ?? [];
  const [left, right] = operands.map((operand, i) => expressionText(operand, spelling, level + i));
  const text = `${left} ${spelling.isForGroove && level < 2 ? symbol[0] : symbol} ${right}`;
  return level < tightness ? `(${text})` : text;
}

export function referencesIn(expression: Expression): Reference[] {
  if (expression.kind === 'operation') return expression.operands.flatMap(referencesIn);
  return expression.kind === 'name' ? [expression] : [];
}
