// What to say of a string that is not in the universe, and so makes its atom false.

import { asksLessOrGreater, EQUAL, negate } from '../../../relation/order';
import { spellsNumber } from '../../../text/numerals';
import { replaceWith, shorten, type Problem, type Source } from '../../../text/source';
import { closest } from '../../../text/words';
import type { FormulaOf, Term } from './program';
import { asNumbers } from './text-order';

/** Comparing with every value is worth it only in a universe of modest size. */
const MOST_VALUES_COMPARED = 20_000;

/** Where the string stands. */
export interface UnknownTerm {
  readonly term: Term;
  readonly comparison?: FormulaOf<'order'> | undefined;
  readonly source?: Source | undefined;
}

/** Undefined for `!(x = "…")`, which is how to say that a value may be absent, unless it looks mistyped. */
export function unknownValue(
  value: string,
  { term, comparison, source }: UnknownTerm,
  values: readonly string[],
): Problem | undefined {
  const code = 'unknown-value';
  const message = `"${shorten(value)}" is not in the universe, so this is false`;
  if (comparison && source && asksLessOrGreater(comparison.order) && spellsNumber(value))
    return { code, message: `${message}.`, ...asNumbers(comparison, source) };

  const near = values.length <= MOST_VALUES_COMPARED ? closest(value, values) : undefined;
  const isRespellable = near !== undefined && term.kind === 'literal' && !near.includes('"');
  const respelling = isRespellable ? replaceWith(term, `"${near}"`) : undefined;
  const question = near === undefined ? '.' : `: did you mean "${shorten(near)}"?`;
  if (comparison?.order === negate(EQUAL) && source) {
    const negated = `!(${source.slice(comparison.left)} = ${source.slice(comparison.right)})`;
    return {
      code,
      message: `${message} for every value${question}`,
      hint: `For all values other than it, write ${shorten(negated, 60)}.`,
      fixes: [...(respelling ?? []), ...(replaceWith(comparison, negated) ?? [])],
    };
  }
  if (near !== undefined) return { code, message: message + question, fixes: respelling };
  if (comparison?.order === EQUAL && comparison.isNegated) return undefined;
  const hint = 'The universe holds the values of the data, and the strings on the left of assignments.';
  return { code, message: `${message}.`, hint };
}
