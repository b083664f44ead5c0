/** A program, a library or a data file, as text or as it was saved. */
export interface InputFile {
  readonly name: string;
  readonly content: string | Uint8Array;
  /** For CSV and TSV: whether the first row names the columns. Guessed if absent. */
  readonly header?: boolean | undefined;
  /** For a RelaX file: the group to read. The first, if absent. */
  readonly group?: string | undefined;
  /** It is source code for a program to analyse, and holds no tuples. */
  readonly code?: boolean | undefined;
}

export function toInputFile({ name, text }: { readonly name: string; readonly text: string }): InputFile {
  return { name, content: text };
}
