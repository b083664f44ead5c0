import { placeIn } from '../../../seam/places';
import type { Place } from '../../../seam/service';
import type { Analysis } from './analysis';
import { occurrenceAt, occurrencesLike } from './occurrences';

/** A label that nothing declares leads to its first use. */
export function definition(analysis: Analysis, offset: number): Place | undefined {
  const at = occurrenceAt(analysis.occurrences, offset);
  if (!at || at.kind === 'operator') return undefined;
  const all = occurrencesLike(analysis.occurrences, at);
  return placeIn(analysis.source, all.find(({ isDeclaration }) => isDeclaration) ?? all[0]);
}

export function references(analysis: Analysis, offset: number): Place[] {
  const at = occurrenceAt(analysis.occurrences, offset);
  return at ? occurrencesLike(analysis.occurrences, at).map((each) => placeIn(analysis.source, each)) : [];
}
