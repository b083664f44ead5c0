import type { Place } from '../../../seam/service';
import type { Span } from '../../../text/diagnostic';
import type { Analysis } from './analysis';
import { occurrenceAt, occurrencesLike } from './occurrences';

export function placeOf({ source }: Analysis, span: Span): Place {
  return { file: source.name, range: source.range(span) };
}

/** A label that nothing declares leads to its first use. */
export function definition(analysis: Analysis, offset: number): Place | undefined {
  const at = occurrenceAt(analysis.occurrences, offset);
  if (!at || at.kind === 'operator') return undefined;
  const all = occurrencesLike(analysis.occurrences, at);
  return placeOf(analysis, all.find(({ isDeclaration }) => isDeclaration) ?? all[0]);
}

export function references(analysis: Analysis, offset: number): Place[] {
  const at = occurrenceAt(analysis.occurrences, offset);
  return at ? occurrencesLike(analysis.occurrences, at).map((each) => placeOf(analysis, each)) : [];
}
