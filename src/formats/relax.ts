// The data sets of RelaX, the relational algebra calculator: groups of tables in braces.

import { spellsNumber } from '../text/numerals';
import { counted, listed } from '../text/words';
import { addTables, plainNumeral, withoutNulls, type DatabaseTable } from './database-tables';
import { NULL } from './null';
import { unreadable, type FileReport, type Reading, type TableText } from './reading';
import { Scanner } from './scanner';

/** A line break ends a row, so it is no blank. */
const BLANK = /[^\S\r\n]+|--(?=\s|$).*|\/\*[^]*?\*\//y;
const LINE_END = /[\r\n]+/y;
const HEADER = /[a-z]+(@[a-z]+)?(:.*|\[\[(\\\]\]|[^])*?\]\])/iy;
const EXAMPLE = /example\w+\s*-\s*\{[^}]*\}/y;
const NAME = /\p{L}[\p{L}\p{N}_]*/uy;
const COLUMN = /\p{L}[\p{L}\p{N}_.]*(:(string|number|date|boolean))?/iuy;
const VALUE = /'[^'\r\n]*'|"[^"\r\n]*"|[^\s,;'"{}]+/y;
const SEPARATOR = /[,;]/y;

interface RelaxTable extends DatabaseTable {
  /** From the end of the line of column names to the closing brace. */
  readonly body: { readonly start: number; readonly end: number };
}

interface Group {
  readonly name: string;
  readonly tables: RelaxTable[];
  /** Where each relation stands that is defined by an expression. */
  readonly derived: { readonly name: string; readonly start: number }[];
}

export function readRelax({ reporter, data, group: wanted, tables }: Reading): FileReport {
  const groups = readGroups(new Scanner(reporter.source.text, BLANK));
  const all = groups.map(({ name }) => name);
  const group = wanted === undefined ? groups.at(0) : groups.find(({ name }) => name === wanted);
  if (!group)
    throw unreadable(
      0,
      `There is no group "${wanted}".`,
      `The file has ${listed(all.map((name) => `"${name}"`))}.`,
    );
  for (const { name, start } of group.derived) {
    const message = `${name} is defined by an expression of the algebra, and is left out.`;
    reporter.warning(
      { start, end: start + name.length },
      { code: 'derived-table', message, hint: 'Assign it in the program.' },
    );
  }
  tables?.push(...group.tables.map(textOf));
  const remarks = addTables(group.tables, data);
  return { format: 'RelaX', remarks, groups: groups.length > 1 ? { all, chosen: group.name } : undefined };
}

function readGroups(scanner: Scanner): Group[] {
  const groups: Group[] = [];
  const begin = (name: string): Group => groups[groups.push({ name, tables: [], derived: [] }) - 1];
  while (!scanner.isAtEnd) {
    if (scanner.match(LINE_END) ?? scanner.match(EXAMPLE)) continue;
    const header = scanner.match(HEADER);
    if (header === undefined) readAssignment(scanner, groups.at(-1) ?? begin(''));
    else if (/^group(:|\[\[)/.test(header)) begin(header.replace(/^group(:|\[\[)|\]\]$/g, '').trim());
  }
  return groups;
}

function readAssignment(scanner: Scanner, group: Group): void {
  const start = scanner.at;
  const name = scanner.match(NAME) ?? scanner.expected('a table, such as R = { a, b … }');
  if (group.tables.some((table) => table.name === name))
    throw unreadable(start, `This group has two tables called ${name}.`);
  scanner.expect('=');
  skipLineEnds(scanner);
  if (scanner.accept('{')) {
    group.tables.push(readTable(scanner, name));
  } else {
    scanner.match(/[^]*?(?=^\s*(\w+\s*=|[a-z@]+(:|\[\[))|(?![^]))/my);
    group.derived.push({ name, start });
  }
}

function readTable(scanner: Scanner, name: string): RelaxTable {
  skipLineEnds(scanner);
  const declared = readLine(scanner, COLUMN, "a column's name").map((column) => column.split(':'));
  const start = scanner.at;
  const rows: (string | null)[][] = [];
  for (skipLineEnds(scanner); !scanner.sees('}'); skipLineEnds(scanner)) {
    const rowStart = scanner.at;
    const row = readLine(scanner, VALUE, 'a value or }');
    if (row.length !== declared.length)
      throw unreadable(
        rowStart,
        `This row of ${name} has ${counted(row.length, 'value')} for ${counted(declared.length, 'column')}.`,
        'A value with a space needs quotes.',
      );
    rows.push(row.map((written, i) => valueOf(written, declared[i].at(1))));
  }
  const end = scanner.at;
  scanner.expect('}');
  return {
    name,
    columns: declared.map(([column]) => column.replace(/^.*\./, '')),
    rows,
    body: { start, end },
  };
}

function readLine(scanner: Scanner, pattern: RegExp, what: string): string[] {
  const items: string[] = [];
  do {
    items.push(scanner.match(pattern) ?? scanner.expected(what));
    scanner.match(SEPARATOR);
  } while (!scanner.sees('\n') && !scanner.sees('\r') && !scanner.sees('}'));
  return items;
}

function skipLineEnds(scanner: Scanner): void {
  while (scanner.match(LINE_END));
}

function valueOf(written: string, type: string | undefined): string | null {
  if (/^['"]/.test(written)) return written.slice(1, -1);
  if (written === 'null' || written === NULL) return null;
  return type?.toLowerCase() !== 'string' && /^-?\d+(\.\d+)?$/.test(written)
    ? plainNumeral(written)
    : written;
}

function textOf(table: RelaxTable): TableText {
  return {
    ...withoutNulls(table),
    spans: [table.body],
    write: (rows) => `\n${rows.map((row) => `${row.map(spelled).join(', ')}\n`).join('')}`,
  };
}

function spelled(value: string): string {
  const isBare = spellsNumber(value)
    ? plainNumeral(value) === value
    : /^(\d{4}-\d\d-\d\d|true|false|NULL)$/.test(value);
  if (isBare) return value;
  const quote = ["'", '"'].find((each) => !value.includes(each));
  if (!quote || /[\r\n]/.test(value))
    throw new Error('RelaX cannot hold a value with both kinds of quotes, or with a line break.');
  return quote + value + quote;
}
