// What the editor's services know of a program: its checked transcripts, and what each name in it stands for.

import type { Schema } from '../../../seam/schema';
import type { Subject } from '../../../seam/service';
import type { Span } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { check, type Checked } from '../check/checker';
import type { Rule, Transcript } from '../check/program';
import { atomsOf, termsOf } from '../syntax/ast';
import { parse } from '../syntax/parser';

export interface Occurrence extends Span {
  readonly source: Source;
  readonly transcript: Transcript;
  readonly kind: 'relation' | 'variable' | 'builtIn';
  /** For a variable, without its dots, which the span leaves out too. */
  readonly name: string;
  /** Where it is declared with `rel` or `external`. */
  readonly declaredBy?: 'rel' | 'external';
  readonly rule?: Rule;
}

export interface Analysis extends Checked {
  /** The file that the question is about. */
  readonly source: Source;
  readonly occurrences: readonly Occurrence[];
}

export function analyse({ program, file }: Subject, schema: Schema | undefined): Analysis {
  const sources = program.map(({ name, text }) => new Source(name, text));
  const data = schema && {
    arities: new Map(schema.relations.map(({ name, columns }) => [name, [columns.length]])),
    has: (value: string) => schema.values?.includes(value) ?? true,
  };
  const checked = check(sources.map(parse), { data });
  const source = sources.find(({ name }) => name === file) ?? sources[0];
  return { ...checked, source, occurrences: checked.transcripts.flatMap(occurrencesIn) };
}

function occurrencesIn(transcript: Transcript): Occurrence[] {
  const { source, syntax, scope } = transcript;
  const common = { source, transcript };
  const declared = syntax.declarations.flatMap(({ keyword, names }) =>
    names.map(({ text, start, end }): Occurrence => {
      const declaredBy = keyword === 'rel' || keyword === 'external' ? keyword : undefined;
      return { ...common, kind: 'relation', name: text, start, end, declaredBy };
    }),
  );
  const used = transcript.rules
    .filter((rule) => rule.scope === scope)
    .flatMap((rule) => {
      const terms = termsOf(rule);
      const names = [...atomsOf(rule), ...terms.filter((term) => term.kind === 'call')].map(
        ({ name: { text, start, end } }): Occurrence => ({
          ...common,
          kind: scope.has(text) ? 'relation' : 'builtIn',
          name: text,
          start,
          end,
          rule,
        }),
      );
      const variables = terms
        .filter((term) => term.kind === 'variable')
        .map(({ name, end }): Occurrence => ({
          ...common,
          kind: 'variable',
          name,
          start: end - name.length,
          end,
          rule,
        }));
      return [...names, ...variables];
    });
  return [...declared, ...used].sort((a, b) => a.start - b.start);
}

export function occurrenceAt({ occurrences, source }: Analysis, offset: number): Occurrence | undefined {
  return occurrences.find(
    (each) =>
      each.source === source && each.start - Number(each.kind === 'variable') <= offset && offset <= each.end,
  );
}

/** A variable belongs to its rule. A relation's name means the same in all transcripts. */
export function occurrencesLike({ occurrences }: Analysis, { kind, name, rule }: Occurrence): Occurrence[] {
  return occurrences.filter(
    (each) => each.kind === kind && each.name === name && (kind !== 'variable' || each.rule === rule),
  );
}

export function transcriptAt({ transcripts, source }: Analysis, offset: number): Transcript | undefined {
  return transcripts.findLast((each) => each.source === source && each.syntax.start < offset);
}
