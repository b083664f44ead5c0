import type { Span } from '../../../text/diagnostic';
import { replaceWith, type Reporter } from '../../../text/source';
import { isKeyword, type Sign, type Token, type TokenKind } from './tokens';

const SIGNS = new Set('<-> := -> != <= >= = < > & | ! + - * / ^ $ # @ ( ) [ ] { } , ; ∃ ∀ . :'.split(' '));
/** Signs of one character that are not the start of a longer sign, and so need no lookahead. */
const PLAIN_SIGNS = '(),;{}[]';

/** Signs of other languages and of textbooks, with what RML writes for them. */
// prettier-ignore
const FOREIGN_SIGNS = new Map<string, Sign | 'MOD'>([
  ['&&', '&'], ['∧', '&'], ['||', '|'], ['∨', '|'], ['¬', '!'], ['~', '!'],
  ['=>', '->'], ['→', '->'], ['⇒', '->'], ['<=>', '<->'], ['↔', '<->'], ['⇔', '<->'],
  ['==', '='], ['<>', '!='], ['≠', '!='], ['≤', '<='], ['≥', '>='], ['⊆', '<='], ['⊇', '>='],
  [':-', ':='], ['≔', ':='], ['−', '-'], ['–', '-'], ['×', '*'], ['%', 'MOD'],
]);

const NAME = /[A-Za-z_]\w*/y;
const FOREIGN_NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const FOREIGN_COMMENT = /--+|%+/y;
const COMMENT_OF_WORDS = /(--+|%+) *[A-Za-z]+ +[a-z]+\b(?! *\()/y;
const QUOTED_NAME = /'[^'\r\n]*'/y;
const CURLY_STRING = /[“”„«‘’‚][^“”«»‘’"\r\n]*[“”«»‘’"]/y;

export interface Lexed {
  /** Ends with a token of kind 'end'. */
  readonly tokens: Token[];
  readonly comments: Span[];
}

/** Splits a program into tokens. Where it reports a slip whose meaning is plain, it yields the token meant. */
export function lex(reporter: Reporter): Lexed {
  return new Lexer(reporter).run();
}

class Lexer {
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private readonly comments: Span[] = [];
  private at = 0;

  constructor(private readonly reporter: Reporter) {
    this.text = reporter.source.text;
  }

  run(): Lexed {
    const { text } = this;
    while (this.at < text.length) {
      const char = text[this.at];
      if (char === ' ' || char === '\n') this.at++;
      else if (PLAIN_SIGNS.includes(char)) this.emit(char as Sign, this.at + 1, char);
      else if (char === '"') this.string();
      else if (!this.word() && !this.comment() && !this.number() && !this.sign()) this.other(char);
    }
    this.emit('end', text.length, '');
    return { tokens: this.tokens, comments: this.comments };
  }

  private emit(kind: TokenKind, end: number, text = this.text.slice(this.at, end)): true {
    this.tokens.push({ kind, text, start: this.at, end });
    this.at = end;
    return true;
  }

