// The tables that a script has made so far.

import type { Span } from '../../text/diagnostic';
import { spellsNumber } from '../../text/numerals';
import { plainNumeral } from '../database-tables';
import { unreadable } from '../reading';
import type { SqlTokens } from './tokens';
import type { Value } from './values';

export interface TableName extends Span {
  readonly schema: string | undefined;
  readonly name: string;
}

export interface SqlColumn {
  readonly name: string;
  /** In capitals. Empty if it has none. */
  type: string;
  /** For a row that gives no value. Undefined if the database would compute one, such as the time. */
  fallback: Value | undefined;
  /** Set for a column that numbers its rows: the highest number so far. */
  counter?: number;
  /** Computed from other columns. Most dumps leave it out. */
  isGenerated?: boolean;
}

export interface SqlKey {
  readonly columns: readonly string[];
  readonly isPrimary?: boolean;
  /** Without columns, it means the primary key. */
  readonly references?: { readonly table: TableName; readonly columns: readonly string[] };
}

export interface SqlTable {
  readonly name: TableName;
  readonly columns: SqlColumn[];
  readonly keys: SqlKey[];
  readonly rows: Value[][];
  /** The statements that hold its rows. */
  readonly spans: Span[];
  /** Where its CREATE TABLE ends. */
  definedUpTo: number;
}

const NUMERIC_TYPE =
  /^((TINY|SMALL|MEDIUM|BIG)?(INT(EGER|\d)?|SERIAL)|DEC(IMAL)?|NUMERIC|NUMBER|REAL|FLOAT\d?|DOUBLE)$/;
const TRUTH_VALUES = new Map([
  ['t', 'true'],
  ['f', 'false'],
]);

export function readTableName(tokens: SqlTokens): TableName {
  const { start } = tokens.current;
  const parts = [tokens.name()];
  while (tokens.accept('.')) parts.push(tokens.name());
  return { name: parts[parts.length - 1], schema: parts.at(-2), start, end: tokens.takenUpTo };
}

/** The one with this name; failing that, in any case. */
export function named<Item>(
  items: readonly Item[],
  name: string,
  nameOf: (item: Item) => string,
): Item | undefined {
  return (
    items.find((item) => nameOf(item) === name) ??
    items.find((item) => nameOf(item).toLowerCase() === name.toLowerCase())
  );
}

export function findTable(tables: readonly SqlTable[], { schema, name }: TableName): SqlTable | undefined {
  const inSchema = tables.filter((table) => !schema || !table.name.schema || table.name.schema === schema);
  return named(inSchema, name, (table) => table.name.name);
}

export function columnIndex({ columns, name: table }: SqlTable, name: string, place: number): number {
  const column = named(columns, name, (each) => each.name);
  if (!column) throw unreadable(place, `${table.name} has no column ${name}.`);
  return columns.indexOf(column);
}

export function isNumeric({ type }: SqlColumn): boolean {
  return NUMERIC_TYPE.test(type);
}

/** The value as the column holds it, so that the same data is the same from any database. */
export function storedIn(column: SqlColumn, value: Value): Value {
  if (column.counter !== undefined) {
    const number = value === null ? column.counter + 1 : Number(value);
    if (number > column.counter) column.counter = number;
    if (value === null) return String(number);
  }
  if (value === null) return null;
  if (column.type.startsWith('BOOL')) return TRUTH_VALUES.get(value) ?? value;
  return isNumeric(column) && spellsNumber(value) ? plainNumeral(value) : value;
}
