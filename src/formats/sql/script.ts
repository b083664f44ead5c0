// Carries out the statements of a script that make tables and fill them, and passes over the others.

import type { Reporter } from '../../text/source';
import { unreadable } from '../reading';
import { findTable, readTableName, type SqlTable, type TableName } from './database';
import { readColumnNames, readDefinition } from './definitions';
import { RowReader } from './rows';
import type { SqlTokens, Token } from './tokens';

// prettier-ignore
/** Statements that change no row. */
const HARMLESS = new Set([
  'ANALYZE', 'BEGIN', 'COMMENT', 'COMMIT', 'CONN', 'CONNECT', 'END', 'EXIT', 'FLUSH', 'GRANT', 'IF', 'LOCK', 'PRAGMA',
  'REFRESH', 'RESET', 'REVOKE', 'SELECT', 'SET', 'SHOW', 'START', 'UNLOCK', 'USE', 'VACUUM',
]);
const CHANGING = [
  'UPDATE',
  'DELETE',
  'TRUNCATE',
  'MERGE',
  'LOAD',
  'CALL',
  'DO',
  'WITH',
  'RENAME',
  'ROLLBACK',
];
const TABLE_KINDS = ['OR', 'REPLACE', 'GLOBAL', 'LOCAL', 'TEMP', 'TEMPORARY', 'UNLOGGED'];
const INSERT_MODES = ['OR', 'IGNORE', 'REPLACE', 'ABORT', 'FAIL', 'DELAYED', 'LOW_PRIORITY', 'INTO'];
const ROUTINES = ['TRIGGER', 'PROCEDURE', 'FUNCTION', 'RULE'];

export class Script {
  readonly tables: SqlTable[] = [];
  viewCount = 0;
  private readonly rows: RowReader;

  constructor(
    private readonly tokens: SqlTokens,
    private readonly reporter: Reporter,
  ) {
    this.rows = new RowReader(tokens, reporter);
  }

  run(): void {
    const { tokens } = this;
    while (tokens.current.kind !== 'end') {
      if (tokens.current.kind === 'stop') tokens.take();
      else this.statement();
    }
  }

  private statement(): void {
    const { tokens } = this;
    const { symbol, current: first } = tokens;
    if (tokens.accept('CREATE')) this.create(first);
    else if (tokens.accept('INSERT', 'REPLACE')) this.insert(first);
    else if (tokens.accept('COPY')) this.copy(first);
    else if (tokens.accept('ALTER')) this.alter(first);
    else if (tokens.accept('DROP')) this.drop();
    else if (tokens.accept(...CHANGING)) this.change(first);
    else if (HARMLESS.has(symbol)) {
      tokens.take();
      this.skipRest();
    } else throw tokens.expected('a statement such as CREATE TABLE or INSERT');
  }

  private create(first: Token): void {
    const { tokens } = this;
    while (tokens.accept(...TABLE_KINDS));
    if (tokens.accept('TABLE')) this.createTable(first);
    else if (tokens.accept('UNIQUE')) this.createUniqueIndex();
    else this.skipOtherObject();
  }

  private createTable(first: Token): void {
    const { tokens } = this;
    const mayExist = this.acceptCondition();
    const name = readTableName(tokens);
    const existing = findTable(this.tables, name);
    if (existing?.name.name === name.name && !mayExist)
      throw unreadable(name.start, `The table ${name.name} is created twice.`);
    if (tokens.symbol !== '(') {
      this.passOver(first, `${name.name} is made from a query or another table, and is left out.`);
      return;
    }
    const table = newTable(name);
    tokens.list(() => readDefinition(tokens, table));
    this.finish();
    table.definedUpTo = tokens.takenUpTo;
    if (!existing || !mayExist) this.tables.push(table);
  }

  private createUniqueIndex(): void {
    const { tokens } = this;
    while (!tokens.isAtStatementEnd && !tokens.accept('ON')) tokens.skip();
    tokens.accept('ONLY');
    const table = findTable(this.tables, readTableName(tokens));
    const columns = readColumnNames(tokens);
    if (tokens.symbol !== 'WHERE') table?.keys.push({ columns });
    this.skipRest();
  }

