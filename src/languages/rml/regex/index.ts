// POSIX extended regular expressions, with GNU's escapes.

import { Automaton } from './automaton';
import { toRegExp } from './native';
import { parsePattern, type Pattern } from './syntax';

export { PatternError } from './syntax';

export interface Matcher {
  /** Whether the pattern matches anywhere in `text`. May throw a PatternError. */
  test(text: string): boolean;
}

/** Matching takes time in proportion to the text, unless the pattern has a back-reference. Throws a PatternError. */
export function compilePattern(text: string): Matcher {
  const { pattern, hasBackReference } = parsePattern(text);
  // JavaScript's engine backtracks. Only that can follow a back-reference, and it is quickest where there is no choice.
  return hasBackReference || !hasChoice(pattern) ? toRegExp(pattern) : new Automaton(pattern);
}

function hasChoice(pattern: Pattern): boolean {
  if (pattern.kind === 'group') return hasChoice(pattern.body);
  if (pattern.kind === 'sequence') return pattern.parts.some(hasChoice);
  return pattern.kind === 'choice' || pattern.kind === 'repeat';
}
