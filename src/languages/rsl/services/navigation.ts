import { locate } from '../../../seam/places';
import type { ColouredName, Fold, OutlineItem, Place, Renaming } from '../../../seam/service';
import { BUILT_INS } from '../check/built-ins';
import { WORD } from '../syntax/lexer';
import { RESERVED_WORDS } from '../syntax/parser';
import { occurrenceAt, occurrencesLike, type Analysis, type Occurrence } from './analysis';

/** A relation's `rel`, or failing that its `external` here. A variable's first occurrence. */
export function definition(analysis: Analysis, offset: number): Place | undefined {
  const at = occurrenceAt(analysis, offset);
  if (!at || at.kind === 'builtIn') return undefined;
  const all = occurrencesLike(analysis, at);
  const found =
    all.find(({ declaredBy }) => declaredBy === 'rel') ??
    all.find(({ transcript }) => transcript === at.transcript);
  return found && locate(found);
}

export function references(analysis: Analysis, offset: number): Place[] {
  const at = occurrenceAt(analysis, offset);
  return at ? occurrencesLike(analysis, at).map(locate) : [];
}

export function rename(analysis: Analysis, offset: number, typed: string): Renaming {
  const at = occurrenceAt(analysis, offset);
  if (!at || at.kind === 'builtIn') return { refusal: 'only a relation or a variable can be renamed.' };
  const name = at.kind === 'variable' ? typed.replace(/^\.+/, '') : typed;
  const all = occurrencesLike(analysis, at);
  const refusal = refusalOf(analysis, at, all, name);
  return refusal ? { refusal } : { edits: all.map((each) => ({ ...locate(each), text: name })) };
}

function refusalOf(
  analysis: Analysis,
  at: Occurrence,
  all: readonly Occurrence[],
  name: string,
): string | undefined {
  if (analysis.hasSyntaxErrors) return 'the program has a syntax error, so some uses might be missed.';
  if (!WORD.test(name) || !/^\p{L}/u.test(name)) return 'a name is a letter, and then letters, digits and _.';
  if (name !== at.name && occurrencesLike(analysis, { ...at, name }).length > 0) return `${name} is in use.`;
  if (at.kind === 'variable') return undefined;
  if (RESERVED_WORDS.includes(name)) return `${name} is a keyword.`;
  if (BUILT_INS.has(name) && occurrencesLike(analysis, { ...at, kind: 'builtIn', name }).length > 0)
    return `it would hide the built-in ${name}, which the program uses.`;
  return all.some(({ declaredBy }) => declaredBy === 'rel') ? undefined : `${at.name} comes from the data.`;
}

export function outline({ transcripts, source }: Analysis): OutlineItem[] {
  return transcripts
    .filter((each) => each.source === source && each.syntax.name.text !== '')
    .map(({ syntax, locals }) => ({
      name: syntax.name.text,
      kind: 'procedure',
      range: source.range(syntax),
      nameRange: source.range(syntax.name),
      children: locals.map(({ name, declaredAt }) => {
        const range = source.range(declaredAt);
        return { name, kind: 'relation', range, nameRange: range, children: [] };
      }),
    }));
}

export function folds(analysis: Analysis): Fold[] {
  return outline(analysis).flatMap(({ range: { line, endLine } }) =>
    endLine > line + 1 ? { line, endLine: endLine - 1 } : [],
  );
}

export function colours({ occurrences, source }: Analysis): ColouredName[] {
  const colourOf = { relation: 'relation', variable: 'attribute', builtIn: 'procedure' } as const;
  return occurrences
    .filter((each) => each.source === source)
    .map(({ kind, start, end }) => ({
      range: source.range({ start: start - Number(kind === 'variable'), end }),
      colour: colourOf[kind],
    }));
}
