// An SQL dump, as SQLite, PostgreSQL and MySQL write them, or a script of the same statements.

import type { Span } from '../../text/diagnostic';
import { counted } from '../../text/words';
import { addTables, withoutNulls, type DatabaseTable } from '../database-tables';
import { sameKey, type Columns, type Key } from '../keys';
import { unreadable, type FileReport, type Reading, type TableText } from '../reading';
import { findTable, isNumeric, named, type SqlColumn, type SqlTable } from './database';
import { Script } from './script';
import { sqlName, sqlValue } from './spelling';
import { dialectOf, SqlTokens, type Dialect } from './tokens';

export function readSql({ reporter, data, tables: texts }: Reading): FileReport {
  const { text } = reporter.source;
  const dialect = dialectOf(text);
  const script = new Script(new SqlTokens(text, dialect), reporter);
  script.run();
  const tables = script.tables.filter(
    ({ name, columns }) => !name.name.startsWith('sqlite_') && columns.length > 0,
  );
  if (tables.length === 0 && text.trim() !== '')
    throw unreadable(0, 'This SQL makes no table.', 'Data is read from CREATE TABLE, with INSERT or COPY.');

  const database = new Relations(tables);
  const remarks = addTables(
    tables.map((table) => database.contentOf(table)),
    data,
  );
  for (const key of tables.flatMap((table) => database.keysOf(table)))
    if (!data.keys.some((other) => sameKey(other, key))) data.keys.push(key);
  texts?.push(...tables.map((table) => database.textOf(table, text, dialect)));

  const generated = tables.reduce(
    (count, table) => count + table.columns.length - storedColumns(table).length,
    0,
  );
  if (generated > 0) remarks.push(`${counted(generated, 'generated column')} left out.`);
  if (script.viewCount > 0) remarks.push(`${counted(script.viewCount, 'view')} left out.`);
  return { format: 'SQL', remarks };
}

/** Without the generated columns for which the script has no values. */
function storedColumns({ columns, rows }: SqlTable): SqlColumn[] {
  return columns.filter(({ isGenerated }, i) => !isGenerated || rows.some((row) => row[i] !== null));
}

/** The tables of a finished script, under the names that they have as relations. */
class Relations {
  constructor(private readonly tables: readonly SqlTable[]) {}

  contentOf(table: SqlTable): DatabaseTable {
    const stored = storedColumns(table);
    const places = stored.map((column) => table.columns.indexOf(column));
    return {
      name: this.nameOf(table),
      columns: stored.map(({ name }) => name),
      rows: table.rows.map((row) => places.map((place) => row[place])),
    };
  }

  /** The primary key first. One on an expression, or to a table that is missing, is left out. */
  keysOf(table: SqlTable): Key[] {
    const keys = table.keys.toSorted((a, b) => Number(b.isPrimary ?? false) - Number(a.isPrimary ?? false));
    return keys.flatMap(({ columns, references }): Key[] => {
      const own = this.columnsOf(table, columns);
      if (!own || !references) return own ? [own] : [];
      const target = findTable(this.tables, references.table);
      const primary = target?.keys.find(({ isPrimary }) => isPrimary)?.columns ?? [];
      const other =
        target && this.columnsOf(target, references.columns.length > 0 ? references.columns : primary);
      return other?.columns.length === columns.length ? [{ ...own, references: other }] : [];
    });
  }

  textOf(table: SqlTable, text: string, dialect: Dialect): TableText {
    const stored = storedColumns(table);
    const isMysql = dialect === 'mysql';
    const spelled = (name: string): string => (isMysql ? `\`${name.replaceAll('`', '``')}\`` : sqlName(name));
    const hasNames = stored.every(({ name }, i) => name !== String(i + 1));
    const list = hasNames ? ` (${stored.map(({ name }) => spelled(name)).join(', ')})` : '';
    const head = `INSERT INTO ${text.slice(table.name.start, table.name.end)}${list} VALUES\n`;
    const rowOf = (row: readonly string[]): string[] =>
      row.map((value, i) =>
        sqlValue(
          isMysql ? value.replaceAll('\\', '\\\\') : value,
          isNumeric(stored[i]) || stored[i].type === '',
        ),
      );
    const hasRows = table.spans.length > 0;
    const afterDefinition: Span = { start: table.definedUpTo, end: table.definedUpTo };
    return {
      ...withoutNulls(this.contentOf(table)),
      spans: hasRows ? table.spans : [afterDefinition],
      write: (rows) =>
        rows.length === 0
          ? ''
          : `${hasRows ? '' : '\n'}${head}${rows.map((row) => `  (${rowOf(row).join(', ')})`).join(',\n')};`,
    };
  }

  /** The schema is left out, unless it tells two tables apart. */
  private nameOf({ name: { schema, name } }: SqlTable): string {
    const isShared = this.tables.filter((table) => table.name.name === name).length > 1;
    return (isShared && schema && schema !== 'public' ? `${schema}.${name}` : name).replace(/['\r\n]/g, '_');
  }

  private columnsOf(table: SqlTable, names: readonly string[]): Columns | undefined {
    const stored = storedColumns(table);
    const columns = names.flatMap((name) => named(stored, name, (column) => column.name) ?? []);
    if (columns.length < names.length) return undefined;
    return { relation: this.nameOf(table), columns: columns.map((column) => stored.indexOf(column)) };
  }
}
