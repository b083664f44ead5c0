// Finds the line of a data file that states a tuple. Readers keep no line for each tuple, which would slow every load.

import { originsOf } from '../formats/annotations';
import { loadData, type LoadedData } from '../formats/load';
import type { Source } from '../text/source';
import type { Claim } from './inspector';
import { placeIn } from './places';

const CANDIDATE_LINES = 100_000;

const IMPORT_RELATIONS = ['Imports', 'TypeImport', 'DynamicImport', 'Requires', 'ReExports'];

/** A line of a folder's model says nothing to the person, so for an import it is the line of their own code. */
export function whereInData(
  data: LoadedData,
  relation: string,
  tuple: readonly string[],
): Pick<Claim, 'because' | 'place'> {
  const origins = IMPORT_RELATIONS.includes(relation) ? originsOf(data.dataset, tuple[0], tuple[1]) : [];
  const lines = origins.flatMap(({ kind, place }) => (place ? `${kind} at ${place.file}:${place.line}` : []));
  return lines.length > 0
    ? { because: `in the code: ${lines.join(', ')}` }
    : { because: 'in the data', place: placeInData(data, relation, tuple) };
}

function placeInData(
  { sources, files }: LoadedData,
  relation: string,
  tuple: readonly string[],
): Claim['place'] {
  const holders = sources.filter((_, i) => files[i].relations.some(([name]) => name === relation));
  for (const source of holders) {
    const span = findLine(source, relation, tuple, files[sources.indexOf(source)].format === 'RSF');
    if (span) return placeIn(source, span);
  }
  return holders.length === 1 ? { file: holders[0].name } : undefined;
}

function findLine(
  { text }: Source,
  relation: string,
  tuple: readonly string[],
  isRsf: boolean,
): { start: number; end: number } | undefined {
  const clue =
    tuple.reduce((longest, value) => (value.length > longest.length ? value : longest), '') || relation;
  for (let at = text.indexOf(clue), tried = 0; at >= 0 && tried < CANDIDATE_LINES; tried++) {
    let start = at;
    let end = at;
    while (start > 0 && !'\r\n'.includes(text[start - 1])) start--;
    while (end < text.length && !'\r\n'.includes(text[end])) end++;
    const line = text.slice(start, end);
    if (
      tuple.every((value) => line.includes(value)) &&
      (isRsf ? statesInRsf(line, relation, tuple) : hasWordsInOrder(line, tuple))
    )
      return { start, end };
    at = text.indexOf(clue, end + 1);
  }
  return undefined;
}

function statesInRsf(line: string, relation: string, tuple: readonly string[]): boolean {
  const { relations, universe } = loadData([{ name: '', content: line }]).dataset;
  return relations.some(
    ({ name, lists }) =>
      name === relation && lists[0].cells.every((code, i) => universe.values[code] === tuple[i]),
  );
}

function hasWordsInOrder(line: string, tuple: readonly string[]): boolean {
  const isWordAt = (at: number): boolean => /\w/.test(line.charAt(at));
  let from = 0;
  return tuple.every((value) => {
    let at = line.indexOf(value, from);
    while (at >= 0 && at < line.length && (isWordAt(at - 1) || isWordAt(at + value.length)))
      at = line.indexOf(value, at + 1);
    from = at + value.length;
    return at >= 0;
  });
}