  /** Where `pattern` ends if it matches here, or 0. */
  private match(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  private word(): boolean {
    const end = this.match(NAME);
    if (!end || (this.text.charCodeAt(end) > 127 && this.match(FOREIGN_NAME) > end)) return false;
    const word = this.text.slice(this.at, end);
    return this.emit(word === '_' || isKeyword(word) ? word : 'name', end, word);
  }

  private number(): boolean {
    const end = this.match(NUMBER);
    return end > 0 && this.emit('number', end);
  }

  private comment(): boolean {
    const { text, at: start } = this;
    if (text.startsWith('/*', start)) {
      const close = text.indexOf('*/', start + 2);
      if (close < 0) {
        this.reporter.error(
          { start, end: start + 2 },
          { code: 'unclosed-comment', message: 'This comment is never closed.', hint: 'End it with */.' },
        );
      }
      this.at = close < 0 ? text.length : close + 2;
    } else if (
      text.startsWith('//', start) ||
      (text[start] === '#' && /^[\r\n]?$/.test(text[start - 1] ?? ''))
    ) {
      this.at = this.match(REST_OF_LINE);
    } else if (this.isForeignComment()) {
      const span = { start, end: this.match(FOREIGN_COMMENT) };
      const message = `RML writes // for a comment, not ${text.slice(start, span.end)}.`;
      this.reporter.error(span, { code: 'foreign-sign', message, fixes: replaceWith(span, '//') });
      this.at = this.match(REST_OF_LINE);
    } else {
      return false;
    }
    this.comments.push({ start, end: this.at });
    return true;
  }

  /** `1 -- 2` is a subtraction, so this takes only what cannot be one: at a statement's start, or before words. */
  private isForeignComment(): boolean {
    if (!this.match(FOREIGN_COMMENT)) return false;
    const previous = this.tokens.at(-1)?.kind ?? ';';
    return [';', '{', '}'].includes(previous) || this.match(COMMENT_OF_WORDS) > 0;
  }

  private string(): void {
    const { text, at: start } = this;
    const close = text.indexOf('"', start + 1);
    if (close >= 0) {
      this.emit('string', close + 1, text.slice(start + 1, close));
      return;
    }
    // Quotes pair up wrongly from the first one that was left open, which is likely the first to span lines.
    const spanning = this.tokens.findIndex((token) => token.kind === 'string' && /[\r\n]/.test(token.text));
    if (spanning >= 0) {
      this.at = this.tokens[spanning].start;
      this.tokens.length = spanning;
      this.forgetFrom(this.at);
    }
    const end = this.match(REST_OF_LINE);
    const curly = /[“”]/.test(text.slice(this.at, end));
    this.reporter.error(
      { start: this.at, end },
      {
        code: 'unclosed-string',
        message: 'This string is never closed.',
        hint: curly
          ? 'End it with a straight quote ("), not a curly one.'
          : 'End it with a double quote (").',
      },
    );
    this.emit('invalid', end);
  }

  private forgetFrom(offset: number): void {
    const { diagnostics, source } = this.reporter;
    const line = source.lineOf(offset);
    while ((this.comments.at(-1)?.start ?? -1) > offset) this.comments.pop();
    while (diagnostics.at(-1)?.file === source.name && (diagnostics.at(-1)?.range?.line ?? 0) > line)
      diagnostics.pop();
  }

  private sign(): boolean {
    for (let length = 3; length > 0; length--) {
      const sign = this.text.slice(this.at, this.at + length);
      const span = { start: this.at, end: this.at + sign.length };
      if (SIGNS.has(sign)) return this.emit(sign as Sign, span.end);
      const meant = FOREIGN_SIGNS.get(sign);
      if (!meant) continue;
      const fixes = replaceWith(span, meant === 'MOD' ? ' MOD ' : meant, `Change to ${meant}`);
      this.reporter.error(span, { code: 'foreign-sign', message: `RML writes ${meant} for ${sign}.`, fixes });
      return this.emit(meant, span.end);
    }
    return false;
  }

  private other(char: string): void {
    const { text, at: start } = this;
    if (/[\s\u200b]/.test(char)) {
      this.at++;
      return;
    }
    const quotedEnd = this.match(QUOTED_NAME);
    const curlyEnd = this.match(CURLY_STRING);
    const foreignEnd = this.match(FOREIGN_NAME);
    if (quotedEnd) {
      this.emit('name', quotedEnd, text.slice(start + 1, quotedEnd - 1));
    } else if (curlyEnd) {
      const value = text.slice(start + 1, curlyEnd - 1);
      this.mend(
        'string',
        curlyEnd,
        value,
        `"${value}"`,
        'curly-quotes',
        'A string needs straight quotes, and these are curly.',
      );
    } else if (foreignEnd) {
      const name = text.slice(start, foreignEnd);
      const message = 'A name with letters other than A to Z needs single quotes.';
      this.mend('name', foreignEnd, name, `'${name}'`, 'foreign-letter', message);
    } else {
      this.stray();
    }
  }

  private mend(
    kind: TokenKind,
    end: number,
    text: string,
    right: string,
    code: string,
    message: string,
  ): void {
    const span = { start: this.at, end };
    this.reporter.error(span, { code, message, hint: `Write ${right}.`, fixes: replaceWith(span, right) });
    this.emit(kind, end, text);
  }

  private stray(): void {
    const point = this.text.codePointAt(this.at) ?? 0;
    const char = String.fromCodePoint(point);
    const end = this.at + char.length;
    const previous = this.tokens.at(-1);
    if (previous?.kind !== 'invalid' || previous.end !== this.at) {
      const shown = /\p{C}/u.test(char) ? `U+${point.toString(16).toUpperCase().padStart(4, '0')}` : char;
      const hint = /['“”‘’`]/.test(char)
        ? 'A string stands between two straight double quotes: "text".'
        : undefined;
      this.reporter.error(
        { start: this.at, end },
        { code: 'stray-character', message: `The character ${shown} has no meaning here.`, hint },
      );
    }
    this.emit('invalid', end);
  }
}
