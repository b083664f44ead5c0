import { csvHeader, csvLine } from '../formats/csv';
import { dotEdge, dotName, dotNode } from '../formats/dot-writer';
import { rsfName, rsfValue } from '../formats/rsf-writer';
import { NO_CODE, type Universe } from '../relation/universe';
import type { RelationInfo } from '../seam/catalog';
import { shorten } from '../text/source';
import { counted, grouped } from '../text/words';
import type { Table } from './table';

export type ExportFormat = 'rsf' | 'csv' | 'dot' | 'markdown';

export interface ExportedFile {
  /** Without an extension. */
  readonly name: string;
  readonly content: Blob;
}

const MAX_EXPORTED_ROWS = 5_000_000;
const MARKDOWN_ROWS = 200;
const PAGE = 20_000;

/** A name for the relation in a file: its own, unless that is a whole formula. */
export function exportName({ name, group }: RelationInfo): string {
  const bare = name.replace(/ #\d+$/, '');
  return (group === 'printed' || group === 'query') && !/^[\p{L}\p{N}_ .-]+$/u.test(bare) ? 'Result' : bare;
}

/** The table as pieces of text. Throws an error with a message for the person if the format cannot hold it. */
export function* exportTable(
  table: Table,
  info: RelationInfo,
  universe: Universe,
  format: ExportFormat,
): Generator<string> {
  const { columns } = info;
  const name = exportName(info);
  if (format === 'markdown') {
    yield markdown(columns, table);
    return;
  }
  if (table.count > MAX_EXPORTED_ROWS) {
    throw new Error(
      `The page exports up to ${grouped(MAX_EXPORTED_ROWS)} tuples. Filter them, or print them on the command line.`,
    );
  }
  if (columns.length === 0 && format !== 'rsf')
    throw new Error('A relation without columns can only be exported as RSF.');

  const line = { rsf: rsfLine(rsfName(name)), csv: (row: readonly string[]) => csvLine(row), dot: dotLine }[
    format
  ];
  // The byte-order mark makes spreadsheets read the file as UTF-8.
  if (format === 'csv')
    yield `\ufeff${csvLine(csvHeader(columns, (value) => universe.code(value) !== NO_CODE))}`;
  if (format === 'dot') yield `digraph ${dotName(name)} {\n`;
  for (let from = 0; from < table.count; from += PAGE) yield table.rows(from, PAGE).map(line).join('');
  if (format === 'dot') yield '}\n';
}

function rsfLine(name: string): (row: readonly string[]) => string {
  const field = (value: string): string => {
    const written = rsfValue(value);
    if (written === undefined)
      throw new Error(`RSF cannot hold the value ${JSON.stringify(shorten(value))}. CSV can.`);
    return written;
  };
  return (row) => `${[name, ...row.map(field)].join('\t')}\n`;
}

function dotLine([from, to, ...rest]: readonly string[]): string {
  if (to === undefined) return `  ${dotNode(from)};\n`;
  const labelled = [from, to].filter((name) => dotNode(name) !== dotName(name)).map((name) => dotNode(name));
  const edge = dotEdge(from, to, rest.length > 0 ? rest.join(', ') : undefined);
  return [...labelled, edge].map((statement) => `  ${statement};\n`).join('');
}

function markdown(columns: readonly string[], table: Table): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/[\\`*_[\]<>|&~$]/g, '\\$&').replace(/\s/g, ' ')).join(' | ')} |\n`;
  const rest =
    table.count > MARKDOWN_ROWS ? `\n… and ${counted(table.count - MARKDOWN_ROWS, 'more row')}.\n` : '';
  return [columns, columns.map(() => '---'), ...table.rows(0, MARKDOWN_ROWS)].map(line).join('') + rest;
}
