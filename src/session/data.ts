import { DatasetBuilder, type Dataset } from '../formats/dataset';
import { decodeText } from '../formats/decode';
import { readRsf } from '../formats/rsf';
import type { Diagnostic } from '../text/diagnostic';
import { Reporter, Source } from '../text/source';

/** A program, a library or a data file, as text or as it was saved. */
export interface InputFile {
  readonly name: string;
  readonly content: string | Uint8Array;
  /** For CSV and TSV: whether the first row names the columns. Guessed if absent. */
  readonly header?: boolean | undefined;
}

/** What was read from one file. */
export interface FileSummary {
  readonly name: string;
  readonly format: string;
  /** Each relation with the number of its tuples here, repeats included. */
  readonly relations: readonly (readonly [string, number])[];
  readonly length: number;
  /** The first lines. */
  readonly preview: string;
}

const PREVIEW = { lines: 200, length: 20_000 };

export interface LoadedData {
  readonly files: readonly FileSummary[];
  readonly dataset: Dataset;
  readonly diagnostics: readonly Diagnostic[];
}

/** The text of a file. If it has none, an error joins `diagnostics` and the text is empty. */
export function openSource({ name, content }: InputFile, diagnostics: Diagnostic[]): Source {
  if (typeof content === 'string') return new Source(name, content.replace(/^\ufeff/, ''));
  const { text, error } = decodeText(name, content);
  if (error) diagnostics.push(error);
  return new Source(name, text);
}

export function loadData(files: readonly InputFile[]): LoadedData {
  const builder = new DatasetBuilder();
  const diagnostics: Diagnostic[] = [];
  const summaries = files.map((file): FileSummary => {
    const before = builder.sizes();
    const source = openSource(file, diagnostics);
    readRsf(new Reporter(source, diagnostics), builder);
    return {
      name: file.name,
      format: 'RSF',
      relations: [...builder.sizes()]
        .map(([name, size]) => [name, size - (before.get(name) ?? 0)] as const)
        .filter(([, size]) => size > 0),
      length: source.text.length,
      preview: source.text
        .slice(0, PREVIEW.length)
        .split(/\r\n?|\n/, PREVIEW.lines)
        .join('\n'),
    };
  });
  return { dataset: builder.build(), files: summaries, diagnostics };
}
