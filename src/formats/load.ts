import type { Diagnostic } from '../text/diagnostic';
import { Reporter, Source } from '../text/source';
import { DatasetBuilder, type Dataset } from './dataset';
import { decodeText } from './decode';
import { detectFormat } from './detect';
import type { InputFile } from './input-file';
import { nameModelColumns } from './model-columns';
import type { OtherFormatReader } from './readers';
import type { FileReport } from './reading';
import { readRsf } from './rsf';

/** What was read from one file. */
export interface FileSummary extends FileReport {
  readonly name: string;
  /** Each relation with the number of its tuples here. */
  readonly relations: readonly (readonly [string, number])[];
  readonly length: number;
  /** The first lines. */
  readonly preview: string;
}

export interface LoadedData {
  readonly dataset: Dataset;
  readonly sources: readonly Source[];
  readonly files: readonly FileSummary[];
  /** The files of source code, which are not read here. */
  readonly code: readonly InputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

const PREVIEW = { lines: 200, length: 20_000 };

/** The text of a file. If it has none, an error joins `diagnostics` and the text is empty. */
export function openSource({ name, content }: InputFile, diagnostics: Diagnostic[]): Source {
  if (typeof content === 'string') return new Source(name, content.replace(/^\ufeff/, ''));
  const { text, error } = decodeText(name, content);
  if (error) diagnostics.push(error);
  return new Source(name, text);
}

/** Without `readOtherFormat`, every file is taken for RSF, as CrocoPat would take it. */
export function loadData(given: readonly InputFile[], readOtherFormat?: OtherFormatReader): LoadedData {
  const files = given.filter(({ code }) => !code);
  const data = new DatasetBuilder();
  const diagnostics: Diagnostic[] = [];
  const sources = files.map((file) => openSource(file, diagnostics));
  const summaries = sources.map((source, i): FileSummary => {
    const { name, text } = source;
    const before = data.sizes();
    const reporter = new Reporter(source, diagnostics);
    const format = readOtherFormat ? detectFormat(name, text) : 'rsf';
    const report =
      format === 'rsf'
        ? void readRsf(reporter, data)
        : readOtherFormat?.(format, { reporter, data, header: files[i].header, group: files[i].group });
    if (format === 'rsf') nameModelColumns(text, data);
    const added = [...data.sizes()].map(
      ([relation, size]) => [relation, size - (before.get(relation) ?? 0)] as const,
    );
    return {
      ...(report ?? { format: 'RSF' }),
      name,
      relations: added.filter(([relation, size]) => size > 0 || !before.has(relation)),
      length: text.length,
      preview: text
        .slice(0, PREVIEW.length)
        .split(/\r\n?|\n/, PREVIEW.lines)
        .join('\n'),
    };
  });
  const dataset = data.build();
  const code = given.filter((file) => file.code);
  return { dataset, sources, code, files: withoutRepeats(summaries, dataset), diagnostics };
}

/** Of a relation that several files fill, no file has more tuples than there are in all. */
function withoutRepeats(summaries: readonly FileSummary[], { relations }: Dataset): FileSummary[] {
  const sizes = new Map(
    relations.map(({ name, lists }) => [name, lists.reduce((size, rows) => size + rows.length, 0)]),
  );
  return summaries.map((summary) => ({
    ...summary,
    relations: summary.relations.map(([name, count]) => [name, Math.min(count, sizes.get(name) ?? 0)]),
  }));
}
