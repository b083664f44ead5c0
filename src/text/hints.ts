import { closest } from './words';

/** The hint for an unknown word, if it is close to one of the known ones. */
export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  const likely = closest(word, known);
  return likely && `Did you mean ${likely}?`;
}
