import { DatasetBuilder, type Dataset } from '../formats/dataset';
import { decodeText } from '../formats/decode';
import { readRsf } from '../formats/rsf';
import type { Diagnostic } from '../text/diagnostic';
import { Reporter, Source } from '../text/source';

/** A program, a library or a data file, as text or as it was saved. */
export interface InputFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface LoadedData {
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
  for (const file of files) readRsf(new Reporter(openSource(file, diagnostics), diagnostics), builder);
  return { dataset: builder.build(), diagnostics };
}
