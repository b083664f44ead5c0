// Tables as SQL statements, to go before a query.

import type { Key } from '../../../formats/keys';
import { sqlName, sqlValue } from '../../../formats/sql/spelling';
import { grouped } from '../../../text/words';
import type { StoredTable } from './goal';
import { TRUTH_COLUMN, TRUTH_VALUE } from './sql';
import { isNumber, typeOfValues } from './sql-types';

const MOST_ROWS = 2_000_000;
const ROWS_PER_INSERT = 500;

/** `keys` are those of the data. A table is made after those that it refers to. */
export function tablesAsSql(tables: readonly StoredTable[], keys: readonly Key[]): string {
  const count = tables.reduce((sum, { content }) => sum + content.count, 0);
  if (count > MOST_ROWS)
    throw new Error(
      `The tables have ${grouped(count)} rows, and an SQL file can take ${grouped(MOST_ROWS)}.`,
    );

  const references = new Map(tables.map((table) => [table, foreignKeysOf(table, tables, keys)]));
  const referencesOf = (table: StoredTable): Reference[] => references.get(table) ?? [];
  const waiting = new Set(tables);
  const statements: string[] = [];
  while (waiting.size > 0) {
    const isReady = (table: StoredTable, { target }: Reference): boolean =>
      target === table || !waiting.has(target);
    const left = [...waiting];
    // In a cycle, one table goes without the foreign keys that would point ahead.
    const next = left.find((table) => referencesOf(table).every((each) => isReady(table, each))) ?? left[0];
    statements.push(
      createTable(
        next,
        referencesOf(next).filter((each) => isReady(next, each)),
      ) + inserts(next),
    );
    waiting.delete(next);
  }
  return statements.join('\n');
}

interface Reference {
  readonly columns: readonly number[];
  readonly target: StoredTable;
  readonly targetColumns: readonly number[];
}

/** Those between tables that are as the data gave them, to a key of the same type. */
function foreignKeysOf(
  table: StoredTable,
  tables: readonly StoredTable[],
  keys: readonly Key[],
): Reference[] {
  return keys.flatMap(({ relation, columns, references }) => {
    const target = tables.find(({ content }) => references && content.given === references.relation);
    if (relation !== table.content.given || !references || !target) return [];
    const isKey = target.content.keys.some((key) => String(key) === String(references.columns));
    const fits = columns.every(
      (column, i) => holdsNumbers(table, column) === holdsNumbers(target, references.columns[i]),
    );
    return isKey && fits ? [{ columns, target, targetColumns: references.columns }] : [];
  });
}

function holdsNumbers({ content }: StoredTable, column: number): boolean {
  return isNumber(typeOfValues(content.valuesIn(column)));
}

function typeName({ content }: StoredTable, column: number): string {
  const values = content.valuesIn(column);
  const { holds } = typeOfValues(values);
  if (holds === 'integers')
    return values.some((value) => Math.abs(Number(value)) >= 2 ** 31) ? 'BIGINT' : 'INTEGER';
  return holds === 'numbers' ? 'NUMERIC' : 'TEXT';
}

function createTable(table: StoredTable, references: readonly Reference[]): string {
  const list = ({ columns }: StoredTable, indexes: readonly number[]): string =>
    indexes.map((index) => sqlName(columns[index])).join(', ');
  const lines = [
    ...table.columns.map((name, column) => `${sqlName(name)} ${typeName(table, column)}`),
    ...table.content.keys.map((key, i) => `${i === 0 ? 'PRIMARY KEY' : 'UNIQUE'} (${list(table, key)})`),
    ...references.map(
      ({ columns, target, targetColumns }) =>
        `FOREIGN KEY (${list(table, columns)}) REFERENCES ${sqlName(target.name)} (${list(target, targetColumns)})`,
    ),
  ];
  return `CREATE TABLE ${sqlName(table.name)} (\n  ${lines.join(',\n  ') || `${TRUTH_COLUMN} TEXT`}\n);\n`;
}

function inserts(table: StoredTable): string {
  const areNumbers = table.columns.map((_, column) => holdsNumbers(table, column));
  const rows = table.content
    .rows()
    .map((row) => `(${row.map((value, i) => sqlValue(value, areNumbers[i])).join(', ') || TRUTH_VALUE})`);
  let sql = '';
  for (let from = 0; from < rows.length; from += ROWS_PER_INSERT)
    sql += `INSERT INTO ${sqlName(table.name)} VALUES\n  ${rows.slice(from, from + ROWS_PER_INSERT).join(',\n  ')};\n`;
  return sql;
}
