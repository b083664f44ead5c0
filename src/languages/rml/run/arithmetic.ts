import type { Span } from '../../../text/diagnostic';
import { formatNumber } from '../numbers';
import type { Aggregate, ArithmeticSign } from '../syntax/ast';
import { RunError } from './state';

/** DIV and MOD by zero give NaN. */
export function calculate(sign: ArithmeticSign, a: number, b: number): number {
  switch (sign) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '^':
      return a === 1 ? 1 : Math.pow(a, b);
    case 'DIV':
      return Math.trunc(b) === 0 ? NaN : Math.trunc(Math.trunc(a) / Math.trunc(b));
    case 'MOD':
      return Math.trunc(a) % Math.trunc(b);
  }
}

export function checkDivisor(sign: ArithmeticSign, divisor: number, place: Span): void {
  if ((sign !== 'DIV' && sign !== 'MOD') || Math.trunc(divisor) !== 0) return;
  const hint =
    divisor === 0 ? undefined : `${sign} drops the fraction of ${formatNumber(divisor, false)} first.`;
  throw new RunError(place, { code: 'division-by-zero', message: `${sign} by zero.`, hint });
}

/** Of no numbers, SUM is 0 and the others are NaN. */
export function aggregateOf(aggregate: Aggregate, numbers: Iterable<number>): number {
  let count = 0;
  let sum = 0;
  let least = Infinity;
  let most = -Infinity;
  for (const number of numbers) {
    count++;
    sum += number;
    least = Math.min(least, number);
    most = Math.max(most, number);
  }
  if (count === 0) return aggregate === 'SUM' ? 0 : NaN;
  return { SUM: sum, AVG: sum / count, MIN: least, MAX: most }[aggregate];
}
