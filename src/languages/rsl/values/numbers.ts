import { compareCodePoints } from '../../../relation/universe';
import { numberSpelledBy } from '../../../text/numerals';

const WHOLE = /^[+-]?\d+$/;
/** Up to this many digits, a double is exact. */
const EXACT_DIGITS = 15;
/** Squaring again and again would take hours long before it took much memory. */
const MOST_DIGITS = 100_000;

export type Operation = 'plus' | 'minus' | 'times';

/** Negative, zero or positive. Two numbers are compared by value, and anything else by code point. */
export function compareTexts(a: string, b: string): number {
  if (Math.max(a.length, b.length) > EXACT_DIGITS && WHOLE.test(a) && WHOLE.test(b))
    return Number(BigInt(a) - BigInt(b));
  const difference = numberSpelledBy(a) - numberSpelledBy(b);
  return Number.isNaN(difference) ? compareCodePoints(a, b) : difference;
}

/** NaN for a text that is no number, and Infinity for one with too many digits to be exact. */
export function shortNumberIn(text: string): number {
  return text.length > EXACT_DIGITS && isNumeral(text) ? Infinity : numberSpelledBy(text);
}

export function isNumeral(text: string): boolean {
  return WHOLE.test(text) || !Number.isNaN(numberSpelledBy(text));
}

/** Whole numbers are exact. Others keep 15 digits, so that 0.1 and 0.2 make 0.3. Undefined if the result is too large. */
export function calculate(operation: Operation, a: string, b: string): string | undefined {
  if (WHOLE.test(a) && WHOLE.test(b) && a.length + b.length > EXACT_DIGITS) {
    const x = BigInt(a);
    const y = BigInt(b);
    if (a.length + b.length > MOST_DIGITS) return undefined;
    if (operation === 'times') return String(x * y);
    return String(operation === 'plus' ? x + y : x - y);
  }
  const x = Number(a);
  const y = Number(b);
  const result = operation === 'times' ? x * y : x + (operation === 'plus' ? y : -y);
  if (!Number.isFinite(result)) return undefined;
  return String(Number.isSafeInteger(result) ? result : Number(result.toPrecision(EXACT_DIGITS)));
}