  /** The body of a trigger or a procedure has statements of its own, which must not be taken for the script's. */
  private skipOtherObject(): void {
    const { tokens } = this;
    let isRoutine = false;
    let depth = 0;
    while (tokens.current.kind !== 'end' && (depth > 0 || tokens.current.kind !== 'stop')) {
      const { symbol } = tokens;
      isRoutine ||= ROUTINES.includes(symbol);
      if (symbol === 'VIEW') this.viewCount++;
      if (isRoutine && tokens.delimiter === ';' && (symbol === 'BEGIN' || symbol === 'CASE')) depth++;
      tokens.take();
      if (symbol === 'END' && depth > 0 && !tokens.accept('IF', 'LOOP', 'WHILE')) depth--;
    }
  }

  private insert(first: Token): void {
    const { tokens } = this;
    while (tokens.accept(...INSERT_MODES));
    const table = this.tableToFill();
    if (!this.rows.readInsert(table)) {
      this.passOver(first, `This INSERT has no VALUES, and is not carried out.`);
      return;
    }
    if (tokens.symbol === '(') throw tokens.expected('a comma between rows');
    this.finish();
    table.spans.push({ start: first.start, end: tokens.takenUpTo });
  }

  private copy(first: Token): void {
    const table = this.tableToFill();
    if (this.rows.readCopy(table)) table.spans.push({ start: first.start, end: this.tokens.takenUpTo });
    else this.passOver(first, 'This COPY names a file, and is not carried out.');
  }

  private tableToFill(): SqlTable {
    const name = readTableName(this.tokens);
    const table = findTable(this.tables, name) ?? newTable(name);
    if (!this.tables.includes(table)) this.tables.push(table);
    return table;
  }

  private alter(first: Token): void {
    const { tokens } = this;
    const isTable = tokens.accept('TABLE');
    this.acceptCondition();
    tokens.accept('ONLY');
    const table = isTable ? findTable(this.tables, readTableName(tokens)) : undefined;
    if (table) {
      do this.alterTable(table, first);
      while (tokens.accept(','));
    }
    this.skipRest();
  }

  private alterTable(table: SqlTable, first: Token): void {
    const { tokens } = this;
    if (tokens.accept('WITH')) tokens.take();
    if (tokens.accept('ADD')) {
      tokens.accept('COLUMN');
      if (tokens.symbol === '(') tokens.list(() => readDefinition(tokens, table));
      else readDefinition(tokens, table);
    } else if (
      tokens.accept('RENAME', 'CHANGE') ||
      (tokens.accept('DROP') && !tokens.accept('CONSTRAINT', 'FOREIGN', 'INDEX', 'KEY'))
    ) {
      this.warn(first, `This change to ${table.name.name} is not carried out.`);
    }
    while (!tokens.isAtItemEnd) tokens.skip();
  }

  private drop(): void {
    const { tokens } = this;
    if (tokens.accept('TABLE')) {
      this.acceptCondition();
      do {
        const table = findTable(this.tables, readTableName(tokens));
        if (table) this.tables.splice(this.tables.indexOf(table), 1);
      } while (tokens.accept(','));
    }
    this.skipRest();
  }

  /** Scripts often empty a table before they fill it, which changes nothing. */
  private change(first: Token): void {
    const { tokens } = this;
    const empties = ['DELETE', 'TRUNCATE'].includes(first.text.toUpperCase());
    tokens.accept('FROM', 'TABLE');
    if (empties && !findTable(this.tables, readTableName(tokens))?.rows.length) this.skipRest();
    else
      this.passOver(
        first,
        `${first.text.toUpperCase()} is not carried out, so the data may differ from the database's.`,
      );
  }

  /** IF EXISTS, or IF NOT EXISTS. */
  private acceptCondition(): boolean {
    if (!this.tokens.accept('IF')) return false;
    this.tokens.accept('NOT');
    this.tokens.expect('EXISTS');
    return true;
  }

  private passOver(first: Token, message: string): void {
    this.warn(first, message);
    this.skipRest();
  }

  private warn(first: Token, message: string): void {
    this.reporter.warning(first, {
      code: 'skipped-statement',
      message,
      hint: 'Load the script into its database, and dump that.',
    });
  }

  /** Also stops at a line that surely starts the next statement, in case the semicolon is missing. */
  private skipRest(): void {
    const { tokens } = this;
    while (!tokens.isAtStatementEnd && !(tokens.startsLine && ['CREATE', 'INSERT'].includes(tokens.symbol)))
      tokens.take();
  }

  private finish(): void {
    this.skipRest();
    if (this.tokens.current.text === ';') this.tokens.take();
  }
}

function newTable(name: TableName): SqlTable {
  return { name, columns: [], keys: [], rows: [], spans: [], definedUpTo: name.end };
}
