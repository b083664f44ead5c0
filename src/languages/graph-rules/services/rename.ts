import { placeIn } from '../../../seam/places';
import type { Schema } from '../../../seam/schema';
import type { Renaming } from '../../../seam/service';
import { Source } from '../../../text/source';
import { HYPHENATED, IDENTIFIER } from '../syntax/expressions';
import { clausesIn, type Item } from '../text/tree';
import { isWhole, RESERVED } from '../text/words';
import { analyse, type Analysis } from './analysis';
import { LABEL_KINDS, occurrenceAt, occurrencesLike, type NameKind, type Occurrence } from './occurrences';

const CALLEES: readonly NameKind[] = ['rule', 'procedure'];
/** A part's name may decide whether it is in use, and an operator's is not ours. */
const FIXED: readonly NameKind[] = ['graph', 'control', 'types', 'operator'];

export function rename(
  analysis: Analysis,
  offset: number,
  name: string,
  schema: Schema | undefined,
): Renaming {
  const { source, occurrences } = analysis;
  const at = occurrenceAt(occurrences, offset);
  if (!at || FIXED.includes(at.kind))
    return { refusal: 'only a node, a value, a label, a rule, a procedure or a variable can be renamed.' };
  const refusal = refusalOf(analysis, at, name, schema);
  if (refusal) return { refusal };
  const edits = occurrencesLike(occurrences, at).map((each) => ({ ...placeIn(source, each), text: name }));
  const renamed = analyse(new Source(source.name, source.edited(edits)));
  const change = changeOfMeaning(analysis, renamed, name);
  return change ? { refusal: change } : { edits };
}

function refusalOf(
  analysis: Analysis,
  at: Occurrence,
  name: string,
  schema: Schema | undefined,
): string | undefined {
  const isLabel = LABEL_KINDS.includes(at.kind);
  const isCallee = CALLEES.includes(at.kind);
  if (!analysis.hasAllNames) return 'the grammar has an error, so some uses might be missed.';
  if (!isWhole(isCallee || at.kind === 'edge' || at.kind === 'flag' ? HYPHENATED : IDENTIFIER, name))
    return 'a name is a letter, and then letters, digits and _.';
  if (!isCallee && at.kind !== 'variable' && RESERVED.includes(name)) return `${name} is a keyword.`;
  const isInData = (label: string): boolean => schema?.relations.some((each) => each.name === label) ?? false;
  if (isLabel && isInData(at.name)) return `${at.name} comes from the data.`;
  const isTaken =
    isCallee && analysis.occurrences.some((each) => CALLEES.includes(each.kind) && each.name === name);
  if (name !== at.name && (isTaken || (isLabel && isInData(name)))) return `${name} is in use.`;
  const reach = analysis.items.filter(
    ({ span }) => isLabel || isCallee || (span.start <= at.start && at.start < span.end),
  );
  const isHidden = reach
    .flatMap(verbatimIn)
    .some((text) => text.split(/[^\p{L}\p{N}\p{M}_$-]+/u).includes(at.name));
  return isHidden ? `${at.name} also stands in double quotes, where it would be missed.` : undefined;
}

/** The labels and programs that are kept as Groove has them. */
function verbatimIn(item: Item): string[] {
  if (item.kind === 'setting') return [];
  if (item.kind === 'control') return typeof item.program === 'string' ? [item.program] : [];
  const chains = clausesIn(item.body).filter((clause) => clause.kind === 'chain');
  const traits = chains.flatMap(({ nodes }) => nodes).flatMap((node) => node.traits);
  const members = item.types.flatMap((type) => type.members);
  return [
    ...chains.flatMap(({ arrows }) => arrows).flatMap(({ isVerbatim, text }) => (isVerbatim ? text : [])),
    ...[...traits, ...members].flatMap((each) => (each.kind === 'verbatim' ? each.text : [])),
  ];
}

/** Each name must still be of its kind, and go with the same others. */
function changeOfMeaning(before: Analysis, after: Analysis, name: string): string | undefined {
  const count = ({ occurrences }: Analysis): number => new Set(occurrences.map(({ key }) => key)).size;
  const kinds = ({ occurrences }: Analysis): string => occurrences.map(({ kind }) => kind).join();
  if (after.hasSyntaxErrors) return `${name} cannot stand in all of its places.`;
  if (!after.hasAllNames || (kinds(after) === kinds(before) && count(after) !== count(before)))
    return `${name} is in use.`;
  if (kinds(after) === kinds(before)) return undefined;
  return `${name} would be read as something else. A name with a capital that stands alone is a type.`;
}
