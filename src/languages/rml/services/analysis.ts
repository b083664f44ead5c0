import { touches } from '../../../seam/places';
import type { Schema } from '../../../seam/schema';
import type { TextFile } from '../../../seam/service';
import type { Diagnostic } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { check } from '../check/checker';
import type { Program } from '../check/program';
import type { Occurrence } from '../check/symbols';
import { allStatements, type Assignment } from '../syntax/ast';
import { parse, type Parsed } from '../syntax/parser';

export interface Analysis {
  /** The libraries, then the program. */
  readonly files: readonly Parsed[];
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
  readonly occurrences: readonly Occurrence[];
  readonly schema: Schema;
}

/** An analysis, and the file in it that a service is asked about. */
export interface Document extends Analysis {
  readonly file: Parsed;
}

/** The last of `texts` is the program, and the others are its libraries. */
export function analyse(texts: readonly TextFile[], schema: Schema): Analysis {
  const files = texts.map(({ name, text }) => parse(new Source(name, text)));
  const occurrences: Occurrence[] = [];
  const inputs = schema.relations.map(({ name }) => name);
  return {
    files,
    occurrences,
    schema,
    ...check(files[files.length - 1], { libraries: files.slice(0, -1), inputs, occurrences }),
  };
}

export function occurrenceAt({ occurrences, file }: Document, offset: number): Occurrence | undefined {
  return occurrences.find((occurrence) => occurrence.source === file.source && touches(occurrence, offset));
}

/** The column names of each relation: from the first assignment that names them, or else from the data. */
export function relationColumns({ files, schema }: Analysis): Map<string, readonly string[]> {
  const columns = new Map(schema.relations.map(({ name, columns }) => [name, columns]));
  const named = new Set<string>();
  const assignments = files
    .flatMap(({ statements }) => allStatements(statements))
    .filter((s): s is Assignment => s.kind === 'assign');
  for (const { target, value } of assignments) {
    if (target.relation.kind !== 'name') continue;
    const name = target.relation.text;
    if (named.has(name) || (!value && columns.has(name))) continue;
    columns.set(
      name,
      target.terms.map((term, i) => (term.kind === 'name' ? term.text : String(i + 1))),
    );
    if (value) named.add(name);
  }
  return columns;
}
