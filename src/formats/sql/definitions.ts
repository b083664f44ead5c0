// What stands in CREATE TABLE and after ALTER TABLE … ADD: columns, keys and foreign keys.

import { Unreadable } from '../reading';
import { readTableName, type SqlColumn, type SqlKey, type SqlTable } from './database';
import type { SqlTokens } from './tokens';
import { readValue } from './values';

const CONSTRAINTS = ['CONSTRAINT', 'PRIMARY', 'UNIQUE', 'FOREIGN', 'CHECK'];
/** Only MySQL reserves these, and elsewhere they may name a column. */
const MYSQL_INDEXES = ['KEY', 'INDEX', 'FULLTEXT', 'SPATIAL'];
const COLUMN_CLAUSES = [...CONSTRAINTS, 'NOT', 'NULL', 'DEFAULT', 'REFERENCES', 'GENERATED', 'AS', 'COLLATE'];

/** Reads one item of a table's definition into `table`. A column that is added later fills the rows that exist. */
export function readDefinition(tokens: SqlTokens, table: SqlTable): void {
  const isIndex = tokens.dialect === 'mysql' && MYSQL_INDEXES.includes(tokens.symbol);
  if (CONSTRAINTS.includes(tokens.symbol)) readConstraint(tokens, table);
  else if (!isIndex) readColumn(tokens, table);
  while (!tokens.isAtItemEnd) tokens.skip();
}

/** The columns of a key or an index, without their lengths and directions. */
export function readColumnNames(tokens: SqlTokens): string[] {
  while (tokens.symbol !== '(' && !tokens.isAtItemEnd) tokens.skip();
  return tokens.list(() => {
    const name = tokens.symbol === '(' ? '' : tokens.name();
    while (!tokens.isAtItemEnd) tokens.skip();
    return name;
  });
}

function readConstraint(tokens: SqlTokens, table: SqlTable): void {
  if (tokens.accept('CONSTRAINT') && !CONSTRAINTS.includes(tokens.symbol)) tokens.name();
  const kind = tokens.symbol;
  if (!tokens.accept('PRIMARY', 'UNIQUE', 'FOREIGN')) return;
  const columns = readColumnNames(tokens);
  if (kind === 'FOREIGN') tokens.expect('REFERENCES');
  table.keys.push(
    kind === 'FOREIGN' ? readReference(tokens, columns) : { columns, isPrimary: kind === 'PRIMARY' },
  );
}

function readReference(tokens: SqlTokens, columns: readonly string[]): SqlKey {
  const table = readTableName(tokens);
  return { columns, references: { table, columns: tokens.symbol === '(' ? readColumnNames(tokens) : [] } };
}

function readColumn(tokens: SqlTokens, table: SqlTable): void {
  const name = tokens.name();
  const hasType = !tokens.isAtItemEnd && !COLUMN_CLAUSES.includes(tokens.symbol);
  const column: SqlColumn = { name, type: hasType ? tokens.take().text.toUpperCase() : '', fallback: null };
  if (column.type.endsWith('SERIAL')) column.counter = 0;
  while (!tokens.isAtItemEnd) readColumnClause(tokens, column, table);
  table.columns.push(column);
  for (const row of table.rows) row.push(column.fallback ?? null);
}

function readColumnClause(tokens: SqlTokens, column: SqlColumn, table: SqlTable): void {
  const columns = [column.name];
  const { symbol } = tokens;
  if (tokens.accept('PRIMARY', 'UNIQUE')) {
    table.keys.push({ columns, isPrimary: symbol === 'PRIMARY' });
    // SQLite numbers such a column itself.
    if (symbol === 'PRIMARY' && column.type === 'INTEGER') column.counter ??= 0;
  } else if (tokens.accept('REFERENCES')) {
    table.keys.push(readReference(tokens, columns));
  } else if (tokens.accept('AUTO_INCREMENT', 'AUTOINCREMENT', 'IDENTITY')) {
    column.counter = 0;
  } else if (tokens.accept('BY', 'SET')) {
    tokens.accept('DEFAULT');
  } else if (tokens.accept('DEFAULT')) {
    readFallback(tokens, column);
  } else if (tokens.accept('AS')) {
    column.isGenerated = tokens.symbol === '(';
  } else {
    tokens.skip();
  }
}

function readFallback(tokens: SqlTokens, column: SqlColumn): void {
  const { start } = tokens.current;
  if (tokens.symbol === 'NEXTVAL') column.counter = 0;
  try {
    column.fallback = readValue(tokens);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    tokens.resumeAt(start);
    column.fallback = column.counter === undefined ? undefined : null;
  }
}
