// `"tea" | "rum"` where one value belongs. In RML, | stands between whole formulas.

import type { Span } from '../../../text/diagnostic';
import { replaceWith, shorten, type Reporter } from '../../../text/source';
import type { Atom, Comparison, Expression } from '../syntax/ast';

/** Reports `Likes(x, "tea" | "rum")`, and says whether it did. */
export function reportAlternativeTerms(atom: Atom, reporter: Reporter): boolean {
  const term = atom.terms.find((each) => alternativesIn(each).length > 0);
  if (!term) return false;
  const { source } = reporter;
  const before = source.text.slice(atom.start, term.start);
  const after = source.text.slice(term.end, atom.end);
  const written = alternativesIn(term).map((value) => before + source.slice(value) + after);
  report(term, atom, written, reporter);
  return true;
}

/** Reports `d = ("tea" | "rum")`, and says whether it did. */
export function reportAlternativeSide(comparison: Comparison, reporter: Reporter): boolean {
  const values = alternativesIn(comparison.right);
  if (values.length === 0 || comparison.sign !== '=') return false;
  report(comparison.right, comparison, equalities(comparison, values, reporter), reporter);
  return true;
}

/** Reports the operands of `d = "tea" | "rum"`, which are read as `(d = "tea") | "rum"`. Says whether it did. */
export function reportAlternativeOperands(operands: readonly Expression[], reporter: Reporter): boolean {
  const at = operands.findIndex(({ kind }) => kind === 'string');
  if (at < 1) return false;
  const previous = operands[at - 1];
  const comparison = previous.kind === '&' ? previous.operands[previous.operands.length - 1] : previous;
  if (comparison.kind !== 'compare' || comparison.sign !== '=') return false;
  const after = operands.findIndex(({ kind }, i) => i > at && kind !== 'string');
  const values = [comparison.right, ...operands.slice(at, after < 0 ? undefined : after)];
  const whole = { start: comparison.start, end: values[values.length - 1].end };
  report(operands[at], whole, equalities(comparison, values, reporter), reporter);
  return true;
}

function alternativesIn(expression: Expression): readonly Expression[] {
  if (expression.kind === 'group') return alternativesIn(expression.operand);
  return expression.kind === '|' && expression.operands.every(({ kind }) => kind === 'string')
    ? expression.operands
    : [];
}

function equalities({ left }: Comparison, values: readonly Expression[], { source }: Reporter): string[] {
  return values.map((value) => `${source.slice(left)} = ${source.slice(value)}`);
}

function report(place: Span, whole: Span, formulas: readonly string[], reporter: Reporter): void {
  const written = `(${formulas.join(' | ')})`;
  reporter.error(place, {
    code: 'alternative-values',
    message: '| stands between formulas, not between values.',
    hint: `Write ${shorten(written, 80)}.`,
    fixes: replaceWith(whole, written, 'Write a formula for each value'),
  });
}
