// The rows of INSERT and of PostgreSQL's COPY.

import type { Reporter } from '../../text/source';
import { counted } from '../../text/words';
import { unreadable } from '../reading';
import { columnIndex, storedIn, type SqlColumn, type SqlTable } from './database';
import { POSTGRES_ESCAPE, unescaped, type SqlTokens } from './tokens';
import { readValue, type Value } from './values';

const LINE = /([^\r\n]*)(\r\n?|\n|$)/y;

export class RowReader {
  /** Columns whose default has been reported as unknown. */
  private readonly reported = new Set<SqlColumn>();

  constructor(
    private readonly tokens: SqlTokens,
    private readonly reporter: Reporter,
  ) {}

  /** From after the table's name. Returns false, having read no row, if the rows come from a query. */
  readInsert(table: SqlTable): boolean {
    const { tokens } = this;
    const listed = this.readColumnList(table);
    if (tokens.accept('OVERRIDING'))
      tokens.resumeAt(tokens.text.indexOf('VALUE', tokens.takenUpTo) + 'VALUE'.length);
    if (!tokens.accept('VALUES', 'VALUE')) return false;
    do {
      const { start } = tokens.current;
      this.add(
        table,
        listed,
        tokens.list(() => (tokens.accept('DEFAULT') ? undefined : readValue(tokens))),
        start,
      );
    } while (tokens.accept(','));
    return true;
  }

  /** From after the table's name. Returns false, having read no row, unless the rows follow in the usual form. */
  readCopy(table: SqlTable): boolean {
    const { tokens } = this;
    const { text } = tokens;
    const listed = this.readColumnList(table);
    if (!tokens.accept('FROM') || !tokens.accept('STDIN')) return false;
    if (tokens.current.kind !== 'stop')
      throw tokens.expected('; since COPY is read only with tabs between its values');
    const opening = tokens.current.end;
    LINE.lastIndex = opening;
    LINE.test(text);
    for (let start = LINE.lastIndex; start < text.length; start = LINE.lastIndex) {
      const line = LINE.exec(text)?.[1] ?? '';
      if (line.trimEnd() === '\\.') {
        tokens.resumeAt(start + line.length);
        return true;
      }
      this.add(table, listed, line.split('\t').map(copiedValue), start);
    }
    throw unreadable(
      opening - 1,
      'The rows of this COPY never end.',
      'A line that holds only \\. ends them.',
    );
  }

  /** A table that the script never created takes its columns from here. */
  private readColumnList(table: SqlTable): number[] | undefined {
    const { tokens } = this;
    if (tokens.symbol !== '(') return undefined;
    const isNew = table.columns.length === 0;
    return tokens.list(() => {
      const { start } = tokens.current;
      const name = tokens.name();
      if (isNew) table.columns.push({ name, type: '', fallback: null });
      return columnIndex(table, name, start);
    });
  }

  private add(
    table: SqlTable,
    listed: readonly number[] | undefined,
    values: readonly (Value | undefined)[],
    start: number,
  ): void {
    const { columns } = table;
    if (columns.length === 0)
      columns.push(...values.map((_, i) => ({ name: String(i + 1), type: '', fallback: null })));
    const places =
      listed ??
      columns.flatMap(({ isGenerated }, i) => (isGenerated && values.length < columns.length ? [] : [i]));
    if (values.length !== places.length)
      throw unreadable(
        start,
        `This row of ${table.name.name} has ${counted(values.length, 'value')} for ${counted(places.length, 'column')}.`,
      );
    const given: (Value | undefined)[] = [];
    places.forEach((place, i) => {
      given[place] = values[i];
    });
    table.rows.push(
      columns.map((column, i) =>
        storedIn(column, given[i] === undefined ? this.fallbackOf(column, start) : given[i]),
      ),
    );
  }

  private fallbackOf(column: SqlColumn, start: number): Value {
    if (column.fallback === undefined && !this.reported.has(column)) {
      this.reported.add(column);
      const message = `The database would compute ${column.name} for this row. It is read as NULL.`;
      this.reporter.warning({ start, end: start + 1 }, { code: 'computed-default', message });
    }
    return column.fallback ?? null;
  }
}

function copiedValue(cell: string): Value {
  return cell === '\\N' ? null : cell.replace(POSTGRES_ESCAPE, (_, code: string) => unescaped(code));
}
