// The tables of a data file, for a grid to edit. An edit rewrites one table's rows and leaves the rest of the file alone.

import { hasErrors, type Span } from '../text/diagnostic';
import { Reporter, Source } from '../text/source';
import { DatasetBuilder } from './dataset';
import { detectFormat } from './detect';
import type { InputFile } from './input-file';
import { loadData } from './load';
import { readOtherFormat } from './readers';
import type { TableText } from './reading';
import { rsfName, rsfValue } from './rsf-writer';

/** A longer RSF file is read too slowly line by line. */
const MOST_RSF_LINES = 3000;

/** Empty if the file has an error, or a format that does not hold tables. */
export function tablesOf({
  name,
  content: text,
  header,
  group,
}: InputFile & { readonly content: string }): TableText[] {
  const source = new Source(name, text);
  const format = detectFormat(name, text);
  if (format === 'rsf') return source.lineStarts.length > MOST_RSF_LINES ? [] : tablesOfRsf(source);
  const reporter = new Reporter(source);
  const tables: TableText[] = [];
  readOtherFormat(format, { reporter, data: new DatasetBuilder(), header, group, tables });
  return hasErrors(reporter.diagnostics) ? [] : tables;
}

/** Throws an Error if the format cannot hold one of the values. */
export function withRows(text: string, table: TableText, rows: readonly (readonly string[])[]): string {
  const [first, ...others] = table.spans;
  const rest = others.reduceRight((edited, span) => without(edited, span), text);
  return rest.slice(0, first.start) + table.write(rows) + rest.slice(first.end);
}

/** A span that is a whole line goes with its line break. */
function without(text: string, { start, end }: Span): string {
  const before = text.slice(0, start);
  return (
    (/^[\r\n]?$/.test(text.slice(end, end + 1)) ? before.replace(/(\r\n?|\n)$/, '') : before) +
    text.slice(end)
  );
}

function tablesOfRsf({ name: file, text }: Source): TableText[] {
  const tables = new Map<string, { name: string; rows: string[][]; spans: Span[] }>();
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    if (line.startsWith('.')) break;
    const { universe, relations } = loadData([{ name: file, content: line }]).dataset;
    for (const { name, lists } of relations) {
      const key = `${lists[0].arity} ${name}`;
      const table = tables.get(key) ?? { name, rows: [], spans: [] };
      tables.set(key, table);
      table.rows.push(...universe.tuples(lists[0]));
      table.spans.push({ start, end: start + line.length });
    }
  }
  return [...tables.values()].map((table) => ({
    ...table,
    columns: table.rows[0].map((_, column) => String(column + 1)),
    write: (rows) => rows.map((row) => [rsfName(table.name), ...row.map(spelled)].join(' ')).join('\n'),
  }));
}

function spelled(value: string): string {
  const written = rsfValue(value);
  if (written === undefined) throw new Error('RSF cannot hold this value.');
  return written;
}
