// The words of an SQL script, one at a time.

import type { Span } from '../../text/diagnostic';
import { shorten } from '../../text/source';
import { unreadable, type Unreadable } from '../reading';

export type Dialect = 'sqlite' | 'mysql' | 'standard';

export interface Token extends Span {
  /** A `quoted` is a name in quotes of any kind. A `stop` ends a statement. */
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'sign' | 'stop' | 'end';
  /** Without quotes and escapes. */
  readonly text: string;
}

const BLANK = /\s+|--.*|#.*|\/\*[^]*?\*\/|\\[a-z].*/y;
const WORD = /[\p{L}_@][\p{L}\p{M}\p{N}_$@]*/uy;
const NUMBER = /0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy;
const STRING_PREFIX = /([nexb]|_\w+ ?)(?=')/iy;
const DOLLAR_QUOTE = /\$\w*\$/y;
const BRACKETED = /\[[^\]\d][^\]]*\]/y;
const DELIMITER_LINE = /DELIMITER[ \t]+(\S+)/iy;
const BATCH_END = /GO[ \t]*(?=[\r\n]|$)/y;
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', Z: '\x1a' }));

/** What matters most is whether a backslash in a string is an escape, as it is in MySQL alone. */
export function dialectOf(text: string): Dialect {
  const head = text.slice(0, 1 << 16);
  if (/^(PRAGMA\b|BEGIN TRANSACTION;)/im.test(head)) return 'sqlite';
  const isMysql =
    /^\/\*M?!\d|^-- (MySQL|MariaDB|phpMyAdmin)|\)\s*ENGINE\s*=|\bAUTO_INCREMENT\b|TABLE[\w\s]*`/im;
  return isMysql.test(head) ? 'mysql' : 'standard';
}

/** The character that a backslash and `code` stand for. */
export function unescaped(code: string): string {
  if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
  return code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? code);
}

/** A backslash, and what PostgreSQL takes to belong to it. */
export const POSTGRES_ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|[^])/g;

export class SqlTokens {
  current: Token = { kind: 'stop', text: '', start: 0, end: 0 };
  /** Where the last token that was taken ends. */
  takenUpTo = 0;
  /** MySQL's DELIMITER changes it around procedures. */
  delimiter = ';';

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {
    this.take();
  }

  get isAtStatementEnd(): boolean {
    return this.current.kind === 'stop' || this.current.kind === 'end';
  }

  /** The current keyword in capitals, or the current sign. Empty for anything else. */
  get symbol(): string {
    const { kind, text } = this.current;
    return kind === 'word' || kind === 'sign' ? text.toUpperCase() : '';
  }

  get startsLine(): boolean {
    return this.isLineStart(this.current.start);
  }

  take(): Token {
    const taken = this.current;
    this.resumeAt(taken.end);
    return taken;
  }

  resumeAt(offset: number): void {
    this.takenUpTo = offset;
    this.current = this.tokenAt(this.afterBlanks(offset));
  }

  /** Takes the current token if it is one of these. */
  accept(...symbols: string[]): boolean {
    if (!symbols.includes(this.symbol)) return false;
    this.take();
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.expected(symbol);
  }

  name(): string {
    if (!['word', 'quoted', 'string'].includes(this.current.kind)) throw this.expected('a name');
    return this.take().text;
  }

  /** `item, item, …` in brackets. */
  list<Item>(item: () => Item): Item[] {
    this.expect('(');
    const items: Item[] = [];
    if (this.accept(')')) return items;
    do items.push(item());
    while (this.accept(','));
    if (!this.accept(')')) throw this.expected('a comma or )');
    return items;
  }

  /** Takes one token, or a bracket with all that is in it. */
  skip(): void {
    const { start } = this.current;
    let depth = 0;
    do {
      if (depth > 0 && this.isAtStatementEnd) throw unreadable(start, 'This bracket is never closed.');
      if (this.symbol === '(') depth++;
      if (this.symbol === ')') depth--;
      this.take();
    } while (depth > 0);
  }

  /** Whether the current item of a list is over. */
  get isAtItemEnd(): boolean {
    return this.isAtStatementEnd || this.symbol === ',' || this.symbol === ')';
  }

  expected(what: string): Unreadable {
    const { kind, start, end } = this.current;
    const found =
      kind === 'end' ? 'the end of the file' : shorten(this.text.slice(start, end).replace(/\s+/g, ' '), 24);
    return unreadable(Math.min(start, this.text.trimEnd().length), `Expected ${what}, but found ${found}.`);
  }

  private matchAt(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  private afterBlanks(from: number): number {
    let at = from;
    while (this.matchAt(BLANK, at)) at = BLANK.lastIndex;
    if (this.text.startsWith('/*', at)) throw unreadable(at, 'This comment is never closed.');
    return at;
  }

  private isLineStart(offset: number): boolean {
    let at = offset - 1;
    while (this.text[at] === ' ' || this.text[at] === '\t') at--;
    return at < 0 || this.text[at] === '\n' || this.text[at] === '\r';
  }

  private tokenAt(start: number): Token {
    const { text, delimiter } = this;
    const token = (kind: Token['kind'], written: string, content = written): Token => ({
      kind,
      text: content,
      start,
      end: start + written.length,
    });
    const char = text.at(start);
    if (char === undefined) return token('end', '');
    if (text.startsWith(delimiter, start)) return token('stop', delimiter);
    if ('(),'.includes(char)) return token('sign', char);
    if (char === "'") return this.quoted('string', start, start, this.dialect === 'mysql');
    if (char === '"' || char === '`')
      return this.quoted('quoted', start, start, char === '"' && this.dialect === 'mysql');

    const number = this.matchAt(NUMBER, start);
    if (number) return token('number', number[0]);
    const prefix = this.matchAt(STRING_PREFIX, start);
    if (prefix) return this.prefixedString(start, prefix[0]);
    const word = this.matchAt(WORD, start);
    if (word) return this.command(start) ?? token('word', word[0].split(delimiter)[0]);
    const bracketed = this.matchAt(BRACKETED, start);
    if (bracketed) return token('quoted', bracketed[0], bracketed[0].slice(1, -1));
    const dollars = this.matchAt(DOLLAR_QUOTE, start)?.[0];
    if (dollars) {
      const close = text.indexOf(dollars, start + dollars.length);
      if (close < 0) throw unreadable(start, 'This quote is never closed.');
      return token(
        'string',
        text.slice(start, close + dollars.length),
        text.slice(start + dollars.length, close),
      );
    }
    return token('sign', ['::', '||'].find((sign) => text.startsWith(sign, start)) ?? char);
  }

  /** A line for the database's client, which ends the statement before it. */
  private command(start: number): Token | undefined {
    const line =
      this.matchAt(BATCH_END, start) ??
      (this.current.kind === 'stop' ? this.matchAt(DELIMITER_LINE, start) : null);
    if (!line || !this.isLineStart(start)) return undefined;
    this.delimiter = line.at(1) ?? this.delimiter;
    return { kind: 'stop', text: '', start, end: start + line[0].length };
  }

  private prefixedString(start: number, prefix: string): Token {
    const letter = prefix.toLowerCase();
    const token = this.quoted(
      'string',
      start,
      start + prefix.length,
      letter === 'e' || this.dialect === 'mysql',
    );
    if (letter === 'x') return { ...token, text: `0x${token.text}` };
    return letter === 'b' ? { ...token, text: String(parseInt(token.text, 2)) } : token;
  }

  private quoted(kind: Token['kind'], start: number, open: number, hasEscapes: boolean): Token {
    const { text } = this;
    const quote = text[open];
    let close = open + 1;
    for (; text[close] !== quote || text[close + 1] === quote; close++) {
      if (close >= text.length) throw unreadable(open, 'This quote is never closed.');
      if (text[close] === quote || (hasEscapes && text[close] === '\\')) close++;
    }
    const inside = text.slice(open + 1, close);
    const content = hasEscapes ? this.withoutEscapes(inside, quote) : inside.replaceAll(quote + quote, quote);
    return { kind, text: content, start, end: close + 1 };
  }

  private withoutEscapes(inside: string, quote: string): string {
    const escape = this.dialect === 'mysql' ? /\\([^%_])/ : POSTGRES_ESCAPE;
    return inside.replace(
      new RegExp(`${escape.source}|${quote}${quote}`, 'g'),
      (_, code: string | undefined) => {
        if (code === undefined) return quote;
        return this.dialect === 'mysql' && !'0nrtbZ'.includes(code) ? code : unescaped(code);
      },
    );
  }
}
