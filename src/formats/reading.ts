import type { Span } from '../text/diagnostic';
import type { Problem, Reporter } from '../text/source';
import type { DatasetBuilder } from './dataset';

/** What a reader is given. */
export interface Reading {
  readonly reporter: Reporter;
  readonly data: DatasetBuilder;
  /** For a table: whether its first row names the columns. Guessed if undefined. */
  readonly header: boolean | undefined;
  /** For a file of several data sets: the name of the one to read. The first, if undefined. */
  readonly group?: string | undefined;
  /** If given, is told where each table stands in the text. */
  readonly tables?: TableText[] | undefined;
}

/** A table as it stands in a file, and how to write it back. */
export interface TableText extends Table {
  /** The text that holds its rows. New rows take the place of the first span. */
  readonly spans: readonly Span[];
  /** Throws an Error if the format cannot hold one of the values. */
  write(rows: readonly (readonly string[])[]): string;
}

export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
  /** In the order of the file. */
  readonly rows: readonly (readonly string[])[];
}

/** What a reader says of the file. */
export interface FileReport {
  readonly format: string;
  /** For a table: whether its first row was taken as the column names. */
  readonly header?: boolean;
  /** For a file of several data sets: their names, and the one that was read. */
  readonly groups?: { readonly all: readonly string[]; readonly chosen: string };
  readonly remarks?: readonly string[];
}

/** Ends the reading of a file that cannot be understood. */
export class Unreadable extends Error {
  constructor(
    readonly span: Span,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

export function unreadable(start: number, message: string, hint?: string): Unreadable {
  return new Unreadable({ start, end: start + 1 }, { code: 'bad-data', message, hint });
}
