import type { Span } from '../text/diagnostic';
import type { Problem, Reporter } from '../text/source';
import type { DatasetBuilder } from './dataset';

/** What a reader is given. */
export interface Reading {
  readonly reporter: Reporter;
  readonly data: DatasetBuilder;
  /** For a table: whether its first row names the columns. Guessed if undefined. */
  readonly header: boolean | undefined;
}

/** What a reader says of the file. */
export interface FileReport {
  readonly format: string;
  /** For a table: whether its first row was taken as the column names. */
  readonly header?: boolean;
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
