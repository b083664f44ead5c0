// What tuple calculus and algebra write alike.

import { sqlText } from '../../../formats/sql/spelling';
import { spellsNumber } from '../../../text/numerals';
import type { Aggregate, ArithmeticSign } from '../syntax/ast';

export function constantText(value: string): string {
  return spellsNumber(value) ? value : sqlText(value);
}

export function aggregateName(aggregate: Aggregate | '#'): string {
  return aggregate === '#' ? 'count' : aggregate.toLowerCase();
}

export function arithmeticSign(sign: ArithmeticSign): string {
  return { '-': '−', '*': '·' }[sign as string] ?? sign.toLowerCase();
}
