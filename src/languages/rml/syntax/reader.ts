import type { Span } from '../../../text/diagnostic';
import { replaceWith, shorten, type Problem, type Reporter } from '../../../text/source';
import { grouped } from '../../../text/words';
import { isKeyword, type Keyword, type Token, type TokenKind } from './tokens';

/** Brackets and operators inside one another. Every later stage recurses this deep. */
const MAX_NESTING = 500;

/** Unwinds to the statement, which skips to where the next one starts. The error has been reported. */
export const ABANDON = new Error('statement abandoned');

/** The parser's place in the tokens, and its ways of complaining. */
export class TokenReader {
  at = 0;
  nesting = 0;
  /** The token at which the last error was reported: one slip should give one message. */
  private blamed = -1;

  constructor(
    readonly tokens: readonly Token[],
    readonly reporter: Reporter,
  ) {}

  get current(): Token {
    return this.tokens[this.at];
  }

  get previous(): Token {
    return this.tokens[Math.max(0, this.at - 1)];
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  is(kind: TokenKind): boolean {
    return this.tokens[this.at].kind === kind;
  }

  take(): Token {
    const token = this.tokens[this.at];
    if (token.kind !== 'end') this.at++;
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (!this.is(kind)) return false;
    this.at++;
    return true;
  }

  /** Also takes the keyword in the wrong case, and reports that. */
  acceptKeyword(keyword: Keyword): boolean {
    if (!this.isName(keyword)) return this.accept(keyword);
    this.reportCase(this.take(), keyword);
    return true;
  }

  /** Whether a name stands here that is `word` in any case. */
  isName(word: string): boolean {
    const { kind, text, start, end } = this.current;
    return kind === 'name' && end - start === word.length && text.toUpperCase() === word;
  }

  reportCase(token: Token, keyword: Keyword): void {
    this.reporter.error(token, {
      code: 'keyword-case',
      message: `${token.text} is not a keyword: did you mean ${keyword}?`,
      hint: token.text.toUpperCase() === keyword ? 'Keywords are written in capitals.' : undefined,
      fixes: replaceWith(token, keyword),
    });
  }

  expect(kind: TokenKind, wanted: string, hint?: string): Token {
    if (!this.is(kind)) this.expected(wanted, hint);
    return this.take();
  }

  /** Takes the bracket that closes `open`. A missing one is reported, and supplied if the statement ends here. */
  close(open: Token, kind: ')' | ']'): void {
    if (this.accept(kind)) return;
    if (!this.is(';') && !this.is('{') && !this.is(':=') && !this.is('end')) {
      const { line, column } = this.reporter.source.range(open);
      this.expected(kind, `The ${open.text} at line ${line}, column ${column} is still open.`);
    }
    this.complain(open, {
      code: 'unclosed-bracket',
      message: `This ${open.text} is never closed.`,
      hint: `Add ${kind} before ${describe(this.current)}.`,
      fixes: replaceWith(this.gap, kind, `Add ${kind}`),
    });
  }

  /** The empty span just after the last token taken. */
  get gap(): Span {
    return { start: this.previous.end, end: this.previous.end };
  }

  /** Whether a line break comes before the current token. */
  get onNewLine(): boolean {
    return /[\r\n]/.test(this.reporter.source.text.slice(this.previous.end, this.current.start));
  }

  /** The token after the bracket that closes the one `ahead` of here, within this statement. */
  afterBrackets(ahead: number): Token {
    for (let depth = 0; ;) {
      const { kind } = this.peek(ahead++);
      if (kind === ';' || kind === '{' || kind === 'end') return this.peek(ahead - 1);
      if (kind === '(') depth++;
      else if (kind === ')' && --depth === 0) return this.peek(ahead);
    }
  }

  expected(wanted: string, hint?: string): never {
    const token = this.current;
    const message = `Expected ${wanted}, but found ${describe(token)}.`;
    return this.fail(token.kind === 'end' ? this.gap : token, { code: 'expected', message, hint });
  }

  fail(span: Span, problem: Problem): never {
    this.complain(span, problem);
    return this.abandon();
  }

  /** Gives up the statement, whose error has been reported. */
  abandon(): never {
    throw ABANDON;
  }

  complain(span: Span, problem: Problem): void {
    if (this.at !== this.blamed && !this.is('invalid')) this.reporter.error(span, problem);
    this.excuse();
  }

  /** Silences complaints about the current token. */
  excuse(): void {
    this.blamed = this.at;
  }

  /** Counts one more level of nesting. The caller takes it off `nesting` again. */
  descend(): void {
    if (++this.nesting <= MAX_NESTING) return;
    this.fail(this.current, {
      code: 'too-deep',
      message: `This is nested more than ${grouped(MAX_NESTING)} levels deep.`,
      hint: 'Assign inner parts to variables of their own.',
    });
  }
}

export function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the program';
  if (kind === 'string') return `the string "${shorten(text.replace(/\s+/g, ' '), 24)}"`;
  if (kind === 'name' || kind === 'number') return `the ${kind} ${shorten(text)}`;
  return isKeyword(kind) ? `the keyword ${kind}` : `"${text}"`;
}
